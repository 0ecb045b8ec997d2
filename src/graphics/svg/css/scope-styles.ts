import { AttributeAction, isTraversal, type Selector, SelectorType, stringify } from 'css-what';
import { cascadeOf, type MatchedRule, type MatchedSheet, matchStyleSheets, shorthandName } from './cascade.js';
import { editStyleSheet } from './parse-css.js';
import { attribute, attributesOf, classesOf, descendants, type SvgElement } from '../document/dom.js';
import { hrefTarget, indexIds, mapReferences } from '../document/references.js';
import { declaredStyle, INHERITED, setStyle, styleText } from './style.js';

/** Marks the elements that a scoped style sheet is for. */
export const SOURCE_CLASS = 'bobbin-source';

/** A `style` for a top-level group, which undoes whatever the root passes down. */
export const INITIAL_STYLE = styleText(INHERITED);

const SOURCE_TOKEN: Selector = {
  type: SelectorType.Attribute,
  action: AttributeAction.Element,
  name: 'class',
  value: SOURCE_CLASS,
  ignoreCase: 'quirks',
  namespace: null,
};

function isName(token: Selector): boolean {
  return (shorthandName(token, 'class') ?? shorthandName(token, 'id')) !== undefined;
}

/** The runs of tokens between combinators. The last one describes the element that is styled. */
function compoundsOf(selector: Selector[]): Selector[][] {
  const compounds: Selector[][] = [[]];
  for (const token of selector) {
    if (isTraversal(token)) compounds.push([]);
    else compounds.at(-1)?.push(token);
  }
  return compounds;
}

/** Whether a selector could match an element that is added later, without a class or id of the drawing's. */
export function isOpen(selector: Selector[]): boolean {
  return !compoundsOf(selector).at(-1)?.some(isName);
}

/** Whether removing, adding or wrapping other elements could change what a selector matches. */
function dependsOnPosition(selector: Selector[]): boolean {
  const plain = [SelectorType.Tag, SelectorType.Universal, SelectorType.Descendant];
  const isRoot = ([token]: Selector[], index: number): boolean =>
    index === 0 && token?.type === SelectorType.Tag && token.name === 'svg';
  const ancestors = compoundsOf(selector).slice(0, -1);
  return (
    selector.some((token) => !isName(token) && !plain.includes(token.type)) ||
    ancestors.some((compound, index) => !compound.some(isName) && !isRoot(compound, index))
  );
}

/** Gives each rule the selectors that `selectorsOf` returns. A rule left with none is dropped. */
export function rewriteRules(sheets: MatchedSheet[], selectorsOf: (rule: MatchedRule) => Selector[][]): void {
  for (const { element, text, rules } of sheets) {
    const edits = rules.flatMap((rule) => {
      const selectors = selectorsOf(rule);
      const written = stringify(selectors);
      if (written && written === stringify(rule.selectors)) return [];
      return { start: rule.start, end: rule.end, text: written && `${written} ${rule.block}` };
    });
    element.textContent = editStyleSheet(text, edits);
    if (!element.textContent.trim()) element.remove();
  }
}

/** What `<use>` draws. Renderers differ on which selectors match there, so only the rules themselves keep its look. */
export function clonedElements(root: SvgElement): Set<SvgElement> {
  const ids = indexIds(root);
  const targets = descendants(root).flatMap((each) => (each.localName === 'use' && hrefTarget(each, ids)) || []);
  return new Set([...new Set(targets)].flatMap((target) => descendants(target)));
}

/**
 * Keeps a drawing's CSS to the elements that it styles now, whatever is removed or added afterwards. Sheets that only
 * use classes and ids stay as they are. Others go onto their elements where that looks the same, and are narrowed by a
 * class where not: simple editors do not understand narrowed selectors, and SVGO breaks some.
 */
export function scopeStyles(root: SvgElement): void {
  const sheets = matchStyleSheets(root);
  const inUse = (rule: MatchedRule): Selector[][] => rule.selectors.filter((_, index) => rule.matches[index]?.length);
  const rules = sheets.flatMap((sheet) => sheet.rules).filter((rule) => inUse(rule).length > 0);
  const isFragile = rules.some((rule) => !rule.conditional && inUse(rule).some(dependsOnPosition));
  // A style on the element would win over a rule under a condition.
  const allStay = !isFragile && (rules.some((rule) => rule.conditional) || !rules.flatMap(inUse).some(isOpen));
  const cloned = isFragile || allStay ? undefined : clonedElements(root);
  const needsRule = (element: SvgElement): boolean => allStay || !!cloned?.has(element);

  const cascade = allStay ? new Map<SvgElement, never>() : cascadeOf(sheets);
  for (const element of cascade.keys()) if (!needsRule(element)) setStyle(element, declaredStyle(element, cascade));
  const styledBy = (rule: MatchedRule): SvgElement[] =>
    rule.matches.flat().filter((element) => rule.conditional || needsRule(element));
  const kept = new Set(rules.filter((rule) => styledBy(rule).length > 0));
  const mark = [...kept].flatMap(inUse).some(isOpen);
  for (const element of new Set(mark ? [...kept].flatMap(styledBy) : [])) {
    element.setAttribute('class', [...classesOf(element), SOURCE_CLASS].join(' '));
  }
  // Every selector gets the mark, or none, so that their order of specificity stays the same.
  const scoped = (selector: Selector[]): Selector[] => (mark ? [...selector, SOURCE_TOKEN] : selector);
  rewriteRules(sheets, (rule) => (kept.has(rule) ? inUse(rule).map(scoped) : []));
}

/** Renames the ids that `isReserved` accepts, with all that refers to them. */
export function freeIds(root: SvgElement, isReserved: (id: string) => boolean): void {
  const elements = descendants(root);
  const taken = new Set(elements.flatMap((element) => attribute(element, 'id') ?? []));
  const renamed = new Map<string, string>();
  for (const id of [...taken].filter(isReserved)) {
    let free = `source-${id}`;
    while (taken.has(free)) free += '_';
    taken.add(free);
    renamed.set(id, free);
  }
  if (renamed.size === 0) return;

  const renameToken = (token: Selector): Selector => {
    const value = renamed.get(shorthandName(token, 'id') ?? '');
    return value && token.type === SelectorType.Attribute ? { ...token, value } : token;
  };
  rewriteRules(matchStyleSheets(root), (rule) => rule.selectors.map((selector) => selector.map(renameToken)));
  const rename = (name: string, value: string): string => mapReferences(name, value, (id) => renamed.get(id));
  for (const element of elements) {
    if (element.localName === 'style') element.textContent = rename('style', element.textContent);
    for (const [name, value] of attributesOf(element)) {
      const changed = name === 'id' ? (renamed.get(value) ?? value) : rename(name, value);
      if (changed !== value) element.setAttribute(name, changed);
    }
  }
}
