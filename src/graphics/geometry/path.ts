import svgpath from 'svgpath';
import type { Box } from './box.js';
import type { Matrix } from './matrix.js';

/** An outline as numbers. PDF has the same four operators. */
export interface Path {
  /** A letter a segment: `M` moves, `L` draws a line, `C` a cubic curve, and `Z` closes. Each subpath starts with `M`. */
  verbs: string;
  /** Absolute x and y in turn: one point for `M` and `L`, three for `C`, and none for `Z`. */
  points: number[];
}

export const NUMBERS_A_VERB: Readonly<Record<string, number>> = { M: 2, L: 2, C: 6, Z: 0 };

export class PathBuilder {
  #verbs: string[] = [];
  #points: number[] = [];
  #start = 0;

  moveTo(x: number, y: number): this {
    this.#start = this.#points.length;
    this.#verbs.push('M');
    this.#points.push(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.#reopen();
    this.#verbs.push('L');
    this.#points.push(x, y);
    return this;
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this.#reopen();
    this.#verbs.push('C');
    this.#points.push(x1, y1, x2, y2, x, y);
    return this;
  }

  quadraticTo(controlX: number, controlY: number, x: number, y: number): this {
    this.#reopen();
    const [fromX, fromY] = [this.#points.at(-2)!, this.#points.at(-1)!];
    const towards = (end: number, control: number): number => end + ((control - end) * 2) / 3;
    return this.curveTo(
      towards(fromX, controlX),
      towards(fromY, controlY),
      towards(x, controlX),
      towards(y, controlY),
      x,
      y,
    );
  }

  close(): this {
    if (this.#verbs.length > 0 && this.#verbs.at(-1) !== 'Z') this.#verbs.push('Z');
    return this;
  }

  build(): Path {
    return { verbs: this.#verbs.join(''), points: this.#points };
  }

  /** Drawing on after a subpath was closed starts a new one at the same point. */
  #reopen(): void {
    if (this.#verbs.at(-1) === 'Z') this.moveTo(this.#points[this.#start]!, this.#points[this.#start + 1]!);
  }
}

const MAX_RETRIES = 8;

/** Data with a fault counts up to the segment before it (SVG 2, section 9.5.4), where svgpath would give nothing. */
function validStart(data: string): ReturnType<typeof svgpath> {
  let text = data;
  for (let tries = 0; ; tries++) {
    const path = svgpath(text);
    const fault = /at pos (\d+)/.exec((path as { err?: string }).err ?? '');
    if (!fault || tries === MAX_RETRIES) return path;
    text = text.slice(0, Math.min(Number(fault[1]), text.length)).trimEnd();
    if (tries > 0)
      text = text
        .slice(0, text.length - Math.max(1, /([a-z]|[-+]?\d*\.?\d*)$/i.exec(text.slice(-40))![0].length))
        .replace(/,$/, '');
  }
}

/** Reads SVG's path data. */
export function parsePath(data: string): Path {
  const builder = new PathBuilder();
  validStart(data)
    .abs()
    .unshort()
    .unarc()
    .iterate((segment, _, x, y) => {
      if (segment[0] === 'M') builder.moveTo(segment[1], segment[2]);
      else if (segment[0] === 'L') builder.lineTo(segment[1], segment[2]);
      else if (segment[0] === 'H') builder.lineTo(segment[1], y);
      else if (segment[0] === 'V') builder.lineTo(x, segment[1]);
      else if (segment[0] === 'Q') builder.quadraticTo(segment[1], segment[2], segment[3], segment[4]);
      else if (segment[0] !== 'C') builder.close();
      else builder.curveTo(segment[1], segment[2], segment[3], segment[4], segment[5], segment[6]);
    });
  return builder.build();
}

/** Writes SVG's path data. Without `decimals`, points are kept to a millionth of the path's size. */
export function pathData(path: Path, decimals = decimalsFor(path)): string {
  const { verbs, points } = path;
  const factor = 10 ** decimals;
  let data = '';
  let at = 0;
  for (const verb of verbs) {
    data += verb;
    for (let index = 0; index < NUMBERS_A_VERB[verb]!; index++) {
      const value = Math.round(points[at++]! * factor) / factor;
      data += index === 0 || value < 0 ? value : ` ${value}`;
    }
  }
  return data;
}

function decimalsFor(path: Path): number {
  const { width = 0, height = 0 } = pathBox(path) ?? {};
  return Math.min(12, Math.max(2, Math.ceil(6 - Math.log10(Math.max(width, height) || 1))));
}

export function boxPath({ x, y, width, height }: Box): Path {
  return { verbs: 'MLLLZ', points: [x, y, x + width, y, x + width, y + height, x, y + height] };
}

export function transformPath({ verbs, points }: Path, [a, b, c, d, e, f]: Matrix): Path {
  const moved: number[] = [];
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at]!;
    const y = points[at + 1]!;
    moved.push(a * x + c * y + e, b * x + d * y + f);
  }
  return { verbs, points: moved };
}

export function joinPaths(paths: readonly Path[]): Path {
  return { verbs: paths.map(({ verbs }) => verbs).join(''), points: paths.flatMap(({ points }) => points) };
}

/** The tightest box around the curves themselves. An empty path has none. */
export function pathBox(path: Path): Box | undefined {
  if (path.points.length === 0) return undefined;
  const [left, right] = extent(path, 0);
  const [top, bottom] = extent(path, 1);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function extent({ verbs, points }: Path, axis: 0 | 1): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  let at: number = axis;
  for (let index = 0; index < verbs.length; index++) {
    const verb = verbs[index];
    if (verb === 'Z') continue;
    const end = points[verb === 'C' ? at + 4 : at]!;
    if (end < least) least = end;
    if (end > most) most = end;
    if (verb === 'C') {
      const first = points[at]!;
      const second = points[at + 2]!;
      if (first < least || first > most || second < least || second > most) {
        const turns = turningValues(points[at - 2]!, first, second, end);
        [least, most] = [Math.min(least, ...turns), Math.max(most, ...turns)];
      }
    }
    at += verb === 'C' ? 6 : 2;
  }
  return [least, most];
}

/** The values of a cubic where its derivative, a quadratic, is zero. */
function turningValues(p0: number, p1: number, p2: number, p3: number): number[] {
  const [a, b, c] = [p3 - 3 * p2 + 3 * p1 - p0, 2 * (p2 - 2 * p1 + p0), p1 - p0];
  // This form of the roots stays exact where `a` is next to nothing.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q]
    .filter((t) => t > 0 && t < 1)
    .map((t) => (1 - t) ** 3 * p0 + 3 * t * (1 - t) ** 2 * p1 + 3 * t * t * (1 - t) * p2 + t ** 3 * p3);
}
