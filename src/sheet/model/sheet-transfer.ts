import type { SheetData } from './sheet-data.js';

/** This many blocks and string pages make about 3 MB, which is copied in a few milliseconds. */
const PIECES_PER_CHUNK = 4;

/** What a job sends to the page to be given the next chunk. */
export type ChunkRequest = { type: 'next-chunk' };

/** Some of the cells and shared strings of the sheet at the index `sheet`. */
export type SheetChunk = Pick<SheetData, 'blocks' | 'strings'> & { sheet: number };

/** Announces some sheets to a job: it holds all but their cells and shared strings, which follow in chunks. */
export interface SheetManifest {
  /** Sheets of one workbook share their strings. These are sent once, with the sheet at the index `stringsFrom`. */
  sheets: (SheetData & { stringsFrom: number })[];
  chunkCount: number;
}

/**
 * Copying a million rows to a worker in one message would hold the page up. Put `manifest` in the job's input, and
 * answer each `ChunkRequest` with `nextChunk()`. The job calls `receiveSheets`.
 */
export function sendSheets(all: readonly SheetData[]): { manifest: SheetManifest; nextChunk: () => SheetChunk } {
  const chunks: SheetChunk[] = [];
  const sheets = all.map((data, sheet) => {
    const stringsFrom = all.findIndex((other) => other.strings === data.strings);
    const strings = stringsFrom === sheet ? data.strings : [];
    for (let start = 0; start < Math.max(data.blocks.length, strings.length); start += PIECES_PER_CHUNK) {
      const end = start + PIECES_PER_CHUNK;
      chunks.push({ sheet, blocks: data.blocks.slice(start, end), strings: strings.slice(start, end) });
    }
    return { ...data, blocks: [], strings: [], stringsFrom };
  });
  return { manifest: { sheets, chunkCount: chunks.length }, nextChunk: () => chunks.shift()! };
}

/** `ask` is the job's `context.ask`. */
export async function receiveSheets(
  { sheets, chunkCount }: SheetManifest,
  ask: (request: ChunkRequest) => Promise<unknown>,
): Promise<SheetData[]> {
  for (let count = 0; count < chunkCount; count++) {
    const { sheet, blocks, strings } = (await ask({ type: 'next-chunk' })) as SheetChunk;
    sheets[sheet]!.blocks.push(...blocks);
    sheets[sheet]!.strings.push(...strings);
  }
  return sheets.map(({ stringsFrom, ...data }) => ({ ...data, strings: sheets[stringsFrom]!.strings }));
}
