const MAX_CODE_LENGTH = 15;

interface Node {
  weight: number;
  symbols: number[];
}

/** The length of each symbol's code, 0 where it is not used. At least two symbols must be. */
export function codeLengths(counts: Uint32Array): Uint8Array {
  const lengths = new Uint8Array(counts.length);
  const nodes: Node[] = [...counts].flatMap((weight, symbol) => (weight > 0 ? { weight, symbols: [symbol] } : []));
  while (nodes.length > 1) {
    const [first, second] = nodes.sort((a, b) => a.weight - b.weight).splice(0, 2) as [Node, Node];
    const symbols = [...first.symbols, ...second.symbols];
    for (const symbol of symbols) lengths[symbol]!++;
    nodes.push({ weight: first.weight + second.weight, symbols });
  }
  // Evening out the counts makes the tree shallower.
  return Math.max(...lengths) > MAX_CODE_LENGTH ? codeLengths(counts.map((count) => Math.ceil(count / 4))) : lengths;
}

/** Deflate's codes for those lengths, with their bits in the order in which they are written. */
export function codesOf(lengths: Uint8Array): Uint16Array {
  const codes = new Uint16Array(lengths.length);
  for (let length = 1, code = 0; length <= MAX_CODE_LENGTH; length++, code <<= 1) {
    for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
      for (let bit = 0; bit < length; bit++) codes[symbol] = (codes[symbol]! << 1) | ((code >> bit) & 1);
    }
  }
  return codes;
}
