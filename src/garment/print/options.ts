// What callers see. It imports nothing of the SVG code, whose types need packages that a caller lacks.
import type { Warning } from '../../common/errors.js';

export type RosterRecord = Readonly<Record<string, unknown>>;

/** Something about a player, or about the whole roster. */
export interface MergeProblem extends Warning {
  /** The number beside the player's row in their spreadsheet. There is none for a fault of the design. */
  row?: number;
  /** The roster's column, or the placeholder that has none. */
  field?: string;
}

export interface PlanOptions {
  /** For each record, the number beside its row in the spreadsheet, as `importRecords` gives them. */
  rows?: readonly number[];
  /** Keeps text in the catalogue's fonts editable. The printer then needs those fonts. */
  liveText?: boolean;
  /** Hides the pattern's lines and notes inside the seams, where they would show on the garment. */
  cleanPanels?: boolean;
  signal?: AbortSignal;
}
