import { type Selector, SelectorType, stringify } from 'css-what';
import { BobbinError } from '../../../common/errors.js';
import { type Declaration, isForScreen, parseStyleSheet, type Rule, type StyleSheet } from './parse-css.js';
import { attribute, classesOf, descendants, select, type SvgElement } from '../document/dom.js';
import { SVG_LIMITS } from '../document/limits.js';
import { say } from '../phrases.js';

export interface MatchedRule extends Rule {
  /** What each of the rule's selectors matches. */
  matches: SvgElement[][];
}

export interface MatchedSheet extends StyleSheet {
  element: SvgElement;
  text: string;
  rules: MatchedRule[];
}

/** The declarations that style sheets give each element, weakest first. */
export type Cascade = ReadonlyMap<SvgElement, Declaration[]>;

/** The name in a `.name` or `#name` token. */
export function shorthandName(token: Selector | undefined, kind: 'class' | 'id'): string | undefined {
  // css-what marks the short forms by leaving their letter case to the document's mode.
  const isShort = token?.type === SelectorType.Attribute && token.ignoreCase === 'quirks';
  return isShort && token.name === kind ? token.value : undefined;
}

/** A template's making matches each sheet several times. */
const parsed = new WeakMap<SvgElement, StyleSheet & { text: string }>();

export function matchStyleSheets(root: SvgElement): MatchedSheet[] {
  const elements = descendants(root);
  const styles = elements.filter((element) => element.localName === 'style');
  if (styles.length === 0) return [];
  const match = matcher(root, elements);
  return styles.map((element) => {
    const text = element.textContent;
    const known = parsed.get(element);
    const { rules, fontFaces } = known?.text === text ? known : parseStyleSheet(text);
    parsed.set(element, { text, rules, fontFaces });
    const forScreen = isForScreen(attribute(element, 'media'));
    const matched = rules.map((rule) => ({
      ...rule,
      conditional: rule.conditional || !forScreen,
      matches: rule.selectors.map(match),
    }));
    return { element, text, fontFaces, rules: matched };
  });
}

function matcher(root: SvgElement, elements: SvgElement[]): (selector: Selector[]) => SvgElement[] {
  // Illustrator writes a class a style, and each query would visit the whole drawing.
  const byClass = new Map<string, SvgElement[]>();
  for (const element of elements) {
    for (const name of classesOf(element)) {
      if (!byClass.get(name)?.push(element)) byClass.set(name, [element]);
    }
  }
  let queries = 0;
  return (selector) => {
    const classes = selector.flatMap((token) => shorthandName(token, 'class') ?? []);
    if (classes.some((name) => !byClass.has(name))) return [];
    if (selector.length === 1 && classes[0]) return byClass.get(classes[0]) ?? [];
    if (++queries > SVG_LIMITS.selectors) {
      throw new BobbinError('too-large', say('ruleLimit', { limit: SVG_LIMITS.selectors }));
    }
    try {
      return select(root, stringify([selector]));
    } catch {
      // Pseudo-elements and states such as :focus match nothing in a still picture.
      return [];
    }
  };
}

function specificity(selector: Selector[]): number {
  const weigh = (token: Selector): number => {
    if (token.type === SelectorType.Attribute) return shorthandName(token, 'id') ? 1e6 : 1e3;
    if (token.type !== SelectorType.Pseudo) return token.type === SelectorType.Tag ? 1 : 0;
    if (!Array.isArray(token.data)) return 1e3;
    return token.name === 'where' ? 0 : Math.max(...token.data.map(specificity));
  };
  return selector.reduce((sum, token) => sum + weigh(token), 0);
}

export function cascadeOf(sheets: MatchedSheet[]): Cascade {
  const hits = sheets
    .flatMap((sheet) => sheet.rules.filter((rule) => !rule.conditional))
    .flatMap(({ selectors, matches, declarations }) =>
      selectors.map((selector, index) => ({ weight: specificity(selector), declarations, elements: matches[index] })),
    )
    .sort((a, b) => a.weight - b.weight);
  const cascade = new Map<SvgElement, Declaration[]>();
  for (const { declarations, elements = [] } of hits) {
    for (const element of elements) {
      if (!cascade.get(element)?.push(...declarations)) cascade.set(element, [...declarations]);
    }
  }
  return cascade;
}
