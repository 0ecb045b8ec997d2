import type { LitElement } from 'lit';
import type { Warning } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import type { Step } from '../../../sheet/import/fixes.js';
import type { Problem } from '../../../sheet/import/problems/issue.js';
import type { Check } from '../../../sheet/import/problems/own-checks.js';
import type { RowOptions } from '../../../sheet/import/rows/choose-rows.js';
import type { SheetRecord } from '../../../sheet/model/records.js';
import type { Sheet } from '../../../sheet/model/sheet.js';
import type { Translate } from '../element/language-controller.js';
import type { JobOptions } from '../jobs/job-controller.js';

/** The detail of `bobbin-change`. */
export interface ChangeDetail {
  readonly records: SheetRecord[];
  readonly problems: Problem[];
}

/** What the importer needs of the dropzone that shows it. */
export interface ImportHost {
  /** The dropzone, whose shadow root the importer renders in. */
  readonly element: LitElement & {
    checks?: Check | readonly Check[];
    remember: boolean;
    submitAs?: string;
    load(file: Blob): Promise<unknown>;
  };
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
  work: SheetWork;
}

/** What the visitor has chosen and fixed in one sheet. It is plain data, and outlives a change of sheet, schema or locale. */
export interface SheetWork extends RowOptions {
  headerRow?: number;
  steps?: readonly Step[];
  /** Whether the first step is what was remembered from an earlier file. */
  isRecalled?: boolean;
  /** The names of the fields that the fixes number. */
  fields?: readonly string[];
}
