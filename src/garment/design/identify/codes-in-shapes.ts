import decodeQR from 'qr/decode.js';
import type { Drawing, DrawingNode, Shape } from '../../../graphics/drawing/drawing.js';
import { leavesOf } from '../../../graphics/drawing/walk.js';
import { boxAround, type Point } from '../../../graphics/geometry/box.js';
import { IDENTITY, type Matrix, multiply, transformPoint } from '../../../graphics/geometry/matrix.js';
import { crossingsAt, flattenPath, type Polyline } from '../../../graphics/geometry/polylines.js';
import { CODE_SIDES, codeModules, QUIET_MODULES, readCode } from '../../template/product-code.js';
import { finderCentres, type FoundCode } from './found-code.js';

type Grid = boolean[][];

/** A code has fewer than 1,100 dark squares, of a few segments each. */
const SEGMENTS = { least: 300, most: 20_000 };
const MIN_SUBPATHS = 15;
const PIXELS_A_MODULE = 3;
/** Editors round coordinates. */
const ERROR = 0.1;

/** The eight ways in which a unit square can be turned and mirrored onto itself. */
const TURNS = [0, 1].flatMap((flipX) =>
  [0, 1].flatMap((flipY): Matrix[] => [
    [1 - 2 * flipX, 0, 0, 1 - 2 * flipY, flipX, flipY],
    [0, 1 - 2 * flipY, 1 - 2 * flipX, 0, flipX, flipY],
  ]),
);

/**
 * Reads codes straight from their paths, which every editor keeps in one piece. Nothing is drawn, so it is quick and
 * exact, and finds a code that is painted over too.
 */
export function codesInShapes({ children }: Drawing): FoundCode[] {
  // A clone of a shape that is no code is none either.
  const others = new Set<DrawingNode>();
  return leavesOf(children).flatMap(({ node, matrix }) => {
    if (node.kind !== 'shape' || !mayBeCode(node) || others.has(node)) return [];
    const found = readShape(node, matrix);
    if (!found) others.add(node);
    return found ?? [];
  });
}

function mayBeCode({ path: { verbs } }: Shape): boolean {
  if (verbs.length < SEGMENTS.least || verbs.length > SEGMENTS.most) return false;
  return verbs.split('M', MIN_SUBPATHS).length >= MIN_SUBPATHS;
}

function readShape(shape: Shape, matrix: Matrix): FoundCode | undefined {
  const lines = flattenPath(shape.path, IDENTITY, Infinity);
  const box = boxAround(lines.flat());
  if (!box) return undefined;

  // A code's finders touch all four sides of its box.
  const unitLines = lines.map((line) =>
    line.map(([x, y]): Point => [(x - box.x) / box.width, (y - box.y) / box.height]),
  );
  for (const side of CODE_SIDES) {
    const sampled = sample(unitLines, side);
    const ways = TURNS.filter((turn) => hasFinders(sampled, turn)).map((turn) => ({
      turn,
      grid: turned(sampled, turn),
    }));
    const text = ways[0] && decode(ways[0].grid);
    const code = text ? readCode(text) : undefined;
    if (!text || !code) continue;
    // The decoder reads a mirror image too, without saying that it was one.
    const way = code === 'newer' ? ways[0] : ways.find(({ grid }) => isUpright(grid, text));
    if (!way) continue;
    const toUpload = multiply(matrix, [box.width, 0, 0, box.height, box.x, box.y], way.turn);
    const finders = finderCentres(side).map(([x, y]) => transformPoint(toUpload, [x / side, y / side]));
    return { code, finders, error: ERROR, shape };
  }
  return undefined;
}

function sample(lines: Polyline[], side: number): Grid {
  const centres = Array.from({ length: side }, (_, index) => (index + 0.5) / side);
  return centres.map((y) => {
    const crossings = crossingsAt(lines, y);
    return centres.map((x) => crossings.reduce((isDark, crossing) => isDark !== crossing < x, false));
  });
}

/** A module of the grid as it would be after a turn. */
function moduleOf(grid: Grid, turn: Matrix, x: number, y: number): boolean {
  const last = grid.length - 1;
  return grid[turn[1] * x + turn[3] * y + turn[5] * last]?.[turn[0] * x + turn[2] * y + turn[4] * last] ?? false;
}

function turned(grid: Grid, turn: Matrix): Grid {
  return grid.map((row, y) => row.map((_, x) => moduleOf(grid, turn, x, y)));
}

function hasFinders(grid: Grid, turn: Matrix): boolean {
  const offsets = [-3, -2, -1, 0, 1, 2, 3];
  return finderCentres(grid.length).every(([x, y]) =>
    offsets.every((down) =>
      offsets.every((across) => {
        const isLightRing = Math.max(Math.abs(across), Math.abs(down)) === 2;
        return moduleOf(grid, turn, Math.floor(x) + across, Math.floor(y) + down) !== isLightRing;
      }),
    ),
  );
}

function decode(grid: Grid): string | undefined {
  const width = (grid.length + 2 * QUIET_MODULES) * PIXELS_A_MODULE;
  const moduleAt = (pixel: number): number => Math.floor(pixel / PIXELS_A_MODULE) - QUIET_MODULES;
  const data = new Uint8Array(width * width * 3).fill(255);
  for (let at = 0; at < width * width; at++) {
    if (grid[moduleAt(at / width)]?.[moduleAt(at % width)]) data.fill(0, at * 3, at * 3 + 3);
  }
  try {
    return decodeQR({ width, height: width, data }, { timeLimit: Infinity });
  } catch {
    return undefined;
  }
}

function isUpright(grid: Grid, text: string): boolean {
  const seen = grid.flat();
  return [0, 1, 2, 3, 4, 5, 6, 7].some((mask) => {
    const meant = codeModules(text, { side: grid.length, mask }).flat();
    return meant.filter((dark, at) => dark !== seen[at]).length < seen.length / 10;
  });
}
