import { tooLarge } from '../../../codecs/errors.js';
import { BadXml, XmlCursor } from '../../../codecs/xml/cursor.js';
import { validXmlText } from '../../../codecs/xml/escapes.js';
import { MAX_COLUMNS } from '../../model/cell-block.js';
import { DAY_MS } from '../../model/serial-dates.js';
import type { Feature } from '../../model/sheet-data.js';
import { textReader } from '../reading/read-whole.js';
import { parseText, workbookData } from '../sheetjs/parse.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter } from '../sheetjs/write.js';

/** When SheetJS reads column widths, it also makes a cell for each place under a merge. */
const MAX_MERGED_CELLS = 1_000_000;

/** SheetJS counts the days before 1899-12-30 one lower than `serialToTime` does, so they are moved up by one. */
function withEarlyDatesMoved(xml: string): string {
  return xml.replace(
    /(Type=["']DateTime["'][^<>]{0,99}>)(1[0-8]\d\d-\d\d-\d\d)/g,
    (whole, tag: string, day: string) => {
      const next = Date.parse(day) + DAY_MS;
      return day < '1899-12-30' && !Number.isNaN(next) ? tag + new Date(next).toISOString().slice(0, 10) : whole;
    },
  );
}

/** Excel 2003's XML. */
export const readXlml = textReader((text, { limits }) => {
  // SheetJS tells this format from HTML and CSV by its declaration.
  const declaration = '<?xml version="1.0"?>';
  const decodedXml =
    declaration +
    withEarlyDatesMoved(text)
      .replace(/^\s*<\?xml\s[^>]*>/, '')
      .replace(/\r\n?/g, '\n');
  const cursor = new XmlCursor(new TextEncoder().encode(decodedXml), limits);
  let [cells, covered] = [0, 0];
  const dropped = new Set<Feature>();
  while (cursor.next()) {
    if (cursor.opens('DataValidation')) dropped.add('validation');
    if (cursor.opens('ConditionalFormatting')) dropped.add('conditional-formats');
    if (cursor.opens('Worksheet') && cursor.flag('Protected')) dropped.add('protection');
    if (cursor.opens('Data') && ++cells > limits.cells) throw tooLarge(limits, 'cells');
    if (cursor.opens('Cell'))
      covered += (Math.max(0, cursor.integer('MergeAcross')) + 1) * (Math.max(0, cursor.integer('MergeDown')) + 1) - 1;
    if (cursor.opens('Column') && Math.max(cursor.integer('Span'), cursor.integer('Index')) > MAX_COLUMNS)
      throw new BadXml();
  }
  if (cursor.depth !== 0) throw new BadXml();
  // patches/xlsx.diff has SheetJS take the text from this option.
  const options = { decodedXml, cellStyles: covered < MAX_MERGED_CELLS };
  return workbookData(parseText(declaration, options), 'xlml', [...dropped]);
});

export const writeXlml = sheetJSWriter({
  cell: (value, code) => sheetJSCell(typeof value === 'string' ? validXmlText(value) : value, code),
});
