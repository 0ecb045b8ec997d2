/** A document's properties, under SheetJS's names. */
export interface Properties {
  Title?: string;
  Subject?: string;
  Author?: string;
  Manager?: string;
  Company?: string;
  Category?: string;
  Keywords?: string;
  Comments?: string;
  LastAuthor?: string;
  CreatedDate?: Date | string;
  ModifiedDate?: Date | string;
}

export interface TextOptions {
  /** What separates fields. */
  FS?: string;
  /** What separates rows. The default is CRLF. */
  RS?: string;
  /** Puts `'` before a string that a spreadsheet would run. On by default. */
  guardFormulas?: boolean;
  /** Starts Unicode text with a byte-order mark. On by default. */
  bom?: boolean;
  /** `false` writes numbers and dates as their number formats show them, in place of their full values. */
  rawNumbers?: boolean;
}

/** What helps someone who fills in a column of an xlsx file. */
export interface EntryRule {
  /** The formula of a drop-down list. */
  list?: string;
  hint?: string;
  /** Keeps what is typed as it is, with any zeros before it. */
  isText?: boolean;
}

/** What decides a file's content. Most names are SheetJS's. */
export interface ContentOptions extends TextOptions {
  /** The name or index of the one sheet to write. */
  sheet?: string | number;
  /** In xlsx and xlsm: a bold, frozen header with filter buttons, and columns fitted to their content. */
  table?: boolean;
  /**
   * For each column of the first sheet of a blank file.
   *
   * @internal
   */
  entryRules?: readonly EntryRule[];
  /** Stores dates as ISO text, not as day counts. */
  cellDates?: boolean;
  /** `false` leaves out column widths and number formats. */
  cellStyles?: boolean;
  /** The Windows code page of a format that has no Unicode, or of CSV. */
  codepage?: number;
  /** `false` writes each string in its cell, not in a shared table. */
  bookSST?: boolean;
  /** Keeps the workbook's macros. */
  bookVBA?: boolean;
  /** Fails, in place of warning, where something would be lost. */
  WTF?: boolean;
  /** `false` stores a zip's parts as they are. */
  compression?: boolean;
  Props?: Properties;
  /** The XML of the workbook's theme. */
  themeXLSX?: string;
  /** `false` lets Excel flag numbers that are stored as text. */
  ignoreEC?: boolean;
  /** The document, in base64, that a Numbers file is made from. */
  numbers?: string;
}
