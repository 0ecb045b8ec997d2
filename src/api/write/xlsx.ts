import type { CallOptions } from '../../common/progress.js';
import { mapChunks } from '../../pool/chunks.js';
import { buffersOf } from '../../sheet/model/cell-block.js';
import { excerpt } from '../../sheet/formats/writing/excerpt.js';
import { lossWarnings } from '../../sheet/formats/writing/losses.js';
import type { ContentOptions } from '../../sheet/formats/writing/options.js';
import type { Plan } from '../../sheet/formats/writing/plan.js';
import type { RowsOutput } from '../../sheet/formats/xlsx/write/rows.js';
import type { StringTable } from '../../sheet/formats/xlsx/write/shared-strings.js';
import { styleFormats } from '../../sheet/formats/xlsx/write/styles.js';
import { writer, type Written } from './writer.js';

/**
 * Writes and deflates the sheets' blocks side by side, and then puts them in one zip. With `ownsCells`, nobody else has
 * the blocks, so all but their rows' bounds are moved to the workers and not copied.
 */
export async function writeXlsx(
  plan: Plan,
  options: ContentOptions,
  call: CallOptions,
  ownsCells: boolean,
): Promise<Written> {
  const { sheets, vba } = plan;
  const format = plan.format === 'xlsm' ? 'xlsm' : 'xlsx';
  const formats = styleFormats(sheets);
  const styleOf = new Map(formats.map((code, style) => [code, style]));
  const tasks = sheets.flatMap((sheet) => {
    const styles = sheet.formats.map((code) => styleOf.get(code)!);
    return sheet.data.blocks.map((block) => ({ sheet, block, styles }));
  });

  // Jobs start in the order of their blocks, so the one whose turn it is to number its strings is always running.
  let table = Promise.resolve<StringTable>({ count: 0, common: new Map() });
  function writeBlock({ sheet, block, styles }: (typeof tasks)[number], signal: AbortSignal): Promise<RowsOutput> {
    const turn = table;
    let pass: (passed: StringTable) => void;
    table = new Promise((resolve) => (pass = resolve));
    const { bookSST, cellDates, compression } = options;
    const input = { sheet: excerpt(sheet.data, block), styles, options: { bookSST, cellDates, compression } };
    const transfer = ownsCells ? buffersOf([block]).filter((buffer) => buffer !== block.rowStarts.buffer) : [];
    return writer.run('xlsxRows', input, {
      signal,
      transfer,
      onPart: (message) => (message.type === 'table' && pass(message.table), turn),
    });
  }
  const outputs = await mapChunks(tasks, ([task], signal) => writeBlock(task!, signal), { ...call, maxChunk: 1 });

  const strings = outputs.map((output) => output.strings);
  const transfer = outputs.flatMap(({ rows, strings }) => [rows.data.buffer, strings.data.buffer]);
  const warnings: Written['warnings'] = [];
  const frames = sheets.map((sheet) => {
    const own = outputs.splice(0, sheet.data.blocks.length);
    const { name, hidden, rowCount, columnCount, merges } = sheet;
    const losses = own.flatMap((output) => output.losses);
    warnings.push(...lossWarnings(losses, name, format));
    const columnWidths = options.cellStyles === false ? [] : widenedForDates(sheet.columnWidths, own);
    return { name, hidden, rowCount, columnCount, merges, columnWidths, rows: own.map(({ rows }) => rows) };
  });
  const input = { format, sheets: frames, strings, stringCount: (await table).count, formats, vba, options } as const;
  return { blob: await writer.run('packageXlsx', input, { signal: call.signal, transfer }), warnings };
}

function widenedForDates(given: (number | undefined)[], outputs: RowsOutput[]): (number | undefined)[] {
  const widths = [...given];
  for (const { dateWidths } of outputs) {
    for (const [column, width] of dateWidths.entries()) {
      if (width > 0) widths[column] = given[column] ?? Math.max(widths[column] ?? 0, width);
    }
  }
  return widths;
}
