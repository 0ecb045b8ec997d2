// Lays a garment's pieces out as the SVG that a factory would cut from.
import {
  along,
  boundsOf,
  flatten,
  grown,
  linePath,
  outlinePath,
  outward,
  polygonOf,
  round,
  shifted,
} from './curves.mjs';
import { DRAFTS, GRADES } from './drafts.mjs';

const SEAM_ALLOWANCE = 10;
const GAP = 80;
const MARGIN = 40;
const TITLE_HEIGHT = 70;

/** The page's size, and each piece with its edges moved to their place on it. */
export function layOut(id, size) {
  const rows = DRAFTS[id](GRADES[size]).map((row) =>
    Object.entries(row).map(([name, piece]) => ({ name, ...piece, box: boundsOf(polygonOf(piece.edges)) })),
  );
  const column = Math.max(...rows.flat().map(({ box }) => box.width));
  const pieces = [];
  let top = MARGIN;
  for (const row of rows) {
    for (const [index, { box, edges, ...piece }] of row.entries()) {
      const left = MARGIN + index * (column + GAP) + (column - box.width) / 2;
      const origin = [left - box.x, top - box.y];
      const placed = Object.fromEntries(Object.entries(edges).map(([name, edge]) => [name, shifted(edge, origin)]));
      pieces.push({ ...piece, edges: placed, origin, box: { ...box, x: left, y: top } });
    }
    top += Math.max(...row.map(({ box }) => box.height)) + GAP;
  }
  return { pieces, width: round(2 * (MARGIN + column) + GAP), height: round(top - GAP + MARGIN + TITLE_HEIGHT) };
}

function notch(edge, share) {
  const line = flatten(edge);
  const [x, y] = along(line, share);
  const [outX, outY] = outward(along(line, share - 0.005), along(line, share + 0.005));
  return linePath([4, SEAM_ALLOWANCE].map((reach) => [x + outX * reach, y + outY * reach]));
}

function pieceMarkup({ name, edges, notches, origin: [middle], box }, style, size) {
  const [top, bottom] = [0.35, 0.8].map((share) => round(box.y + box.height * share));
  const noteAt = (line) => `x="${round(middle + 18)}" y="${round((top + bottom) / 2 + 16 * line)}"`;
  return `  <g id="${name}-piece">
    <path id="${name}-seam" class="seam" data-panel="${name}" d="${outlinePath(Object.values(edges))}"/>
    <path class="cut" data-manufacturing="cut-line" d="${linePath(grown(polygonOf(edges), SEAM_ALLOWANCE))} Z"/>
    <path class="notch" data-manufacturing="notches" d="${notches.map(([edge, share]) => notch(edges[edge], share)).join(' ')}"/>
    <path class="grainline" data-manufacturing="grain-line" d="M${round(middle)},${top} V${bottom} m-5,-12 5,12 5,-12 M${round(middle)},${top} m-5,12 5,-12 5,12"/>
    <g class="note" data-manufacturing="note">
      <text ${noteAt(-1)} font-weight="bold">${name.replace('-', ' ').toUpperCase()}</text>
      <text ${noteAt(0)}>${style}, size ${size}</text>
      <text ${noteAt(1)}>Cut 1, face up</text>
    </g>
  </g>`;
}

export function patternSvg({ id, name, style, fabric, sewing }, size) {
  const { pieces, width, height } = layOut(id, size);
  const titleTop = height - TITLE_HEIGHT - 10;
  return `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}">
  <!-- Sample pattern, drawn for the demo and never sewn. Factory copy: not for customers. -->
  <metadata>Style ${style}, size ${size}, ${fabric}</metadata>
  <style>
    .seam { fill: none; stroke: #444; stroke-width: 0.5; stroke-dasharray: 5 3 }
    .cut, .notch, .grainline, .check { fill: none; stroke: #000; stroke-width: 0.7 }
    .note { font-family: sans-serif; font-size: 11px }
  </style>
${pieces.map((piece) => pieceMarkup(piece, style, size)).join('\n')}
  <g class="note" data-manufacturing="title-block">
    <text x="${MARGIN}" y="${titleTop + 14}" font-weight="bold">${name.toUpperCase()}, style ${style}, size ${size}</text>
    <text x="${MARGIN}" y="${titleTop + 31}">${fabric}. Seam allowance ${SEAM_ALLOWANCE} mm. Press at 200 °C for 35 s.</text>
    <text x="${MARGIN}" y="${titleTop + 48}">${sewing}</text>
    <rect class="check" x="${width - MARGIN - 50}" y="${titleTop}" width="50" height="50"/>
    <text x="${width - MARGIN - 58}" y="${titleTop + 29}" text-anchor="end">Scale check: 50 mm</text>
  </g>
</svg>
`;
}
