import type { Value } from '../../model/cell-block.js';
import { isDateFormat } from '../../model/number-format/is-date.js';
import { isDateSerial, serialToTime } from '../../model/serial-dates.js';
import { isoTime } from '../reading/iso-time.js';

export type Attributes = Record<string, string | undefined>;

/** The value that SheetJS, Bobbin, Excel or LibreOffice put in a cell's attributes, if any did. */
export function declaredValue(
  attributes: Attributes,
  text: string,
  textClasses: Set<string>,
): { value: Value; format?: string } | undefined {
  const { 'data-t': type, 'data-v': stored, 'data-z': code, style = '', sdval, sdnum } = attributes;
  const format = code ?? sdnum?.split(';').slice(2).join(';');
  const isText =
    /mso-number-format:\s*["']?\\?@/.test(style) ||
    attributes.class?.split(/\s+/).some((name) => textClasses.has(name));
  if (type === 'e') return { value: { error: text } };
  if (type === 's' && code && stored !== undefined) return { value: stored, format: code };
  if (type === 's' || format === '@' || (isText && !type) || 'x:str' in attributes) return { value: text };
  if (type === 'b') return { value: /^(true|1)$/i.test(stored ?? text) };
  if (type === 'd' && !Number.isNaN(isoTime(stored ?? ''))) return { value: new Date(isoTime(stored!)), format };
  const number = Number((type === 'n' ? stored : (sdval ?? attributes['x:num'])) || NaN);
  if (Number.isNaN(number)) return undefined;
  if (format === 'BOOLEAN') return { value: number !== 0 };
  // LibreOffice gives the format in the file's language, where JJ is a year and TT a day.
  const isDate = format && (isDateFormat(format) || /^(JJ|TT)/.test(format)) && isDateSerial(number);
  if (isDate) return { value: new Date(serialToTime(number)), format: code };
  // Excel names a date's format only in its style sheet, so such a cell goes by its text.
  return 'x:num' in attributes && /\d[-/.]\w+[-/.]\d/.test(text) ? undefined : { value: number, format: code };
}
