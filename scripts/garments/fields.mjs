// A field holds one number for each pixel of a rendering: a height, a brightness, or how far a shape covers the pixel.

export const SIDE = 1200;
export const MIDDLE = SIDE / 2;

export const clamp = (value, low = 0, high = 1) => Math.min(Math.max(value, low), high);
export const ease = (share) => clamp(share) ** 2 * (3 - 2 * clamp(share));

export function field(valueAt, side = SIDE) {
  const values = new Float32Array(side * side);
  for (let y = 0, at = 0; y < side; y++) for (let x = 0; x < side; x++, at++) values[at] = valueAt(at, x, y);
  return values;
}

export const valueAt = (values, x, y) => values[clamp(y, 0, SIDE - 1) * SIDE + clamp(x, 0, SIDE - 1)];
export const moved = (values, right, down) => field((_, x, y) => valueAt(values, x - right, y - down));
export const united = (shapes) => shapes.reduce((sum, shape) => field((at) => Math.max(sum[at], shape[at])));

/** Averages along rows, and turns them into columns for the next pass. */
function averageRows(values, radius) {
  const turned = new Float32Array(values.length);
  for (let y = 0; y < SIDE; y++) {
    const row = values.subarray(y * SIDE, (y + 1) * SIDE);
    let sum = row[0] * radius;
    for (let x = 0; x <= radius; x++) sum += row[x];
    for (let x = 0; x < SIDE; x++) {
      turned[x * SIDE + y] = sum / (2 * radius + 1);
      sum += row[Math.min(x + radius + 1, SIDE - 1)] - row[Math.max(x - radius, 0)];
    }
  }
  return turned;
}

export function blurred(values, radius) {
  for (let pass = 0; pass < 6; pass++) values = averageRows(values, radius);
  return values;
}

/** The shape drawn on in a direction, as a sleeve's tube would go on past its hem. */
export function extended(shape, [right, down]) {
  for (let reach = 2; reach <= 128; reach *= 2) {
    shape = united([shape, moved(shape, Math.round(right * reach), Math.round(down * reach))]);
  }
  return shape;
}

const CELL = 4;
const CELLS = SIDE / CELL;

/** The height of a shape blown up like a cushion: round across every limb. It solves Poisson's equation. */
export function inflated(shape) {
  const soft = blurred(shape, 3);
  const inside = field((_, x, y) => Number(valueAt(soft, x * CELL + 2, y * CELL + 2) > 0.08), CELLS);
  const cells = new Float32Array(CELLS * CELLS);
  for (let sweep = 0; sweep < 400; sweep++) {
    for (let at = CELLS; at < cells.length - CELLS; at++) {
      if (!inside[at]) continue;
      const settled = (cells[at - 1] + cells[at + 1] + cells[at - CELLS] + cells[at + CELLS] + 2 * CELL ** 2) / 4;
      cells[at] += 1.93 * (settled - cells[at]);
    }
    cells.copyWithin(-CELLS, -2 * CELLS, -CELLS);
  }
  const steps = field((_, x, y) => cells[Math.floor(y / CELL) * CELLS + Math.floor(x / CELL)]);
  return blurred(steps, 4).map((value) => Math.sqrt(Math.max(value, 0) + 60));
}

/** A repeatable number from 0 to 1 for any two whole numbers. */
export function chance(a, b) {
  let bits = Math.imul(a, 0x27d4eb2d) ^ Math.imul(b, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

const DIRECTIONS = Array.from({ length: 32 }, (_, step) => [Math.cos, Math.sin].map((of) => of((step * Math.PI) / 16)));
const blend = (from, to, t) => from + (to - from) * t * t * t * (t * (6 * t - 15) + 10);

function slope(column, row, x, y) {
  const direction = DIRECTIONS[Math.floor(chance(column, row) * DIRECTIONS.length)];
  return direction[0] * (x - column) + direction[1] * (y - row);
}

/** Smooth hills and dales about one unit wide, from -1 to 1. */
export function noise(x, y) {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const upper = blend(slope(left, top, x, y), slope(left + 1, top, x, y), x - left);
  const lower = blend(slope(left, top + 1, x, y), slope(left + 1, top + 1, x, y), x - left);
  return 1.6 * blend(upper, lower, y - top);
}
