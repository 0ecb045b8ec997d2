// What callers see. It imports nothing of the SVG code, whose types need packages that a caller lacks.
import type { Warning } from '../../common/errors.js';
import type { CallOptions } from '../../common/progress.js';
import type { PrintOptions } from '../catalog/catalog.js';

export type RosterRecord = Readonly<Record<string, unknown>>;

/** Something about a player, or about the whole roster. */
export interface MergeProblem extends Warning {
  /** The number beside the player's row in their spreadsheet. There is none for a fault of the design. */
  row?: number;
  /** The roster's column, or the placeholder that has none. */
  field?: string;
}

/** What is not given comes from the product's `print`. */
export interface PlanOptions extends PrintOptions {
  /** For each record, the number beside its row in the spreadsheet, as `importRecords` gives them. */
  rows?: readonly number[];
  /** In SVG, keeps text in the catalogue's fonts editable. The printer then needs those fonts. */
  liveText?: boolean;
  /** Hides the pattern's lines and notes inside the seams, where they would show on the garment. It is on by default. */
  cleanPanels?: boolean;
  signal?: AbortSignal;
}

export interface ZipOptions extends CallOptions {
  /** The zip's name. */
  filename?: string;
  /** The language of the job sheet, as a tag such as `de`. The default is English. */
  lang?: string;
  /** With the layout `roll`, is told how many mm of it the order takes. */
  onRollLength?: (length: number) => void;
}
