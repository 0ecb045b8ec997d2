import type { Phrase } from '../../../common/phrase.js';
import type { Violation } from './violation.js';
import type { Schema } from '../schema/schema.js';

/** A message quotes this much of a cell. */
const QUOTED_LENGTH = 60;

/** Stands for the row of an issue with a whole column, and for the field of one with a whole row. */
export const WHOLE = -1;

/** What a page is told is wrong. */
export interface Problem {
  /** The number that a spreadsheet program shows beside the row, so from 1. For a column's problem, the header's. */
  row: number;
  /** The field's name, or `''` where the problem is with no one field. */
  field: string;
  code: string;
  message: string;
}

/** A problem before it is put into words. */
export interface Issue {
  /** The sheet's row, from 0. */
  row: number;
  /** An index into the schema's fields. */
  field: number;
  fault: Violation;
  /** The cell's text. */
  text: string;
  /** For a repeated value, the sheet's row, from 0, that had it first. */
  otherRow?: number;
  /** Kept once it is made, so that a fix need not put all the other issues into words again. */
  problem?: Problem;
  /** Kept likewise: what it shares with the issues that one action corrects. */
  group?: string;
}

export function issuePhrase({ field, fault: { phrase }, text, otherRow = 0 }: Issue, { fields }: Schema): Phrase {
  const value = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH).replace(/\p{Cs}$/u, '')}…` : text;
  const values = { field: fields[field]?.label ?? '', value, otherRow: String(otherRow + 1), ...phrase.values };
  return { key: phrase.key, english: phrase.english, values };
}
