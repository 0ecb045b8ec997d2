import { makePiece, type Piece, pieceOf } from '../../../common/zip/piece.js';
import { type CellBlock, Kind, textAt } from '../../cell-block.js';
import type { SheetData } from '../../sheet-data.js';
import { type Loss, Losses } from '../losses.js';
import type { ContentOptions } from '../options.js';
import { RowsXml } from './cells.js';
import { deflateCells } from './deflate-cells.js';
import { type Baton, numberStrings, stringItems } from './shared-strings.js';
import { storableBlock } from './storable-block.js';

const MIN_GUIDED_CELLS = 1000;
const MAX_GUIDED_COLUMNS = 500;

export interface RowsInput {
  /** With one block. */
  sheet: SheetData;
  /** The cell style for each of the sheet's number formats. */
  styles: number[];
  options: Pick<ContentOptions, 'bookSST' | 'cellDates' | 'compression'>;
}

export interface RowsOutput {
  rows: Piece;
  strings: Piece;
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
  const texts = bookSST ? textsOf(block) : [];
  const { indexes, added, baton } = numberStrings(texts, await turn);
  relay.pass(baton);

  const rows = new RowsXml(block, { indexes, styles, cellDates });
  const xml = rows.write();
  // Text in the cells repeats in ways that only a search finds, and a wide row's model is out of deflate's reach.
  const isGuided =
    compression && bookSST && block.kinds.length >= MIN_GUIDED_CELLS && block.columnCount <= MAX_GUIDED_COLUMNS;
  return {
    rows: isGuided ? pieceOf(xml, deflateCells(xml, rows, block.columns).slice()) : makePiece(xml.slice(), compression),
    strings: makePiece(stringItems(added), compression),
    losses: losses.list,
    dateWidths: rows.dateWidths,
  };
}

function textsOf(block: CellBlock): string[] {
  const { kinds } = block;
  const texts: string[] = [];
  for (let cell = 0; cell < kinds.length; cell++) if (kinds[cell] === Kind.Text) texts.push(textAt(block, cell));
  return texts;
}
