import type { Phrase } from '../../../common/phrase.js';
import { say } from './phrases.js';
import type { ImportSession } from './session.js';

const LONGEST_NAME = 30;
const LISTED_NAMES = 4;

/** What a person would call the record in a row of the sheet: the name in it, or else its first value. */
export function recordName(session: ImportSession, row: number): string {
  const record = session.recordIn(row) ?? {};
  const filled = session.schema.fields.filter(({ name }) => (record[name] ?? null) !== null);
  const texts = filled.filter(({ type, choices }) => type === 'string' && !choices);
  const field = texts.find(({ name, label }) => /name|nom|名|اسم/i.test(name + label)) ?? texts[0] ?? filled[0];
  const name = field ? session.text(row, session.schema.fields.indexOf(field)) : '';
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME).replace(/\p{Cs}$/u, '')}…` : name;
}

export function recordPhrase(session: ImportSession, row: number): Phrase {
  const name = recordName(session, row);
  return say(name ? 'namedRow' : 'row', { name, row: String(row + 1) });
}

/** The label of a button that deletes rows. It says who goes. */
export function deletePhrase(session: ImportSession, count: number, rowAt: (index: number) => number): Phrase {
  const { t } = session.host;
  const rows = Array.from({ length: Math.min(count, LISTED_NAMES) }, (_, index) => rowAt(index));
  const names = rows.map((row) => recordName(session, row) || t(recordPhrase(session, row)));
  if (count > rows.length) names.push(t(say('moreRows', { count: count - rows.length })));
  return say('deleteRows', { count, names: names.join(', ') });
}
