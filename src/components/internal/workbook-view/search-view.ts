import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { columnName } from '../../../sheet/model/addresses.js';
import type { Sheet } from '../../../sheet/model/sheet.js';
import type { Translate } from '../element/language-controller.js';
import type { SearchAndSort } from './search-and-sort.js';
import { say } from './phrases.js';

/** The search field, and a status that tells how many rows match and how they are sorted. */
export function searchView(
  { wanted, shown, busy }: SearchAndSort,
  sheet: Sheet | undefined,
  search: (text: string) => void,
  t: Translate,
  disabled: boolean,
): TemplateResult {
  const count = shown?.query.search.trim() ? shown.rows.length : undefined;
  const sort = shown?.query.sort;
  const column = sort && (sheet?.text(shown.query.firstRow - 1, sort.column) || columnName(sort.column));
  return html`<div class="search">
    <span class="spinner" ?hidden=${!busy}></span>
    <span role="status">
      ${count === undefined ? nothing : t(say(count > 0 ? 'matches' : 'noMatches', { count }))}
      <span class="visually-hidden"
        >${column ? t(say(sort.descending ? 'descending' : 'ascending', { column })) : nothing}</span
      >
    </span>
    <input
      type="search"
      part="search"
      aria-label=${t(say('search'))}
      placeholder=${t(say('search'))}
      ?disabled=${disabled}
      .value=${live(wanted.search)}
      @input=${({ target }: Event) => search((target as HTMLInputElement).value)}
    />
  </div>`;
}
