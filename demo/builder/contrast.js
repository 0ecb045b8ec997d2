const LEAST_FOR_TEXT = 4.5;
const CHANNEL_WEIGHTS = [0.2126, 0.7152, 0.0722];

/** WCAG's relative luminance of `#rrggbb`. */
function luminance(colour) {
  return CHANNEL_WEIGHTS.reduce((sum, weight, index) => {
    const level = parseInt(colour.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
    return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  }, 0);
}

export function contrastAdvice(...colours) {
  const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b);
  const ratio = (lighter + 0.05) / (darker + 0.05);
  const shown = (Math.floor(ratio * 10) / 10).toFixed(1);
  return ratio >= LEAST_FOR_TEXT
    ? `Contrast is ${shown} to 1, which is easy to read.`
    : `Contrast is only ${shown} to 1. Text needs ${LEAST_FOR_TEXT}.`;
}
