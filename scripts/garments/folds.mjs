// The heights that make cloth of a smooth form.
import { blurred, chance, clamp, ease, field, noise, SIDE } from './fields.mjs';

/**
 * A ridge from one point to another, with a hollow on either side. `bow` bends it to one side, in pixels.
 * It widens by `flare` on its way, and dies out at both ends.
 */
export const fold = (from, to, { bow = 0, width, height, flare = 1 }) => ({ from, to, bow, width, height, flare });

/** Small upright pleats, as under a waistband. `topAt(x)` is where they start. */
export function gathers(left, right, topAt, seed) {
  const pleats = [];
  for (let x = left, count = 0; x < right; x += 20 + 22 * chance(seed, count++)) {
    const [size, lean] = [chance(seed + 1, count) ** 2, (x - SIDE / 2) / 1500 + (chance(seed + 2, count) - 0.5) / 6];
    const length = 90 + 190 * size;
    const shape = { width: 4 + 4 * size, height: 2.4 + 3 * size, flare: 2.4 };
    pleats.push(fold([x, topAt(x) - length * 0.3], [x + lean * length, topAt(x) + length * 0.7], shape));
  }
  return pleats;
}

function addFold(heights, { from, to, bow, width, height, flare }, driftX, driftY) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [alongX, alongY] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const reach = Math.abs(bow) + 5 * width * Math.max(flare, 1) + 20;
  const range = (axis) =>
    [Math.min(from[axis], to[axis]) - reach, Math.max(from[axis], to[axis]) + reach].map((edge) =>
      Math.round(clamp(edge, 0, SIDE)),
    );
  const [[left, right], [top, bottom]] = [range(0), range(1)];
  for (let y = top; y < bottom; y++) {
    for (let x = left, at = y * SIDE + left; x < right; x++, at++) {
      const [dx, dy] = [x + driftX[at] - from[0], y + driftY[at] - from[1]];
      const share = (dx * alongX + dy * alongY) / length;
      if (share <= 0 || share >= 1) continue;
      const widening = 1 + (flare - 1) * share;
      const side = (dy * alongX - dx * alongY - 4 * bow * share * (1 - share)) / (width * widening);
      // Cloth rolls over more steeply on one side of a fold.
      const across = side * (1 + 0.3 * Math.tanh(side));
      const profile = Math.exp(-(across ** 2) / 2) - 0.4 * Math.exp(-(across ** 2) / 7);
      heights[at] += height * Math.sqrt(widening) * ease(share / 0.3) * ease((1 - share) / 0.55) * profile;
    }
  }
}

export function foldHeights(folds, seed) {
  const drift = (offset) => field((_, x, y) => 7 * noise(x / 130 + seed + offset, y / 150 + offset));
  const [driftX, driftY] = [drift(0), drift(40)];
  const heights = field(
    (at, x, y) =>
      3.2 * noise((x + 0.2 * y + 3 * driftX[at]) / 105 + seed, y / 260) +
      0.55 * noise((x - 0.5 * y + 2 * driftY[at]) / 46, y / 110 + seed),
  );
  for (const each of folds) addFold(heights, each, driftX, driftY);
  return heights;
}

/** The ripples that stitches pull into the cloth beside them. `stitches` is where they are. */
export function puckers(stitches) {
  const near = blurred(stitches, 7);
  return field((at, x, y) => (near[at] > 0.002 ? 3.2 * near[at] * noise((x + y / 3) / 13, (y - x / 3) / 17) : 0));
}
