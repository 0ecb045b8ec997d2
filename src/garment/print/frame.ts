import type { DrawingNode } from '../../graphics/drawing/drawing.js';
import { flipOf } from '../../graphics/geometry/matrix.js';
import { freeIds, INITIAL_STYLE, scopeStyles } from '../../graphics/svg/css/scope-styles.js';
import { inheritedPart, styleText } from '../../graphics/svg/css/style.js';
import { attributesOf, createElement, type SvgElement, XLINK_NAMESPACE } from '../../graphics/svg/document/dom.js';
import { markup, serialize, XML_DECLARATION } from '../../graphics/svg/document/serialize.js';
import type { Figure } from '../../graphics/svg/scene/figure.js';
import { matrixAttribute } from '../../graphics/svg/write/write-paint.js';
import { SvgWriter } from '../../graphics/svg/write/write-svg.js';
import { removeActiveContent } from '../pattern/active-content.js';
import type { SewingPattern } from '../pattern/pattern.js';
import { CUT_CONTOUR, cutContour } from './inks.js';
import { cuttingAids, groundsOf, outsidePieces, removeFill } from './marks.js';
import type { PrintSettings } from './settings.js';

/** The ids that artwork gets, and those made here. */
const ARTWORK_ID = /^(art\d+-|bobbin-)/;
const OUTSIDE_ID = 'bobbin-outside-seams';
/** Stands where the artwork goes. Text cannot be taken for it, since text is escaped. */
const GAP = 'bobbin-gap';

/** The pattern's own markup for an SVG print file: what comes before the artwork, and what comes after and so lies over it. */
export function makeFrame(
  pattern: SewingPattern,
  { cleanPanels, mirror, cutLine }: PrintSettings,
): [before: Blob, after: Blob] {
  const { root, page, panels, mmPerUnit } = pattern;
  const make = createElement.bind(undefined, root);
  const grounds = groundsOf(pattern);
  const aids = cleanPanels ? cuttingAids(pattern) : [];
  removeActiveContent(root);
  scopeStyles(root);
  const below = make('g', {}, grounds.map(copyOfFill));
  grounds.forEach(removeFill);
  if (cleanPanels) root.appendChild(make('g', {}, root.childNodes));
  if (grounds.length > 0) root.insertBefore(below, root.firstChild);
  freeIds(root, (id) => ARTWORK_ID.test(id) || (cutLine && id === CUT_CONTOUR));
  const content = [make(GAP)];
  if (cleanPanels) {
    root.children.at(-1)!.setAttribute('clip-path', `url(#${OUTSIDE_ID})`);
    content.unshift(
      make('clipPath', { id: OUTSIDE_ID }, [make('path', { d: outsidePieces(pattern), 'clip-rule': 'evenodd' })]),
    );
  }
  const layer = { id: 'bobbin-artwork', 'xmlns:xlink': XLINK_NAMESPACE, 'data-name': 'Artwork', style: INITIAL_STYLE };
  root.insertBefore(make('g', layer, content), grounds.length > 0 ? below.nextSibling : root.firstChild);
  root.appendChild(make(GAP));
  if (mirror) root.appendChild(make('g', { transform: matrixAttribute(flipOf(page)) }, root.childNodes));

  const writer = new SvgWriter({ prefix: 'bobbin-aid-' });
  const contours = cutLine ? panels.map(({ cutOutline }) => cutContour(cutOutline, mmPerUnit)) : [];
  const layerOf = (id: string, nodes: DrawingNode[]): string =>
    nodes.length > 0 ? markup('g', { id, style: INITIAL_STYLE }, writer.write(nodes)) : '';
  const [before, marks, end] = `${XML_DECLARATION}${serialize(root)}\n`.split(`<${GAP}/>`);
  return [
    new Blob([before!]),
    new Blob([marks!, layerOf('bobbin-notches', aids), layerOf(CUT_CONTOUR, contours), end!]),
  ];
}

function copyOfFill({ element, style, setting }: Figure): SvgElement {
  const geometry = attributesOf(element).filter(([name]) => !/^(id|class|data-.*)$/.test(name));
  const lines = { stroke: 'none', 'marker-start': 'none', 'marker-mid': 'none', 'marker-end': 'none' };
  return createElement(element, element.localName, {
    ...Object.fromEntries(geometry),
    transform: matrixAttribute(setting.matrix),
    style: styleText({ ...inheritedPart(style), opacity: style.opacity, ...lines }),
  });
}
