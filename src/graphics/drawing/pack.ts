// A drawing goes from worker to worker by way of the page, where cloning a large one would stall everything. Blobs pass
// without being copied. JSON would not do: it repeats each shared object, and spells out numbers and pictures.

/** Plain objects, arrays, `Uint8Array`s and primitives, as `pack` wrote them. */
export interface Packed<Value> {
  /** Doubles: each value is a tag and a number, and an array's or object's content follows it. */
  tokens: Blob;
  /** A JSON list of the keys, strings, booleans and nulls. */
  words: Blob;
  files: Blob[];
  /** Only carries the type. */
  readonly value?: Value;
}

const Tag = { Number: 0, Word: 1, Undefined: 2, Seen: 3, File: 4, Array: 5, Object: 6, Numbers: 7 };

type Bytes = Uint8Array<ArrayBuffer>;

/** A picture's bytes become a Blob once, however often they are packed again. */
const blobs = new WeakMap<Bytes, Blob>();

export function pack<Value>(whole: Value): Packed<Value> {
  const tokens: number[] = [];
  const words = new Map<unknown, number>();
  const seen = new Map<object, number>();
  const files: Blob[] = [];
  const wordIndex = (word: unknown): number => words.get(word) ?? words.set(word, words.size).size - 1;
  const add = (value: unknown): unknown => {
    if (value === undefined) return tokens.push(Tag.Undefined, 0);
    if (typeof value === 'number') return tokens.push(Tag.Number, value);
    if (typeof value !== 'object' || value === null) return tokens.push(Tag.Word, wordIndex(value));
    if (seen.has(value)) return tokens.push(Tag.Seen, seen.get(value)!);
    seen.set(value, seen.size);
    if (value instanceof Uint8Array) {
      const bytes = value as Bytes;
      if (!blobs.has(bytes)) blobs.set(bytes, new Blob([bytes]));
      return tokens.push(Tag.File, files.push(blobs.get(bytes)!) - 1);
    }
    if (Array.isArray(value)) {
      const isNumbers = value.every((item) => typeof item === 'number');
      tokens.push(isNumbers ? Tag.Numbers : Tag.Array, value.length);
      return value.forEach(isNumbers ? (item: number) => tokens.push(item) : add);
    }
    const keys = Object.keys(value);
    tokens.push(Tag.Object, keys.length);
    return keys.forEach((key) => {
      tokens.push(wordIndex(key));
      add((value as Record<string, unknown>)[key]);
    });
  };
  add(whole);
  return { tokens: new Blob([new Float64Array(tokens)]), words: new Blob([JSON.stringify([...words.keys()])]), files };
}

/** What was one object in several places is so again. */
export async function unpack<Value>(packed: Packed<Value>): Promise<Value> {
  const tokens = new Float64Array(await packed.tokens.arrayBuffer());
  const words = JSON.parse(await packed.words.text()) as unknown[];
  const files = await Promise.all(packed.files.map(async (blob) => new Uint8Array(await blob.arrayBuffer())));
  files.forEach((bytes, index) => blobs.set(bytes, packed.files[index]!));
  const seen: unknown[] = [];
  let at = 0;
  const next = (): unknown => {
    const tag = tokens[at++];
    const number = tokens[at++]!;
    if (tag === Tag.Number) return number;
    if (tag === Tag.Word) return words[number];
    if (tag === Tag.Undefined) return undefined;
    if (tag === Tag.Seen) return seen[number];
    if (tag === Tag.File) return (seen[seen.length] = files[number]);
    if (tag === Tag.Object) {
      const object: Record<string, unknown> = (seen[seen.length] = {});
      for (let left = number; left > 0; left--) object[words[tokens[at++]!] as string] = next();
      return object;
    }
    const array: unknown[] = (seen[seen.length] = []);
    for (let left = number; left > 0; left--) array.push(tag === Tag.Numbers ? tokens[at++] : next());
    return array;
  };
  return next() as Value;
}
