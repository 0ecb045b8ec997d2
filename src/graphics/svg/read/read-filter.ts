// Filter Effects, sections 8 and 9.
import type { Filter, FilterStep } from '../../drawing/filter.js';
import { mergeStep, readFilterFunction, readShadow, shadowSteps } from '../css/filter-functions.js';
import { numbersIn } from '../css/length.js';
import { readColour } from '../css/read-colour.js';
import { splitAt, wordsIn } from '../css/values.js';
import { attribute, attributesOf, names, type SvgElement } from '../document/dom.js';
import { hrefOf } from '../document/references.js';
import { type Context, definedLength, opacityIn, type Reader, referredTo, regionOf } from './context.js';
import { measureAgainst } from './read-transform.js';

const SETTINGS =
  names(`in in2 result mode type values tableValues slope intercept amplitude exponent operator k1 k2 k3 k4
  order kernelMatrix divisor bias targetX targetY edgeMode kernelUnitLength preserveAlpha surfaceScale diffuseConstant
  specularConstant specularExponent scale xChannelSelector yChannelSelector azimuth elevation pointsAtX pointsAtY pointsAtZ
  limitingConeAngle stdDeviation radius baseFrequency numOctaves seed stitchTiles dx dy`);
const WORDS = names(
  'in in2 result mode type operator edgeMode preserveAlpha xChannelSelector yChannelSelector stitchTiles',
);
const PRIMITIVES = names(`feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
  feDisplacementMap feDropShadow feFlood feGaussianBlur feImage feMerge feMorphology feOffset feSpecularLighting feTile feTurbulence`);
const PARTS = names('feMergeNode feFuncR feFuncG feFuncB feFuncA feDistantLight fePointLight feSpotLight');
const SOURCES = names('SourceGraphic SourceAlpha');

/** A filter with no steps, or with an empty region, leaves nothing of what it is on. */
export function readFilters(context: Context, reader: Reader): Filter[] {
  const { style, viewport } = context;
  return wordsIn(style.filter ?? 'none').flatMap((word): Filter | [] => {
    if (!/^url\(/i.test(word)) {
      const steps = readFilterFunction(word, measureAgainst(viewport, context, reader), style.color);
      return steps ? { steps } : [];
    }
    const element = referredTo(word, context, reader);
    return (
      (element?.localName === 'filter' && reader.once(element, context, () => readFilter(element, context, reader))) ||
      []
    );
  });
}

/** `text-shadow`, whose blur is twice the deviation. */
export function readTextShadow(context: Context, reader: Reader): Filter | undefined {
  const { style, viewport } = context;
  const shadows = splitAt(style['text-shadow'] ?? 'none', ',').flatMap(
    (text) => readShadow(text, measureAgainst(viewport, context, reader), style.color) ?? [],
  );
  if (shadows.length === 0) return undefined;
  const steps = shadows.flatMap((shadow, index) =>
    shadowSteps({ ...shadow, deviation: shadow.deviation.map((blur) => blur / 2) }, 'SourceAlpha', `shadow${index}`),
  );
  return { steps: [...steps, mergeStep([...shadows.map((_, index) => `shadow${index}`).reverse(), 'SourceGraphic'])] };
}

function readFilter(element: SvgElement, outer: Context, reader: Reader): Filter {
  const context = { ...outer, element, style: reader.styles.standing(element) };
  const relativeRegion = attribute(element, 'filterUnits') !== 'userSpaceOnUse';
  const relativeSteps = attribute(element, 'primitiveUnits') === 'objectBoundingBox';
  // Each result gets a plain name of its own. An input that names none is the result before it.
  const results = new Map<string, string>();
  let previous = 'SourceGraphic';
  const inputOf = (name: string | number[] | undefined): string =>
    SOURCES.has(String(name)) ? String(name) : (results.get(String(name)) ?? previous);
  const steps = element.children
    .filter(({ localName }) => PRIMITIVES.has(localName))
    .flatMap((primitive, index) => {
      const step = readStep(primitive, relativeSteps, context, reader);
      for (const { settings } of [step, ...(step.parts ?? [])])
        for (const name of ['in', 'in2']) if (settings[name]) settings[name] = inputOf(settings[name]);
      const [input, result] = [inputOf(step.settings.in), `r${index}`];
      if (step.settings.result) results.set(String(step.settings.result), result);
      previous = step.settings.result = result;
      if (step.name !== 'feDropShadow') return step;
      const numbers = (name: string): number[] => (step.settings[name] as number[] | undefined) ?? [2];
      const shadow = {
        dx: numbers('dx')[0] ?? 2,
        dy: numbers('dy')[0] ?? 2,
        deviation: numbers('stdDeviation'),
        colour: step.colour!,
        alpha: step.opacity!,
      };
      const merge = {
        ...mergeStep([`${result}-shadow`, input]),
        settings: { result },
        region: step.region,
        inSrgb: step.inSrgb,
      };
      return [...shadowSteps(shadow, input, `${result}-shadow`), merge];
    });
  return {
    steps,
    region: regionOf((name) => attribute(element, name), relativeRegion, context, reader),
    relativeRegion,
    relativeSteps,
  };
}

function readStep(element: SvgElement, isRelative: boolean, context: Context, reader: Reader): FilterStep {
  const name = element.localName;
  const style = reader.styles.standing(element);
  const step: FilterStep = { name, settings: {} };
  for (const [key, value] of attributesOf(element)) {
    const isSetting = SETTINGS.has(key) || (PARTS.has(name) && /^[xyz]$/.test(key));
    if (isSetting && WORDS.has(key)) step.settings[key] = value.trim();
    else if (isSetting && /^[-+\d\s,.eE]*$/.test(value)) step.settings[key] = numbersIn(value);
  }
  if (PARTS.has(name)) return step;
  for (const key of ['x', 'y', 'width', 'height'] as const) {
    const length = definedLength(attribute(element, key), isRelative, /x|width/.test(key) ? 'x' : 'y', context, reader);
    if (length !== undefined) (step.region ??= {})[key] = length;
  }
  step.inSrgb = /^(srgb|auto)$/.test(style['color-interpolation-filters'] ?? '');
  step.parts = element.children
    .filter(({ localName }) => PARTS.has(localName))
    .map((part) => readStep(part, isRelative, context, reader));
  if (name.endsWith('Lighting')) step.colour = readColour(style['lighting-color'] ?? '#fff', style.color)?.colour;
  if (name === 'feFlood' || name === 'feDropShadow') {
    const { colour, alpha } = readColour(style['flood-color'] ?? '#000', style.color) ?? readColour('#000')!;
    [step.colour, step.opacity] = [colour, alpha * opacityIn(style['flood-opacity'])];
  }
  return name === 'feImage' ? { ...step, ...readImage(element, context, reader) } : step;
}

function readImage(
  element: SvgElement,
  context: Context,
  reader: Reader,
): Pick<FilterStep, 'children' | 'relativeView'> {
  const embedded = reader.embedded.get(element);
  if (embedded && 'children' in embedded)
    return {
      children: embedded.children,
      relativeView: { box: embedded.box, aspect: attribute(element, 'preserveAspectRatio') ?? '' },
    };
  const target = reader.target(hrefOf(element), element);
  return { children: embedded ? [embedded] : target ? reader.standalone(target, context) : [] };
}
