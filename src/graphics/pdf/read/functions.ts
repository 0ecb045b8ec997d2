// The four kinds of function of ISO 32000-1, section 7.10.
import { clamp } from '../../svg/css/values.js';
import { dictionariesIn, type Dictionary, type PdfValue } from './dictionary.js';
import { type Operand, operationsIn } from './operations.js';

export type PdfFunction = (input: number[]) => number[];

/** The `index`th number of `bits` bits. */
export function sampleAt(bytes: Uint8Array, index: number, bits: number, start = 0): number {
  if (bits === 8) return bytes[start + index] ?? 0;
  let value = 0;
  for (let bit = index * bits; bit < (index + 1) * bits; bit++)
    value = value * 2 + (((bytes[start + (bit >> 3)] ?? 0) >> (7 - (bit & 7))) & 1);
  return value;
}

const mapRange = (value: number, from: number, to: number, low: number, high: number): number =>
  to === from ? low : low + ((value - from) * (high - low)) / (to - from);

/** Several functions give one output each. */
export function readFunction(value: PdfValue): PdfFunction {
  const parts = dictionariesIn(value).map((entries): PdfFunction => {
    const [domain = [0, 1], range] = [entries.numbers('Domain'), entries.numbers('Range')];
    const within = (values: number[], limits?: number[]): number[] =>
      values.map((each, at) => clamp(each, limits?.[2 * at] ?? -Infinity, limits?.[2 * at + 1] ?? Infinity));
    const run = [sampled, undefined, exponential, stitched, calculated][entries.number('FunctionType') ?? 1]!(
      entries,
      domain,
    );
    return (input) => within(run(within(input, domain)), range);
  });
  return (input) => parts.flatMap((part) => part(input));
}

function exponential(entries: Dictionary): PdfFunction {
  const [from = [0], to = [1], power = 1] = [entries.numbers('C0'), entries.numbers('C1'), entries.number('N')];
  return ([x = 0]) => from.map((start, at) => start + x ** power * (to[at]! - start));
}

function stitched(entries: Dictionary, domain: number[]): PdfFunction {
  const parts = dictionariesIn(entries.get('Functions')).map((part) => readFunction(part));
  const edges = [domain[0]!, ...(entries.numbers('Bounds') ?? []), domain[1]!];
  const encode = entries.numbers('Encode') ?? [];
  return ([x = 0]) => {
    const at = edges.slice(1, -1).filter((edge) => x >= edge).length;
    return parts[at]!([mapRange(x, edges[at]!, edges[at + 1]!, encode[2 * at] ?? 0, encode[2 * at + 1] ?? 1)]);
  };
}

function sampled(entries: Dictionary, domain: number[]): PdfFunction {
  const [sizes = [], bits = 8, encode, bytes] = [
    entries.numbers('Size'),
    entries.number('BitsPerSample'),
    entries.numbers('Encode'),
    entries.bytes(),
  ];
  const decode = entries.numbers('Decode') ?? entries.numbers('Range') ?? [];
  const outputs = decode.length / 2;
  return (input) => {
    let corners = [{ index: 0, weight: 1 }];
    let stride = 1;
    sizes.forEach((size, axis) => {
      const place = clamp(
        mapRange(
          input[axis]!,
          domain[2 * axis]!,
          domain[2 * axis + 1]!,
          encode?.[2 * axis] ?? 0,
          encode?.[2 * axis + 1] ?? size - 1,
        ),
        0,
        size - 1,
      );
      const [cell, share] = [Math.floor(place), place % 1];
      corners = corners
        .flatMap(({ index, weight }) =>
          [1 - share, share].map((part, next) => ({ index: index + (cell + next) * stride, weight: weight * part })),
        )
        .filter(({ weight }) => weight > 0);
      stride *= size;
    });
    return Array.from({ length: outputs }, (_, at) => {
      const sample = corners.reduce(
        (sum, { index, weight }) => sum + weight * sampleAt(bytes, index * outputs + at, Math.min(32, bits)),
        0,
      );
      return mapRange(sample, 0, 2 ** bits - 1, decode[2 * at]!, decode[2 * at + 1]!);
    });
  };
}

const RADIANS = Math.PI / 180;
/** Each takes as many numbers off the stack as it has parameters. Truth is 1. */
const CALCULATIONS = new Map<string, (a: number, b: number) => number | boolean | number[]>(
  Object.entries({
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    div: (a, b) => a / b,
    idiv: (a, b) => Math.trunc(a / b),
    mod: (a, b) => a % b,
    exp: Math.pow,
    abs: Math.abs,
    ceiling: Math.ceil,
    floor: Math.floor,
    round: Math.round,
    truncate: Math.trunc,
    cvi: Math.trunc,
    sqrt: Math.sqrt,
    ln: Math.log,
    log: Math.log10,
    neg: (a) => -a,
    cvr: (a) => a,
    sin: (a) => Math.sin(a * RADIANS),
    cos: (a) => Math.cos(a * RADIANS),
    atan: (a, b) => (Math.atan2(a, b) / RADIANS + 360) % 360,
    eq: (a, b) => a === b,
    ne: (a, b) => a !== b,
    gt: (a, b) => a > b,
    ge: (a, b) => a >= b,
    lt: (a, b) => a < b,
    le: (a, b) => a <= b,
    and: (a, b) => a & b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    not: (a) => !a,
    bitshift: (a, b) => (b < 0 ? a >> -b : a << b),
    dup: (a) => [a, a],
    exch: (a, b) => [b, a],
  } satisfies Record<string, (a: number, b: number) => number | boolean | number[]>),
);
const MAX_STACK = 100;

/** The language has no loops, so a calculation always ends. */
function calculate(program: Operand[], stack: number[]): number[] {
  program.forEach((step, at) => {
    const calculation = typeof step === 'string' ? CALCULATIONS.get(step) : undefined;
    if (stack.length > MAX_STACK) throw new Error('A function overflows its stack');
    if (typeof step === 'number' || typeof step === 'boolean') stack.push(Number(step));
    else if (calculation)
      stack.push(...[calculation(...(stack.splice(-calculation.length) as [number, number]))].flat().map(Number));
    else if (step === 'pop') stack.pop();
    else if (step === 'copy') stack.push(...stack.slice(stack.length - 1 - stack.at(-1)!, -1).splice(0, stack.pop()));
    else if (step === 'index') stack.push(stack.at(-1 - stack.pop()!)!);
    else if (step === 'if' && stack.pop()) calculate(program[at - 1] as Operand[], stack);
    else if (step === 'ifelse') calculate(program[at - (stack.pop() ? 2 : 1)] as Operand[], stack);
    else if (step === 'roll') {
      const [count = 1, by = 0] = stack.splice(-2);
      stack.push(...stack.splice(stack.length - count, ((-by % count) + count) % count));
    }
  });
  return stack;
}

function calculated(entries: Dictionary): PdfFunction {
  const program = [...operationsIn(entries.bytes(), true)][0]![1][0] as Operand[];
  return (input) => calculate(program, [...input]).slice(-(entries.numbers('Range')?.length ?? 2) / 2);
}
