import { type Encoder, encoderFor } from '../../../codecs/encodings/encode.js';
import { BobbinError } from '../../../common/errors.js';
import type { ContentOptions } from './options.js';
import { say } from './phrases.js';

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isString = (value: unknown): boolean => typeof value === 'string';
const isSeparator = (value: unknown): boolean => typeof value === 'string' && /^[^"]+$/.test(value);

function areProperties(value: unknown): boolean {
  const { CreatedDate, ModifiedDate } = value as NonNullable<ContentOptions['Props']>;
  return typeof value === 'object' && [CreatedDate, ModifiedDate].every((date) => !isNaN(+new Date(date ?? 0)));
}

const CHECKS: Record<keyof ContentOptions, (value: unknown) => boolean> = {
  sheet: (value) => isString(value) || Number.isInteger(value),
  table: isBoolean,
  entryRules: Array.isArray,
  cellDates: isBoolean,
  cellStyles: isBoolean,
  codepage: Number.isInteger,
  bookSST: isBoolean,
  bookVBA: isBoolean,
  WTF: isBoolean,
  compression: isBoolean,
  Props: areProperties,
  themeXLSX: isString,
  ignoreEC: isBoolean,
  numbers: isString,
  FS: isSeparator,
  RS: isSeparator,
  guardFormulas: isBoolean,
  bom: isBoolean,
  rawNumbers: isBoolean,
};

export function badOption(name: string, value: unknown): BobbinError {
  return new BobbinError(
    'invalid-config',
    say('badOption', { name, value: String(JSON.stringify(value)).slice(0, 80) }),
  );
}

export function checkedEncoder(codepage: number): Encoder {
  try {
    return encoderFor(codepage);
  } catch {
    throw badOption('codepage', codepage);
  }
}

/** Just the options that decide the content, checked, as plain data for a worker. */
export function contentOptions(given: ContentOptions): ContentOptions {
  const options: Record<string, unknown> = {};
  for (const [name, isValid] of Object.entries(CHECKS)) {
    const value = given[name as keyof ContentOptions];
    if (value === undefined || value === null) continue;
    if (!isValid(value)) throw badOption(name, value);
    // A framework's reactive proxy cannot be sent to a worker.
    options[name] = name === 'Props' && typeof value === 'object' ? { ...value } : value;
  }
  if (given.RS && given.RS === (given.FS ?? ',')) throw badOption('RS', given.RS);
  return options;
}
