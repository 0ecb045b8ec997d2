import { isTraversal, parse, type Selector, SelectorType, stringify } from 'css-what';
import { BobbinError } from '../../../common/errors.js';
import { attribute, classesOf, type SvgElement } from '../document/dom.js';
import { SVG_LIMITS } from '../document/limits.js';
import { say } from '../phrases.js';

/** The name in a `.name` or `#name` token. */
export function shorthandName(token: Selector | undefined, kind: 'class' | 'id'): string | undefined {
  // css-what marks the short forms by leaving their letter case to the document's mode.
  const isShort = token?.type === SelectorType.Attribute && token.ignoreCase === 'quirks';
  return isShort && token.name === kind ? token.value : undefined;
}

export function specificity(selector: Selector[]): number {
  const weigh = (token: Selector): number => {
    if (token.type === SelectorType.Attribute) return shorthandName(token, 'id') ? 1e6 : 1e3;
    if (token.type !== SelectorType.Pseudo) return token.type === SelectorType.Tag ? 1 : 0;
    if (!Array.isArray(token.data)) return 1e3;
    return token.name === 'where' ? 0 : Math.max(...token.data.map(specificity));
  };
  return selector.reduce((sum, token) => sum + weigh(token), 0);
}

/** Gives none where any is not valid, which makes a browser drop the rule. */
export function parseSelectors(text: string): Selector[][] {
  try {
    const selectors = parse(text);
    const isWhole = (selector: Selector[]): boolean => !isTraversal(selector[0]!) && !isTraversal(selector.at(-1)!);
    return selectors.every(isWhole) ? selectors : [];
  } catch {
    return [];
  }
}

/** Finds what a selector matches. It tries only the elements with the id, class or name that the selector ends in. */
export function matcher(elements: SvgElement[]): (selector: Selector[]) => SvgElement[] {
  const index = new Map<string, SvgElement[]>();
  for (const element of elements) {
    const keys = [
      element.localName,
      `#${attribute(element, 'id') ?? ''}`,
      ...classesOf(element).map((name) => `.${name}`),
    ];
    for (const key of keys) if (!index.get(key)?.push(element)) index.set(key, [element]);
  }
  const keyOf = (token: Selector): string | undefined => {
    const [id, name] = [shorthandName(token, 'id'), shorthandName(token, 'class')];
    return id ? `#${id}` : name ? `.${name}` : token.type === SelectorType.Tag ? token.name : undefined;
  };
  let queries = 0;
  return (selector) => {
    let candidates = elements;
    for (const token of selector) {
      const key = keyOf(token);
      const named = key === undefined ? elements : (index.get(key) ?? []);
      if (named.length === 0) return [];
      if (isTraversal(token) || named.length < candidates.length) candidates = named;
    }
    if (selector.length === 1 && keyOf(selector[0]!)) return candidates;
    if (candidates.length > 1 && ++queries > SVG_LIMITS.selectors) {
      throw new BobbinError('too-large', say('ruleLimit', { limit: SVG_LIMITS.selectors }));
    }
    const text = stringify([selector.map(withoutNamespace)]);
    try {
      return candidates.filter((element) => element.matches(text));
    } catch {
      // Pseudo-elements match nothing in a still picture.
      return [];
    }
  };
}

function withoutNamespace(token: Selector): Selector {
  if (token.type === SelectorType.Tag || token.type === SelectorType.Universal) return { ...token, namespace: null };
  if (token.type !== SelectorType.Attribute || !token.namespace) return token;
  return { ...token, name: `${token.namespace === '*' ? 'xlink' : token.namespace}:${token.name}`, namespace: null };
}
