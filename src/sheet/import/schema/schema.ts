export const FIELD_TYPES = ['string', 'integer', 'number', 'boolean', 'date'] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

/** A value that has its field's type. */
export type Typed = string | number | boolean | Date;

/** The part of a Frictionless Table Schema that Bobbin reads, as an author writes it. */
export interface TableSchema {
  title?: string;
  fields: readonly TableSchemaField[];
  missingValues?: readonly (string | { value: string; label?: string })[];
  primaryKey?: string | readonly string[];
  uniqueKeys?: readonly (readonly string[])[];
}

export interface TableSchemaField {
  name: string;
  title?: string;
  description?: string;
  example?: string | number | boolean;
  /** Other headings that mean this field. */
  aliases?: readonly string[];
  type?: FieldType;
  /** `email` for a string; a pattern such as `%d/%m/%Y` for a date. */
  format?: string;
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
  datePattern?: string;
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
  email: boolean;
  choices?: Typed[];
  pattern?: RegExp;
  minLength?: number;
  maxLength?: number;
  bounds: Partial<Record<Bound, number | Date>>;
}

export interface Schema {
  title?: string;
  fields: SchemaField[];
  /** Each lists the indexes of fields that together may not repeat. */
  keys: number[][];
}
