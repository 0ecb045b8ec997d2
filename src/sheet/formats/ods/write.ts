import { escapeXml, NOT_XML, validXmlText } from '../../../codecs/xml/escapes.js';
import { formatValue } from '../../model/number-format/format-value.js';
import { DAY_MS, serialToTime } from '../../model/serial-dates.js';
import type { SheetJSCell } from '../sheetjs/sheetjs-types.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { rezipped, sheetJSWriter } from '../sheetjs/write.js';
import type { Filled } from '../writing/storable.js';
import type { WholeWriter } from '../writing/write-whole.js';
import { odsMeta } from './write-meta.js';
import { odsNumberStyle } from './write-number-style.js';

type Attributes = Record<string, string>;

const valued = (type: string, value: string): Attributes => ({
  'office:value-type': type,
  [`office:${type}-value`]: value,
});

function duration(milliseconds: number): string {
  const [hours, minutes] = [Math.floor(milliseconds / 3_600_000), Math.floor(milliseconds / 60_000) % 60];
  return `PT${hours}H${minutes}M${(milliseconds % 60_000) / 1000}S`;
}

/** The attributes that hold a value which SheetJS would change or leave out. */
function attributesOf(value: Filled, shown: string): Attributes | undefined {
  if (typeof value === 'string') {
    // A paragraph cannot hold a carriage return, and LibreOffice leaves out its tabs.
    const escaped = escapeXml(value, /[&<>"'\t\n\r]/g);
    return /[\t\r]/.test(value) || shown !== value ? valued('string', escaped) : undefined;
  }
  if (typeof value !== 'object') return undefined;
  if ('error' in value)
    return { ...valued('string', ''), 'table:formula': `of:=${value.error}`, 'calcext:value-type': 'error' };
  const sinceDayZero = value.getTime() - serialToTime(0);
  if (sinceDayZero >= 0 && sinceDayZero < DAY_MS) return valued('time', duration(sinceDayZero));
  // A date has no time zone.
  return valued('date', value.toISOString().slice(0, -1));
}

/** A cell for the corrected SheetJS, which writes `odsValue` in place of its own attributes. */
function odsCell(given: Filled, code: string): SheetJSCell & { odsValue?: Attributes } {
  const value = typeof given === 'string' ? validXmlText(given) : given;
  const cell = sheetJSCell(value, code);
  const shown = formatValue(value, cell.z ?? code).replace(NOT_XML, '');
  const odsValue = attributesOf(value, shown);
  return odsValue ? { t: 's', v: shown.replace(/\r\n?/g, '\n'), z: cell.z, odsValue } : { ...cell, w: shown };
}

const writeDocument = sheetJSWriter({
  cell: odsCell,
  // The corrections in patches/xlsx.diff take these from the workbook.
  prepare: (book, { options }) =>
    void Object.assign(book, { numberStyle: odsNumberStyle, odsMeta: odsMeta(options.Props ?? {}) }),
});

export const writeOds: WholeWriter = (task) =>
  task.format === 'ods' ? rezipped(writeDocument(task), task) : writeDocument(task);
