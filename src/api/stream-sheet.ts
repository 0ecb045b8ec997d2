import { BobbinError } from '../common/errors.js';
import type { CallOptions } from '../common/progress.js';
import type { JsonShape } from '../sheet/formats/json/write.js';
import { contentOptions } from '../sheet/formats/writing/check-options.js';
import { type Loss, lossWarnings } from '../sheet/formats/writing/losses.js';
import type { ContentOptions, TextOptions } from '../sheet/formats/writing/options.js';
import { say } from '../sheet/formats/writing/phrases.js';
import { mergesIn, type Span, spansOf } from '../sheet/formats/writing/spans.js';
import type { Value } from '../sheet/model/cell-block.js';
import { recordRows } from '../sheet/model/records.js';
import { Sheet } from '../sheet/model/sheet.js';
import { report, type ReportOptions } from './write/report.js';
import { writeSpan } from './write/text.js';

const STREAM_FORMATS = ['csv', 'json', 'html'] as const;

export type StreamFormat = (typeof STREAM_FORMATS)[number];
export type StreamOptions = TextOptions & Pick<ContentOptions, 'codepage'> & ReportOptions & CallOptions;

function jsonShape(sheet: Sheet): JsonShape {
  const header = sheet.header();
  const [firstRecord] = recordRows(sheet, header);
  return { header, firstRecord };
}

/** A worker gets only the span's own rows, and a merged cell's value may lie above them. */
function mergedValues(sheet: Sheet, span: Span, { header }: JsonShape): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const { row: top, column, rowSpan } of mergesIn(span, sheet.merges).filter(({ row }) => row > header.row)) {
    const end = Math.min(top + rowSpan, span.toRow);
    for (let row = Math.max(top + 1, span.fromRow); row < end; row++)
      values.set(`${row} ${column}`, sheet.value(top, column));
  }
  return values;
}

/** A sheet as text. A worker writes each run of rows only once the reader asks for it. */
export function streamSheet(
  given: Sheet,
  format: StreamFormat,
  options: StreamOptions = {},
): ReadableStream<Uint8Array> {
  if (!STREAM_FORMATS.includes(format)) {
    throw new BobbinError(
      'unsupported-format',
      say('unknownFormat', { name: format, names: STREAM_FORMATS.join(', ') }),
    );
  }
  if (!given?.data?.blocks) throw new BobbinError('invalid-config', say('badSheet'));
  // A copy of the list of blocks, so that an edit while the stream is read cannot reach it.
  const sheet = new Sheet({ ...given.data, blocks: [...given.data.blocks] });
  const settings = {
    format,
    options: contentOptions(options),
    shape: format === 'json' ? jsonShape(sheet) : undefined,
  };
  const spans = spansOf(sheet);
  const losses: Loss[] = [];
  let done = 0;

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const span = spans[done++]!;
    const shape = settings.shape && { ...settings.shape, merged: mergedValues(sheet, span, settings.shape) };
    const output = await writeSpan(sheet, span, { ...settings, shape }, options.signal);
    losses.push(...output.losses);
    options.onProgress?.({ done, total: spans.length });
    if (span.isLast) report(lossWarnings(losses, sheet.name, format), options);
    controller.enqueue(output.bytes);
    if (span.isLast) controller.close();
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}
