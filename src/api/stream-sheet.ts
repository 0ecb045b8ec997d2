import { BobbinError } from '../common/errors.js';
import type { CallOptions } from '../common/progress.js';
import { recordRows } from '../sheet/model/records.js';
import { Sheet } from '../sheet/model/sheet.js';
import { contentOptions } from '../sheet/formats/writing/check-options.js';
import { type Loss, lossWarnings } from '../sheet/formats/writing/losses.js';
import type { ContentOptions, TextOptions } from '../sheet/formats/writing/options.js';
import { say } from '../sheet/formats/writing/phrases.js';
import type { JsonShape } from '../sheet/formats/json/write.js';
import { spansOf } from '../sheet/formats/writing/spans.js';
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
    const output = await writeSpan(sheet, span, settings, options.signal);
    losses.push(...output.losses);
    options.onProgress?.({ done, total: spans.length });
    if (span.isLast) report(lossWarnings(losses, sheet.name, format), options);
    controller.enqueue(output.bytes);
    if (span.isLast) controller.close();
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}
