import {
  attribute,
  attributesOf,
  createElement,
  descendants,
  type SvgElement,
} from '../../../graphics/svg/document/dom.js';
import { hrefTarget, indexIds, referencesOf } from '../../../graphics/svg/document/references.js';
import { declaredStyle } from '../../../graphics/svg/css/style.js';

/**
 * Puts each group that is defined only to be cloned once where its clone is. PDF converters write a translucent or
 * blended layer that way, template and all, and a clone could only be kept or left out as a whole.
 */
export function inlineLoneClones(root: SvgElement): void {
  const elements = descendants(root);
  const clones = elements.filter(({ localName }) => localName === 'use');
  if (clones.length === 0) return;
  const ids = indexIds(root);
  const uses = new Map<string, number>();
  for (const id of elements.flatMap(referencesOf)) uses.set(id, (uses.get(id) ?? 0) + 1);

  for (const clone of clones) {
    const target = hrefTarget(clone, ids);
    const isLoneGroup = target?.localName === 'g' && uses.get(attribute(target, 'id') ?? '') === 1;
    if (!isLoneGroup || target.parentElement?.localName !== 'defs' || declaredStyle(clone).transform) continue;
    const { x = '0', y = '0', transform = '', ...others } = Object.fromEntries(attributesOf(clone));
    if (!Number.isFinite(Number(x) + Number(y))) continue;
    const attributes = { ...others, 'xlink:href': undefined, transform: `${transform} translate(${x} ${y})`.trim() };
    clone.replaceWith(createElement(root, 'g', attributes, [target]));
  }
}
