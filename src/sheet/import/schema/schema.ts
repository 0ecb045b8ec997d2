import type { Warning } from '../../../common/errors.js';

export const FIELD_TYPES = [
  'string',
  'integer',
  'number',
  'boolean',
  'date',
  'datetime',
  'time',
  'year',
  'yearmonth',
  'duration',
  'list',
  'array',
  'object',
  'geopoint',
  'geojson',
  'any',
] as const;
export const FIELDS_MATCHES = ['exact', 'equal', 'subset', 'superset', 'partial'] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

/** A value that has its field's type. */
export type Typed = string | number | boolean | Date | object;

/** A Frictionless Table Schema, version 1 or 2, as an author writes it. */
export interface TableSchema {
  title?: string;
  fields: readonly TableSchemaField[];
  missingValues?: readonly (string | { value: string; label?: string })[];
  primaryKey?: string | readonly string[];
  uniqueKeys?: readonly (readonly string[])[];
  foreignKeys?: readonly {
    fields: string | readonly string[];
    reference: { resource?: string; fields: string | readonly string[] };
  }[];
  fieldsMatch?: (typeof FIELDS_MATCHES)[number];
}

export interface TableSchemaField {
  name: string;
  title?: string;
  description?: string;
  example?: string | number | boolean;
  /** Other headings that mean this field. */
  aliases?: readonly string[];
  type?: FieldType;
  /** `email`, `uri`, `uuid` or `binary` for a string; a pattern such as `%d/%m/%Y` for a date or time. */
  format?: string;
  categories?: readonly (string | number | { value: string | number; label?: string })[];
  /** Of a list. */
  delimiter?: string;
  itemType?: FieldType;
  /** Takes the address that a cell links to, in place of its text. */
  useLink?: boolean;
  missingValues?: TableSchema['missingValues'];
  trueValues?: readonly string[];
  falseValues?: readonly string[];
  decimalChar?: string;
  groupChar?: string;
  bareNumber?: boolean;
  constraints?: Partial<Record<Bound, number | string>> & {
    required?: boolean;
    unique?: boolean;
    enum?: readonly (string | number | boolean)[];
    pattern?: string;
    minLength?: number;
    maxLength?: number;
  };
}

export const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'] as const;
export type Bound = (typeof BOUNDS)[number];

/** How a field's values are written. */
export interface Notation {
  type: FieldType;
  /** A string's or a geopoint's, where it is not the default. */
  format?: string;
  datePattern?: string;
  delimiter?: string;
  itemType?: FieldType;
  decimalChar?: string;
  groupChar?: string;
  bareNumber: boolean;
  trueValues: string[];
  falseValues: string[];
}

/** A checked field, as data that can be sent to a worker. */
export interface SchemaField extends Notation {
  name: string;
  /** What a visitor is shown: the title, or else the name. */
  label: string;
  description?: string;
  example?: string;
  aliases: string[];
  missingValues: string[];
  required: boolean;
  useLink: boolean;
  choices?: Typed[];
  /** For `categories`: the label of each of the choices. */
  labels?: (string | undefined)[];
  /** A value has to match one of these. */
  patterns?: RegExp[];
  minLength?: number;
  maxLength?: number;
  bounds: Partial<Record<Bound, Typed>>;
}

export interface Schema {
  title?: string;
  fields: SchemaField[];
  /** Each lists the indexes of fields that together may not repeat. */
  keys: number[][];
  /** Fields whose values must occur in other fields of the same table. */
  references: { from: number[]; to: number[] }[];
  fieldsMatch: (typeof FIELDS_MATCHES)[number];
  /** One for each rule that cannot be checked. */
  warnings: Warning[];
}
