// The parts that a rendering is built of. Each has a `cover` field and a `relief` field of fine heights.
import { divideByAlpha } from '../../src/codecs/pixels.ts';
import { premultipliedPixels, withDrawing } from '../../src/graphics/raster/resvg.ts';
import { warp } from '../../src/graphics/raster/warp.ts';
import { along, boundsOf, flatten, linePath, outlinePath, polygonOf, round } from './curves.mjs';
import { blurred, field, SIDE } from './fields.mjs';
import { puckers } from './folds.mjs';

const MESH_STEP_MM = 48;
const PIXELS_A_MM = 2;
const HEM_DEPTH = 20;

const svgOf = (content) => `<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`;

function drawSvg(svg, { region, width, height, fonts }) {
  const frame = `width="${width}" height="${height}" viewBox="${region.x} ${region.y} ${region.width} ${region.height}" preserveAspectRatio="none"`;
  const pixels = withDrawing(
    svg.replace(/<svg[^>]*>/, `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>`),
    { font: fonts },
    premultipliedPixels,
  );
  divideByAlpha(pixels);
  return pixels;
}

/** How far the shapes, in the rendering's pixels, cover each pixel. */
export function coverOf(content, fonts) {
  const size = { width: SIDE, height: SIDE };
  const { data } = drawSvg(svgOf(content), { ...size, region: { x: 0, y: 0, ...size }, fonts });
  return field((at) => data[at * 4 + 3] / 255);
}

/** The catalogue's mesh for a piece that `place` maps from mm to the rendering. */
function meshOf({ x, y, width, height }, place) {
  const steps = (length) => {
    const cells = 2 * Math.ceil(length / MESH_STEP_MM / 2);
    return Array.from({ length: cells + 1 }, (_, step) => (length * step) / cells);
  };
  return steps(height).map((down) => steps(width).map((right) => place([x + right, y + down]).map(round)));
}

/** Seams in red and stitches in green, on the side of the piece that faces the camera. */
function sewingSvg(edges, seams, half) {
  const seamPaths = seams.map((name) => linePath(flatten(edges[name]))).join(' ');
  const hemLine = (depth) => linePath(edges.hem.map(([x, y]) => [x * 1.2, y - depth]));
  return svgOf(`<clipPath id="piece"><path d="${outlinePath(Object.values(edges))}"/></clipPath>
    <clipPath id="half"><rect x="${half > 0 ? 0 : -999}" y="-99" width="${half ? 999 : 1998}" height="999"/></clipPath>
    <g clip-path="url(#half)"><g clip-path="url(#piece)" fill="none">
      <rect x="-999" y="-99" width="1998" height="999" fill="#000"/>
      <path d="${seamPaths}" stroke="#0f0" stroke-width="11" stroke-dasharray="2.4 0.8"/>
      <path d="${seamPaths}" stroke="#000" stroke-width="9.4"/>
      <path d="${seamPaths}" stroke="#f00" stroke-width="2.4"/>
      <path d="${hemLine(HEM_DEPTH)} ${hemLine(HEM_DEPTH + 5)}" stroke="#0f0" stroke-width="0.9" stroke-dasharray="2.4 0.8"/>
    </g></g>`);
}

/** A piece of the pattern, warped through the very mesh that the catalogue gets, so that artwork will fit it. */
export function panelPart({ edges }, place, { seams = [], half = 0 }) {
  const box = boundsOf(polygonOf(edges));
  const mesh = meshOf(box, place);
  const region = { x: box.x - 2, y: box.y - 2, width: box.width + 4, height: box.height + 4 };
  const [width, height] = [region.width, region.height].map((length) => Math.round(length * PIXELS_A_MM));
  const pixels = drawSvg(sewingSvg(edges, seams, half), { region, width, height });
  const part = { x: -2 / box.width, y: -2 / box.height, width: 1 + 4 / box.width, height: 1 + 4 / box.height };
  const [seam, stitches, cover] = [0, 1, 2].map(() => field(() => 0));
  const patch = warp({ pixels, part }, mesh, { width: SIDE, height: SIDE });
  patch.words.forEach((colour, index) => {
    const at = (patch.y + Math.floor(index / patch.width)) * SIDE + patch.x + (index % patch.width);
    [seam[at], stitches[at], cover[at]] = [0, 8, 24].map((shift) => ((colour >> shift) & 0xff) / 255);
  });
  const [groove, dents, ripples] = [blurred(seam, 2), blurred(stitches, 1), puckers(stitches)];
  const relief = field((at) => ripples[at] - 4 * groove[at] - 1.1 * dents[at]);
  return { mesh, cover, relief, tone: field((at) => 1 - 0.1 * stitches[at] - 0.1 * seam[at]) };
}

/** A knitted or elastic strip between two lines, with a rib every `ribStep` pixels. */
export function bandPart(sewn, free, { ribStep = 4.5, ribDepth = 0.22 } = {}) {
  const cover = coverOf(`<path d="${linePath([...sewn, ...free.toReversed()])} Z"/>`);
  const length = sewn.slice(1).reduce((sum, [x, y], at) => sum + Math.hypot(x - sewn[at][0], y - sewn[at][1]), 0);
  const count = Math.round(length / ribStep);
  const lines = Array.from({ length: count }, (_, rib) =>
    linePath([sewn, free].map((edge) => along(edge, rib / count))),
  );
  const ribs = coverOf(`<path d="${lines.join(' ')}" stroke="#000" stroke-width="${ribStep * 0.4}"/>`);
  const roll = blurred(cover, 3);
  return { cover, relief: field((at) => 5 * roll[at] - ribDepth * ribs[at]), castsShadow: true };
}
