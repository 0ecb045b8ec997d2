// CSS Transforms, levels 1 and 2.
import type { Point } from '../../geometry/box.js';
import { IDENTITY, type Matrix, multiply } from '../../geometry/matrix.js';
import { splitLength, toDegrees, toNumber } from './length.js';
import { parseCall, splitAt, wordsIn } from './values.js';

/** Gives a length in user units. A percentage is of the reference box, along that axis. */
export type Measure = (text: string | undefined, axis: 0 | 1) => number | undefined;

/** Three columns of a turn or stretch in space, and then the shift. */
type Spatial = readonly number[];

const spatial = ([a, b, c, d, e, f]: Matrix): Spatial => [a, b, 0, c, d, 0, 0, 0, 1, e, f, 0];

function compose(outer: Spatial, inner: Spatial): Spatial {
  return inner.map((_, index) => {
    const [column, row] = [index - (index % 3), index % 3];
    const turned = outer[row]! * inner[column]! + outer[row + 3]! * inner[column + 1]!;
    return turned + outer[row + 6]! * inner[column + 2]! + (column === 9 ? outer[row + 9]! : 0);
  });
}

function turn(axis: number[], degrees: number): Spatial {
  const size = Math.hypot(...axis);
  if (size === 0) return spatial(IDENTITY);
  const [x = 0, y = 0, z = 0] = axis.map((part) => part / size);
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const rest = 1 - cos;
  return [
    ...[cos + x * x * rest, x * y * rest + z * sin, x * z * rest - y * sin],
    ...[x * y * rest - z * sin, cos + y * y * rest, y * z * rest + x * sin],
    ...[x * z * rest + y * sin, y * z * rest - x * sin, cos + z * z * rest, 0, 0, 0],
  ];
}

/** What is not understood comes out with NaN in it, or as nothing. */
function step(name: string, values: string[], measure: Measure): Spatial | undefined {
  const number = (at: number): number => toNumber(values[at]) ?? NaN;
  // In CSS only a zero may go without a unit.
  const isBare = (at: number): boolean => splitLength(values[at])?.unit === '' && number(at) !== 0;
  const length = (at: number, axis: 0 | 1): number => (isBare(at) ? NaN : (measure(values[at], axis) ?? NaN));
  const angle = (at: number): number => (isBare(at) ? NaN : (toDegrees(values[at]) ?? NaN));
  const slope = (at: number): number => Math.tan((angle(at) * Math.PI) / 180);
  const shift = (x: number, y: number, z = 0): Spatial => [1, 0, 0, 0, 1, 0, 0, 0, 1, x, y, z];
  const stretch = (x: number, y: number, z = 1): Spatial => [x, 0, 0, 0, y, 0, 0, 0, z, 0, 0, 0];
  const forms: Record<string, () => Spatial> = {
    'matrix 6': () => spatial([number(0), number(1), number(2), number(3), number(4), number(5)]),
    'matrix3d 16': () => [0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14].map(number),
    'translate 1': () => shift(length(0, 0), 0),
    'translate 2': () => shift(length(0, 0), length(1, 1)),
    'translate3d 3': () => shift(length(0, 0), length(1, 1), length(2, 0)),
    'translatex 1': () => shift(length(0, 0), 0),
    'translatey 1': () => shift(0, length(0, 1)),
    'translatez 1': () => shift(0, 0, length(0, 0)),
    'scale 1': () => stretch(number(0), number(0)),
    'scale 2': () => stretch(number(0), number(1)),
    'scale3d 3': () => stretch(number(0), number(1), number(2)),
    'scalex 1': () => stretch(number(0), 1),
    'scaley 1': () => stretch(1, number(0)),
    'scalez 1': () => stretch(1, 1, number(0)),
    'rotate 1': () => turn([0, 0, 1], angle(0)),
    'rotatex 1': () => turn([1, 0, 0], angle(0)),
    'rotatey 1': () => turn([0, 1, 0], angle(0)),
    'rotatez 1': () => turn([0, 0, 1], angle(0)),
    'rotate3d 4': () => turn([0, 1, 2].map(number), angle(3)),
    'skew 1': () => spatial([1, 0, slope(0), 1, 0, 0]),
    'skew 2': () => spatial([1, slope(1), slope(0), 1, 0, 0]),
    'skewx 1': () => spatial([1, 0, slope(0), 1, 0, 0]),
    'skewy 1': () => spatial([1, slope(0), 0, 1, 0, 0]),
    // Browsers draw the parts of an SVG flat, without perspective.
    'perspective 1': () => shift(0, 0),
  };
  return forms[`${name} ${values.length}`]?.();
}

/** The value of `transform` as it shows from the front, or nothing where it is not valid. */
export function cssTransform(text: string, measure: Measure): Matrix | undefined {
  let whole = spatial(IDENTITY);
  for (const word of text === 'none' ? [] : wordsIn(text)) {
    const call = parseCall(word);
    const next = call && step(call.name, splitAt(call.inside, ','), measure);
    if (!next?.every(Number.isFinite)) return undefined;
    whole = compose(whole, next);
  }
  return [whole[0]!, whole[1]!, whole[3]!, whole[4]!, whole[9]!, whole[10]!];
}

/** The value of `translate`, `rotate` or `scale`, as that of `transform`. */
export function asTransform(property: string, value: string): string {
  if (value === 'none') return '';
  const words = wordsIn(value);
  if (property !== 'rotate') return `${property}${words.length === 3 ? '3d' : ''}(${words.join()})`;
  const angle = words.find((word) => !/^[xyz]$/.test(word) && toNumber(word) === undefined) ?? words.at(-1);
  const axis = words.filter((word) => word !== angle);
  return axis.length === 3 ? `rotate3d(${axis.join()},${angle})` : `rotate${axis.join()}(${angle})`;
}

const SIDES = new Map(Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }));

/** A position such as `right 10px top`, from the top left of its box. */
export function readPosition(words: string[], measure: Measure): Point | undefined {
  const parts: { side?: string; offset?: string }[] = [];
  for (const word of words) {
    const last = parts.at(-1);
    if (SIDES.has(word)) parts.push({ side: word });
    else if (words.length > 2 && last?.side && !last.offset) last.offset = word;
    else parts.push({ offset: word });
  }
  if (parts.length === 1) parts.push({ side: 'center' });
  if (parts.length !== 2) return undefined;
  const isAlong = (index: number, sides: RegExp): boolean => sides.test(parts[index]!.side ?? '');
  if (parts.every(({ side }) => side) && (isAlong(0, /top|bottom/) || isAlong(1, /left|right/))) parts.reverse();
  if (isAlong(0, /top|bottom/) || isAlong(1, /left|right/)) return undefined;
  const [x = NaN, y = NaN] = parts.map(({ side = 'left', offset = '0' }, index) => {
    const axis = index as 0 | 1;
    return measure(SIDES.get(side), axis)! + (/right|bottom/.test(side) ? -1 : 1) * (measure(offset, axis) ?? NaN);
  });
  return Number.isFinite(x + y) ? [x, y] : undefined;
}

/** The point that `transform-origin` names. Its third word is a depth, which does not show. */
export function readOrigin(text: string, measure: Measure): Point | undefined {
  return readPosition(wordsIn(text).slice(0, 2), measure);
}

export function about([x, y]: Point, matrix: Matrix): Matrix {
  return multiply([1, 0, 0, 1, x, y], matrix, [1, 0, 0, 1, -x, -y]);
}
