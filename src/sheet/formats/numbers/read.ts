import { ByteFile } from '../../../codecs/byte-file.js';
import { encrypted } from '../../../codecs/errors.js';
import { ZipReader } from '../../../codecs/zip/reader.js';
import type { WorkbookData } from '../../model/sheet-data.js';
import type { Settings } from '../reading/options.js';
import { cellsOf } from '../sheetjs/from-sheetjs.js';
import { parseEntries, unpack, workbookData } from '../sheetjs/parse.js';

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
