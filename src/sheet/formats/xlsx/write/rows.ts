import { makeSegment, segmentOf, type ZipSegment } from '../../../../codecs/zip/segment.js';
import type { SheetData } from '../../../model/sheet-data.js';
import { fittedWidths } from '../../writing/cell-look.js';
import { type Loss, Losses } from '../../writing/losses.js';
import type { ContentOptions } from '../../writing/options.js';
import { contentWidths, withLooks } from './cell-looks.js';
import { RowsXml } from './cells.js';
import { deflateCells } from './deflate-cells.js';
import { distinctTexts, type DistinctTexts } from './distinct-texts.js';
import { numberStrings, stringsSegment, type StringTable } from './shared-strings.js';
import { storableBlock } from './storable-block.js';
import { numberStyles } from './styles.js';

const MIN_GUIDED_CELLS = 1000;
const MAX_GUIDED_COLUMNS = 500;
const NO_TEXTS: DistinctTexts = { texts: [], repeated: new Uint8Array(), places: new Int32Array() };

export interface RowsInput {
  /** With one block. */
  sheet: SheetData;

  options: Pick<ContentOptions, 'bookSST' | 'cellDates' | 'cellStyles' | 'compression'>;
  /** Where the sheet is written as a table: its header row, or -1 for none. */
  titleRow?: number;
}

export interface RowsOutput {
  rows: ZipSegment;
  strings: ZipSegment;
  losses: Loss[];
  /** By column, the width that its cells need, where that is more than the default. */
  widths: (number | undefined)[];
}

/** What the blocks of a workbook share. `styles` has the number format of each cell style. */
export type SharedTables = StringTable & { styles: string[] };

/** A job asks for the table's state when the blocks before its own have updated it, and then updates it itself. */
export type StringTableMessage = { type: 'need-table' } | { type: 'table'; table: SharedTables };

interface Channel {
  ask: (message: StringTableMessage) => Promise<SharedTables>;
  emit: (message: StringTableMessage) => void;
}

/** Writes one block's `<row>` elements and its share of the string table, ready for the zip. */
export async function writeRows({ sheet, options, titleRow }: RowsInput, channel: Channel): Promise<RowsOutput> {
  const { bookSST = true, compression = true, cellDates } = options;
  const turn = channel.ask({ type: 'need-table' });
  const losses = new Losses();
  const isStyled = options.cellStyles !== false;
  const storable = storableBlock(sheet, losses, isStyled);
  const { block, codes } = isStyled ? withLooks(storable.block, storable.codes, titleRow ?? -1) : storable;
  const distinct = bookSST ? distinctTexts(block) : NO_TEXTS;
  const shared = await turn;
  const { indexes, added, table } = numberStrings(distinct, shared);
  const styles = numberStyles(codes, shared.styles);
  channel.emit({ type: 'table', table: { ...table, styles: shared.styles } });

  const rows = new RowsXml(block, {
    indexes,
    places: distinct.places,
    styles,
    cellDates,
    hiddenRows: sheet.hiddenRows,
  });
  const xml = rows.write();
  // Text in the cells repeats in ways that only a search finds, and a wide row is further from the one above than deflate can refer.
  const isGuided =
    compression && bookSST && block.kinds.length >= MIN_GUIDED_CELLS && block.columnCount <= MAX_GUIDED_COLUMNS;
  return {
    rows: isGuided
      ? segmentOf(xml, deflateCells(xml, rows, block.columns).slice())
      : makeSegment(xml.slice(), compression),
    strings: stringsSegment(added, compression),
    losses: losses.list,
    widths: fittedWidths(
      [],
      [storable.widths, rows.dateWidths, titleRow === undefined ? [] : contentWidths(sheet, titleRow)],
    ),
  };
}
