import { html, nothing, type TemplateResult } from 'lit';
import type { Phrase } from '../../common/phrase.js';
import type { ChosenRows, RowOptions } from '../../sheet/import/rows/choose-rows.js';
import { say as sayOfRows } from '../../sheet/import/rows/phrases.js';
import { listed } from '../../sheet/import/rows/row-warnings.js';
import type { StrayRow } from '../../sheet/import/rows/stray-rows.js';
import { button } from '../internal/controls/button.js';
import type { Translate } from '../internal/element/language-controller.js';
import { say } from './rows-view-phrases.js';

const LISTED_ROWS = 6;

interface RowsView {
  result: ChosenRows;
  options: RowOptions;
  t: Translate;
  disabled: boolean;
  choose: (options: RowOptions) => void;
}

function hiddenRowsView({
  result: { hidden },
  options: { skipHidden },
  t,
  disabled,
  choose,
}: RowsView): TemplateResult {
  const answer = (skip: boolean, label: Phrase): TemplateResult =>
    button(t(label), () => choose({ skipHidden: skip }), { disabled });

  const isAsking = skipHidden === undefined;
  const phrase = isAsking
    ? say('askHidden', listed(hidden))
    : sayOfRows(skipHidden ? 'hiddenSkipped' : 'hiddenKept', listed(hidden));
  return html`<li class=${isAsking ? 'asking' : ''}>
    <span>${t(phrase)}</span>
    ${skipHidden ? nothing : answer(true, say('leaveOut'))}
    ${skipHidden === false ? nothing : answer(false, say(isAsking ? 'include' : 'putBack'))}
  </li>`;
}

function strayRowsView(
  { result: { stray, skipped }, t, disabled, choose }: RowsView,
  rows: StrayRow[],
): TemplateResult {
  const isOut = rows.some((row) => skipped.includes(row));
  const toggle = (): void => {
    const out = new Set(skipped);
    for (const row of rows) out[isOut ? 'delete' : 'add'](row);
    const numbers = (wanted: boolean): number[] =>
      stray.filter((row) => out.has(row) === wanted).map(({ row }) => row + 1);
    choose({ keepRows: numbers(false), skipRows: numbers(true) });
  };
  const shown = isOut ? rows.filter((row) => skipped.includes(row)) : rows;
  return html`<li>
    <span>${t(sayOfRows(isOut ? 'skipped' : 'doubtful', listed(shown)))}</span>
    ${button(t(say(isOut ? 'putBack' : 'leaveOut')), toggle, { disabled })}
  </li>`;
}

/** The rows that are hidden, or do not look like records, each with the button that changes what becomes of it. */
export function rowsView(view: RowsView): TemplateResult | typeof nothing {
  const { hidden, stray } = view.result;
  if (hidden.length + stray.length === 0) return nothing;
  const groups =
    stray.length > LISTED_ROWS
      ? [true, false].map((is) => stray.filter(({ certain }) => certain === is))
      : stray.map((row) => [row]);
  return html`<ul class="rows" part="rows">
    ${hidden.length > 0 ? hiddenRowsView(view) : nothing}
    ${groups.map((rows) => (rows.length > 0 ? strayRowsView(view, rows) : nothing))}
  </ul>`;
}
