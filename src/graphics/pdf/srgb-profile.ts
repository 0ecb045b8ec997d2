// A matrix profile of sRGB (IEC 61966-2-1), laid out as ICC.1:2001-04 says. The usual files have licences of their own.

const D50 = [0.9642, 1, 0.82491];
/** Adapted to D50. */
const PRIMARIES = { r: [0.43607, 0.22249, 0.01392], g: [0.38515, 0.71687, 0.09708], b: [0.14307, 0.06061, 0.7141] };
const CURVE_POINTS = 256;
const HEADER_BYTES = 128;
const NAME = 'sRGB IEC61966-2.1';

const ascii = (text: string): number[] => [...new TextEncoder().encode(text)];
const zeros = (count: number): number[] => new Array<number>(count).fill(0);
const short = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];
const long = (value: number): number[] => [...short(value >> 16), ...short(value)];
const fixed = (values: number[]): number[] => values.flatMap((value) => long(Math.round(value * 0x10000)));
const padded = (bytes: number[]): number[] => [...bytes, ...zeros(-bytes.length & 3)];
const tag = (type: string, content: number[]): number[] => [...ascii(type), ...zeros(4), ...content];

function toneCurve(): number[] {
  const linear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const points = zeros(CURVE_POINTS).flatMap((_, index) =>
    short(Math.round(linear(index / (CURVE_POINTS - 1)) * 0xffff)),
  );
  return tag('curv', [...long(CURVE_POINTS), ...points]);
}

export function srgbProfile(): Uint8Array {
  const tags: [string, number[]][] = [
    ['desc', tag('desc', [...long(NAME.length + 1), ...ascii(NAME), ...zeros(79)])],
    ['cprt', tag('text', [...ascii('No copyright'), 0])],
    ['wtpt', tag('XYZ ', fixed(D50))],
    ...Object.entries(PRIMARIES).flatMap(([channel, xyz]): [string, number[]][] => [
      [`${channel}XYZ`, tag('XYZ ', fixed(xyz))],
      [`${channel}TRC`, toneCurve()],
    ]),
  ];
  let size = HEADER_BYTES + 4 + 12 * tags.length;
  const table = tags.flatMap(([name, content]) => {
    const entry = [...ascii(name), ...long(size), ...long(content.length)];
    size += padded(content).length;
    return entry;
  });
  const date = [2000, 1, 1, 0, 0, 0].flatMap(short);
  const header = [
    ...long(size),
    ...zeros(4),
    2,
    0x10,
    0,
    0,
    ...ascii('mntrRGB XYZ '),
    ...date,
    ...ascii('acsp'),
    ...zeros(28),
    ...fixed(D50),
  ];
  const contents = tags.flatMap(([, content]) => padded(content));
  return new Uint8Array([
    ...header,
    ...zeros(HEADER_BYTES - header.length),
    ...long(tags.length),
    ...table,
    ...contents,
  ]);
}
