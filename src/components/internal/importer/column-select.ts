import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Phrase } from '../../../common/phrase.js';
import { columnName } from '../../../sheet/model/addresses.js';
import type { HeaderColumn } from '../../../sheet/model/header.js';
import type { Fix } from '../../../sheet/import/fixes.js';
import { say } from './phrases.js';
import type { Session } from './session.js';

/** A list of every column of a very wide sheet would be too slow to draw, and too long to use. */
const MAX_OPTIONS = 250;

export function columnOption({ column, title }: HeaderColumn): Phrase {
  return say(title ? 'columnOption' : 'untitledOption', { title, letter: columnName(column) });
}

/** Chooses the sheet's column for a field. `none` is what to call having no column. */
export function columnSelect(session: Session, field: number, none: Phrase, apply: (fix: Fix) => void): TemplateResult {
  const { host, schema, checked, pending } = session;
  const chosen = [...pending].filter((fix) => fix.type === 'match' && fix.field === field).at(-1);
  const { column: current } = chosen?.type === 'match' ? chosen : session.pairing(field);
  const columns = checked.outline.header.columns.filter(({ column }, at) => at < MAX_OPTIONS || column === current);
  const onChange = (event: Event): void => {
    const { value } = event.target as HTMLSelectElement;
    apply({ type: 'match', field, column: value === '' ? null : Number(value) });
  };
  return html`<select
    aria-label=${host.t(say('columnFor', { field: schema.fields[field]!.label }))}
    aria-invalid=${checked.outline.issues.some((issue) => issue.field === field) ? 'true' : nothing}
    ?disabled=${host.inactive()}
    @change=${onChange}
  >
    <option value="" .selected=${live(current === null)}>${host.t(none)}</option>
    ${columns.map(
      (each) =>
        html`<option value=${each.column} .selected=${live(each.column === current)}>
          ${host.t(columnOption(each))}
        </option>`,
    )}
  </select>`;
}
