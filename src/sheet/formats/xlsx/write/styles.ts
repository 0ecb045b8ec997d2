import { DAY_MS, defaultDateFormat, serialToTime } from '../../../model/serial-dates.js';
import { escapeText, MAIN, XML_DECLARATION } from './xml.js';

const FIRST_CUSTOM_ID = 164;
/** Formats that Excel shows in the reader's own way only when they go by their id. */
const BUILT_IN_IDS = new Map([
  ['General', 0],
  ['0', 1],
  ['0.00', 2],
  ['#,##0', 3],
  ['#,##0.00', 4],
  ['0%', 9],
  ['0.00%', 10],
  ['m/d/yy', 14],
  ['m/d/yy h:mm', 22],
  ['@', 49],
]);

/** Every format that a date without one can get. They come first, so that each block knows their styles. */
export const DATE_FORMATS = [DAY_MS, 1000, 1, serialToTime(0), serialToTime(0) + 1].map(defaultDateFormat);

/** The number format of each cell style, before any block has added its own. */
export const FIRST_STYLES = ['General', ...DATE_FORMATS];

/** A style with more than a number format is known by that format and these marks, which no format can hold. */
const [BOLD, WRAP] = ['\u0001', '\u0002'];

export function styleKey(code: string, { bold, wrap }: { bold: boolean; wrap: boolean }): string {
  return `${bold ? BOLD : ''}${wrap ? WRAP : ''}${code}`;
}

/** The cell style for each of a block's number formats. Those that are new are added to `known`. */
export function numberStyles(codes: readonly string[], known: string[]): number[] {
  const styleOf = new Map(known.map((code, style) => [code, style]));
  return codes.map((code) => styleOf.get(code) ?? known.push(code) - 1);
}

export function stylesXml(formats: readonly string[]): string {
  let custom = '';
  let nextId = FIRST_CUSTOM_ID;
  const ids = new Map(BUILT_IN_IDS);
  const styles = formats.map((key) => {
    const [isBold, wraps] = [key.startsWith(BOLD), key.slice(0, 2).includes(WRAP)];
    const code = key.slice(Number(isBold) + Number(wraps));
    if (!ids.has(code)) {
      ids.set(code, nextId);
      custom += `<numFmt numFmtId="${nextId++}" formatCode="${escapeText(code)}"/>`;
    }
    const id = ids.get(code)!;
    const applied = `${id ? ' applyNumberFormat="1"' : ''}${isBold ? ' applyFont="1"' : ''}`;
    const end = wraps ? ' applyAlignment="1"><alignment wrapText="1"/></xf>' : '/>';
    return `<xf numFmtId="${id}" fontId="${Number(isBold)}" fillId="0" borderId="0" xfId="0"${applied}${end}`;
  });
  const font = '<sz val="11"/><name val="Calibri"/><family val="2"/></font>';
  return (
    `${XML_DECLARATION}<styleSheet xmlns="${MAIN}">` +
    `<numFmts count="${nextId - FIRST_CUSTOM_ID}">${custom}</numFmts>` +
    `<fonts count="2"><font>${font}<font><b/>${font}</fonts>` +
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
    `<cellXfs count="${styles.length}">${styles.join('')}</cellXfs>` +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
  );
}
