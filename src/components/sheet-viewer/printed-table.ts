import { html, nothing, type TemplateResult } from 'lit';
import type { Translate } from '../internal/element/language-controller.js';
import { areaAt, type GridCell, type GridSource } from '../internal/grid/grid-source.js';
import { say } from './phrases.js';

/** A browser lays a table out in one go before it prints, and more cells would hold it up for many seconds. */
const MAX_PRINTED_CELLS = 50_000;

/** The rows on show as a table, since the grid has only those in view. The title row is repeated on each page. */
export function printedTable(source: GridSource, t: Translate): TemplateResult {
  const { rowCount, columnCount, titleRow = -1 } = source;
  const count = Math.min(rowCount, Math.ceil(MAX_PRINTED_CELLS / columnCount));
  const cells = (row: number): GridCell[] =>
    Array.from({ length: columnCount }, (_, column) => {
      const { top, start } = areaAt(source, row, column);
      return top === row && start === column ? source.cell(row, column) : { text: '' };
    });
  const rows = (from: number, to: number): GridCell[][] =>
    Array.from({ length: Math.max(0, to - from) }, (_, at) => cells(from + at));
  const line = (row: GridCell[]): TemplateResult =>
    html`<tr>
      ${row.map(({ text, numeric }) => html`<td class=${numeric ? 'numeric' : ''} dir="auto" .textContent=${text}></td>`)}
    </tr>`;
  return html`<div class="printed">
    ${rows(0, Math.min(titleRow, count)).map((row) => html`<p dir="auto">${row.map(({ text }) => text).join(' ')}</p>`)}
    <table>
      <thead>
        ${titleRow < 0 ? nothing : line(cells(titleRow))}
      </thead>
      <tbody>
        ${rows(titleRow + 1, count).map(line)}
      </tbody>
    </table>
    ${count < rowCount ? html`<p>${t(say('printedPart', { count, total: rowCount }))}</p>` : nothing}
  </div>`;
}
