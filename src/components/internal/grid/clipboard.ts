import type { Phrase } from '../../../common/phrase.js';
import { timeSlices } from '../../../common/time-slices.js';
import { areaAt, type GridRange, type GridSource, HEADER_ROW } from './grid-source.js';
import { say } from './phrases.js';

/** Up to this many cells are copied inside the copy event, which needs no permission. */
const AT_ONCE = 10_000;
const MOST = 20_000_000;
const FORMULA = /^\s*(=|[+@-].*[(|!])/s;

/** A cell as a field of the tab-separated text that spreadsheet programs paste. */
function copiedText(source: GridSource, row: number, column: number): string {
  const { top, start } = areaAt(source, row, column);
  if (top !== row || start !== column) return '';
  const { text, numeric } =
    row === HEADER_ROW ? { text: source.columnLabel(column), numeric: false } : source.cell(row, column);
  const guarded = !numeric && FORMULA.test(text) ? `'${text}` : text;
  return /^"|[\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

function* lines(source: GridSource, { top, bottom, start, end }: GridRange): Generator<string> {
  for (let row = top; row <= bottom; row++) {
    let line = row > top ? '\n' : '';
    for (let column = start; column <= end; column++)
      line += (column > start ? '\t' : '') + copiedText(source, row, column);
    yield line;
  }
}

async function textInSlices(source: GridSource, range: GridRange): Promise<Blob> {
  const pause = timeSlices();
  const parts: Blob[] = [];
  let text = '';
  for (const line of lines(source, range)) {
    text += line;
    if (text.length > 200_000) {
      parts.push(new Blob([text]));
      text = '';
    }
    await pause();
  }
  return new Blob([...parts, text], { type: 'text/plain' });
}

/** Puts a range on the clipboard, and says how that went. */
export async function copyRange(event: ClipboardEvent, source: GridSource, range: GridRange): Promise<Phrase> {
  const count = (range.bottom - range.top + 1) * (range.end - range.start + 1);
  event.preventDefault();
  if (count > MOST) return say('tooManyToCopy', { limit: MOST });
  // A page that is not served securely has no `navigator.clipboard`.
  if (count <= AT_ONCE || !navigator.clipboard || typeof ClipboardItem === 'undefined') {
    event.clipboardData?.setData('text/plain', [...lines(source, range)].join(''));
    return say('copied', { count });
  }
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': textInSlices(source, range) })]).then(
    () => say('copied', { count }),
    () => say('copyRefused', { limit: AT_ONCE }),
  );
}
