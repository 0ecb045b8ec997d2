// A CompressionStream cannot flush: it always marks its last block as final. To join streams that were deflated on
// different cores, that mark has to be found, which means stepping over every symbol before it (RFC 1951). Even so this
// is far quicker than fflate, which can flush: it is as slow at its weakest level as the native code at level 6.

const Block = { Stored: 0, Fixed: 1 };
const END_OF_BLOCK = 256;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** For each possible run of `width` bits: the symbol that it starts with, times 16, plus the length of its code. */
interface Code {
  width: number;
  table: Uint16Array;
}

function huffmanCode(lengths: Uint8Array): Code {
  const width = Math.max(...lengths);
  const table = new Uint16Array(1 << width);
  for (let length = 1, code = 0; length <= width; length++, code <<= 1) {
    for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
      for (let run = reversed; run < table.length; run += 1 << length) table[run] = (symbol << 4) | length;
    }
  }
  return { width, table };
}

const FIXED_CODES: [Code, Code] = [
  huffmanCode(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)),
  huffmanCode(new Uint8Array(32).fill(5)),
];

class BlockWalker {
  /** In bits. */
  position = 0;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer);
  }

  /** Steps over one block, and says whether it was marked as the last. */
  skipBlock(): boolean {
    const isLast = this.read(1) === 1;
    const type = this.read(2);
    if (type === Block.Stored) {
      this.position += -this.position & 7;
      const size = this.read(16);
      this.position += 16 + size * 8;
    } else this.skipSymbols(...(type === Block.Fixed ? FIXED_CODES : this.readCodes()));
    return isLast;
  }

  private peek(width: number): number {
    return (this.view.getInt32(this.position >>> 3, true) >> (this.position & 7)) & ((1 << width) - 1);
  }

  private read(width: number): number {
    const bits = this.peek(width);
    this.position += width;
    return bits;
  }

  private readSymbol({ width, table }: Code): number {
    const entry = table[this.peek(width)]!;
    this.position += entry & 15;
    return entry >> 4;
  }

  private readCodes(): [Code, Code] {
    const literalCount = this.read(5) + 257;
    const lengths = new Uint8Array(literalCount + this.read(5) + 1);
    const lengthLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
    for (const symbol of CODE_LENGTH_ORDER.slice(0, this.read(4) + 4)) lengthLengths[symbol] = this.read(3);
    const lengthCode = huffmanCode(lengthLengths);
    for (let index = 0; index < lengths.length;) {
      const symbol = this.readSymbol(lengthCode);
      if (symbol < 16) lengths[index++] = symbol;
      else if (symbol === 16) lengths.fill(lengths[index - 1]!, index, (index += 3 + this.read(2)));
      else index += symbol === 17 ? 3 + this.read(3) : 11 + this.read(7);
    }
    return [huffmanCode(lengths.subarray(0, literalCount)), huffmanCode(lengths.subarray(literalCount))];
  }

  private skipSymbols(literals: Code, distances: Code): void {
    for (let symbol = this.readSymbol(literals); symbol !== END_OF_BLOCK; symbol = this.readSymbol(literals)) {
      if (symbol < END_OF_BLOCK) continue;
      // A match's length and distance each have extra bits, more for larger symbols.
      if (symbol > 264 && symbol < 285) this.position += (symbol - 261) >> 2;
      const distance = this.readSymbol(distances);
      if (distance > 3) this.position += (distance - 2) >> 1;
    }
  }
}

/** Turns a whole deflate stream into one that ends on a byte and that more blocks may follow. */
export function leaveOpen(deflated: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(deflated.length + 5);
  bytes.set(deflated);
  const walker = new BlockWalker(bytes);
  let lastBlock = 0;
  while (!walker.skipBlock()) lastBlock = walker.position;
  bytes[lastBlock >>> 3]! &= ~(1 << (lastBlock & 7));
  // An empty stored block fills the last byte: three zero bits, padding, a size of 0 and its complement.
  const end = walker.position;
  bytes[end >>> 3]! &= (1 << (end & 7)) - 1;
  const aligned = Math.ceil((end + 3) / 8);
  bytes.set([0, 0, 0xff, 0xff], aligned);
  return bytes.subarray(0, aligned + 4);
}
