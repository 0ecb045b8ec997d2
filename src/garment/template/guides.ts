import { createElement, type SvgElement } from '../../graphics/svg/document/dom.js';
import { tidy } from '../../graphics/svg/document/serialize.js';
import { estimateWidth } from '../../graphics/svg/scene/text-runs.js';
import { moduleOf } from './layout.js';
import type { SewingPattern } from '../pattern/pattern.js';

/**
 * Editors drop ids and layers but keep colours, so an upload's guides are known by these, which are in no stock
 * palette. They and the sizes below are part of version 1 of the product code.
 */
export const SEAM_COLOUR = '#e5197d';
export const BLEED_COLOUR = '#119fd9';
/** In modules. */
export const GUIDE_WIDTH = 0.25;
const LABEL_SIZE = 5;

/** Each panel's seam, cut line, bleed and name. */
export function drawGuides(pattern: SewingPattern): SvgElement[] {
  const { root, panels } = pattern;
  const module = moduleOf(pattern);
  const line = { fill: 'none', 'stroke-width': tidy(GUIDE_WIDTH * module), 'stroke-linejoin': 'round' };
  const dashes = `${tidy(1.5 * module)} ${module}`;
  const solid = (d: string, stroke: string): SvgElement =>
    createElement(root, 'path', { d: /z\s*$/i.test(d) ? d : `${d}Z`, ...line, stroke });
  return panels.flatMap(({ name, outline, cutOutline, bleedOutline, box }) => {
    const widthAtOne = estimateWidth(name, { 'font-size': '1' });
    const size = Math.min(LABEL_SIZE * module, (0.7 * box.width) / widthAtOne, box.height / 3);
    const label = {
      x: tidy(box.x + box.width / 2),
      y: tidy(box.y + box.height / 2),
      fill: SEAM_COLOUR,
      'font-family': 'sans-serif',
      'font-size': Number(size.toPrecision(3)),
      'text-anchor': 'middle',
    };
    const bleed = { d: bleedOutline, ...line, stroke: BLEED_COLOUR, 'stroke-dasharray': dashes };
    return [
      ...(bleedOutline === cutOutline ? [] : [createElement(root, 'path', bleed)]),
      ...(cutOutline === outline ? [] : [solid(cutOutline, BLEED_COLOUR)]),
      solid(outline, SEAM_COLOUR),
      createElement(root, 'text', label, [name]),
    ];
  });
}
