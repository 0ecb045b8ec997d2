import { BadXml } from '../../../../codecs/xml/cursor.js';
import type { ZipReader } from '../../../../codecs/zip/reader.js';
import { BobbinError, warning } from '../../../../common/errors.js';
import { isDateFormat } from '../../../model/number-format/is-date.js';
import { DAYS_1900_TO_1904 } from '../../../model/serial-dates.js';
import { type Feature, sheetData, type SourceFacts } from '../../../model/sheet-data.js';
import { featuresOfParts } from '../../reading/features.js';
import { inPart, readRelationships, xmlChunks } from '../../reading/package.js';
import { say } from '../../reading/phrases.js';
import type { ReadContext, StreamReader } from '../../reading/read-file.js';
import { readSheet } from './read-sheet.js';
import { OutOfOrder } from './sheet-cells.js';
import { openStrings } from './strings-part.js';
import { readStyles } from './styles.js';
import { readWorkbookPart, type WorkbookPart } from './workbook-part.js';

/** Below this much XML, starting another worker takes longer than it saves. */
const XML_BYTES_PER_HELPER = 4 * 2 ** 20;

export const readXlsx: StreamReader = async (opened, context) => {
  const zip = opened.zip!;
  const book = await readWorkbookPart(zip, context.settings.limits);
  if (book.sheets.length === 0) throw new BobbinError('empty', say('noSheets'));
  const total = book.sheets.reduce((sum, sheet) => sum + sheet.entry.size, book.strings?.size ?? 0);
  context.helpers.wanted = total / XML_BYTES_PER_HELPER;
  const { unpacked } = zip;
  context.sender.measure = () => ({ done: Math.min(total, zip.unpacked - unpacked), total });
  try {
    return { facts: await readCells(zip, book, context, false) };
  } catch (error) {
    // Cells out of order, or a tag inside a comment, are too rare to slow every file down for.
    if (!(error instanceof OutOfOrder || (error as Error).cause instanceof BadXml)) throw error;
    zip.unpacked = unpacked;
    return { facts: await readCells(zip, book, context, true) };
  }
};

async function readCells(
  zip: ZipReader,
  book: WorkbookPart,
  context: ReadContext,
  careful: boolean,
): Promise<Partial<SourceFacts>> {
  const { limits, headerRow } = context.settings;
  const { formats, styleFormats, decorated } = await readStyles(zip, book.styles, limits);
  const sheets = book.sheets.map(({ name, visibility }) => sheetData(name, { ...visibility, formats, headerRow }));
  context.sender.start({ format: book.macroEnabled ? 'xlsm' : 'xlsx', sheets });

  const strings = await openStrings(zip, book.strings, context, careful);
  const cellContext = {
    styleFormats,
    dateFormats: Uint8Array.from(formats, (code) => Number(isDateFormat(code))),
    dateOffset: book.date1904 ? DAYS_1900_TO_1904 : 0,
    unordered: careful,
  };
  const facts = { uncalculated: false, dropped: new Set<Feature>(book.dropped) };
  for (const [index, { entry }] of book.sheets.entries()) {
    await inPart(entry, () =>
      readSheet(xmlChunks(zip, entry), index, cellContext, strings, context, facts, () =>
        readRelationships(zip, entry.name, limits),
      ),
    );
  }
  await strings.readRest?.();

  if (decorated) facts.dropped.add('styles');
  const warnings = book.missingSheets.map((name) => warning('missing-sheet', say('missingSheet', { name })));
  if (facts.uncalculated) warnings.push(warning('uncalculated-formulas', say('uncalculated')));
  return {
    dropped: [...facts.dropped, ...featuresOfParts(zip)],
    warnings,
    ...(book.vba && { vba: await zip.read(book.vba), codeName: book.codeName }),
  };
}
