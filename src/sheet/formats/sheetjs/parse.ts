import * as XLSX from 'xlsx';
import { decodeCodePage } from '../../../codecs/encodings/code-pages.js';
import { encoderFor } from '../../../codecs/encodings/encode.js';
import { damagedPart, encrypted } from '../../../codecs/errors.js';
import { ZipReader } from '../../../codecs/zip/reader.js';
import { BobbinError, messageOf } from '../../../common/errors.js';
import type { Feature, WorkbookData } from '../../model/sheet-data.js';
import { notSheet } from '../reading/detect.js';
import { checkWholeSize, unreadable } from '../reading/read-whole.js';
import { dataFromSheetJS } from './from-sheetjs.js';

type Streams = Map<string, Uint8Array>;

/** Parts of SheetJS that its types leave open. */
const library = XLSX as unknown as {
  CFB: {
    utils: {
      cfb_new(): unknown;
      prep_blob(bytes: Uint8Array, position: number): void;
      cfb_add(container: unknown, path: string, bytes: Uint8Array, options: object): void;
    };
  };
  /** From patches/xlsx.diff. */
  forget_last_file(): void;
  parse_zip(container: unknown, options: XLSX.ParsingOptions): XLSX.WorkBook;
  parse_xlscfb(container: unknown, options: XLSX.ParsingOptions): XLSX.WorkBook;
};

XLSX.set_cptable({
  utils: { decode: decodeCodePage, encode: (codePage: number, text: string) => encoderFor(codePage).encode(text) },
});

/** Dates stay serial numbers, which SheetJS would turn through the local time zone. */
const BASICS = { dense: true, cellNF: true, cellText: false, cellHTML: false, UTC: true, bookVBA: true };

/** SheetJS keeps tables between calls, and a worker serves many files. */
export function withCleanSheetJS<Result>(work: () => Result): Result {
  library.forget_last_file();
  return work();
}

function parseWith(run: (options: XLSX.ParsingOptions) => XLSX.WorkBook, options: XLSX.ParsingOptions): XLSX.WorkBook {
  const parse: typeof run = (all) => withCleanSheetJS(() => run(all));
  try {
    try {
      // Without `WTF`, SheetJS leaves out a sheet that it cannot read; with it, it stops at any unknown record.
      return complete(parse({ ...BASICS, cellStyles: true, ...options }));
    } catch {
      // A formula, theme or macro that SheetJS trips over need not cost the values.
      return complete(parse({ ...BASICS, ...options, cellStyles: false, cellFormula: false, bookVBA: false }));
    }
  } catch (cause) {
    if (cause instanceof BobbinError) throw cause;
    const reason = messageOf(cause);
    if (/password|encrypt/i.test(reason)) throw encrypted(cause);
    if (/Keynote|Pages doc/.test(reason)) throw notSheet();
    throw unreadable(cause);
  }
}

function complete(book: XLSX.WorkBook): XLSX.WorkBook {
  const missing = book.SheetNames.find((name) => !book.Sheets[name]);
  if (missing !== undefined) throw damagedPart(missing);
  return book;
}

function containerOf(streams: Streams): unknown {
  const container = library.CFB.utils.cfb_new();
  for (const [path, bytes] of streams) {
    // SheetJS keeps its reading position on the array, so each attempt gets its own view.
    const content = bytes.subarray();
    library.CFB.utils.prep_blob(content, 0);
    library.CFB.utils.cfb_add(container, path, content, { unsafe: true });
  }
  return container;
}

/** `dropped` is what the file is known to hold, beyond what SheetJS found in it. */
export function workbookData(book: XLSX.WorkBook, format: string, dropped: Feature[] = []): WorkbookData {
  const data = dataFromSheetJS(book);
  return { ...data, format, dropped: [...new Set([...data.dropped, ...dropped])] };
}

export async function unpack(zip: ZipReader, wanted: RegExp): Promise<Map<string, Uint8Array>> {
  const entries = zip.entries.filter(({ name }) => wanted.test(name));
  checkWholeSize(entries.reduce((sum, { size }) => sum + size, 0));
  const unpacked = new Map<string, Uint8Array>();
  for (const entry of entries) unpacked.set(entry.name, await zip.read(entry));
  return unpacked;
}

export function parseBytes(bytes: Uint8Array, options: XLSX.ParsingOptions = {}): XLSX.WorkBook {
  return parseWith((all) => XLSX.read(bytes.subarray(), { ...all, type: 'array' }), options);
}

export function parseText(text: string, options: XLSX.ParsingOptions = {}): XLSX.WorkBook {
  return parseWith((all) => XLSX.read(text, { type: 'binary', ...all }), options);
}

/** For the entries of a zip, already unpacked and checked. */
export function parseEntries(entries: Streams, options: XLSX.ParsingOptions = {}): XLSX.WorkBook {
  return parseWith((all) => library.parse_zip(containerOf(entries), all), options);
}

/** For the streams of a compound file. */
export function parseStreams(streams: Streams, options: XLSX.ParsingOptions = {}): XLSX.WorkBook {
  return parseWith((all) => library.parse_xlscfb(containerOf(streams), all), options);
}
