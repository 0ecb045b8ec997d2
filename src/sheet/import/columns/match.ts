import type { HeaderColumn } from '../../model/header.js';
import { foldHeading, normaliseValue } from '../fold.js';
import { headingLikeness } from './near-miss.js';
import type { SchemaField } from '../schema/schema.js';

const MAX_SUGGESTIONS = 3;

/** Where a field's values come from. Columns count from 0. */
export interface ColumnMatch {
  /** The column, or `null` where there is none yet. */
  column: number | null;
  /** Columns whose headings all mean this field, so that somebody has to choose. */
  rivals: number[];
  /** Spare columns with a similar heading, likeliest first. */
  suggestions: number[];
}

/** Columns that were chosen by hand, by field index. `null` leaves a field out. */
export type ChosenColumns = ReadonlyMap<number, number | null>;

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

/** A match for each field. `isFilled` tells whether a column has anything below its heading. */
export function matchColumns(
  fields: readonly SchemaField[],
  columns: readonly HeaderColumn[],
  isFilled: (column: number) => boolean,
  chosen: ChosenColumns = new Map(),
): ColumnMatch[] {
  const find = fieldFinder(fields);
  const taken = new Set(chosen.values());
  const namedInFull = new Set(columns.flatMap(({ title }) => find(title)));
  // Under a group's name, `Size` is still the size, unless another column has just that title.
  const meanings = ({ title, subtitle }: HeaderColumn): number[] =>
    subtitle && find(title).length === 0 ? find(subtitle).filter((index) => !namedInFull.has(index)) : find(title);
  const claims = columns
    .filter(({ column, title }) => title && !taken.has(column))
    .map((each) => ({ ...each, by: meanings(each).filter((index) => !chosen.has(index)) }));

  return fields.map((field, index): ColumnMatch => {
    if (chosen.has(index)) return { column: chosen.get(index) ?? null, rivals: [], suggestions: [] };
    const named = claims.filter(({ by }) => by.includes(index));
    const filled = named.length > 1 ? named.filter(({ column }) => isFilled(column)) : named;
    const candidates = filled.length > 0 ? filled : named.slice(0, 1);
    if (candidates.length === 1 && candidates[0]!.by.length === 1) {
      return { column: candidates[0]!.column, rivals: [], suggestions: [] };
    }
    if (candidates.length > 0) return { column: null, rivals: candidates.map(({ column }) => column), suggestions: [] };
    const spare = claims.filter(({ by }) => by.length === 0);
    return { column: null, rivals: [], suggestions: nearMisses(field, spare) };
  });
}

function nearMisses(field: SchemaField, columns: { column: number; title: string }[]): number[] {
  const headings = [...new Set(headingsOf(field))];
  return columns
    .map(({ column, title }) => ({ column, score: Math.max(...headings.map((each) => headingLikeness(each, title))) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ column }) => column);
}
