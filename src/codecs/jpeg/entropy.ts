// The Huffman coding of a JPEG's scans (ITU-T T.81, annexes F and G).

/** For each of the next 16 bits' values: the length of the code that they start with, and above it its symbol. */
export type HuffmanTable = Uint16Array;

/** Where each coefficient in the order of the file lies in its block. A damaged file may run past the end. */
export const ZIGZAG = Uint8Array.from({ length: 80 }, () => 63);
for (let diagonal = 0, at = 0; diagonal < 15; diagonal++) {
  for (let step = Math.max(0, diagonal - 7); step <= Math.min(7, diagonal); step++) {
    ZIGZAG[at++] = diagonal % 2 ? step * 8 + diagonal - step : (diagonal - step) * 8 + step;
  }
}

export function huffmanTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const table = new Uint16Array(1 << 16);
  let [code, symbol] = [0, 0];
  counts.forEach((count, index) => {
    for (let left = count; left > 0; left--)
      table.fill((symbols[symbol++]! << 8) | (index + 1), code, (code += 1 << (15 - index)));
  });
  return table;
}

/** What a scan holds of each block. */
export interface Band {
  first: number;
  last: number;
  /** The scan gives bits from this one up. */
  shift: number;
  /** It adds one bit to what earlier scans gave. */
  refines: boolean;
}

export class ScanReader {
  at: number;
  readonly #bytes: Uint8Array;
  #bits = 0;
  #count = 0;
  /** How many more blocks have nothing new in this band. */
  #emptyBlocks = 0;

  constructor(bytes: Uint8Array, at: number) {
    this.#bytes = bytes;
    this.at = at;
  }

  restart(): void {
    const bytes = this.#bytes;
    while (
      this.at < bytes.length &&
      !(bytes[this.at] === 0xff && bytes[this.at + 1]! > 0 && bytes[this.at + 1]! < 0xff)
    )
      this.at++;
    if ((bytes[this.at + 1]! & 0xf8) === 0xd0) this.at += 2;
    this.#bits = this.#count = this.#emptyBlocks = 0;
  }

  /** How much a block's mean differs from that of the block before. */
  meanStep(table: HuffmanTable): number {
    return this.#signed(this.#symbol(table) & 15);
  }

  bits(count: number): number {
    if (this.#count < count) this.#fill();
    return (this.#bits >>> (this.#count -= count)) & ((1 << count) - 1);
  }

  band(
    table: HuffmanTable,
    { first, last, shift }: Band,
    blocks: Int16Array,
    block: number,
    isProgressive: boolean,
  ): void {
    if (this.#emptyBlocks > 0) return void this.#emptyBlocks--;
    for (let index = first || 1; index <= last; index++) {
      const symbol = this.#symbol(table);
      const zeros = symbol >> 4;
      if (symbol & 15) blocks[block + ZIGZAG[(index += zeros)]!] = this.#signed(symbol & 15) << shift;
      else if (zeros === 15) index += zeros;
      else {
        if (isProgressive) this.#emptyBlocks = (1 << zeros) + this.bits(zeros) - 1;
        return;
      }
    }
  }

  /** Section G.1.2.3. */
  refineBand(table: HuffmanTable, { first, last, shift }: Band, blocks: Int16Array, block: number): void {
    const bit = 1 << shift;
    for (let index = first; index <= last; index++) {
      let zeros = 64;
      let value = 0;
      if (this.#emptyBlocks === 0) {
        const symbol = this.#symbol(table);
        if (symbol & 15) value = this.bits(1) ? bit : -bit;
        if (symbol & 15 || symbol >> 4 === 15) zeros = symbol >> 4;
        else this.#emptyBlocks = (1 << (symbol >> 4)) + this.bits(symbol >> 4);
      }
      for (; index <= last; index++) {
        const at = block + ZIGZAG[index]!;
        const known = blocks[at]!;
        if (known !== 0) {
          if (this.bits(1) && !(known & bit)) blocks[at] = known + (known > 0 ? bit : -bit);
        } else if (zeros-- === 0) {
          blocks[at] = value;
          break;
        }
      }
    }
    if (this.#emptyBlocks > 0) this.#emptyBlocks--;
  }

  /** At a marker, zeros follow. */
  #fill(): void {
    const bytes = this.#bytes;
    for (; this.#count <= 16; this.#count += 8) {
      let byte = bytes[this.at] ?? 0;
      if (byte !== 0xff) this.at++;
      else if (bytes[this.at + 1] === 0) this.at += 2;
      else byte = 0;
      this.#bits = ((this.#bits & 0xffff) << 8) | byte;
    }
  }

  #symbol(table: HuffmanTable): number {
    if (this.#count < 16) this.#fill();
    const entry = table[(this.#bits >>> (this.#count - 16)) & 0xffff]!;
    this.#count -= entry & 0xff || 16;
    return entry >> 8;
  }

  #signed(size: number): number {
    const value = this.bits(size);
    return size > 0 && value < 1 << (size - 1) ? value - (1 << size) + 1 : value;
  }
}
