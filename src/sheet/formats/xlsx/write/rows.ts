import { makeSegment, type ZipSegment, segmentOf } from '../../../../codecs/zip/segment.js';
import type { SheetData } from '../../../model/sheet-data.js';
import { type Loss, Losses } from '../../writing/losses.js';
import type { ContentOptions } from '../../writing/options.js';
import { RowsXml } from './cells.js';
import { deflateCells } from './deflate-cells.js';
import { type DistinctTexts, distinctTexts } from './distinct-texts.js';
import { type Baton, numberStrings, stringsPiece } from './shared-strings.js';
import { storableBlock } from './storable-block.js';

const MIN_GUIDED_CELLS = 1000;
const MAX_GUIDED_COLUMNS = 500;
const NO_TEXTS: DistinctTexts = { texts: [], repeated: new Uint8Array(), places: new Int32Array() };

export interface RowsInput {
  /** With one block. */
  sheet: SheetData;
  /** The cell style for each of the sheet's number formats. */
  styles: number[];
  options: Pick<ContentOptions, 'bookSST' | 'cellDates' | 'compression'>;
}

export interface RowsOutput {
  rows: ZipSegment;
  strings: ZipSegment;
  losses: Loss[];
  dateWidths: Uint8Array;
}

export interface Relay {
  take(): Promise<Baton>;
  pass(baton: Baton): void;
}

/** Writes one block's `<row>` elements and its share of the string table, ready for the zip. */
export async function writeRows({ sheet, styles, options }: RowsInput, relay: Relay): Promise<RowsOutput> {
  const { bookSST = true, compression = true, cellDates } = options;
  const turn = relay.take();
  const losses = new Losses();
  const block = storableBlock(sheet, losses);
  const distinct = bookSST ? distinctTexts(block) : NO_TEXTS;
  const { indexes, added, baton } = numberStrings(distinct, await turn);
  relay.pass(baton);

  const rows = new RowsXml(block, { indexes, places: distinct.places, styles, cellDates });
  const xml = rows.write();
  // Text in the cells repeats in ways that only a search finds, and a wide row's model is out of deflate's reach.
  const isGuided =
    compression && bookSST && block.kinds.length >= MIN_GUIDED_CELLS && block.columnCount <= MAX_GUIDED_COLUMNS;
  return {
    rows: isGuided
      ? segmentOf(xml, deflateCells(xml, rows, block.columns).slice())
      : makeSegment(xml.slice(), compression),
    strings: stringsPiece(added, compression),
    losses: losses.list,
    dateWidths: rows.dateWidths,
  };
}
