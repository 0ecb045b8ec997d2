// Browsers know CSS variables and transforms. resvg and most programs that print do not, and would draw such a shape
// black or in the wrong place.
import { attribute, descendants, type SvgElement } from '../../../graphics/svg/document/dom.js';
import { clonedElements } from '../../../graphics/svg/css/scope-styles.js';
import { toUserUnits } from '../../../graphics/svg/css/length.js';
import { multiply, parseTransform, translation } from '../../../graphics/geometry/matrix.js';
import { declaredStyle, ownStyle, setStyle, type Style } from '../../../graphics/svg/css/style.js';
import { isInert } from './allowed.js';

const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g;
/** Variables that repeat each other grow as entities do, so a longer value stays as it is. */
const MAX_VALUE_LENGTH = 500;
const MAX_ROUNDS = 8;
const PLAIN_STEP = /(matrix|translate[XY]?|scale[XY]?|rotate|skew[XY])\((?:[-+\d.e,\s]|px|deg|turn|(?<!g)rad)*\)/g;

/** Rewrites an upload whose styles are all on its elements. */
export function makeCssPlain(root: SvgElement): void {
  const elements = descendants(root);
  const stylesWith = (part: string): SvgElement[] =>
    elements.filter((each) => attribute(each, 'style')?.includes(part));
  const usesVariables = (element: SvgElement): boolean =>
    ['style', 'fill', 'stroke', 'stop-color'].some((name) => attribute(element, name)?.includes('var('));
  if (elements.some(usesVariables)) fillInVariables(root, stylesWith('--'));
  for (const element of stylesWith('transform:')) {
    if (!/^(svg|pattern|\w+Gradient)$/.test(element.localName)) moveTransform(element);
  }
}

function fillInVariables(root: SvgElement, declaring: SvgElement[]): void {
  const counts = new Map<string, number>();
  for (const name of declaring.flatMap((element) => Object.keys(declaredStyle(element)))) {
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const cloned = clonedElements(root);
  const scopes: Style[] = [];
  const visit = (element: SvgElement): void => {
    const own = { ...ownStyle(element) };
    scopes.unshift(own);
    const lookUp = (whole: string, name: string, fallback?: string): string => {
      const value = scopes.find((scope) => scope[name] !== undefined)?.[name];
      // Each clone may give it another value.
      if (cloned.has(element) && (counts.get(name) ?? 0) > (value === undefined ? 0 : 1)) return whole;
      const found = value ?? fallback?.trim() ?? whole;
      return found.length > MAX_VALUE_LENGTH ? whole : found;
    };
    const filled: Record<string, string> = {};
    for (const [name, written = ''] of Object.entries(own)) {
      let value = written;
      for (let round = 0; round < MAX_ROUNDS && value.length <= MAX_VALUE_LENGTH && value.includes('var('); round++) {
        value = value.replace(VARIABLE, lookUp);
      }
      if (value !== written && value.length <= MAX_VALUE_LENGTH && isInert(name, value))
        filled[name] = own[name] = value;
    }
    if (Object.keys(filled).length > 0) setStyle(element, { ...declaredStyle(element), ...filled });
    element.children.forEach(visit);
    scopes.shift();
  };
  visit(root);
}

/** One that is measured against the shape's own box or the page stays CSS. */
function moveTransform(element: SvgElement): void {
  const { transform, 'transform-origin': origin = '0 0', 'transform-box': box } = ownStyle(element);
  const [x, y] = origin.split(/\s+/).map((length) => toUserUnits(length));
  if (!transform || box || x === undefined || y === undefined) return;
  if (transform !== 'none' && transform.replace(PLAIN_STEP, '').trim()) return;
  const matrix = multiply(translation(x, y), parseTransform(transform), translation(-x, -y));
  if (!matrix.every(Number.isFinite)) return;
  element.setAttribute('transform', `matrix(${matrix.map((value) => Number(value.toPrecision(10))).join(' ')})`);
  element.removeAttribute('transform-origin');
  setStyle(element, { ...declaredStyle(element), transform: undefined, 'transform-origin': undefined });
}
