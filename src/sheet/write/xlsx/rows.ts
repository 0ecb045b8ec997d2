import { makePiece, type Piece, portable } from '../../../common/zip/piece.js';
import { columnName } from '../../addresses.js';
import { defaultDateFormat, serialToTime, timeToSerial } from '../../serial-dates.js';
import { Sheet } from '../../sheet.js';
import type { SheetData } from '../../sheet-data.js';
import { FORMATS } from '../formats.js';
import { type Loss, Losses } from '../losses.js';
import type { ContentOptions } from '../options.js';
import { type Filled, storable } from '../storable.js';
import { type Baton, numberStrings, stringItems } from './shared-strings.js';
import { DATE_FORMATS } from './styles.js';
import { textElement } from './xml.js';

export interface RowsInput {
  /** With one block. */
  sheet: SheetData;
  /** The cell style for each of the sheet's number formats. */
  styles: number[];
  options: Pick<ContentOptions, 'bookSST' | 'cellDates' | 'compression'>;
}

export interface RowsOutput {
  rows: Piece<Blob>;
  strings: Piece<Blob>;
  losses: Loss[];
  /** By column, the width that its dates need: Excel shows `####` for one that does not fit. */
  dateWidths: number[];
}

export interface Relay {
  take(): Promise<Baton>;
  pass(baton: Baton): void;
}

/** Writes one block's `<row>` elements and its share of the string table, ready for the zip. */
export async function writeRows({ sheet: data, styles, options }: RowsInput, relay: Relay): Promise<RowsOutput> {
  const sheet = new Sheet(data);
  const losses = new Losses();
  const values: Filled[] = [];
  sheet.eachCell((row, column, value) => values.push(storable(value, row, column, losses, FORMATS.xlsx.cellLength)));

  const texts = options.bookSST === false ? [] : values.filter((value) => typeof value === 'string');
  const { indexes, added, baton } = numberStrings(texts, await relay.take());
  relay.pass(baton);

  const dateWidths: number[] = [];
  const xml = rowsXml(sheet, values, { indexes, styles, dateWidths, cellDates: options.cellDates });
  const [rows, strings] = await Promise.all([
    makePiece(xml, options.compression),
    makePiece(stringItems(added), options.compression),
  ]);
  return { rows: portable(rows), strings: portable(strings), losses: losses.list, dateWidths };
}

interface CellSettings {
  /** Of the strings, in reading order. Empty where they stay in their cells. */
  indexes: number[];
  styles: number[];
  dateWidths: number[];
  cellDates?: boolean;
}

/** Every row and cell has its address, which the standard leaves optional but some readers need. */
function rowsXml(sheet: Sheet, values: Filled[], { indexes, styles, dateWidths, cellDates }: CellSettings): string {
  const { firstRow, rowStarts, columns, formats, columnCount } = sheet.data.blocks[0]!;
  const addresses = Array.from({ length: columnCount }, (_, column) => `<c r="${columnName(column)}`);
  let xml = '';
  let nextString = 0;
  for (let offset = 0, cell = 0; cell < values.length; offset++) {
    const end = rowStarts[offset + 1]!;
    if (cell === end) continue;
    const rowNumber = `${firstRow + offset + 1}"`;
    xml += `<row r="${rowNumber}>`;
    for (; cell < end; cell++) {
      const value = values[cell]!;
      const column = columns[cell]!;
      let style = formats.length > 0 ? styles[formats[cell]!]! : 0;
      let type = '';
      let content: string | number;
      if (typeof value === 'number') content = value;
      else if (typeof value === 'string') {
        type = indexes.length > 0 ? ' t="s"' : ' t="inlineStr"';
        content = indexes[nextString++] ?? textElement(value);
      } else if (value instanceof Date) {
        const time = value.getTime();
        if (style === 0) {
          const code = defaultDateFormat(time);
          style = DATE_FORMATS.indexOf(code) + 1;
          dateWidths[column] = Math.max(dateWidths[column] ?? 0, code.length + 1);
        }
        content = timeToSerial(time);
        // No day count stands for 30 December 1899, the day before Excel's day 0.
        if (cellDates || serialToTime(content) !== time) [type, content] = [' t="d"', value.toISOString()];
      } else if (typeof value === 'boolean') [type, content] = [' t="b"', Number(value)];
      else [type, content] = [' t="e"', value.error];

      // A plain number names its style all the same: cells of one length deflate 2% smaller.
      const start = addresses[column]! + rowNumber + (style || !type ? ` s="${style}"` : '') + type;
      xml += type === ' t="inlineStr"' ? `${start}><is>${content}</is></c>` : `${start}><v>${content}</v></c>`;
    }
    xml += '</row>';
  }
  return xml;
}
