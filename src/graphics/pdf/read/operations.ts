// Splits a content stream into operators and their operands (ISO 32000-1, sections 7.2, 7.3 and 7.8.2).
import { binaryString } from '../../../codecs/bytes.js';

/** A dictionary is a list of its keys and values in turn. */
export type Operand = number | boolean | string | Uint8Array | Operand[];

const TOKEN =
  /[\s\0]*(?:%[^\r\n]*|([-+.\d]+)|\/([^\s\0()<>[\]{}/%]*)|(<<|[[{])|(>>|[\]}])|<([^<>]*)>|(\()|([^\s\0()<>[\]{}/%]+)|[^])/y;
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' }));

const bytesOfText = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

function literalString(text: string, start: number): [value: Uint8Array, end: number] {
  let end = start;
  for (let depth = 1; end < text.length && depth > 0; end++) {
    if (text[end] === '\\') end++;
    else depth += text[end] === '(' ? 1 : text[end] === ')' ? -1 : 0;
  }
  const unescape = (_: string, octal?: string, other = ''): string =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8) & 0xff) : (ESCAPES.get(other) ?? other);
  return [bytesOfText(text.slice(start, end - 1).replace(/\\(?:([0-7]{1,3})|\r\n?|\n|([^]))/g, unescape)), end];
}

/** An inline image is an `ID` whose last operand is its data. With `nestsWords`, as in a function, a word inside braces is an operand. */
export function* operationsIn(
  bytes: Uint8Array,
  nestsWords = false,
): Generator<[operator: string, operands: Operand[]]> {
  const text = binaryString(bytes);
  let open: Operand[][] = [[]];
  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const [, number, name, opening, closing, hex, bracket, word] = TOKEN.exec(text)!;
    at = TOKEN.lastIndex;
    const list = open.at(-1)!;
    if (number) list.push(Number.parseFloat(number.replace(/^--/, '-')) || 0);
    else if (name !== undefined)
      list.push(name.replace(/#([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16))));
    else if (opening) open.push([]);
    else if (closing && open.length > 1) open.at(-2)!.push(open.pop()!);
    else if (hex !== undefined)
      list.push(
        Uint8Array.from(hex.replace(/\s/g, '').match(/..?/g) ?? [], (pair) => Number.parseInt(pair.padEnd(2, '0'), 16)),
      );
    else if (bracket) [list[list.length], at] = literalString(text, at);
    else if (word === 'true' || word === 'false' || word === 'null') list.push(word === 'true');
    else if (word && nestsWords) list.push(word);
    else if (word) {
      if (word === 'ID') {
        const end = /EI(?=[\s\0][\s -~]{0,10}(?:$|[\s -~]{4})|$)/g;
        end.lastIndex = at;
        const stop = end.exec(text)?.index ?? text.length;
        list.push(bytes.subarray(at + 1, stop));
        at = stop;
      }
      yield [word, open[0]!];
      open = [[]];
    }
  }
  if (nestsWords) yield ['', open[0]!];
}
