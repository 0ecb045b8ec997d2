import type { TemplateResult } from 'lit';
import type { Phrase } from '../../../common/phrase.js';
import type { FieldOrigin, Step } from '../../../sheet/import/fixes.js';
import { partOf } from '../../../sheet/import/values/field-reader.js';
import { columnName } from '../../../sheet/model/addresses.js';
import { type Choice, menu } from '../controls/menu.js';
import { say } from './phrases.js';
import type { ImportSession } from './session.js';

/** A list of every column of a very wide sheet would be too slow to draw, and too long to use. */
const MAX_OPTIONS = 250;
const COMPOSE = 'compose';

/** What the controls of an import can do. */
export interface ImportActions {
  apply: (step: Step) => void;
  /** Opens the panel in which a field is joined, split or given one value. */
  compose: (field?: number) => void;
}

export function columnChoices({ host, checked }: ImportSession, current?: number | null): Choice[] {
  return checked.outline.header.columns
    .filter(({ column }, at) => at < MAX_OPTIONS || column === current)
    .map(({ column, title }) => [
      String(column),
      host.t(say(title ? 'columnOption' : 'untitledOption', { title, letter: columnName(column) })),
    ]);
}

/** Chooses the sheet's column for a field. `none` is what to call having no column. */
export function columnSelect(
  session: ImportSession,
  field: number,
  none: Phrase,
  { apply, compose }: ImportActions,
): TemplateResult {
  const { host, schema, checked, pending } = session;
  const chosen = [...pending]
    .flat()
    .filter((fix) => fix.type === 'match' && fix.field === field)
    .at(-1);
  const { column, joined = [], part, constant } = chosen?.type === 'match' ? chosen : checked.outline.matches[field]!;
  const titles = [column, ...joined].map(
    (each) => checked.outline.header.columns.find((other) => other.column === each)?.title || columnName(each ?? 0),
  );
  const composed =
    constant !== undefined
      ? host.t(say('allRows', { value: constant }))
      : part
        ? host.t(say('partOf', { title: titles.join(' + ') }))
        : joined.length > 0 && titles.join(' + ');
  const choices: Choice[] = [['', host.t(none)], ...columnChoices(session, column), [COMPOSE, host.t(say('compose'))]];
  if (composed) choices.unshift([composed, composed]);
  const choose = (value: string): void =>
    value === COMPOSE || value === composed
      ? compose(field)
      : apply([{ type: 'match', field, column: value === '' ? null : Number(value) }]);
  return menu(choices, composed || String(column ?? ''), choose, {
    name: host.t(say('columnFor', { field: schema.fields[field]!.label })),
    invalid: checked.outline.issues.some((issue) => issue.field === field),
    disabled: host.inactive(),
  });
}

/** The first few different texts that a field would get from these columns. */
export function sampleText({ checked, table }: ImportSession, { column, joined = [], part }: FieldOrigin): string {
  if (column === null) return '';
  const textIn = (row: number): string =>
    partOf(
      [column, ...joined]
        .map((each) => table.sheet.text(row, each).trim())
        .filter(Boolean)
        .join(' '),
      part,
    );
  const texts = new Set(checked.rows.slice(0, 30).map(textIn).filter(Boolean));
  return [...texts]
    .slice(0, 3)
    .map((text) => (text.length > 24 ? `${text.slice(0, 24)}…` : text))
    .join(', ');
}
