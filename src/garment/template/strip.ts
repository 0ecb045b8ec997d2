import { matchStyleSheets } from '../../graphics/svg/css/cascade.js';
import { editStyleSheet } from '../../graphics/svg/css/parse-css.js';
import {
  attribute,
  attributesOf,
  createElement,
  DEFINITIONS,
  descendants,
  isForeign,
  lineage,
  names,
  SHAPES,
  squeeze,
  type SvgElement,
} from '../../graphics/svg/document/dom.js';
import { rewriteRules } from '../../graphics/svg/css/scope-styles.js';
import { hrefTarget, type IdIndex, idsIn, indexIds, referencesOf } from '../../graphics/svg/document/references.js';

const UNSEEN = names('metadata title desc script');
/** File names, paths, earlier versions of a shape, and the whole source that draw.io keeps in `content`. */
const PRIVATE_ATTRIBUTE =
  /^(on[a-z]+|content|sodipodi:(docname|docbase|absref)|inkscape:(export-.*|original-d|path-effect|version))$/;

/** Takes out the factory's marks, and all that is left of them in definitions, styles, attributes and metadata. */
export function stripFactoryData(root: SvgElement, marks: ReadonlySet<SvgElement>, ids: IdIndex): void {
  const selected = withCopies(root, marks, ids);
  const notes = new Set(
    [...selected].flatMap((mark) => descendants(mark)).flatMap((element) => squeeze(element.textContent) || []),
  );
  removeMarks(root, selected, ids);
  for (const element of descendants(root).filter(isUnseen)) element.remove();
  for (const element of descendants(root)) {
    for (const [name, value] of attributesOf(element)) {
      const repeatsNote = /^(data-(?!panel$)|aria-label$)/.test(name) && notes.has(squeeze(value));
      if (repeatsNote || PRIVATE_ATTRIBUTE.test(name)) element.removeAttribute(name);
    }
  }
  removeUnusedDefinitions(root);
  removeUnusedStyles(root);
}

/** A clone of a mark is a mark, except where it only gives a clip path or mask its shape. */
function withCopies(root: SvgElement, marks: ReadonlySet<SvgElement>, ids: IdIndex): Set<SvgElement> {
  const selected = new Set(marks);
  const clones = descendants(root, (each) => /^(clipPath|mask)$/.test(each.localName)).filter(
    (each) => each.localName === 'use',
  );
  for (let before = -1; before < selected.size;) {
    before = selected.size;
    for (const clone of clones) if (selected.has(hrefTarget(clone, ids) ?? clone)) selected.add(clone);
  }
  return selected;
}

/** What the rest still needs, such as a gradient inside a removed group or the path under a text, becomes a definition. */
function removeMarks(root: SvgElement, selected: ReadonlySet<SvgElement>, ids: IdIndex): void {
  const isSelected = (element: SvgElement): boolean => selected.has(element);
  const outermost = [...selected].filter((mark) => lineage(mark).find(isSelected) === mark);
  for (const mark of outermost) {
    const needed = descendants(mark).filter((element) => {
      const mayBeNeeded = isSelected(element) ? SHAPES.has(element.localName) : true;
      return (
        mayBeNeeded &&
        (element.localName === 'style' ? !isSelected(element) : ids.get(attribute(element, 'id') ?? '') === element)
      );
    });
    if (needed.length === 0) mark.remove();
    else {
      const spare = createElement(root, 'defs');
      mark.replaceWith(spare);
      const inner = descendants(mark).filter((element) => element !== mark && isSelected(element));
      for (const element of inner) element.remove();
      for (const element of needed) if (!lineage(element).includes(spare)) spare.appendChild(element);
    }
  }
}

/** Illustrator's private data holds the whole original, and Illustrator would open that in place of the template. */
function isUnseen(element: SvgElement): boolean {
  const { localName } = element;
  if (localName === 'foreignObject') return /adobe/i.test(attribute(element, 'requiredExtensions') ?? '');
  if (!isForeign(element)) return UNSEEN.has(localName);
  return /(^|:)script$/.test(localName) || !lineage(element).some((each) => each.localName === 'foreignObject');
}

function removeUnusedDefinitions(root: SvgElement): void {
  const ids = indexIds(root);
  const styledWith = new Map<SvgElement, string[]>();
  for (const { block, matches } of matchStyleSheets(root).flatMap((sheet) => sheet.rules)) {
    const targets = idsIn(block);
    for (const element of targets.length > 0 ? matches.flat() : []) {
      styledWith.set(element, [...(styledWith.get(element) ?? []), ...targets]);
    }
  }

  const isHolder = (element: SvgElement): boolean => element.localName === 'defs' || DEFINITIONS.has(element.localName);
  const used = new Set(descendants(root, isHolder));
  const use = (target: SvgElement): void => {
    for (const element of descendants(target, (each) => each !== target && isHolder(each))) used.add(element);
  };
  // A set's iterator also visits what is added on the way.
  for (const element of used) {
    for (const id of [...referencesOf(element), ...(styledWith.get(element) ?? [])]) {
      const target = ids.get(id);
      if (target && !used.has(target)) use(target);
    }
  }
  const hasText = [...used].some((element) => element.localName === 'text');
  for (const element of descendants(root)) {
    if (element.localName === 'style' || (hasText && /^font(-face)?$/.test(element.localName))) use(element);
  }

  const sweep = (element: SvgElement): boolean => {
    const holdsUsed = element.children.filter(sweep).length > 0;
    if (used.has(element)) return true;
    if (!holdsUsed) element.remove();
    for (const child of element.childNodes) if (child.nodeType === 3) child.remove();
    return holdsUsed;
  };
  sweep(root);
}

function removeUnusedStyles(root: SvgElement): void {
  const hasText = descendants(root).some((element) => /^(text|flowRoot|foreignObject)$/.test(element.localName));
  for (const { element, text, fontFaces } of hasText ? [] : matchStyleSheets(root)) {
    element.textContent = editStyleSheet(
      text,
      fontFaces.map((span) => ({ ...span, text: '' })),
    );
  }
  rewriteRules(matchStyleSheets(root), (rule) => rule.selectors.filter((_, index) => rule.matches[index]?.length));
}
