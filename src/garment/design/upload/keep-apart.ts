import type { Selector } from 'css-what';
import {
  type MatchedRule,
  type MatchedSheet,
  matchStyleSheets,
  shorthandName,
} from '../../../graphics/svg/css/cascade.js';
import { attribute, attributesOf, descendants, type SvgElement } from '../../../graphics/svg/document/dom.js';
import { isOpen } from '../../../graphics/svg/css/scope-styles.js';
import { mapReferences } from '../../../graphics/svg/document/references.js';
import { LAYER_IDS, TEMPLATE_MARK } from '../../template/layers.js';

const idOf = (element: SvgElement): string => attribute(element, 'id') ?? '';

/** The Artwork layer and all that was added above it. Nothing, once an editor has undone the template's layers. */
function addedElements({ children }: SvgElement): Set<SvgElement> {
  const layers = LAYER_IDS.map((id) => children.find((child) => idOf(child) === id));
  const [artwork] = layers;
  if (!artwork || !children.some((child) => child.hasAttribute(TEMPLATE_MARK))) return new Set();
  const above = children.slice(children.indexOf(artwork)).filter((child) => !layers.includes(child));
  return new Set([artwork, ...above].flatMap((child) => descendants(child)));
}

function namesIn(selector: Selector[], kind: 'class' | 'id'): string[] {
  return selector.flatMap((token) => shorthandName(token, kind) ?? []);
}

function classesIn(sheets: MatchedSheet[]): Set<string> {
  const selectors = sheets.flatMap(({ rules }) => rules).flatMap((rule) => rule.selectors);
  return new Set(selectors.flatMap((selector) => namesIn(selector, 'class')));
}

/**
 * An upload's style sheets, matched as if the template and the artwork that was pasted into it were still two files.
 * Else a rule for `path` would turn the guides into artwork, and the pattern's `.st0` or gradient `#a` would repaint the
 * artwork's. Ids that both have are renamed in the artwork, in place.
 */
export function keepApart(root: SvgElement): MatchedSheet[] {
  const sheets = matchStyleSheets(root);
  const added = addedElements(root);
  if (added.size === 0) return sheets;

  const templateIds = new Set(descendants(root, (element) => added.has(element)).map(idOf));
  const sharedIds = new Set([...added].map(idOf).filter((id) => id && id !== 'artwork' && templateIds.has(id)));
  const ownReferences = (name: string, value: string): string =>
    mapReferences(name, value, (id) => (sharedIds.has(id) ? renamed(id) : undefined));
  for (const element of sharedIds.size > 0 ? added : []) {
    for (const [name, value] of attributesOf(element)) {
      const changed = name === 'id' && sharedIds.has(value) ? renamed(value) : ownReferences(name, value);
      if (changed !== value) element.setAttribute(name, changed);
    }
  }

  const addedClasses = classesIn(sheets.filter(({ element }) => added.has(element)));
  const templateClasses = classesIn(sheets.filter(({ element }) => !added.has(element)));
  const isContested = (selector: Selector[]): boolean =>
    namesIn(selector, 'id').some((id) => sharedIds.has(id)) ||
    namesIn(selector, 'class').some((name) => addedClasses.has(name) && templateClasses.has(name));
  const scoped = (rule: MatchedRule, isAdded: boolean): MatchedRule => ({
    ...rule,
    matches: rule.selectors.map((selector, index) => {
      const matches = rule.matches[index] ?? [];
      if (!isContested(selector) && !(isAdded && isOpen(selector))) return matches;
      return matches.filter((element) => element === root || added.has(element) === isAdded);
    }),
    declarations: isAdded
      ? rule.declarations.map((each) => ({ ...each, value: ownReferences('style', each.value) }))
      : rule.declarations,
  });
  return sheets.map((sheet) => ({
    ...sheet,
    rules: sheet.rules.map((rule) => scoped(rule, added.has(sheet.element))),
  }));
}

/** In hex, since an id may hold what a bare `url()` cannot. */
function renamed(id: string): string {
  return `bobbin-added-${Array.from(id, (character) => character.codePointAt(0)?.toString(16)).join('-')}`;
}
