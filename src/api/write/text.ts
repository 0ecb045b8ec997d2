import type { CallOptions } from '../../common/progress.js';
import { mapChunks } from '../../pool/chunks.js';
import { type Format, FORMATS } from '../../sheet/formats/formats.js';
import { excerpt } from '../../sheet/formats/writing/excerpt.js';
import { type Loss, lossWarnings } from '../../sheet/formats/writing/losses.js';
import { checkArea } from '../../sheet/formats/writing/plan.js';
import { mergesIn, type Span, spansOf } from '../../sheet/formats/writing/spans.js';
import type { TextInput, TextOutput } from '../../sheet/formats/writing/write-span.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import { writer, type Written } from './writer.js';

/** Ten times the table of a million rows by ten columns. Two cells at a sheet's opposite corners would make 17 GB. */
const MAX_CELLS = 100_000_000;

export type TextSettings = Pick<TextInput, 'format' | 'options' | 'shape'>;

export function writeSpan(sheet: Sheet, span: Span, settings: TextSettings, signal?: AbortSignal): Promise<TextOutput> {
  const { block, ...rows } = span;
  const merges = settings.format !== 'json' && FORMATS[settings.format].merges ? mergesIn(span, sheet.merges) : [];
  const part = { ...excerpt(sheet.data, block, span.fromRow, span.toRow), merges };
  return writer.run('writeText', { ...settings, ...rows, sheet: part, columnCount: sheet.columnCount }, { signal });
}

export async function writeWholeText(
  sheet: Sheet,
  settings: TextSettings & { format: Format },
  call: CallOptions,
): Promise<Written> {
  checkArea(sheet, settings.format, MAX_CELLS);
  async function write([span]: Span[], signal: AbortSignal): Promise<{ blob: Blob; losses: Loss[] }> {
    const { bytes, losses } = await writeSpan(sheet, span!, settings, signal);
    // A Blob copies its bytes, which for the whole file at once would hold the page up.
    return { blob: new Blob([bytes]), losses };
  }
  const outputs = await mapChunks(spansOf(sheet), write, { ...call, maxChunk: 1 });
  const losses = outputs.flatMap((output) => output.losses);
  return {
    blob: new Blob(outputs.map(({ blob }) => blob)),
    warnings: lossWarnings(losses, sheet.name, settings.format),
  };
}
