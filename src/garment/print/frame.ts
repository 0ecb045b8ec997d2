import { BobbinError, warning, type Warning } from '../../common/errors.js';
import { type Box, overlaps } from '../../graphics/geometry/box.js';
import { areaOf } from '../../graphics/geometry/polylines.js';
import { freeIds, INITIAL_STYLE, scopeStyles } from '../../graphics/svg/css/scope-styles.js';
import { declaredStyle, inheritedPart, setStyle, styleText } from '../../graphics/svg/css/style.js';
import {
  attributesOf,
  createElement,
  lineage,
  type SvgElement,
  XLINK_NAMESPACE,
} from '../../graphics/svg/document/dom.js';
import { serialize, XML_DECLARATION } from '../../graphics/svg/document/serialize.js';
import { type Figure, paintOf } from '../../graphics/svg/scene/figure.js';
import { figuresIn, rootSetting } from '../../graphics/svg/scene/scene.js';
import { boxOutline } from '../../graphics/svg/scene/shapes.js';
import type { Product } from '../catalog/catalog.js';
import { removeActiveContent } from '../pattern/active-content.js';
import { openPattern, type SewingPattern } from '../pattern/pattern.js';
import { type DrawnPanel, fitPanel, GAP, matrixText } from './fit-panel.js';
import { say } from './phrases.js';
import { store, type Stored } from './stored.js';

/** One size's pattern, as markup with a gap for each of the design's panels. */
export interface Frame {
  /** One more than there are panels. */
  parts: Stored[];
  page: Box;
  warnings: Warning[];
}

export interface FrameJob {
  product: Product;
  size: string;
  panels: DrawnPanel[];
  cleanPanels?: boolean;
}

/** The ids that extraction gives to artwork, and those made here. */
const ARTWORK_ID = /^(art\d+-|bobbin-)/;
const OUTSIDE_ID = 'bobbin-outside-seams';
/** A fill that covers this share of a panel is the piece's ground. A smaller one is a mark. */
const GROUND_SHARE = 0.05;
/** The same for what the catalogue calls a factory mark, such as a label's box. */
const MARK_GROUND_SHARE = 0.5;

/** The artwork goes below the pattern, so that cut lines, notches and notes stay visible. */
export async function makeFrame({ product, size, panels, cleanPanels }: FrameJob): Promise<Frame> {
  const pattern = await openPattern(product.sizes[size]!, product, size);
  const { root } = pattern;
  removeActiveContent(root);
  const grounds = groundsOf(pattern);
  scopeStyles(root);

  const groups = panels.flatMap((drawn, index) => {
    const target = pattern.panels.find(({ name }) => name === drawn.name);
    if (!target) throw new BobbinError('invalid-config', say('panelMissing', { size, panel: drawn.name }));
    return fitPanel(root, index, drawn, target, product.bleed / pattern.mmPerUnit);
  });
  const below = createElement(root, 'g', {}, grounds.map(copyOfFill));
  grounds.forEach(removeFill);
  if (cleanPanels) root.appendChild(createElement(root, 'g', {}, root.childNodes));
  if (grounds.length > 0) root.insertBefore(below, root.firstChild);
  freeIds(root, (id) => ARTWORK_ID.test(id));
  if (cleanPanels) {
    root.children.at(-1)!.setAttribute('clip-path', `url(#${OUTSIDE_ID})`);
    const d = boxOutline(pattern.page) + pattern.panels.map(({ outline }) => outline).join('');
    groups.push(
      createElement(root, 'clipPath', { id: OUTSIDE_ID }, [createElement(root, 'path', { d, 'clip-rule': 'evenodd' })]),
    );
  }

  const layer = {
    id: 'bobbin-artwork',
    'xmlns:xlink': XLINK_NAMESPACE,
    'data-name': 'Artwork',
    style: INITIAL_STYLE,
  };
  root.insertBefore(createElement(root, 'g', layer, groups), grounds.length > 0 ? below.nextSibling : root.firstChild);
  const blank = pattern.panels.filter(({ name }) => !panels.some((panel) => panel.name === name));
  return {
    parts: `${XML_DECLARATION}${serialize(root)}\n`.split(`<${GAP}/>`).map(store),
    page: pattern.page,
    warnings: blank.map(({ name }) => warning('empty-panel', say('emptyPanel', { panel: name, size }))),
  };
}

/** Pages and pieces that the pattern fills, and so would hide the artwork behind. */
function groundsOf({ root, viewport, scene, panels, factoryMarks }: SewingPattern): Figure[] {
  const figures = figuresIn(root, rootSetting(root, viewport, scene), scene);
  const isGround = (figure: Figure): boolean => {
    const { box, element, isShape, style } = figure;
    if (!box || !(isShape ? paintOf(style, 'fill') : element.localName === 'image')) return false;
    const isMark = lineage(figure.owner).some((each) => factoryMarks.has(each));
    const share = isMark ? MARK_GROUND_SHARE : GROUND_SHARE;
    const covers = (panel: Box): boolean =>
      overlaps(box, panel) && areaOf(figure.lines) >= share * panel.width * panel.height;
    return panels.some((panel) => covers(panel.box));
  };
  const elements = new Set(figures.filter(isGround).map(({ element }) => element));
  return figures.filter(({ element }) => elements.has(element));
}

function copyOfFill({ element, style, setting }: Figure): SvgElement {
  const geometry = attributesOf(element).filter(([name]) => !/^(id|class|data-.*)$/.test(name));
  const lines = { stroke: 'none', 'marker-start': 'none', 'marker-mid': 'none', 'marker-end': 'none' };
  return createElement(element, element.localName, {
    ...Object.fromEntries(geometry),
    transform: matrixText(setting.matrix),
    style: styleText({ ...inheritedPart(style), opacity: style.opacity, ...lines }),
  });
}

function removeFill({ element, isShape }: Figure): void {
  setStyle(element, { ...declaredStyle(element), [isShape ? 'fill' : 'display']: 'none' });
}
