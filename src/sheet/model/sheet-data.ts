import type { Warning } from '../../common/errors.js';
import type { Merge } from './addresses.js';
import type { CellBlock, StringPage } from './cell-block.js';

/** A sheet as plain data, which can be sent to a worker. */
export interface SheetData {
  name: string;
  hidden: boolean;
  /** Hidden so that Excel's menu does not offer to show it. */
  veryHidden?: boolean;
  /** The name by which macros know the sheet. */
  codeName?: string;
  /** Hidden by hand, by a filter or in a closed group, in ascending order. */
  hiddenRows: number[];
  /** By cell name, such as `B2`: the address that the cell links to. One inside the workbook starts with `#`. */
  links?: Map<string, string>;
  merges: Merge[];
  /** In characters, as spreadsheet programs count. A hole or `undefined` is the default width; 0 is hidden. */
  columnWidths: (number | undefined)[];
  /** In row order; no two share a row. */
  blocks: CellBlock[];
  /** Number format codes. The first is always `General`. */
  formats: string[];
  strings: StringPage[];
  /** For a text file, a `ColumnType` a column. */
  columnTypes: number[];
  /** Set where the caller chose it. */
  headerRow?: number;
}

/** What a file can hold and the model does not. */
export type Feature =
  | 'formulas'
  | 'styles'
  | 'charts'
  | 'images'
  | 'comments'
  | 'links'
  | 'macros'
  | 'pivot-tables'
  | 'validation'
  | 'protection'
  | 'conditional-formats'
  | 'filters'
  | 'names';

/** What is known of the file that a workbook came from. */
export interface SourceFacts {
  /** A name of the 23 that can be written, such as `xlsx`, `biff8` or `csv`. */
  format: string;
  warnings: Warning[];
  dropped: Feature[];
  /** For a text file: the WHATWG name of its encoding, in lower case. */
  encoding?: string;
  delimiter?: string;
  /** The file's `vbaProject.bin`. */
  vba?: Uint8Array;
  /** The name by which macros know the workbook. */
  codeName?: string;
}

export interface WorkbookData extends SourceFacts {
  sheets: SheetData[];
}

export function sheetData(name: string, parts: Partial<SheetData> = {}): SheetData {
  const empty = {
    hidden: false,
    hiddenRows: [],
    merges: [],
    columnWidths: [],
    blocks: [],
    strings: [],
    columnTypes: [],
  };
  return { name, ...empty, formats: ['General'], ...parts };
}
