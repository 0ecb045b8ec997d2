import { guessDelimiter } from '../csv/read/delimiter.js';

/** SheetJS writes a first column of 11 characters, then columns of 10, with no gap after a cell that fills its own. */
const FIRST_WIDTH = 11;
const WIDTH = 10;
const SAMPLE_LINES = 100;

/** Where the columns of space-aligned text start; `undefined` where it does not line up in two or more. */
export function columnStarts(allLines: string[]): number[] | undefined {
  const lines = allLines.filter((line) => line.trim());
  if (!lines.some((line) => /\S {2}| {2}\S/.test(line)) || lines.some((line) => line.includes('\t'))) return undefined;
  const length = lines.reduce((longest, line) => Math.max(longest, line.length), 0);
  const isTens = length > FIRST_WIDTH && lines.every((line) => length - line.length <= 1 && line.length % WIDTH <= 1);
  if (isTens && lines.every((line) => line.length < length || line[WIDTH] === ' ')) {
    return Array.from(
      { length: Math.floor(length / WIDTH) },
      (_, column) => column && FIRST_WIDTH + (column - 1) * WIDTH,
    );
  }
  const filled = new Uint8Array(length);
  for (const line of lines) for (let at = 0; at < line.length; at++) if (line[at] !== ' ') filled[at] = 1;
  const starts = [...filled.keys()].filter((at) => filled[at] && !filled[at - 1]).slice(1);
  // As Bobbin writes it: two spaces follow every column, the last one too.
  if (lines.every((line) => line.length === length && line.endsWith('  '))) {
    const afterGaps = starts.filter((at) => !filled[at - 2]);
    if (afterGaps.length > 0) return [0, ...afterGaps];
  }
  // A single space in the same place on every line is more likely one between two words.
  const columns = starts.filter((at) => lines.some((line) => line[at - 2] === ' ' || line[at] === ' '));
  return columns.length > 0 && lines.length > 1 ? [0, ...columns] : undefined;
}

/** Bobbin and SheetJS pad every line to one length, which leaves no doubt. */
export function isPaddedAlike(lines: string[]): boolean {
  const filled = lines.filter((line) => line.trim());
  return (
    filled.every((line) => Math.abs(line.length - filled[0]!.length) <= 1) && filled.some((line) => line.endsWith('  '))
  );
}

/** Whether text is aligned in columns by spaces, and not by a delimiter with padding around it. */
export function isFixedWidth(sample: string): boolean {
  const lines = sample.split(/[\r\n]+/, SAMPLE_LINES).filter((line) => line.trim());
  const starts = columnStarts(lines);
  if (!starts || /^sep=/i.test(sample)) return false;
  const header = lines.find((line) => /\S {2,}\S|[,;|]/.test(line)) ?? '';
  if (/[,;|]/.test(header) && !guessDelimiter(sample, true).singleColumn) return false;
  if (isPaddedAlike(lines)) return true;
  // A list whose entries have a double space in them has one word for its title, or gaps that are all alike.
  const gaps = new Set(lines.flatMap((line) => line.trim().match(/ {2,}/g) ?? []));
  const isList = starts.length === 2 && gaps.size === 1 && !/\S {2,}\S/.test(lines[0]!);
  return !isList && !/^"[^]*"$/m.test(sample);
}
