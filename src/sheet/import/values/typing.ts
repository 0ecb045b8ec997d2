import type { LocaleConventions, ParsedField } from '../../model/parse-field.js';
import type { Violation } from '../problems/violation.js';
import type { Notation, Typed } from '../schema/schema.js';
import { booleanCaster } from './booleans.js';
import { dateCaster } from './dates.js';
import { numberCaster } from './numbers.js';
import { periodCaster } from './periods.js';
import { stringCaster } from './strings.js';
import { listCaster, structureCaster } from './structures.js';

/** How a column is written, which a text such as `03/04/2025` or `1,234` does not tell by itself. */
export interface Ambiguity {
  dayFirst?: boolean;
  commaDecimal?: boolean;
  /** A time of day may be left out of a date. */
  dropTime?: boolean;
}

/** A cell that a spreadsheet program has already given a type. */
export interface TypedCell {
  value: number | boolean | Date;
  text: () => string;
  format: () => string;
}

/** Casts cells to one type (Table Schema, “Types and Formats”). */
export interface Caster {
  /** `text` is trimmed, and not empty. `parsed` saves parsing it again, where the file's reader has done that. */
  fromText: (text: string, reading: Ambiguity, parsed?: ParsedField) => Typed | Violation;
  fromValue: (cell: TypedCell, reading: Ambiguity) => Typed | Violation;
  /** Infers how a column is written. `samples` has one of its texts for each `FieldKind`; else the locale decides. */
  infer?: (samples: Map<number, string>, locale: LocaleConventions) => Ambiguity;
  /** Rewrites a value in the plain form that `parseField` reads: without its currency, say, or with its month as a number. */
  normalise?: (text: string) => string;
}

export function casterFor(notation: Notation): Caster {
  switch (notation.type) {
    case 'string':
      return stringCaster();
    case 'any':
      return { fromText: (text) => text, fromValue: ({ value }) => value };
    case 'boolean':
      return booleanCaster(notation);
    case 'integer':
    case 'number':
      return numberCaster(notation);
    case 'date':
    case 'datetime':
      return dateCaster(notation);
    case 'list':
      return listCaster(notation, casterFor({ ...notation, type: notation.itemType ?? 'string' }));
    case 'array':
    case 'object':
    case 'geopoint':
    case 'geojson':
      return structureCaster(notation);
    default:
      return periodCaster(notation);
  }
}
