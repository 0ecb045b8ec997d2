import type { HeaderColumn } from '../../model/header.js';
import type { FieldOrigin } from '../fixes.js';
import { foldHeading, normaliseValue } from '../fold.js';
import { sureSuggestion } from '../problems/suggest.js';
import type { SchemaField } from '../schema/schema.js';
import { ValueChecker } from '../values/value-checker.js';
import { headingLikeness } from './near-miss.js';

const MAX_SUGGESTIONS = 3;
const MAX_CANDIDATES = 300;
const CLEAR_LEAD = 0.45;

/** From this share of its values on, a column suits a field whatever its heading. */
const FITTING_SHARE = 0.5;
const GIVEN_NAME = /^(first|given|fore|christian)names?$|^(first|vorname|prenom|nombre|名)$/;
const FAMILY_NAME = /^(last|family|sur|second)name$|^(last|nachname|nom(defamille)?|apellidos?|姓)$/;

export interface ColumnMatch extends FieldOrigin {
  /** Columns whose headings all mean this field, so that somebody has to choose. */
  rivals: number[];
  /** Spare columns whose heading or values suit the field, likeliest first. */
  suggestions: number[];
  /** Whether the first of those has a similar heading, and no other is nearly as likely. */
  hasFavourite?: boolean;
  /** For a name, the columns of the given name and the family name. */
  joinable?: number[];
}

/** What was chosen by hand, by field index. */
export type ChosenColumns = ReadonlyMap<number, FieldOrigin>;

function headingsOf({ name, label, aliases }: SchemaField): string[] {
  return [name, label, ...aliases];
}

/** Gives the fields that a heading means. The closest spelling wins, so `Size %` and `Size` can both be fields. */
export function fieldFinder(fields: readonly SchemaField[]): (heading: string) => number[] {
  const indexes = [(text: string) => text.trim(), normaliseValue, foldHeading].flatMap((normalise) =>
    [(field: SchemaField) => [field.name], headingsOf].map((headings) => {
      const index = new Map<string, number[]>();
      fields.forEach((field, at) => {
        for (const key of new Set(headings(field).map(normalise))) index.set(key, [...(index.get(key) ?? []), at]);
      });
      return { normalise, index };
    }),
  );
  return (heading) => {
    for (const { normalise, index } of indexes) {
      const found = index.get(normalise(heading));
      if (found) return found;
    }
    return [];
  };
}

/** A match for each field. `samplesOf` gives some of a column's texts, and none where it is empty. */
export function matchColumns(
  fields: readonly SchemaField[],
  columns: readonly HeaderColumn[],
  samplesOf: (column: number) => string[],
  chosen: ChosenColumns = new Map(),
): ColumnMatch[] {
  const find = fieldFinder(fields);
  const taken = new Set([...chosen.values()].flatMap(({ column, joined = [] }) => [column, ...joined]));
  const namedInFull = new Set(columns.flatMap(({ title }) => find(title)));
  // Under a group's name, `Size` is still the size, unless another column has just that title.
  const meanings = ({ title, subtitle }: HeaderColumn): number[] =>
    subtitle && find(title).length === 0 ? find(subtitle).filter((index) => !namedInFull.has(index)) : find(title);
  const claims = columns
    .filter(({ column }) => !taken.has(column))
    .map((each) => ({ ...each, by: (each.title ? meanings(each) : []).filter((index) => !chosen.has(index)) }));

  return fields.map((field, index): ColumnMatch => {
    if (chosen.has(index)) return { ...chosen.get(index)!, rivals: [], suggestions: [] };
    const named = claims.filter(({ by }) => by.includes(index));
    const filled = named.length > 1 ? named.filter(({ column }) => samplesOf(column).length > 0) : named;
    const candidates = filled.length > 0 ? filled : named.slice(0, 1);
    if (candidates.length === 1 && candidates[0]!.by.length === 1) {
      return { column: candidates[0]!.column, rivals: [], suggestions: [] };
    }
    if (candidates.length > 0) return { column: null, rivals: candidates.map(({ column }) => column), suggestions: [] };
    const spare = claims.filter(({ by }) => by.length === 0);
    return { column: null, rivals: [], ...candidatesFor(field, spare, samplesOf) };
  });
}

/** Whether several titles are nearly a field's. One could be chance, as the name `Nam` is nearly `Name`. */
export function resemblesHeader(fields: readonly SchemaField[], columns: readonly HeaderColumn[]): boolean {
  const headings = fields.slice(0, MAX_CANDIDATES).flatMap(headingsOf);
  return (
    columns
      .slice(0, MAX_CANDIDATES)
      .filter(({ title }) => title && headings.some((each) => headingLikeness(each, title) > 0)).length > 1
  );
}

/** The share of the texts that the field would take, or `undefined` for a field that takes any. */
function fitOf(field: SchemaField, texts: string[]): number | undefined {
  if (texts.length === 0 || ((field.type === 'string' || field.type === 'any') && !field.choices && !field.format))
    return undefined;
  const checker = new ValueChecker({ ...field, patterns: undefined });
  const fits = (text: string): boolean => {
    checker.checkText(text);
    const { fault } = checker;
    return !fault || fault.code.startsWith('ambiguous') || sureSuggestion({ fault, text }, field) !== undefined;
  };
  return texts.filter(fits).length / texts.length;
}

function candidatesFor(
  field: SchemaField,
  columns: HeaderColumn[],
  samplesOf: (column: number) => string[],
): Pick<ColumnMatch, 'suggestions' | 'hasFavourite' | 'joinable'> {
  const headings = [...new Set(headingsOf(field))];
  const scored = columns.slice(0, MAX_CANDIDATES).map(({ column, title }) => {
    const likeness = title ? Math.max(...headings.map((each) => headingLikeness(each, title))) : 0;
    const fit = fitOf(field, samplesOf(column));
    // Values alone make a candidate only for a field that must have a column.
    const isCandidate = likeness > 0 || (field.required && (fit ?? 0) >= FITTING_SHARE);
    return { column, likeness, fit, score: isCandidate ? likeness + (fit ?? FITTING_SHARE) : -1 };
  });
  const best = scored
    .filter(({ score }) => score >= 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_SUGGESTIONS);
  const [first, second] = best;
  const hasFavourite =
    !!first?.likeness &&
    (!second?.likeness || (first.score - second.score > CLEAR_LEAD && (second.fit ?? 0) < FITTING_SHARE));
  const names = [GIVEN_NAME, FAMILY_NAME].flatMap(
    (kind) => columns.find(({ title }) => kind.test(foldHeading(title)))?.column ?? [],
  );
  const isName = headings.some((each) => /nam|nom|player|名/i.test(each) && !GIVEN_NAME.test(foldHeading(each)));
  if (names.length === 2 && isName && field.type === 'string') return { suggestions: names, joinable: names };
  // Between columns that fit alike, the file's order favours neither.
  if (!hasFavourite) best.sort((a, b) => Number(!a.likeness) - Number(!b.likeness) || a.column - b.column);
  return { suggestions: best.map(({ column }) => column), hasFavourite };
}
