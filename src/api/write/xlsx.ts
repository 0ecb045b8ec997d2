import type { CallOptions } from '../../common/progress.js';
import { mapChunks } from '../../pool/chunks.js';
import { fittedWidths } from '../../sheet/formats/writing/cell-look.js';
import { excerpt } from '../../sheet/formats/writing/excerpt.js';
import { lossWarnings } from '../../sheet/formats/writing/losses.js';
import type { ContentOptions } from '../../sheet/formats/writing/options.js';
import type { Plan } from '../../sheet/formats/writing/plan.js';
import type { RowsOutput, SharedTables } from '../../sheet/formats/xlsx/write/rows.js';
import { FIRST_STYLES } from '../../sheet/formats/xlsx/write/styles.js';
import { buffersOf, endRow } from '../../sheet/model/cell-block.js';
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
  const { sheets, vba, codeName } = plan;
  const format = plan.format === 'xlsm' ? 'xlsm' : 'xlsx';
  const tasks = sheets.flatMap((sheet) =>
    sheet.data.blocks.map((block, index, all) => ({ sheet, block, fromRow: index > 0 ? endRow(all[index - 1]!) : 0 })),
  );
  const titleRows = new Map(options.table ? sheets.map((sheet) => [sheet, sheet.header().row]) : []);
  // Jobs start in the order of their blocks, so the one whose turn it is to number its strings is always running.
  let table = Promise.resolve<SharedTables>({ count: 0, common: new Map(), styles: FIRST_STYLES });
  function writeBlock({ sheet, block, fromRow }: (typeof tasks)[number], signal: AbortSignal): Promise<RowsOutput> {
    const turn = table;
    let pass: (passed: SharedTables) => void;
    table = new Promise((resolve) => (pass = resolve));
    const { bookSST, cellDates, cellStyles, compression } = options;
    const input = {
      sheet: excerpt(sheet.data, block, fromRow, endRow(block)),
      options: { bookSST, cellDates, cellStyles, compression },
      titleRow: titleRows.get(sheet),
    };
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
    const columnWidths =
      options.cellStyles === false
        ? []
        : fittedWidths(
            sheet.columnWidths,
            own.map(({ widths }) => widths),
          );
    const { veryHidden, codeName } = sheet.data;
    return {
      name,
      hidden,
      veryHidden,
      codeName,
      rowCount,
      columnCount,
      merges,
      columnWidths,
      titleRow: titleRows.get(sheet),
      entryRules: sheet === sheets[0] ? options.entryRules : undefined,
      rows: own.map(({ rows }) => rows),
    };
  });
  const { count: stringCount, styles: formats } = await table;
  const input = { format, sheets: frames, strings, stringCount, formats, vba, codeName, options } as const;
  return { blob: await writer.run('packageXlsx', input, { signal: call.signal, transfer }), warnings };
}
