import { byteString, type Encoder } from '../../../codecs/encodings/encode.js';
import { BobbinError } from '../../../common/errors.js';
import { columnName } from '../../model/addresses.js';
import { DAY_MS } from '../../model/serial-dates.js';
import type { Sheet } from '../../model/sheet.js';
import { badOption } from '../writing/check-options.js';
import { say } from '../writing/phrases.js';
import { type Filled, plainText } from '../writing/storable.js';
import type { WholeTask } from '../writing/write-whole.js';

const DBASE_III = 0x03;
const HEADER_END = 0x0d;
const FILE_END = 0x1a;
const DESCRIPTOR = 32;
const MAX_NAME = 10;
const MAX_TEXT = 254;
const MAX_DIGITS = 20;
/** The byte by which a file names its code page. */
const LANGUAGE_DRIVERS: Record<number, number> = {
  ...{ 866: 0x65, 874: 0x7c, 932: 0x7b, 936: 0x7a, 949: 0x79, 950: 0x78, 10_000: 0x04 },
  ...{ 1250: 0xc8, 1251: 0xc9, 1252: 0x03, 1253: 0xcb, 1254: 0xca, 1255: 0x7d, 1256: 0x7e, 1257: 0xcc },
};

interface Column {
  type: 'C' | 'N' | 'D' | 'L';
  decimals?: number;
  /** As byte strings; an empty one is no value. */
  fields: string[];
}

const longest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);
const isWholeDay = (value: Filled): boolean =>
  value instanceof Date && +value % DAY_MS === 0 && /^\d{4}-/.test(plainText(value));

function decimalsOf(value: number): number {
  const [digits = '', power] = value.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(power);
}

/** A column has one type. Where its values differ in that, or do not fit it, it is text. */
function columnOf(values: (Filled | null)[], encoder: Encoder): Column {
  const filled = values.filter((value) => value !== null);
  const fields = (write: (value: Filled) => string): string[] =>
    values.map((value) => (value === null ? '' : write(value)));
  const all = (test: (value: Filled) => boolean): boolean => filled.length > 0 && filled.every(test);
  if (all((value) => typeof value === 'boolean')) return { type: 'L', fields: fields((value) => (value ? 'T' : 'F')) };
  if (all(isWholeDay)) return { type: 'D', fields: fields((value) => plainText(value).replaceAll('-', '')) };
  if (all((value) => typeof value === 'number' && Math.abs(value) < 1e19)) {
    const decimals = filled.reduce<number>((most, value) => Math.max(most, decimalsOf(value as number)), 0);
    const numbers = decimals < MAX_DIGITS && fields((value) => (value as number).toFixed(decimals));
    if (numbers && longest(numbers) <= MAX_DIGITS) return { type: 'N', decimals, fields: numbers };
  }
  return { type: 'C', fields: fields((value) => byteString(plainText(value), encoder, MAX_TEXT)) };
}

function fieldNames(sheet: Sheet, encoder: Encoder): string[] {
  const taken = new Set<string>();
  return Array.from({ length: sheet.columnCount }, (_, column) => {
    const title =
      sheet
        .text(0, column)
        .replace(/\p{Cc}/gu, ' ')
        .trim() || columnName(column);
    let name = byteString(title, encoder, MAX_NAME);
    for (let count = 2; taken.has(name.toUpperCase()); count++) {
      name = `${byteString(title, encoder, MAX_NAME - `_${count}`.length)}_${count}`;
    }
    taken.add(name.toUpperCase());
    return name;
  });
}

/**
 * A dBASE III table whose first row names the fields. SheetJS's writer makes 0 of an empty number, shifts dates by the
 * time zone and keeps the wrong end of a name.
 */
export function writeDbf({ sheets, keeperOf, codepage, encoder }: WholeTask): Uint8Array<ArrayBuffer> {
  const [sheet, keep] = [sheets[0]!, keeperOf(sheets[0]!)];
  const driver = LANGUAGE_DRIVERS[codepage];
  if (!driver) throw badOption('codepage', codepage);
  if (sheet.rowCount === 0) throw new BobbinError('empty', say('noColumns', { format: 'dbf' }));
  const recordCount = sheet.rowCount - 1;
  const names = fieldNames(sheet, encoder);
  const values = names.map(() => new Array<Filled | null>(recordCount).fill(null));
  sheet.eachCell((row, column, value) => (values[column]![row - 1] = keep(value, row, column)), 1);
  const columns = values.map((each) => columnOf(each, encoder));
  const widths = columns.map(({ fields }) => Math.max(1, longest(fields)));

  const headerSize = DESCRIPTOR * (columns.length + 1) + 1;
  // A record starts with a space, which says that it is not deleted.
  const recordSize = widths.reduce((sum, width) => sum + width, 1);
  const bytes = new Uint8Array(headerSize + recordCount * recordSize + 1).fill(0x20, headerSize);
  const view = new DataView(bytes.buffer);
  const put = (text: string, at: number): void =>
    [...text].forEach((byte, index) => (bytes[at + index] = byte.charCodeAt(0)));
  // The date of the last change is 1 January 1980, so that the same table gives the same bytes.
  bytes.set([DBASE_III, 80, 1, 1]);
  view.setUint32(4, recordCount, true);
  view.setUint16(8, headerSize, true);
  view.setUint16(10, recordSize, true);
  bytes[29] = driver;
  bytes[headerSize - 1] = HEADER_END;
  bytes[bytes.length - 1] = FILE_END;
  let offset = headerSize + 1;
  columns.forEach(({ type, decimals = 0, fields }, column) => {
    const width = widths[column]!;
    const descriptor = DESCRIPTOR * (column + 1);
    put(names[column]!.padEnd(MAX_NAME + 1, '\0') + type, descriptor);
    bytes.set([width, decimals], descriptor + 16);
    fields.forEach((field, row) => put(type === 'N' ? field.padStart(width) : field, offset + row * recordSize));
    offset += width;
  });
  return bytes;
}
