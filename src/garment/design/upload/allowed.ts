import { DEFINITIONS, names, SHAPES } from '../../../graphics/svg/document/dom.js';
import { INHERITED, NOT_INHERITED } from '../../../graphics/svg/css/style.js';

// All that a still picture needs. Whatever is not listed here is left out of an upload.

export const ELEMENTS: ReadonlySet<string> = new Set([
  ...SHAPES,
  ...DEFINITIONS,
  ...names(`svg g defs use image text tspan textPath stop feBlend feColorMatrix feComponentTransfer feComposite
    feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG
    feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting
    feSpotLight feTile feTurbulence`),
]);

const PRESENTATION = [...Object.keys(INHERITED), ...NOT_INHERITED, 'transform'];

export const PROPERTIES: ReadonlySet<string> = new Set([
  ...PRESENTATION,
  ...names(`transform-box mix-blend-mode isolation line-height text-orientation font-feature-settings
    font-variant-caps font-variant-ligatures font-variant-numeric font-variation-settings`),
]);

export const ATTRIBUTES: ReadonlySet<string> = new Set([
  ...PRESENTATION,
  ...names(`id xml:space xml:lang viewBox preserveAspectRatio x y z width height d points pathLength cx cy r rx ry fx fy
    fr x1 y1 x2 y2 dx dy rotate textLength lengthAdjust startOffset method spacing side path offset gradientUnits
    gradientTransform spreadMethod patternUnits patternContentUnits patternTransform clipPathUnits maskUnits
    maskContentUnits markerUnits markerWidth markerHeight refX refY orient filterUnits primitiveUnits in in2 result mode
    type values tableValues slope intercept amplitude exponent operator k1 k2 k3 k4 order kernelMatrix divisor bias
    targetX targetY edgeMode kernelUnitLength preserveAlpha surfaceScale diffuseConstant specularConstant
    specularExponent scale xChannelSelector yChannelSelector azimuth elevation pointsAtX pointsAtY pointsAtZ
    limitingConeAngle stdDeviation radius baseFrequency numOctaves seed stitchTiles`),
]);

const FUNCTIONS = names(`rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix icc-color calc min max var matrix
  translate translatex translatey scale scalex scaley rotate skew skewx skewy blur brightness contrast drop-shadow
  grayscale hue-rotate invert opacity saturate sepia inset circle ellipse polygon path`);
const LOCAL_URL = /url\(\s*(?:"#[^"\\]*"|'#[^'\\]*'|#[^\s"'()\\]*)\s*\)/gi;

/** Whether a value can make nothing load: it calls known functions only, with no escape to hide another behind. */
export function isInert(name: string, value: string): boolean {
  if (!value.includes('(')) return true;
  const rest = value.replace(LOCAL_URL, ' ');
  if (rest.includes('\\')) return false;
  // A font may be called “Club (Bold)”, and Illustrator keeps brackets in ids.
  if (name === 'font-family' || name === 'id') return !/url\s*\(/i.test(rest);
  const called = rest.split('(').slice(0, -1);
  return called.every((before) => {
    const word = /[\w-]*$/.exec(before.slice(-20))?.[0].toLowerCase();
    return !word || FUNCTIONS.has(word);
  });
}
