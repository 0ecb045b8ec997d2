import type { CSSResult, TemplateResult } from 'lit';
import type { Warning } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import type { SheetRecord } from '../../sheet/model/records.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Workbook } from '../../sheet/model/workbook.js';
import type { JobOptions } from '../internal/element/job-controller.js';
import type { Translate } from '../internal/element/language-controller.js';

export interface Problem {
  row: number;
  field: string;
  code: string;
  message: string;
}

/** The detail of `bobbin-change`. */
export interface ChangeDetail {
  readonly records: SheetRecord[];
  readonly problems: Problem[];
}

/** What the dropzone lends the importer. */
export interface ImportHost {
  /** The dropzone, whose shadow root the importer renders in. */
  readonly element: HTMLElement & { requestUpdate(): void };
  readonly t: Translate;
  /** Whether the controls are to be off. */
  inactive(): boolean;
  /**
   * Runs a change, such as a fix, as the element's job, once the changes before it are done. The dropzone then takes
   * the importer's `result`, updates the form, sends `bobbin-change` and uploads.
   */
  change(label: Phrase, work: (options: JobOptions) => Promise<void>): Promise<unknown>;
  /** Makes a file as a job of the element, and hands it to the visitor. */
  download(label: Phrase, work: (options: JobOptions) => Promise<{ file: File; warnings?: Warning[] }>): void;
}

export interface ImportTable {
  /** Its `header()` is the header row that the visitor chose, or else the one found. */
  sheet: Sheet;
  locale?: string;
  filename: string;
}

/** The part of a dropzone that only a schema needs, and that is loaded only then. */
export interface Importer {
  readonly styles: CSSResult[];
  /** The keys of a record, in order. */
  readonly fieldNames: readonly string[];
  /** There is none while the visitor still has to match columns. */
  readonly result: ChangeDetail | undefined;
  /** For each of the result's records, the number that a spreadsheet program shows beside its row. */
  readonly rows: number[];
  /** Why the form may not be sent: columns to match, or problems to fix. */
  readonly obstacle: Phrase | undefined;
  /** The sheet to begin with. It may also set that sheet's `data.headerRow`, where none is set. */
  chooseSheet?(workbook: Workbook): Sheet | undefined;
  /** Matches and checks a table, in place of any earlier one. */
  open(table: ImportTable, options: JobOptions): Promise<void>;
  close(): void;
  /** The panel while a table is open; otherwise what goes below the empty drop area. */
  render(): TemplateResult;
}
