import { stderr, stdout } from 'node:process';
import type { Progress } from '../common/progress.js';

const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

let barShown = false;

export function showProgress({ done, total }: Progress): void {
  if (!stderr.isTTY || total <= 0) return;
  const share = Math.min(1, done / total);
  stderr.write(
    `${CLEAR_LINE}[${'#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH)}] ${Math.floor(share * 100)}%`,
  );
  barShown = true;
}

export function clearProgress(): void {
  if (barShown) stderr.write(CLEAR_LINE);
  barShown = false;
}

/** A message can quote a file, whose control characters must not steer the terminal. */
export function report(line: string): void {
  clearProgress();
  stderr.write(`${line.replace(/\p{Cc}/gu, ' ')}\n`);
}

export async function print(text: string | Uint8Array): Promise<void> {
  clearProgress();
  // The callback also comes, with an error, once the reader has gone.
  await new Promise((resolve) => stdout.write(text, resolve));
}
