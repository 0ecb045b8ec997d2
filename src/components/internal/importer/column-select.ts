import type { TemplateResult } from 'lit';
import type { Phrase } from '../../../common/phrase.js';
import { columnName } from '../../../sheet/model/addresses.js';
import type { HeaderColumn } from '../../../sheet/model/header.js';
import type { Fix } from '../../../sheet/import/fixes.js';
import { type Choice, menu } from '../controls/menu.js';
import { say } from './phrases.js';
import type { ImportSession } from './session.js';

/** A list of every column of a very wide sheet would be too slow to draw, and too long to use. */
const MAX_OPTIONS = 250;

function columnOption({ column, title }: HeaderColumn): Phrase {
  return say(title ? 'columnOption' : 'untitledOption', { title, letter: columnName(column) });
}

/** Chooses the sheet's column for a field. `none` is what to call having no column. */
export function columnSelect(
  session: ImportSession,
  field: number,
  none: Phrase,
  apply: (fix: Fix) => void,
): TemplateResult {
  const { host, schema, checked, pending } = session;
  const chosen = [...pending].filter((fix) => fix.type === 'match' && fix.field === field).at(-1);
  const { column: current } = chosen?.type === 'match' ? chosen : session.pairing(field);
  const columns = checked.outline.header.columns.filter(({ column }, at) => at < MAX_OPTIONS || column === current);
  const choices = columns.map((each): Choice => [String(each.column), host.t(columnOption(each))]);
  const choose = (value: string): void => apply({ type: 'match', field, column: value === '' ? null : Number(value) });
  return menu([['', host.t(none)], ...choices], String(current ?? ''), choose, {
    name: host.t(say('columnFor', { field: schema.fields[field]!.label })),
    invalid: checked.outline.issues.some((issue) => issue.field === field),
    disabled: host.inactive(),
  });
}
