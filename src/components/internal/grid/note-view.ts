import { html, nothing, type TemplateResult } from 'lit';
import { shortened } from './cells-view.js';
import { areaAt, clamp, HEADER_ROW } from './grid-source.js';
import type { Grid } from './grid.js';

const WIDTH_IN_EMS = 24;

/** What a tooltip shows a mouse, for keyboards and fingers: the active cell's problem, or text that does not fit in it. */
export function noteView({ source, selection, viewport }: Grid): TemplateResult | typeof nothing {
  const { row, column } = selection.active;
  if (row === HEADER_ROW || source.columnCount === 0) return nothing;
  const { columns, rowHeight, width, height } = viewport;
  const area = areaAt(source, row, column);
  const { text, problem } = source.cell(area.top, area.start);
  const fits = columns.typeface.fits(text, Math.min(columns.width(area.start, area.end), width - viewport.gutter));
  const top = viewport.shownTop(row);
  const start = viewport.columnStart(column) - viewport.x.position;
  const inView = top >= viewport.headerHeight && top < height && start < width && start + columns.width(column) > 0;
  if ((fits && !problem) || !inView) return nothing;
  const widest = Math.min(WIDTH_IN_EMS * columns.typeface.size, width);
  const side = top < height / 2 ? `top:${top + rowHeight + 4}px` : `top:${top - 2}px;transform:translateY(-100%)`;
  return html`<div
    class=${problem ? 'grid-note problem' : 'grid-note'}
    aria-hidden="true"
    dir="auto"
    .style=${`${side};${viewport.rightToLeft ? 'right' : 'left'}:${clamp(start, 0, width - widest)}px;max-width:${widest}px`}
    .textContent=${problem ?? shortened(text)}
  ></div>`;
}
