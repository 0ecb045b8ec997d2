// The parts of SheetJS's workbook object that Bobbin makes. SheetJS is bundled, so its own types are not there for users.

export interface SheetJSCell {
  t: 'n' | 's' | 'b' | 'e' | 'd';
  v: number | string | boolean | Date;
  /** The number format. */
  z?: string;
  /** The text that it shows. */
  w?: string;
}

export interface SheetJSSheet {
  '!ref'?: string;
  '!data'?: SheetJSCell[][];
  '!merges'?: { s: { r: number; c: number }; e: { r: number; c: number } }[];
  '!cols'?: { width?: number; wch?: number; wpx?: number; MDW?: number; hidden?: boolean }[];
  '!rows'?: { hidden?: boolean }[];
  /** In a sparse sheet, a cell by its address. */
  [address: string]: unknown;
}

export interface SheetJSWorkbook {
  SheetNames: string[];
  Sheets: Record<string, SheetJSSheet>;
  Workbook?: { Sheets?: { name?: string; Hidden?: 0 | 1 | 2; CodeName?: string }[]; WBProps?: { CodeName?: string } };
  vbaraw?: Uint8Array;
}
