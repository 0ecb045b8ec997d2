import { viewOf } from '../bytes.js';

export const REVERSED_POLYNOMIAL = 0xedb88320;

let tables: Int32Array | undefined;

/** Table `n`, from `n * 256` on, has the remainder of each byte followed by `n` zero bytes. */
function makeTables(): Int32Array {
  const made = new Int32Array(8 * 256);
  for (let index = 0; index < made.length; index++) {
    let crc = index < 256 ? index : made[index - 256]!;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? REVERSED_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
    made[index] = crc;
  }
  return made;
}

function remainderOfWord(table: Int32Array, word: number, offset: number): number {
  return (
    table[offset + 768 + (word & 0xff)]! ^
    table[offset + 512 + ((word >>> 8) & 0xff)]! ^
    table[offset + 256 + ((word >>> 16) & 0xff)]! ^
    table[offset + (word >>> 24)]!
  );
}

/** The checksum of zip and PNG, eight bytes a step. Pass the result so far as `previous` to go on with more bytes. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const table = (tables ??= makeTables());
  const view = viewOf(bytes);
  let crc = ~previous;
  let at = 0;
  for (const last = bytes.length - 8; at <= last; at += 8) {
    const low = remainderOfWord(table, crc ^ view.getInt32(at, true), 1024);
    crc = low ^ remainderOfWord(table, view.getInt32(at + 4, true), 0);
  }
  for (; at < bytes.length; at++) crc = table[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
