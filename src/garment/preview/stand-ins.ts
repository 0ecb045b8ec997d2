import { fieldKey, type Values } from '../print/placeholders.js';

const NUMBER_FIELD = /(?:^|[\s_-])(?:no|nr|num|#)\.?$|number|nummer|num[eé]ro|número|dorsal|番号|رقم/i;

/** `{{Number}}`, set as large as two digits, is wider than a shirt. A preview shows `00` for it, and `NAME` for `{{Name}}`. */
export function standIns(fields: readonly string[]): Values {
  return new Map(fields.map((field) => [fieldKey(field), NUMBER_FIELD.test(field) ? '00' : field.toUpperCase()]));
}
