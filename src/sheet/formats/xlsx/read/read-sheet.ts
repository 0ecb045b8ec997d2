import type { Chunks } from '../../../../codecs/byte-file.js';
import { BadXml } from '../../../../codecs/xml/cursor.js';
import { cellName, type Merge, parseAddress } from '../../../model/addresses.js';
import { endRow } from '../../../model/cell-block.js';
import type { Feature } from '../../../model/sheet-data.js';
import type { Relationship } from '../../reading/package.js';
import { ScanQueue } from '../../reading/parallel-reader.js';
import type { ReadContext } from '../../reading/read-file.js';
import { cutBefore } from './cut.js';
import { type RowsTask, type ScannedRows, scanRows, startsAtNumberedRow } from './scan-rows.js';
import { type CellContext, type KnownStrings, OutOfOrder } from './sheet-cells.js';
import { sortCells } from './sort-cells.js';
import type { StringsPart } from './strings-part.js';

/** A link may cover a range of any size. Excel holds a quarter of this many. */
const MAX_LINKS = 2 ** 18;

/** What the sheets that were read so far turned out to hold. */
export interface SheetFacts {
  dropped: Set<Feature>;
  uncalculated: boolean;
}

/** Reads a worksheet part, and delivers its rows as they are scanned. */
export async function readSheet(
  xml: Chunks,
  sheet: number,
  cellContext: Omit<CellContext, keyof KnownStrings>,
  strings: StringsPart,
  context: ReadContext,
  facts: SheetFacts,
  relationships: () => Promise<Relationship[]>,
): Promise<void> {
  const { limits } = context.settings;
  const { sender } = context;
  const merges: Merge[] = [];
  const columnWidths: number[] = [];
  const unordered: ScannedRows[] = [];
  const hiddenRows: number[] = [];
  const links: ScannedRows['links'] = [];
  let codeName: string | undefined;
  let depth = 0;
  let previousRow = -1;
  let nextFreeRow = 0;

  const queue = new ScanQueue(context, 'xlsx', scanRows, (scanned) => {
    const { blocks, widths } = scanned;
    depth += scanned.depth;
    previousRow = scanned.lastRow;
    codeName ??= scanned.codeName;
    for (const link of scanned.links) links.push(link);
    facts.uncalculated ||= scanned.uncalculated;
    if (scanned.hasFormulas) facts.dropped.add('formulas');
    for (const feature of scanned.dropped) facts.dropped.add(feature);
    for (const row of scanned.hiddenRows) hiddenRows.push(row);
    for (const merge of scanned.merges) merges.push(merge);
    for (const { first, last, width } of widths) {
      // Ranges do not overlap in a sound file, and a damaged one must not have them filled over and over.
      for (let column = first; column <= last && !(column in columnWidths); column++) columnWidths[column] = width;
    }
    sender.count(blocks, scanned.merges.length);
    if (cellContext.unordered) return void unordered.push(scanned);
    if (blocks[0] && blocks[0].firstRow < nextFreeRow) throw new OutOfOrder();
    if (blocks[0]) nextFreeRow = endRow(blocks.at(-1)!);
    sender.rows(sheet, blocks, widths.length > 0 ? { columnWidths } : undefined);
  });

  const task = (): RowsTask => ({ ...cellContext, ...strings.known, limits, previousRow });
  for await (const batch of context.batches.cut(xml, cutBefore('row', cellContext.unordered))) {
    if (!startsAtNumberedRow(batch, limits)) await queue.finish();
    if (queue.started) await context.helpers.start();
    if (strings.readRest && (queue.started || !canScan(batch, task()))) await strings.readRest();
    await queue.add(batch, task());
  }
  await queue.finish();
  if (depth !== 0) throw new BadXml();
  const sorted = sortCells(unordered);
  const rowCount = sorted[0] ? endRow(sorted.at(-1)!) : nextFreeRow;
  const hidden = [...new Set(hiddenRows.filter((row) => row < rowCount))].sort((one, other) => one - other);
  sender.rows(sheet, sorted, {
    merges,
    columnWidths,
    hiddenRows: hidden,
    ...(codeName && { codeName }),
    ...(links.length > 0 && { links: linksByCell(links, await relationships(), rowCount) }),
  });
}

function linksByCell(
  links: ScannedRows['links'],
  relationships: Relationship[],
  rowCount: number,
): Map<string, string> {
  const targets = new Map(relationships.map(({ id, target }) => [id, target]));
  const byCell = new Map<string, string>();
  for (const { ref, id, address = targets.get(id ?? '') ?? '', location } of links) {
    const [from, to = from] = ref.split(':').map(parseAddress);
    for (let row = from?.row ?? Infinity; row <= Math.min(to?.row ?? 0, rowCount) && byCell.size < MAX_LINKS; row++) {
      for (let column = from!.column; column <= to!.column; column++)
        byCell.set(cellName(row, column), address + (location ? `#${location}` : ''));
    }
  }
  return byCell;
}

function canScan(batch: Uint8Array, task: RowsTask): boolean {
  try {
    return !!scanRows(batch, task);
  } catch {
    return false;
  }
}
