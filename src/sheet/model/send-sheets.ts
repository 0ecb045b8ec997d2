import type { CellBlock, StringPage } from './cell-block.js';
import type { SheetData } from './sheet-data.js';

/** About 3 MB, which is copied in a few milliseconds. */
const PIECES_PER_PARCEL = 4;

/** Some of the cells and strings of the sheet at that index. */
export interface Parcel {
  sheet: number;
  blocks: CellBlock[];
  strings: StringPage[];
}

/** Sheets without their cells. `stringsFrom` is the first sheet with the same shared strings, which go only once. */
export type SheetOutline = SheetData & { stringsFrom: number };

/**
 * Copying a million rows to a worker in one message would hold the page up. Put `outlines` in the job's input, and
 * answer each of its requests with `nextParcel()`; the job calls `receiveSheets`.
 */
export function sendSheets(sheets: readonly SheetData[]): {
  outlines: SheetOutline[];
  nextParcel: () => Parcel | null;
} {
  const parcels: Parcel[] = [];
  const outlines = sheets.map((data, sheet) => {
    const stringsFrom = sheets.findIndex((other) => other.strings === data.strings);
    const strings = stringsFrom === sheet ? data.strings : [];
    for (let start = 0; start < Math.max(data.blocks.length, strings.length); start += PIECES_PER_PARCEL) {
      const end = start + PIECES_PER_PARCEL;
      parcels.push({ sheet, blocks: data.blocks.slice(start, end), strings: strings.slice(start, end) });
    }
    return { ...data, blocks: [], strings: [], stringsFrom };
  });
  return { outlines, nextParcel: () => parcels.shift() ?? null };
}

export async function receiveSheets(outlines: SheetOutline[], ask: () => Promise<Parcel | null>): Promise<SheetData[]> {
  const sheets = outlines.map(({ stringsFrom, ...data }) => ({ ...data, strings: outlines[stringsFrom]!.strings }));
  for (let parcel = await ask(); parcel; parcel = await ask()) {
    sheets[parcel.sheet]!.blocks.push(...parcel.blocks);
    sheets[parcel.sheet]!.strings.push(...parcel.strings);
  }
  return sheets;
}
