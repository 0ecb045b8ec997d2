import { formatValue } from '../../../model/number-format/format-value.js';
import { DAY_MS, serialToTime } from '../../../model/serial-dates.js';
import type { SheetJSCell } from '../../sheetjs/sheetjs-types.js';
import { sheetJSCell } from '../../sheetjs/to-sheetjs.js';
import { escapeMarkup, NOT_XML } from '../markup.js';
import type { Filled } from '../storable.js';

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
function attributesOf(value: Filled): Attributes | undefined {
  if (typeof value === 'string') {
    // A paragraph cannot hold a carriage return, and LibreOffice leaves out its tabs.
    const escaped = escapeMarkup(value).replace(/[\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
    return /[\t\r]/.test(value) ? valued('string', escaped) : undefined;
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
export function odsCell(given: Filled, code: string): SheetJSCell & { odsValue?: Attributes } {
  const value = typeof given === 'string' ? given.replace(NOT_XML, '\uFFFD') : given;
  const cell = sheetJSCell(value, code);
  const shown = typeof value === 'string' ? value : formatValue(value, cell.z ?? code).replace(NOT_XML, '');
  const odsValue = attributesOf(value);
  return odsValue ? { t: 's', v: shown.replace(/\r\n?/g, '\n'), z: cell.z, odsValue } : { ...cell, w: shown };
}
