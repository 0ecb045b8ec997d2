import { ByteFile } from '../../../codecs/byte-file.js';
import { encrypted } from '../../../codecs/errors.js';
import { ZipReader } from '../../../codecs/zip/reader.js';
import type { WorkbookData } from '../../model/sheet-data.js';
import type { Settings } from '../reading/options.js';
import { cellsOf } from '../sheetjs/from-sheetjs.js';
import { parseEntries, unpack, workbookData } from '../sheetjs/parse.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter, textCell } from '../sheetjs/write.js';
import { isError, plainText } from '../writing/storable.js';

export async function readNumbers(file: ByteFile, { limits }: Settings): Promise<WorkbookData> {
  const outer = await ZipReader.open(file, limits);
  if (outer.entries.some(({ name }) => /(^|\/)\.iwp(h|v2)$/.test(name))) throw encrypted();
  // Older versions save a folder, which reaches a web page zipped, with the document in a zip of its own.
  const [inner] = (await unpack(outer, /(^|\/)Index\.zip$/)).values();
  const zip = inner ? await ZipReader.open(ByteFile.of(inner), limits) : outer;
  const parts = [...(await unpack(zip, /(^|\/)Index\/.*\.iwa$/))];
  const book = parseEntries(new Map(parts.map(([name, part]) => [name.replace(/^.*?\/(?=Index\/)/, ''), part])), {
    cellDates: true,
  });
  for (const worksheet of Object.values(book.Sheets)) {
    for (const [, , cell] of cellsOf(worksheet)) {
      // Only durations have a format here, and theirs would read as a date's.
      if (cell.t === 'n' && cell.z) cell.z = '[h]:mm:ss';
    }
  }
  return workbookData(book, 'numbers', ['styles']);
}

export const writeNumbers = sheetJSWriter({
  // SheetJS writes no number formats here, but makes a date of any number that has a date's.
  cell: (value) => (isError(value) ? textCell(plainText(value)) : sheetJSCell(value, 'General', true)),
  prepare({ Sheets }, { template }) {
    // SheetJS cannot write a Numbers file with a hole for a row, nor read one that has an empty list of merges.
    for (const sheet of Object.values(Sheets)) {
      sheet['!data'] = Array.from(
        { length: Math.max(1, sheet['!data']!.length) },
        (_, row) => sheet['!data']![row] ?? [],
      );
      if (sheet['!merges']!.length === 0) delete sheet['!merges'];
    }
    return { numbers: template };
  },
});
