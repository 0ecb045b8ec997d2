import { type Warning, warning } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { columnName } from '../../model/addresses.js';
import type { Header, HeaderColumn } from '../../model/header.js';
import { Fault } from '../problems/fault.js';
import { type Issue, WHOLE } from '../problems/issue.js';
import type { ChosenColumns, Match } from './match.js';
import { say } from '../phrases.js';
import type { Schema } from '../schema/schema.js';

const LISTED_COLUMNS = 8;

/** How a sheet's columns stand to a schema's fields. */
export interface Layout {
  header: Header;
  /** One for each field. */
  matches: Match[];
  /** Columns that hold something which no field takes. */
  unused: HeaderColumn[];
  /** Whether any heading means a field. If none does, the header may really be the first record. */
  isHeaderKnown: boolean;
}

export function columnPhrase({ header }: Layout, column: number): Phrase {
  const title = header.columns.find((each) => each.column === column)?.title;
  const letter = columnName(column);
  return title ? say('column', { title, letter }) : say('untitledColumn', { letter });
}

/** Headings and letters, which read the same in every language. */
function columnList(columns: readonly HeaderColumn[]): string {
  return columns
    .map(({ column, title }) => (title ? `${title} (${columnName(column)})` : columnName(column)))
    .join(', ');
}

function columnFault(layout: Layout, { rivals, suggestions }: Match, required: boolean): Fault | undefined {
  const [likeliest] = [...rivals, ...suggestions];
  const column = likeliest === undefined ? undefined : columnPhrase(layout, likeliest);
  if (rivals.length === 1) return new Fault('ambiguous-column', say('sharedColumn', { column: column! }));
  if (rivals.length > 1) {
    const columns = layout.header.columns.filter((each) => rivals.includes(each.column)).slice(0, LISTED_COLUMNS);
    return new Fault('ambiguous-column', say('rivalColumns', { columns: columnList(columns) }));
  }
  if (!required) return undefined;
  return new Fault('missing-column', column ? say('missingColumnLike', { column }) : say('missingColumn'));
}

/** One issue for each field whose column is wanted and not known, in place of one in each of its rows. */
export function columnIssues({ fields }: Schema, layout: Layout, chosen: ChosenColumns): Issue[] {
  const issues = layout.matches.flatMap((match, field): Issue[] => {
    const fault = match.column === null && !chosen.has(field) && columnFault(layout, match, fields[field]!.required);
    return fault ? [{ record: WHOLE, field, fault, text: '' }] : [];
  });
  if (issues.length > 0 || layout.matches.some(({ column }) => column !== null)) return issues;
  // Even where no field is required, records with nothing in them are not what anybody meant.
  const phrase = say('nothingMatches', { fields: fields.map(({ label }) => label).join(', ') });
  const isUnasked = chosen.size === 0 && layout.unused.length > 0;
  return isUnasked ? [{ record: WHOLE, field: 0, fault: new Fault('missing-column', phrase), text: '' }] : [];
}

export function unusedColumnsWarning({ unused }: Layout): Warning | undefined {
  if (unused.length === 0) return undefined;
  const values = { columns: columnList(unused.slice(0, LISTED_COLUMNS)), count: unused.length - LISTED_COLUMNS };
  return warning('unused-columns', say(values.count > 0 ? 'unusedColumnsAndMore' : 'unusedColumns', values));
}

/** The likely column of a field that has none, and is not required. */
export function nearMissPhrase({ fields }: Schema, layout: Layout, field: number): Phrase | undefined {
  const [column] = layout.matches[field]!.suggestions;
  if (column === undefined || fields[field]!.required) return undefined;
  return say('missingColumnLike', { field: fields[field]!.label, column: columnPhrase(layout, column) });
}

export function unknownHeaderWarning({ header: { row }, isHeaderKnown }: Layout): Warning | undefined {
  if (row < 0 || isHeaderKnown) return undefined;
  return warning('ambiguous-header', say('unknownHeader', { row: String(row + 1) }));
}

export function layoutWarnings(schema: Schema, layout: Layout): Warning[] {
  const nearMisses = schema.fields.flatMap((_, field) => nearMissPhrase(schema, layout, field) ?? []);
  const others = [unknownHeaderWarning(layout), unusedColumnsWarning(layout)].flatMap((each) => each ?? []);
  return [...nearMisses.map((phrase) => warning('similar-column', phrase)), ...others];
}
