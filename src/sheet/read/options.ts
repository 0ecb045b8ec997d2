/** Past one of these, reading stops with `too-large`. */
export interface Limits {
  /** Bytes in the file. */
  fileSize: number;
  /** Bytes that a zipped file unpacks to. */
  unpackedSize: number;
  /** Cells that hold a value, in all sheets. */
  cells: number;
  /** Characters in one cell. */
  cellLength: number;
  /** Levels of XML or HTML elements. */
  nesting: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  fileSize: 512 * 2 ** 20,
  unpackedSize: 2 * 2 ** 30,
  cells: 30_000_000,
  cellLength: 1_000_000,
  nesting: 256,
};

/** How to read a file. Each is found from the file where it is left out. */
export interface ReadSettings {
  /** Of a text file: any label that `TextDecoder` knows, such as `windows-1250`. */
  encoding?: string;
  /** Of a text file: one character. */
  delimiter?: string;
  /** A language tag, such as `en-GB`, that settles `03/04/2025` and `1,234` where the rest of the column does not. */
  locale?: string;
  /** The row, from 0, that holds the column names; -1 where there is none. */
  headerRow?: number;
  limits?: Partial<Limits>;
}
