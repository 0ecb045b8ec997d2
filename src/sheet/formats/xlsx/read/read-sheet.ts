import type { Merge } from '../../../model/addresses.js';
import { endRow } from '../../../model/cell-block.js';
import type { Chunks } from '../../../../codecs/byte-file.js';
import { ScanQueue } from '../../reading/parallel-reader.js';
import type { ReadContext } from '../../reading/reading.js';
import { BadXml } from '../../../../codecs/xml/cursor.js';
import { cutBefore } from '../../../../codecs/xml/cut.js';
import { type RowsTask, type ScannedRows, scanRows, startsAtNumberedRow } from './scan-rows.js';
import { type CellContext, type KnownStrings, OutOfOrder } from './sheet-cells.js';
import { sortCells } from './sort-cells.js';
import type { StringsPart } from './strings-part.js';

export type SheetFacts = Pick<ScannedRows, 'hasFormulas' | 'uncalculated' | 'hasLinks'>;

/** Reads a worksheet part, and delivers its rows as they are scanned. */
export async function readSheet(
  xml: Chunks,
  sheet: number,
  context: Omit<CellContext, keyof KnownStrings>,
  strings: StringsPart,
  reading: ReadContext,
  facts: SheetFacts,
): Promise<void> {
  const { limits } = reading.settings;
  const { delivery } = reading;
  const merges: Merge[] = [];
  const columnWidths: number[] = [];
  const unordered: ScannedRows[] = [];
  let depth = 0;
  let previousRow = -1;
  let nextFreeRow = 0;

  const queue = new ScanQueue(reading, 'rows', (scanned) => {
    const { blocks, widths } = scanned;
    depth += scanned.depth;
    previousRow = scanned.lastRow;
    for (const fact of ['hasFormulas', 'uncalculated', 'hasLinks'] as const) facts[fact] ||= scanned[fact];
    for (const merge of scanned.merges) merges.push(merge);
    for (const { first, last, width } of widths) {
      // Ranges do not overlap in a sound file, and a damaged one must not have them filled over and over.
      for (let column = first; column <= last && !(column in columnWidths); column++) columnWidths[column] = width;
    }
    delivery.count(blocks, scanned.merges.length);
    if (context.unordered) return void unordered.push(scanned);
    if (blocks[0] && blocks[0].firstRow < nextFreeRow) throw new OutOfOrder();
    if (blocks[0]) nextFreeRow = endRow(blocks.at(-1)!);
    delivery.rows(sheet, blocks, widths.length > 0 ? { columnWidths } : undefined);
  });

  const task = (): RowsTask => ({ ...context, ...strings.known, limits, previousRow });
  for await (const slab of reading.slabs.cut(xml, cutBefore('row', context.unordered))) {
    if (!startsAtNumberedRow(slab, limits)) await queue.finish();
    if (queue.started) await reading.crew.hire();
    if (strings.readRest && (queue.started || !canScan(slab, task()))) await strings.readRest();
    await queue.add(slab, task());
  }
  await queue.finish();
  if (depth !== 0) throw new BadXml();
  delivery.rows(sheet, sortCells(unordered), { merges, columnWidths });
}

function canScan(slab: Uint8Array, task: RowsTask): boolean {
  try {
    return !!scanRows(slab, task);
  } catch {
    return false;
  }
}
