import { ByteFile, joinChunks } from '../../../codecs/byte-file.js';
import { damagedPart, encrypted, tooLarge } from '../../../codecs/errors.js';
import { BadXml, XmlCursor } from '../../../codecs/xml/cursor.js';
import { ZipReader } from '../../../codecs/zip/reader.js';
import { cellName } from '../../model/addresses.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../model/cell-block.js';
import type { Feature, SheetData, WorkbookData } from '../../model/sheet-data.js';
import { notSheet } from '../reading/detect.js';
import { featuresOfParts } from '../reading/features.js';
import type { Settings } from '../reading/options.js';
import { inPart, xmlChunks } from '../reading/package.js';
import { checkWholeSize, textReader } from '../reading/read-whole.js';
import { TableBuilder } from '../reading/table-builder.js';
import { type OdsCell, readOdsCell } from './read-cell.js';
import { OdsStyles } from './read-styles.js';

/** A file may hide all the million rows below its table. */
const MAX_EMPTY_HIDDEN_ROWS = 1024;
const FEATURES = Object.entries<Feature>({
  'content-validation': 'validation',
  'conditional-formats': 'conditional-formats',
  'named-range': 'names',
  'database-range': 'filters',
});

function noteFeatures(cursor: XmlCursor, dropped: Set<Feature>): void {
  for (const [element, feature] of FEATURES) if (cursor.opens(element)) dropped.add(feature);
  if (cursor.flag('protected') || cursor.flag('structure-protected')) dropped.add('protection');
}

export const readFods = textReader((text, settings) => readOpenDocument([new TextEncoder().encode(text)], settings));

export async function readOds(file: ByteFile, settings: Settings): Promise<WorkbookData> {
  const zip = await ZipReader.open(file, settings.limits);
  const [manifest, styles, content] = ['META-INF/manifest.xml', 'styles.xml', 'content.xml'].map((name) =>
    zip.find(name),
  );
  checkWholeSize([manifest, styles, content].reduce((sum, entry) => sum + (entry?.size ?? 0), 0));
  const listing = manifest && new TextDecoder().decode(await zip.read(manifest));
  if (listing?.includes('encryption-data')) throw encrypted();
  if (!content) throw damagedPart('content.xml');
  const parts: Uint8Array[] = [];
  for (const entry of [styles, content]) if (entry) parts.push(await joinChunks(xmlChunks(zip, entry)));
  const data = await inPart(content, () => Promise.resolve(readOpenDocument(parts, settings)));
  return { ...data, format: 'ods', dropped: [...new Set([...data.dropped, ...featuresOfParts(zip)])] };
}

/**
 * SheetJS translates the number formats, but the cells (OpenDocument 1.3 part 3, 9.1) are read here.
 * It drops a value that has no paragraph and
 * formats that a column sets, miscounts empty rows, misses hidden sheets, and expands repeats without a limit.
 */
function readOpenDocument(parts: Uint8Array[], settings: Settings): WorkbookData {
  const styles = new OdsStyles();
  const sheets: SheetData[] = [];
  const dropped = new Set<Feature>();
  const budget = { cells: settings.limits.cells };
  for (const part of parts) {
    const cursor = new XmlCursor(part, settings.limits);
    while (cursor.next()) {
      if (cursor.opens('spreadsheet') && !cursor.selfClosing) {
        styles.translate();
        noteFeatures(cursor, dropped);
        for (const { depth } = cursor; cursor.nextInside(depth);) {
          noteFeatures(cursor, dropped);
          if (cursor.opens('table')) sheets.push(readTable(cursor, styles, settings, dropped, budget, sheets.length));
          else if (cursor.opens('dde-links') || cursor.opens('tracked-changes')) cursor.skip();
        }
      } else if (!cursor.closing) styles.note(cursor);
    }
    if (cursor.depth !== 0) throw new BadXml();
  }
  if (sheets.length === 0) throw notSheet();
  if (styles.decorated) dropped.add('styles');
  return { format: 'fods', sheets, warnings: [], dropped: [...dropped] };
}

function readTable(
  cursor: XmlCursor,
  styles: OdsStyles,
  settings: Settings,
  dropped: Set<Feature>,
  budget: { cells: number },
  index: number,
): SheetData {
  const name = cursor.attribute('name') || `Sheet${index + 1}`;
  const hidden = styles.isHidden(cursor.attribute('style-name'));
  const table = new TableBuilder(settings);
  const columnStyles: (string | undefined)[] = [];
  let row = 0;
  for (const { depth, selfClosing } = cursor; !selfClosing && cursor.nextInside(depth);) {
    if (cursor.opens('table-column')) {
      const width =
        cursor.has('visibility') && cursor.attribute('visibility') !== 'visible'
          ? 0
          : styles.widthOf(cursor.attribute('style-name'));
      const style = cursor.attribute('default-cell-style-name');
      for (
        let count = repeats(cursor, 'number-columns-repeated');
        count > 0 && columnStyles.length < MAX_COLUMNS;
        count--
      ) {
        if (width !== undefined) table.columnWidths[columnStyles.length] = width;
        columnStyles.push(style);
      }
    } else if (cursor.opens('table-row')) {
      const count = repeats(cursor, 'number-rows-repeated');
      const rowStyle = cursor.attribute('default-cell-style-name');
      const isHidden = (cursor.attribute('visibility') ?? 'visible') !== 'visible';
      const cells = readRow(cursor, row, table, dropped);
      budget.cells -= count * cells.reduce((sum, cell) => sum + cell.count, 0);
      if (budget.cells < 0) throw tooLarge(settings.limits, 'cells');
      for (let repeat = 0; repeat < count && cells.length > 0; repeat++) {
        for (const { column: first, count, style, value, shown, fallbackFormat, link } of cells) {
          for (let column = first; column < first + count; column++) {
            const format = styles.formatOf(style ?? rowStyle ?? columnStyles[column]);
            table.addValue(row + repeat, column, value(format), format ?? fallbackFormat, shown);
            if (link) table.links.set(cellName(row + repeat, column), link);
          }
        }
      }
      const hiddenCount = isHidden ? Math.min(count, cells.length > 0 ? count : MAX_EMPTY_HIDDEN_ROWS) : 0;
      for (let repeat = 0; repeat < hiddenCount && table.hiddenRows.length < MAX_ROWS / 16; repeat++)
        table.hiddenRows.push(row + repeat);
      row += count;
    } else if (cursor.opens('shapes')) cursor.skip();
    else noteFeatures(cursor, dropped);
  }
  return { ...table.finish(name, []), hidden };
}

function repeats(cursor: XmlCursor, attribute: string): number {
  return Math.max(1, cursor.integer(attribute));
}

function readRow(
  cursor: XmlCursor,
  row: number,
  table: TableBuilder,
  dropped: Set<Feature>,
): (OdsCell & { column: number; count: number })[] {
  const cells = [];
  let column = 0;
  for (const { depth, selfClosing } = cursor; !selfClosing && cursor.nextInside(depth);) {
    if (!cursor.opens('table-cell') && !cursor.opens('covered-table-cell')) continue;
    const count = repeats(cursor, 'number-columns-repeated');
    const [rowSpan, columnSpan] = [repeats(cursor, 'number-rows-spanned'), repeats(cursor, 'number-columns-spanned')];
    if (rowSpan * columnSpan > 1) table.merges.push({ row, column, rowSpan, columnSpan });
    const cell = readOdsCell(cursor, dropped);
    if (cell) cells.push({ ...cell, column, count });
    column += count;
  }
  return cells;
}
