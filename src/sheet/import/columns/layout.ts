import { type Warning, warning } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { columnName } from '../../model/addresses.js';
import type { Header, HeaderColumn } from '../../model/header.js';
import { Violation } from '../problems/violation.js';
import { type Issue, WHOLE } from '../problems/issue.js';
import type { ChosenColumns, ColumnMatch } from './match.js';
import { say } from '../phrases.js';
import type { Schema } from '../schema/schema.js';

const LISTED_COLUMNS = 8;

/** Which of a sheet's columns feed which of a schema's fields. */
export interface ColumnMapping {
  header: Header;
  /** One for each field. */
  matches: ColumnMatch[];
  /** Columns that hold something which no field takes. */
  unused: HeaderColumn[];
  /** By column, a few of its texts. */
  samples: Map<number, string[]>;
  /** Whether any heading means a field. If none does, the header may really be the first record. */
  isHeaderKnown: boolean;
}

export function columnPhrase({ header }: ColumnMapping, column: number): Phrase {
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

function columnFault(
  mapping: ColumnMapping,
  { rivals, suggestions, hasFavourite }: ColumnMatch,
  required: boolean,
): Violation | undefined {
  const [likeliest] = [...rivals, ...(hasFavourite ? suggestions : [])];
  const column = likeliest === undefined ? undefined : columnPhrase(mapping, likeliest);
  if (rivals.length === 1) return new Violation('ambiguous-column', say('sharedColumn', { column: column! }));
  if (rivals.length > 1) {
    const columns = mapping.header.columns.filter((each) => rivals.includes(each.column)).slice(0, LISTED_COLUMNS);
    return new Violation('ambiguous-column', say('rivalColumns', { columns: columnList(columns) }));
  }
  if (!required) return undefined;
  return new Violation('missing-column', column ? say('missingColumnLike', { column }) : say('missingColumn'));
}

/** One issue for each field whose column is wanted and not known, in place of one in each of its rows. */
export function columnIssues(schema: Schema, mapping: ColumnMapping, chosen: ChosenColumns): Issue[] {
  const { fields, fieldsMatch } = schema;
  const needsAll = ['exact', 'equal', 'subset'].includes(fieldsMatch);
  const issues = mapping.matches.flatMap((match, field): Issue[] => {
    const fault =
      match.column === null && !chosen.has(field) && columnFault(mapping, match, needsAll || fields[field]!.required);
    return fault ? [{ row: WHOLE, field, fault, text: '' }] : [];
  });
  if (issues.length === 0)
    issues.push(...shapeFaults(schema, mapping).map((fault) => ({ row: WHOLE, field: WHOLE, fault, text: '' })));
  if (issues.length > 0 || mapping.matches.some(({ column }) => column !== null)) return issues;
  // Even where no field is required, records with nothing in them are not what anybody meant.
  const phrase = say('nothingMatches', { fields: fields.map(({ label }) => label).join(', ') });
  const isUnasked = chosen.size === 0 && mapping.unused.length > 0;
  return isUnasked ? [{ row: WHOLE, field: 0, fault: new Violation('missing-column', phrase), text: '' }] : [];
}

/** What `fieldsMatch` has against the file's columns as a whole (Table Schema, “fieldsMatch”). */
function shapeFaults({ fields, fieldsMatch }: Schema, mapping: ColumnMapping): Violation[] {
  const used = mapping.matches.flatMap(({ column, joined = [] }) => (column === null ? [] : [column, ...joined]));
  const allowsMore = fieldsMatch === 'partial' || fieldsMatch === 'subset';
  const extra = allowsMore
    ? []
    : mapping.header.columns.filter(({ column }) => !used.includes(column)).slice(0, LISTED_COLUMNS);
  const faults = extra.map(
    ({ column }) => new Violation('extra-column', say('extraColumn', { column: columnPhrase(mapping, column) })),
  );
  if (fieldsMatch === 'exact' && used.some((column, at) => column < used[at - 1]!)) {
    faults.push(
      new Violation('column-order', say('columnOrder', { fields: fields.map(({ label }) => label).join(', ') })),
    );
  }
  return faults;
}

export function unusedColumnsWarning({ unused }: ColumnMapping): Warning | undefined {
  if (unused.length === 0) return undefined;
  const values = { columns: columnList(unused.slice(0, LISTED_COLUMNS)), count: unused.length - LISTED_COLUMNS };
  return warning('unused-columns', say(values.count > 0 ? 'unusedColumnsAndMore' : 'unusedColumns', values));
}

/** The likely column of a field that has none, and is not required. */
export function nearMissPhrase({ fields }: Schema, mapping: ColumnMapping, field: number): Phrase | undefined {
  const [column] = mapping.matches[field]!.suggestions;
  if (column === undefined || fields[field]!.required) return undefined;
  return say('missingColumnLike', { field: fields[field]!.label, column: columnPhrase(mapping, column) });
}

export function unknownHeaderWarning({ header: { row }, isHeaderKnown }: ColumnMapping): Warning | undefined {
  if (row < 0 || isHeaderKnown) return undefined;
  return warning('ambiguous-header', say('unknownHeader', { row: String(row + 1) }));
}

export function layoutWarnings(schema: Schema, mapping: ColumnMapping): Warning[] {
  const nearMisses = schema.fields.flatMap((_, field) => nearMissPhrase(schema, mapping, field) ?? []);
  const others = [unknownHeaderWarning(mapping), unusedColumnsWarning(mapping)].flatMap((each) => each ?? []);
  return [...schema.warnings, ...nearMisses.map((phrase) => warning('similar-column', phrase)), ...others];
}
