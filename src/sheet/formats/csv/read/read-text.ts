import type { ByteFile, Chunks } from '../../../../codecs/byte-file.js';
import { markedEncoding } from '../../../../codecs/encodings/byte-order-mark.js';
import { decode, toUtf8, UTF8 } from '../../../../codecs/encodings/decode.js';
import { NotUtf8 } from '../../../../codecs/encodings/utf8.js';
import { cutOff } from '../../../../codecs/errors.js';
import { BobbinError, warning, type Warning } from '../../../../common/errors.js';
import { FieldKind } from '../../../model/fields.js';
import { sheetData, type SourceFacts } from '../../../model/sheet-data.js';
import { ScanQueue } from '../../reading/parallel-reader.js';
import { say } from '../../reading/phrases.js';
import type { ReadContext, StreamReader } from '../../reading/read-file.js';
import { type DelimiterGuess, guessDelimiter, isPadded } from './delimiter.js';
import { lastRecordEnd, quoteDoubler, usesBackslashes } from './quotes.js';
import { scanFields } from './scan-fields.js';
import { TypedRows } from './typed-rows.js';

/** Below this much text, starting another worker takes longer than it saves. */
const BYTES_PER_HELPER = 2 * 2 ** 20;
const SEPARATOR_LINE = /^("?)sep=(\\t|[^\r\n"\x80-\uffff])\1[,;\t]*(\r\n?|\n|$)/i;
/** A value that no byte has. */
const NO_DELIMITER = -1;
/** DOS programs end a file with Ctrl-Z, and some pad it with zeros. */
const END_PADDING = [0x1a, 0];
const MAX_END_PADDING = 4096;

export const readDelimited: StreamReader = async ({ file, head, encoding }, context) => {
  try {
    return { facts: await readText(file, head, encoding ?? UTF8, false, context) };
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    return encoding ? { facts: await readText(file, head, encoding, true, context) } : { needs: 'encoding' };
  }
};

/** With `lenient`, what is not valid UTF-8 is replaced, and does not throw `NotUtf8`. */
async function readText(
  file: ByteFile,
  head: Uint8Array,
  encoding: string,
  lenient: boolean,
  context: ReadContext,
): Promise<Partial<SourceFacts>> {
  const { settings, sender } = context;
  const sample = decode(head, encoding);
  const [separatorLine = '', , declared] = SEPARATOR_LINE.exec(sample) ?? [];
  const given = settings.delimiter ?? declared?.replace('\\t', '\t');
  const guess: DelimiterGuess = given ? { delimiter: given } : guessDelimiter(sample, head.length === file.size);
  const delimiter = guess.singleColumn ? NO_DELIMITER : guess.delimiter.charCodeAt(0);
  const padded = !guess.singleColumn && isPadded(sample.slice(separatorLine.length), guess.delimiter);
  const warnings: Warning[] = [];
  const warnOnce = (added: Warning): unknown =>
    warnings.some(({ code }) => code === added.code) || warnings.push(added);
  if (guess.rival)
    warnOnce(warning('ambiguous-delimiter', say('ambiguousDelimiter', { other: guess.rival.replace('\t', '⇥') })));

  const unitBytes = /^utf-(16|32)/.test(encoding) ? parseInt(encoding.slice(4)) / 8 : 1;
  const markBytes = markedEncoding(head) === encoding ? (unitBytes === 1 ? 3 : unitBytes) : 0;
  const start = markBytes + separatorLine.length * unitBytes;
  const end = unitBytes === 1 ? await endOfText(file) : file.size;
  if (file.size % unitBytes !== 0) throw cutOff();
  let done = 0;
  async function* counted(): Chunks {
    for await (const chunk of file.chunks(start, end)) {
      done += chunk.length;
      yield chunk;
    }
  }
  const doubleQuotes = usesBackslashes(sample, guess.delimiter) ? quoteDoubler() : undefined;
  const edit = (text: string): string => {
    if (text.includes('\ufffd')) {
      if (encoding === UTF8 && !lenient) throw new NotUtf8();
      warnOnce(warning('invalid-encoding', say('wrongEncoding', { encoding })));
    }
    return doubleQuotes?.(text) ?? text;
  };
  const chunks = encoding === UTF8 && !lenient && !doubleQuotes ? counted() : toUtf8(counted(), encoding, edit);

  context.helpers.wanted = file.size / BYTES_PER_HELPER;
  sender.measure = () => ({ done, total: end - start });
  sender.start({
    format: guess.delimiter === '\t' ? 'txt' : 'csv',
    encoding,
    delimiter: guess.singleColumn ? absentDelimiter(sample) : guess.delimiter,
    sheets: [sheetData('Sheet1', { headerRow: settings.headerRow })],
  });
  const rows = new TypedRows(sender, 0, { ...settings, delimiter: guess.singleColumn ? undefined : guess.delimiter });
  let row = 0;
  let line = separatorLine ? 2 : 1;
  let cellsSeen = false;
  const queue = new ScanQueue(
    context,
    'csv',
    scanFields,
    ({ blocks, rowCount, lineCount, unclosedQuoteLine, strayQuoteLine, backslashQuoteLine }) => {
      if (unclosedQuoteLine !== undefined)
        throw new BobbinError('corrupt', say('unclosedQuote', { line: String(line + unclosedQuoteLine) }));
      if (strayQuoteLine !== undefined)
        warnOnce(warning('stray-quote', say('strayQuote', { line: String(line + strayQuoteLine) })));
      if (backslashQuoteLine !== undefined)
        warnOnce(warning('stray-quote', say('backslashQuote', { line: String(line + backslashQuoteLine) })));
      for (const block of blocks) block.firstRow += row;
      row += rowCount;
      line += lineCount;
      cellsSeen ||= blocks.some(
        ({ text, kinds }) => kinds.some((kind) => kind !== FieldKind.Placeholder) || text.trim() !== '',
      );
      sender.count(blocks);
      rows.add(blocks);
    },
  );
  for await (const batch of context.batches.cut(chunks, (bytes) => lastRecordEnd(bytes, delimiter))) {
    await queue.add(batch, { delimiter, padded, limits: settings.limits });
  }
  await queue.finish();
  if (!cellsSeen) throw new BobbinError('empty', say('empty'));
  // Decoding runs ahead of scanning, by a distance that depends on the chunks.
  warnings.sort((one, other) => (one.code < other.code ? -1 : 1));
  return { warnings: [...warnings, ...rows.finish()] };
}

async function endOfText(file: ByteFile): Promise<number> {
  const tail = await file.read(Math.max(0, file.size - MAX_END_PADDING));
  let length = tail.length;
  while (END_PADDING.includes(tail[length - 1]!)) length--;
  return file.size - tail.length + length;
}

/** For a single column: a delimiter that, given as the option, reads the file the same. */
function absentDelimiter(sample: string): string {
  return [',', ';', '|'].find((delimiter) => !sample.includes(delimiter)) ?? '\t';
}
