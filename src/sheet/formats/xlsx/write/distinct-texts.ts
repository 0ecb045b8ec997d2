import { type CellBlock, Kind, textAt } from '../../../model/cell-block.js';

/** A block's strings, each once. */
export interface DistinctTexts {
  texts: string[];
  /** For each of them, whether several cells hold it. */
  repeated: Uint8Array;
  /** For each cell that holds a string, its place in `texts`. */
  places: Int32Array;
}

/** Texts that were made to share a hash would take quadratic time, so after this many tries one is listed again. */
const MAX_PROBES = 16;

function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return Math.imul(hash, 0x9e3779b1);
}

/** Not a Map, which needs a new string for every cell: making and hashing those was a fifth of a worker's time. */
export function distinctTexts(block: CellBlock): DistinctTexts {
  const { kinds, text, textStarts } = block;
  const shift = Math.clz32(kinds.length) - 1;
  /** One more than a place in `texts`, or 0. */
  const slots = new Int32Array(2 ** (32 - shift));
  const texts: string[] = [];
  const repeated = new Uint8Array(kinds.length);
  const places = new Int32Array(kinds.length);
  for (let cell = 0; cell < kinds.length; cell++) {
    if (kinds[cell] !== Kind.Text) continue;
    const start = textStarts[cell] ?? 0;
    const end = textStarts[cell + 1] ?? 0;
    let slot = hashOf(text, start, end) >>> shift;
    let found = false;
    for (let probe = 0; probe < MAX_PROBES && slots[slot] !== 0; probe++) {
      const known = texts[slots[slot]! - 1]!;
      found = known.length === end - start && text.startsWith(known, start);
      if (found) break;
      slot = (slot + 1) & (slots.length - 1);
    }
    if (found) repeated[slots[slot]! - 1] = 1;
    else slots[slot] = texts.push(textAt(block, cell));
    places[cell] = slots[slot]! - 1;
  }
  return { texts, repeated, places };
}
