const SIZE = 1000;
const LAYERS = 100;
const SHAPES_PER_LAYER = 500;

/** One ring of a flower, as an SVG group. The same number always gives the same layer. */
export function drawLayer(layer: number): string {
  const radius = 10 + (layer / LAYERS) * SIZE * 0.42;
  let shapes = '';
  for (let shape = 0; shape < SHAPES_PER_LAYER; shape++) {
    const angle = (shape / SHAPES_PER_LAYER) * 2 * Math.PI;
    const reach = radius * (1 + 0.12 * Math.sin(7 * angle + layer / 9));
    const x = Math.round(SIZE / 2 + reach * Math.cos(angle));
    const y = Math.round(SIZE / 2 + reach * Math.sin(angle));
    shapes += `<circle cx="${x}" cy="${y}" r="2"/>`;
  }
  return `<g id="layer-${layer}" fill="hsl(${200 + layer * 1.6} 75% 50%)">${shapes}</g>`;
}
