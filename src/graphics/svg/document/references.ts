import { BobbinError } from '../../../common/errors.js';
import { attribute, attributesOf, DEFINITIONS, descendants, type SvgElement } from './dom.js';
import { numbersIn } from '../css/length.js';
import { SVG_LIMITS } from './limits.js';
import { say } from '../phrases.js';

export type IdIndex = ReadonlyMap<string, SvgElement>;

const LOCAL_URL = /url\(\s*(?:"#([^"]*)"|'#([^']*)'|#([^\s"'()]*))\s*\)/gi;

export function isHref(name: string): boolean {
  return name === 'href' || name === 'xlink:href';
}

export function hrefOf(element: SvgElement): string | undefined {
  return (attribute(element, 'href') ?? attribute(element, 'xlink:href'))?.trim();
}

/** Where an id is repeated, the first wins. */
export function indexIds(root: SvgElement): IdIndex {
  const ids = new Map<string, SvgElement>();
  for (const element of descendants(root)) {
    const id = attribute(element, 'id');
    if (id && !ids.has(id)) ids.set(id, element);
  }
  return ids;
}

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Calls `rename` for each id that an attribute's value refers to. Where it gives nothing, the reference stays. */
export function mapReferences(name: string, value: string, rename: (id: string) => string | void): string {
  if (isHref(name)) {
    const renamed = value.trimStart().startsWith('#') && rename(decodeFragment(value.trim().slice(1)));
    return renamed ? `#${renamed}` : value;
  }
  if (!value.includes('#')) return value;
  return value.replace(LOCAL_URL, (whole, double?: string, single?: string, bare?: string) => {
    const renamed = rename(decodeFragment(double ?? single ?? bare ?? ''));
    return renamed ? `url(#${renamed})` : whole;
  });
}

export function idsIn(value = '', name = 'style'): string[] {
  const ids: string[] = [];
  mapReferences(name, value, (id) => void ids.push(id));
  return ids;
}

export function referencesOf(element: SvgElement): string[] {
  return attributesOf(element).flatMap(([name, value]) => (value.includes('#') ? idsIn(value, name) : []));
}

export function hrefTarget(element: SvgElement, ids: IdIndex): SvgElement | undefined {
  return ids.get(idsIn(hrefOf(element), 'href')[0] ?? '');
}

/** The element that a property's `url(#id)` names. */
export function urlTarget(value: string | undefined, ids: IdIndex): SvgElement | undefined {
  return value ? ids.get(idsIn(value)[0] ?? '') : undefined;
}

/** A gradient or pattern, then those that it takes its missing attributes and content from. */
export function hrefChain(element: SvgElement, ids: IdIndex): SvgElement[] {
  const chain = new Set([element]);
  for (const each of chain) chain.add(hrefTarget(each, ids) ?? each);
  return [...chain];
}

/** Counts the elements that drawing would visit, without visiting them: ten clones of ten clones soon make billions. */
export function checkExpansion(root: SvgElement, ids: IdIndex, spent = 0): number {
  const known = new Map<SvgElement, { count: number; chain: number; depth: number }>();
  const refuse = (phrase: 'chainLimit' | 'copyLimit', limit: number): never => {
    throw new BobbinError('too-large', say(phrase, { limit }));
  };
  const measure = (
    element: SvgElement,
    chain: number,
    depth: number,
  ): { count: number; chain: number; depth: number } => {
    const size = known.get(element);
    if (chain + (size?.chain ?? 0) > SVG_LIMITS.referenceChain || depth + (size?.depth ?? 0) > 2 * SVG_LIMITS.depth) {
      refuse('chainLimit', SVG_LIMITS.referenceChain);
    }
    if (size) return size;
    const total = { count: 1, chain: 0, depth: 0 };
    const add = (inner: SvgElement, links: number, times: number): void => {
      const part = measure(inner, chain + links, depth + 1);
      total.count += part.count * times;
      total.chain = Math.max(total.chain, part.chain + links);
      total.depth = Math.max(total.depth, part.depth + 1);
    };
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      if (child.localName !== 'defs' && !DEFINITIONS.has(child.localName)) add(child, 0, 1);
    }
    for (const id of element.localName === 'a' ? [] : referencesOf(element)) {
      const target = ids.get(id);
      if (target) add(target, 1, timesDrawn(target, element));
    }
    if (spent + total.count > SVG_LIMITS.elements) refuse('copyLimit', SVG_LIMITS.elements);
    known.set(element, total);
    return total;
  };
  return spent + measure(root, 0, 0).count;
}

function timesDrawn(target: SvgElement, user: SvgElement): number {
  if (target.localName.endsWith('Gradient')) return 0;
  const atEachCorner =
    user.hasAttribute('marker-mid') || /marker(-mid)?\s*:\s*url/.test(attribute(user, 'style') ?? '');
  if (target.localName !== 'marker' || !atEachCorner) return 1;
  return Math.max(1, numbersIn(attribute(user, 'd') ?? attribute(user, 'points')).length / 2);
}
