// Lights a garment's parts as white cloth in a studio.
import { blurred, chance, clamp, field, MIDDLE, moved, SIDE, united, valueAt } from './fields.mjs';

const slopesOf = (heights, x, y) => [
  (valueAt(heights, x + 1, y) - valueAt(heights, x - 1, y)) / 2,
  (valueAt(heights, x, y + 1) - valueAt(heights, x, y - 1)) / 2,
];

/** The light comes from the upper left. Form and folds are lit apart, so that folds show on the bright side too. */
function lit({ cover, form, folds, relief, tone }) {
  const detail = field((at) => (folds?.[at] ?? 0) + (relief?.[at] ?? 0));
  const surroundings = blurred(detail, 14);
  return field((at, x, y) => {
    if (cover[at] === 0) return 0;
    const [formX, formY] = slopesOf(form, x, y);
    const facing = 1 / Math.hypot(formX, formY, 1);
    const body = 0.935 - 0.46 * (1 - facing) + facing * (0.1 * formX + 0.15 * formY);
    const [slopeX, slopeY] = slopesOf(detail, x, y);
    const towardsLight = (0.42 * slopeX + 0.35 * slopeY) / Math.hypot(slopeX, slopeY, 1);
    const hollow = clamp((surroundings[at] - detail[at]) * 0.014, -0.03, 0.12);
    const light = body * (1 + towardsLight * (towardsLight > 0 ? 0.6 : 1.15) - hollow);
    // Bright cloth rolls off towards white, as film does.
    const exposed = light < 0.92 ? light : 0.92 + 0.08 * Math.tanh((light - 0.92) / 0.08);
    return (exposed + (chance(x, y) - 0.5) * 0.008) * (tone?.[at] ?? 1);
  });
}

function shadowOf({ cover, castsShadow }, onto) {
  const [radius, strength] = onto.isBehind ? [16, 0.5] : castsShadow ? [3, 0.34] : [7, 0.2];
  return moved(blurred(cover, radius), Math.round(radius / 3), Math.round(radius / 2)).map((share) => share * strength);
}

function backdrop(garment) {
  const [wide, close] = [moved(blurred(garment, 26), 14, 24), moved(blurred(garment, 5), 3, 6)];
  const wall = (x, y) => 0.91 - 0.06 * (Math.hypot(x - MIDDLE * 0.9, y - MIDDLE * 0.7) / (SIDE * 0.7)) ** 2;
  return field((at, x, y) => wall(x, y) * (1 - 0.17 * wide[at] - 0.08 * close[at]));
}

/** `parts` run from the back to the front. Gives the brightness, and the mask of the parts that take a print. */
export function photograph(parts) {
  const photo = backdrop(united(parts.map(({ cover }) => cover)));
  const mask = field(() => 0);
  for (const [index, part] of parts.entries()) {
    const brightness = lit(part);
    for (const above of parts.slice(index + 1)) {
      const shadow = shadowOf(above, above.isBehind ? {} : part);
      brightness.forEach((value, at) => (brightness[at] = value * (1 - shadow[at])));
    }
    const dimming = part.isInside ? 0.86 : part.isBehind ? 0.95 : 1;
    part.cover.forEach((share, at) => {
      photo[at] += (brightness[at] * dimming - photo[at]) * share;
      mask[at] += ((part.name ? 1 : 0) - mask[at]) * share;
    });
  }
  return { photo, mask };
}
