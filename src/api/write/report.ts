import { BobbinError, type Warning } from '../../common/errors.js';

export interface ReportOptions {
  /** Gets each thing that the file could not hold. Without it, they go to the console. */
  onWarning?: (warning: Warning) => void;
  WTF?: boolean;
}

const toConsole = ({ code, message }: Warning): void => console.warn(`Bobbin (${code}): ${message}`);

export function report(warnings: readonly Warning[], { onWarning = toConsole, WTF }: ReportOptions): void {
  // A guard is what the caller asked for, and no fault of the format.
  const loss = WTF && warnings.find(({ code }) => code !== 'formula-guarded');
  if (loss) throw new BobbinError('unsupported-format', loss.phrase);
  for (const each of warnings) onWarning(each);
}
