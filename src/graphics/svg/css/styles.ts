// The cascade (CSS Cascade 5, section 6), inheritance and variables.
import type { Selector } from 'css-what';
import { attribute, attributesOf, type SvgElement } from '../document/dom.js';
import { type Declaration, parseDeclarations } from './blocks.js';
import { type RootSizes, toUserUnits } from './length.js';
import { type Longhand, longhandsOf, partsOf, WIDE_KEYWORD } from './longhands.js';
import { matcher, parseSelectors, specificity } from './match-rules.js';
import { FONT_SIZES, PROPERTIES } from './properties.js';
import { readColour } from './read-colour.js';
import type { Rule, StyleSheets } from './style-sheets.js';
import { fontSizeOf, type Style } from './style.js';
import { scanTopLevel, splitAt } from './values.js';

type Values = Record<string, string | undefined>;

/** What is said of an element: its presentation attributes, then its declarations from the weakest. */
interface Declared {
  declarations: (Declaration & { level: number })[];
  /** By the inherited style that each was computed from. */
  computed: Map<Style, Style>;
}

/** The attribute in which `writeSvg` keeps a colour's inks. Browsers would not understand them in the colour itself. */
export const inkAttribute = (property: string): string => `data-${property}-ink`;

/** In a computed style: the `font-size` in `ex` or `ch` that its size follows from, which without the font is a guess. */
export const GUESSED_SIZE = 'guessed-font-size';

/** The attribute in which `writeSvg` lists which of `fill` and `stroke` overprint. */
export const OVERPRINT_ATTRIBUTE = 'data-overprint';

const ATTRIBUTE_LEVEL = -1;
const INLINE_LEVEL = 1e9;
const MAX_VARIABLE_CHARACTERS = 100_000;
const MAX_VARIABLE_DEPTH = 64;
const VARIABLE = /\bvar\(/i;

/** Narrows a rule's selector to some of the elements that it matches. Nothing means all of them. */
export type RuleScope = (rule: Rule, selector: Selector[]) => ((element: SvgElement) => boolean) | undefined;

export class Styles {
  readonly #matched = new Map<SvgElement, number[]>();
  readonly #rules: Rule[];
  readonly #byElement = new Map<SvgElement, Declared>();
  /** Most elements of a drawing share their styles with many others. */
  readonly #bySignature = new Map<string, Declared>();
  readonly #inherited = new Map<Style, Style>();
  readonly #standing = new Map<SvgElement, Style>();
  readonly #initial: Style;
  readonly #root: RootSizes;

  constructor(elements: SvgElement[], { rules, variables }: StyleSheets, root: RootSizes, reaches?: RuleScope) {
    this.#rules = rules;
    this.#initial = variables;
    this.#root = root;
    if (rules.length === 0) return;
    const match = matcher(elements);
    const selectors = rules.flatMap(({ selectors, layer }, index) =>
      parseSelectors(selectors.join()).map((selector) => ({ selector, index, layer, weight: specificity(selector) })),
    );
    selectors.sort((a, b) => a.layer.rank - b.layer.rank || a.weight - b.weight);
    for (const { selector, index } of selectors) {
      const isReached = reaches?.(rules[index]!, selector);
      for (const element of match(selector)) {
        if (isReached && !isReached(element)) continue;
        if (!this.#matched.get(element)?.push(index)) this.#matched.set(element, [index]);
      }
    }
  }

  /** The computed style of an element where it stands in the document. */
  standing(element: SvgElement): Style {
    let style = this.#standing.get(element);
    if (!style) {
      style = this.of(element, element.parentElement ? this.standing(element.parentElement) : this.#initial);
      this.#standing.set(element, style);
    }
    return style;
  }

  /** The computed style of an element below one with the style `parent`, which may be a `<use>`. */
  of(element: SvgElement, parent: Style): Style {
    const { declarations, computed } = this.#declared(element);
    if (declarations.length === 0) return this.inheritedPart(parent);
    let style = computed.get(parent);
    if (!style) computed.set(parent, (style = this.#compute(declarations, parent)));
    return style;
  }

  inheritedPart(style: Style): Style {
    let part = this.#inherited.get(style);
    if (!part) {
      const passed = Object.entries(style).filter(([name]) => PROPERTIES.get(name)?.isInherited !== false);
      part = passed.length === Object.keys(style).length ? style : Object.fromEntries(passed);
      this.#inherited.set(style, part);
    }
    return part;
  }

  #declared(element: SvgElement): Declared {
    let declared = this.#byElement.get(element);
    if (declared) return declared;
    const attributes = presentationAttributes(element);
    const rules = this.#matched.get(element) ?? [];
    const inline = attribute(element, 'style') ?? '';
    const signature = `${rules.join()}\0${inline}\0${attributes.join('\0')}`;
    declared = this.#bySignature.get(signature);
    if (!declared) {
      const at = (level: number) => (each: Declaration) => ({ ...each, level });
      const all = [
        ...attributes.map(([property, value]) => ({ property, value, important: false, level: ATTRIBUTE_LEVEL })),
        ...rules.flatMap((index) => this.#rules[index]!.declarations.map(at(this.#rules[index]!.layer.rank))),
        ...parseDeclarations(inline).map(at(INLINE_LEVEL)),
      ];
      // Among important declarations, the order of the layers is reversed.
      const strength = ({ level }: { level: number }): number => (level === INLINE_LEVEL ? level : -level);
      const important = all.filter((each) => each.important).sort((a, b) => strength(a) - strength(b));
      declared = { declarations: [...all.filter((each) => !each.important), ...important], computed: new Map() };
      this.#bySignature.set(signature, declared);
    }
    this.#byElement.set(element, declared);
    return declared;
  }

  #compute(declarations: Declared['declarations'], parent: Style): Style {
    const style: Values = { ...this.inheritedPart(parent) };
    setVariables(style, declarations);
    const own: Values = {};
    let belowLevel: Values = {};
    let lastLevel = ATTRIBUTE_LEVEL;
    for (const { property, value, level } of declarations) {
      if (level !== lastLevel) [belowLevel, lastLevel] = [{ ...own }, level];
      for (const [name, text] of longhandsWith(style, property, value)) {
        own[name] = text === 'revert-layer' ? belowLevel[name] : text;
      }
    }
    for (const name in own) {
      const value = own[name];
      if (value === 'inherit') style[name] = parent[name];
      else if (value === 'initial') style[name] = undefined;
      else if (value && !WIDE_KEYWORD.test(value)) style[name] = this.#absolute(name, value, parent);
    }
    const size = own['font-size'];
    if (size && /\d(ex|ch)\b/.test(size)) style[GUESSED_SIZE] = size;
    else if (size && !/em|%|er$|inherit/.test(size)) style[GUESSED_SIZE] = undefined;
    // A length in ems is passed down as the length that it is here.
    for (const name of ['stroke-width', 'stroke-dasharray', 'stroke-dashoffset', 'letter-spacing', 'word-spacing']) {
      if (!own[name]) continue;
      style[name] = style[name]?.replace(/[\d.]+(em|ex|ch)\b/g, (ems) => `${toUserUnits(ems, 0, fontSizeOf(style))}px`);
    }
    return style;
  }

  #absolute(name: string, value: string, parent: Style): string | undefined {
    if (name === 'color') {
      if (value === 'currentcolor') return parent.color;
      if (!/currentcolor/i.test(value)) return value;
      const { colour, alpha } = readColour(value, parent.color)!;
      return `rgba(${colour.rgb.join()},${alpha})`;
    }
    if (name === 'font-size') {
      const outer = fontSizeOf(parent);
      const stepped = value === 'larger' ? outer * 1.2 : value === 'smaller' ? outer / 1.2 : FONT_SIZES.get(value);
      return `${Math.max(0, stepped ?? toUserUnits(value, outer, outer, this.#root) ?? outer)}px`;
    }
    if (name !== 'font-weight') return value;
    // CSS Fonts 4, section 2.2.1.
    const outer = Number(parent[name] ?? 400);
    if (value === 'bolder') return String(outer < 350 ? 400 : outer < 550 ? 700 : Math.max(900, outer));
    if (value === 'lighter') return String(outer < 550 ? Math.min(100, outer) : outer < 750 ? 400 : 700);
    return value === 'normal' ? '400' : value === 'bold' ? '700' : value;
  }
}

function presentationAttributes(element: SvgElement): Longhand[] {
  const found: Longhand[] = [];
  for (const [name, value] of attributesOf(element)) {
    if (name !== 'mask' && !PROPERTIES.get(name)?.isAttribute) continue;
    const inks = value.startsWith('#') ? attribute(element, inkAttribute(name)) : undefined;
    const plain = value.includes('/*') ? value.replace(/\/\*[^]*?(\*\/|$)/g, ' ') : value;
    found.push([name, inks ? `${value} ${inks}` : plain.trim()]);
  }
  const language = attribute(element, 'xml:lang');
  return language ? [...found, ['lang', language]] : found;
}

/** A value that is not valid once its variables are filled in still overrides the declarations before it. */
function longhandsWith(variables: Style, property: string, value: string): Longhand[] {
  if (!VARIABLE.test(value)) return longhandsOf(property, value);
  const longhands = longhandsOf(property, substitute(value, (name) => variables[name])?.trim() ?? '');
  return longhands.length > 0 ? longhands : partsOf(property).map((name) => [name, 'unset']);
}

function setVariables(style: Values, declarations: Declaration[]): void {
  const waiting = new Map<string, string>();
  for (const { property, value } of declarations) if (property.startsWith('--')) waiting.set(property, value);
  const valueOf = (name: string, depth: number): string | undefined => {
    const value = waiting.get(name);
    if (value !== undefined && waiting.delete(name) && !/^(inherit|unset)$/.test(value)) {
      // It has no value while it is worked out, which ends a loop.
      style[name] = undefined;
      if (value !== 'initial') style[name] = substitute(value, (inner) => valueOf(inner, depth + 1), depth);
    }
    return name.startsWith('--') ? style[name] : undefined;
  };
  for (const name of waiting.keys()) valueOf(name, 0);
}

function substitute(text: string, valueOf: (name: string) => string | undefined, depth = 0): string | undefined {
  let [done, rest] = ['', text];
  for (let start = rest.search(VARIABLE); start >= 0; start = rest.search(VARIABLE)) {
    // Variables that repeat each other grow without end. A browser takes such a value for invalid too.
    if (depth > MAX_VARIABLE_DEPTH || done.length + rest.length > MAX_VARIABLE_CHARACTERS) return undefined;
    let end = rest.length;
    scanTopLevel(rest.slice(start), (character, at) => {
      if (character === ')') end = Math.min(end, start + at);
    });
    const [name = '', ...fallback] = splitAt(rest.slice(start + 'var('.length, end), ',');
    const known = name.startsWith('--') ? valueOf(name) : undefined;
    const value = known ?? (fallback.length > 0 ? substitute(fallback.join(), valueOf, depth + 1) : undefined);
    if (value === undefined) return undefined;
    [done, rest] = [done + rest.slice(0, start) + value, rest.slice(end + 1)];
  }
  return done + rest;
}
