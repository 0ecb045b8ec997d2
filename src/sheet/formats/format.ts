import type { CellBlock } from '../model/cell-block.js';
import type { Recogniser } from './reading/detect.js';
import type { Scanner } from './reading/parallel-reader.js';
import type { StreamReader } from './reading/read-file.js';
import type { WholeReader } from './reading/read-whole.js';
import type { ContentOptions } from './writing/options.js';
import type { SpanWriter } from './writing/write-span.js';
import type { WholeWriter } from './writing/write-whole.js';

type Lazy<Part> = () => Promise<Part>;

/**
 * All that the kit knows of a file format. Each script is built with only the parts that it runs (see
 * scripts/build/format-parts.mjs), so a reader or writer is imported inside its own property.
 */
export interface SpreadsheetFormat {
  /** The first is the one that a file is given. */
  extensions: [string, ...string[]];
  type: string;
  /** The name that visitors know it by, where that is not its extension. */
  title?: string;
  /** A later version has the same extension, so only its name asks for this one. */
  superseded?: boolean;
  /** Options that an extension stands for, by that extension. */
  variants?: Record<string, ContentOptions>;

  // What it can hold. A limit that is left out is none.
  rows?: number;
  columns?: number;
  cellLength?: number;
  /** How many sheets; one where it is left out. */
  sheets?: number;
  merges?: boolean;
  hiddenSheets?: boolean;
  /** Sheets that Excel's menu does not offer to show. */
  veryHiddenSheets?: boolean;
  hiddenRows?: boolean;
  numberFormats?: boolean;
  /** With hidden columns. */
  columnWidths?: boolean;
  macros?: boolean;
  /** Whether its text is in a code page, Windows-1252 unless another is asked for. */
  codePages?: boolean;
  /** Whether its dates are Excel's, which start in 1900. */
  excelDates?: boolean;
  isText?: boolean;
  /** Whether spreadsheet programs take its strings as if they were typed in, and so run formulas. */
  runsFormulas?: boolean;

  /** Left out where another format of the folder reads its files. */
  recognise?: Recogniser;
  /** Reads a whole file, in the worker that is fetched on need. */
  read?: Lazy<WholeReader>;
  /** In place of `read`: sends rows as it finds them. Every page that reads a sheet loads this code. */
  readStream?: Lazy<StreamReader>;
  /** The step of `readStream` that other workers can help with. */
  scan?: Lazy<Scanner<never, { blocks: CellBlock[] }>>;

  /** Writes a whole file, in the worker that is fetched on need. The file is then read back and compared. */
  write?: Lazy<WholeWriter>;
  /** In place of `write`, on all cores: as runs of rows from `writeSpan`, or as the deflated blocks of a package. */
  writtenIn?: 'spans' | 'blocks';
  writeSpan?: Lazy<SpanWriter>;
  /** Fetches the document that `write` starts from. */
  template?: (options: ContentOptions) => Promise<string>;
}

/** What the sheets of Excel 2007 hold, and with few exceptions those of its peers. */
export const FULL_WORKBOOK = {
  rows: 1_048_576,
  columns: 16_384,
  sheets: Infinity,
  merges: true,
  hiddenSheets: true,
  hiddenRows: true,
  numberFormats: true,
  columnWidths: true,
};
export const EXCEL_WORKBOOK = {
  ...FULL_WORKBOOK,
  title: 'Excel',
  cellLength: 32_767,
  excelDates: true,
  veryHiddenSheets: true,
};
