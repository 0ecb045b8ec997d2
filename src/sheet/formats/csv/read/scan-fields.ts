import { BACKSLASH, CR, FIRST_NON_ASCII, LF, QUOTE, SPACE, surplusOf } from '../../../../codecs/ascii.js';
import { TextCollector } from '../../../../codecs/encodings/utf8.js';
import { tooLarge } from '../../../../codecs/errors.js';
import { BobbinError } from '../../../../common/errors.js';
import { BlockBuilder } from '../../../model/block-builder.js';
import { type CellBlock, MAX_COLUMNS } from '../../../model/cell-block.js';
import { say } from '../../../model/limit-phrases.js';
import { withPadding } from '../../reading/batches.js';
import type { Limits } from '../../reading/options.js';
import { classify, fieldNumber, PLAINLY_SPELT } from './classify.js';
import { closingQuote, opensQuotedField } from './quotes.js';

export interface FieldsTask {
  /** As a byte. */
  delimiter: number;
  /** Whether to leave out the spaces around fields. */
  padded: boolean;
  limits: Limits;
}

/** Rows and lines count from the batch's start, since the batches before it may not have been scanned yet. */
export interface ScannedFields {
  blocks: CellBlock[];
  rowCount: number;
  lineCount: number;
  unclosedQuoteLine?: number;
  strayQuoteLine?: number;
  backslashQuoteLine?: number;
}

/** Kept between batches for their buffers. */
const text = /* @__PURE__ */ new TextCollector();
const builder = /* @__PURE__ */ new BlockBuilder(text);

/**
 * Scans a batch of delimited text (RFC 4180, with any delimiter and line end).
 * Not PapaParse or uDSV: they make a string for each field and an array for each row,
 * which takes longer than all of this, and which the page would then have to clone.
 */
export function scanFields(batch: Uint8Array, task: FieldsTask): ScannedFields {
  const bytes = withPadding(batch);
  const end = batch.length;
  bytes[end] = LF;
  builder.clear();
  text.clear();
  text.reserve(end);
  const scanned: ScannedFields = { blocks: [], rowCount: 0, lineCount: 0 };
  for (let at = 0; at < end; scanned.lineCount++) {
    builder.startRow(scanned.rowCount++);
    at = scanRecord(bytes, at, end, task, scanned);
  }
  scanned.blocks = builder.finish().splice(0);
  return scanned;
}

/** Returns where the next record starts. */
function scanRecord(
  bytes: Uint8Array,
  start: number,
  end: number,
  { delimiter, padded, limits }: FieldsTask,
  scanned: ScannedFields,
): number {
  const copy = text.bytes;
  for (let at = start, column = 0; ; at++, column++) {
    const fieldStart = text.byteCount;
    const textStart = text.length;
    let byte = bytes[at]!;
    if (padded) while (byte === SPACE) byte = bytes[++at]!;
    if (byte === QUOTE || byte === SPACE) byte = bytes[(at = copyQuoted(bytes, at, end, delimiter, scanned))]!;
    let count = text.byteCount;
    let surplus = 0;
    for (; byte !== delimiter && byte !== LF && byte !== CR; byte = bytes[++at]!) {
      if (byte >= FIRST_NON_ASCII) surplus += surplusOf(byte);
      copy[count++] = byte;
    }
    if (padded) while (count > text.byteCount && copy[count - 1] === SPACE) count--;
    if (count > fieldStart) {
      const length = text.length + count - text.byteCount - surplus;
      if (length - textStart > limits.cellLength) throw tooLarge(limits, 'cellLength');
      if (column >= MAX_COLUMNS) throw new BobbinError('too-large', say('tooManyColumns', { limit: MAX_COLUMNS }));
      const field = classify(copy, fieldStart, count);
      text.length = field & PLAINLY_SPELT ? textStart : length;
      text.byteCount = field & PLAINLY_SPELT ? fieldStart : count;
      builder.add(column, field & ~PLAINLY_SPELT, fieldNumber[0]!, 0, text.length);
    }
    if (byte !== delimiter) return byte === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
  }
}

/** Copies the quoted part of the field at `start`, if it has one, and returns where the rest of the field starts. */
function copyQuoted(bytes: Uint8Array, start: number, end: number, delimiter: number, scanned: ScannedFields): number {
  let open = start;
  while (bytes[open] === SPACE && delimiter !== SPACE) open++;
  if (bytes[open] !== QUOTE || (open > start && !opensQuotedField(bytes, open, end, delimiter))) return start;
  const close = closingQuote(bytes, open, end);
  const line = scanned.lineCount;
  if (close < 0) {
    scanned.unclosedQuoteLine = line;
    return end;
  }
  const copy = text.bytes;
  let count = text.byteCount;
  let surplus = 0;
  for (let at = open + 1; at < close; at++) {
    const byte = bytes[at]!;
    if (byte >= FIRST_NON_ASCII) surplus += surplusOf(byte);
    else if (byte === QUOTE) at++;
    else if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) scanned.lineCount++;
    copy[count++] = byte;
  }
  text.length += count - text.byteCount - surplus;
  text.byteCount = count;
  const next = bytes[close + 1];
  if (next === delimiter || next === LF || next === CR) return close + 1;
  if (scanned.lineCount > line) scanned.strayQuoteLine ??= line;
  else if (bytes[close - 1] === BACKSLASH) scanned.backslashQuoteLine ??= line;
  return close + 1;
}
