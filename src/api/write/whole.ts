import { encodingOf, WESTERN } from '../../codecs/encodings/code-pages.js';
import { BobbinError, type Warning, warning } from '../../common/errors.js';
import type { CallOptions } from '../../common/progress.js';
import { timeSlices } from '../../common/time-slices.js';
import { FORMATS } from '../../sheet/formats/formats.js';
import { compareRows } from '../../sheet/formats/writing/compare.js';
import { Losses, lossWarnings } from '../../sheet/formats/writing/losses.js';
import type { ContentOptions } from '../../sheet/formats/writing/options.js';
import { say } from '../../sheet/formats/writing/phrases.js';
import { checkArea, type Plan } from '../../sheet/formats/writing/plan.js';
import { endRow } from '../../sheet/model/cell-block.js';
import { sendSheets } from '../../sheet/model/sheet-transfer.js';
import type { Workbook } from '../../sheet/model/workbook.js';
import { readWorkbook } from '../read-workbook.js';
import { sheetjsWorker } from '../sheetjs-worker.js';
import type { Written } from './writer.js';

/** SheetJS holds an object for each cell, and steps over every empty one. */
const MAX_CELLS = 20_000_000;
/** SheetJS reports nothing until it is done. */
const SILENT_MS = 60_000;
const SILENT_MS_PER_CELL = 0.1;

/** Old formats fail in too many ways to foresee, so the file is read back, and every value that differs is reported. */
async function readBack(blob: Blob, plan: Plan, options: ContentOptions, signal?: AbortSignal): Promise<Warning[]> {
  const { format, sheets } = plan;
  if (sheets.every(({ rowCount }) => rowCount === 0)) return [];
  const isPlainText = FORMATS[format].isText && FORMATS[format].codePages;
  let workbook: Workbook;
  try {
    workbook = await readWorkbook(blob, {
      signal,
      encoding: isPlainText ? encodingOf(options.codepage ?? WESTERN) : undefined,
    });
  } catch (error) {
    if (!(error instanceof BobbinError) || error.code === 'aborted') throw error;
    return [warning('unchecked', say('unchecked', { format, reason: error.phrase }))];
  }
  const pause = timeSlices(signal);
  const warnings: Warning[] = [];
  for (const [index, sheet] of sheets.entries()) {
    const back = workbook.sheets[index];
    const losses = new Losses();
    for (const block of sheet.data.blocks) {
      compareRows({ sheet, back, format }, block.firstRow, endRow(block), losses);
      await pause();
    }
    if (back && FORMATS[format].sheets && back.name !== sheet.name) {
      warnings.push(warning('sheet-renamed', say('sheetRenamed', { name: sheet.name, newName: back.name, format })));
    }
    warnings.push(...lossWarnings(losses.list, sheet.name, format));
  }
  return warnings;
}

export async function writeAndCompare(
  plan: Plan,
  options: ContentOptions,
  { signal, onProgress }: CallOptions,
): Promise<Written> {
  const { format, sheets, vba, codeName } = plan;
  for (const sheet of sheets) checkArea(sheet, format, MAX_CELLS);
  const template = await FORMATS[format].template?.(options).catch((cause: unknown) => {
    throw new BobbinError('network', say('payloadMissing'), { cause });
  });
  const { manifest, nextChunk } = sendSheets(sheets.map(({ data }) => data));
  const stallTimeout = sheets.reduce((sum, { cellCount }) => sum + cellCount * SILENT_MS_PER_CELL, SILENT_MS);
  const input = { format, manifest, vba, codeName, options, template };
  const { blob, losses } = await sheetjsWorker.run('write', input, { signal, stallTimeout, onPart: nextChunk });
  onProgress?.({ done: 1, total: 2 });
  const foreseen = sheets.flatMap(({ name }, index) => lossWarnings(losses[index]!, name, format));
  const found = await readBack(blob, plan, options, signal);
  onProgress?.({ done: 2, total: 2 });
  return { blob, warnings: [...foreseen, ...found] };
}
