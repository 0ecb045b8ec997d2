import { BobbinError, warning } from '../../../../common/errors.js';
import { isDateFormat } from '../../../model/number-format/is-date.js';
import { DAYS_1900_TO_1904 } from '../../../model/serial-dates.js';
import { type Feature, sheetData, type SourceFacts } from '../../../model/sheet-data.js';
import { joinChunks } from '../../../../codecs/byte-file.js';
import { say } from '../../reading/phrases.js';
import type { ReadContext } from '../../reading/reading.js';
import { BadXml } from '../../../../codecs/xml/cursor.js';
import type { ZipEntry } from '../../../../codecs/zip/directory.js';
import type { ZipReader } from '../../../../codecs/zip/reader.js';
import { featuresOfParts } from './features.js';
import { inPart, xmlChunks } from './package.js';
import { readSheet } from './read-sheet.js';
import { OutOfOrder } from './sheet-cells.js';
import { openStrings } from './strings-part.js';
import { readStyles } from './styles.js';
import { readWorkbookPart, type WorkbookPart } from './workbook-part.js';

/** Below this much XML, starting another worker takes longer than it saves. */
const XML_BYTES_PER_HELPER = 4 * 2 ** 20;

export async function readXlsx(zip: ZipReader, entry: ZipEntry, reading: ReadContext): Promise<Partial<SourceFacts>> {
  const book = await readWorkbookPart(zip, entry, reading.settings.limits);
  if (book.sheets.length === 0) throw new BobbinError('empty', say('noSheets'));
  const total = book.sheets.reduce((sum, sheet) => sum + sheet.entry.size, book.strings?.size ?? 0);
  reading.crew.wanted = total / XML_BYTES_PER_HELPER;
  const { unpacked } = zip;
  reading.delivery.measure = () => ({ done: Math.min(total, zip.unpacked - unpacked), total });
  try {
    return await readCells(zip, book, reading, false);
  } catch (error) {
    // Cells out of order, or a tag inside a comment, are too rare to slow every file down for.
    if (!(error instanceof OutOfOrder || (error as Error).cause instanceof BadXml)) throw error;
    zip.unpacked = unpacked;
    return readCells(zip, book, reading, true);
  }
}

async function readCells(
  zip: ZipReader,
  book: WorkbookPart,
  reading: ReadContext,
  careful: boolean,
): Promise<Partial<SourceFacts>> {
  const { limits, headerRow } = reading.settings;
  const { formats, styleFormats, decorated } = await readStyles(zip, book.styles, limits);
  const sheets = book.sheets.map(({ name, hidden }) => sheetData(name, { hidden, formats, headerRow }));
  reading.delivery.start({ format: book.macroEnabled ? 'xlsm' : 'xlsx', sheets });

  const strings = await openStrings(zip, book.strings, reading, careful);
  const context = {
    styleFormats,
    dateFormats: Uint8Array.from(formats, (code) => Number(isDateFormat(code))),
    dateOffset: book.date1904 ? DAYS_1900_TO_1904 : 0,
    unordered: careful,
  };
  const facts = { hasFormulas: false, uncalculated: false, hasLinks: false };
  for (const [index, { entry }] of book.sheets.entries()) {
    await inPart(entry, () => readSheet(xmlChunks(zip, entry), index, context, strings, reading, facts));
  }
  await strings.readRest?.();

  const found = { formulas: facts.hasFormulas, styles: decorated, links: facts.hasLinks };
  return {
    dropped: [
      ...(Object.keys(found) as (keyof typeof found)[]).filter((key) => found[key]),
      ...featuresOfParts(zip),
    ] satisfies Feature[],
    warnings: facts.uncalculated ? [warning('uncalculated-formulas', say('uncalculated'))] : [],
    ...(book.vba && { vba: await joinChunks(zip.chunks(book.vba)) }),
  };
}
