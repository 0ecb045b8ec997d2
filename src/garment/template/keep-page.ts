import { encloses, grow, union } from '../../graphics/geometry/box.js';
import { type Attributes, createElement, type SvgElement } from '../../graphics/svg/document/dom.js';
import { dependsOnViewport, viewportAttributes } from '../../graphics/svg/scene/page.js';
import { indexIds } from '../../graphics/svg/document/references.js';
import { figuresIn, rootSetting } from '../../graphics/svg/scene/scene.js';
import { boxOutline } from '../../graphics/svg/scene/shapes.js';
import { declaredStyle, ownStyle, setStyle, styleText } from '../../graphics/svg/css/style.js';
import type { SewingPattern } from '../pattern/pattern.js';

export const PAGE_CLIP_ID = 'bobbin-page';

const WHOLE_PICTURE_EFFECTS = ['opacity', 'filter', 'mask', 'clip-path'];
/** Of the page's longer side. A clip exactly on the edge would thin the pixels that it runs through. */
const CLIP_SLACK = 0.002;

/**
 * Makes the pattern look the same on a larger page. Most need nothing. Otherwise the content is wrapped: in an inner
 * `<svg>` that percentages refer to, and in a group that hides what lay off the page and takes over the root's effects.
 */
export function keepOldPage(pattern: SewingPattern, layer: Attributes): void {
  const { root, viewport, page } = pattern;
  const wrap = (name: string, attributes: Attributes): void =>
    root.appendChild(createElement(root, name, attributes, root.childNodes));
  const visible = grow(union(page, viewport), Math.max(page.width, page.height) * CLIP_SLACK);
  const scene = { ...pattern.scene, ids: indexIds(root) };
  const overflows = figuresIn(root, rootSetting(root, viewport, scene), scene).some(
    ({ inkBox, setting }) =>
      setting.unplaced ||
      setting.effects.some(({ definition }) => definition.localName === 'filter') ||
      (inkBox && !encloses(grow(visible, Math.max(page.width, page.height) * CLIP_SLACK * 4), inkBox)),
  );

  if (dependsOnViewport(root)) wrap('svg', viewportAttributes(viewport));
  const effects = takeEffects(root, pattern);
  if (effects) wrap('g', { style: effects });
  if (!overflows) return;
  wrap('g', { ...layer, 'clip-path': `url(#${PAGE_CLIP_ID})` });
  const clip = createElement(root, 'clipPath', { id: PAGE_CLIP_ID }, [
    createElement(root, 'path', { d: boxOutline(visible) }),
  ]);
  root.appendChild(createElement(root, 'defs', {}, [clip]));
}

function takeEffects(root: SvgElement, { scene }: SewingPattern): string {
  const style = ownStyle(root, scene.cascade);
  const present = WHOLE_PICTURE_EFFECTS.filter((name) => !/^(none|1)$/.test(style[name] ?? 'none'));
  if (present.length === 0) return '';
  const off = present.map((name): [string, string] => [name, name === 'opacity' ? '1' : 'none']);
  setStyle(root, { ...declaredStyle(root), ...Object.fromEntries(off) });
  return styleText(Object.fromEntries(present.map((name) => [name, style[name]])));
}
