import type { Clip, Mask } from '../drawing/drawing.js';
import type { Colour, Fill } from '../drawing/paint.js';
import { leavesOf, mapLeaves } from '../drawing/walk.js';
import { type Box, overlaps } from '../geometry/box.js';
import { joinPaths, type Path, pathBox, transformPath } from '../geometry/path.js';

/** The one outline that a clip comes to. PDF cannot unite several, so there is none where they might overlap. */
export function singleOutline({ children, transform }: Clip): { path: Path; rule: Fill['rule'] } | undefined {
  const leaves = leavesOf(children, transform);
  const shapes = leaves.flatMap(({ node, matrix }) =>
    node.kind === 'shape' && node.path.points.length > 0
      ? { path: transformPath(node.path, matrix), rule: node.fill?.rule ?? 'nonzero' }
      : [],
  );
  const rule = shapes[0]?.rule ?? 'nonzero';
  if (shapes.length > 100 || leaves.some(({ groups }) => groups.some(({ group }) => group.clip))) return undefined;
  const boxes = shapes.map(({ path }) => pathBox(path)!);
  const areApart = boxes.every((box, index) => boxes.slice(0, index).every((other) => !overlaps(box, other)));
  return areApart && shapes.every((shape) => shape.rule === rule)
    ? { path: joinPaths(shapes.map(({ path }) => path)), rule }
    : undefined;
}

/** Any clip as a mask, which stays vector too. */
export function clipAsMask({ children, transform }: Clip, region: Box): Mask {
  const paint: Colour = { kind: 'colour', rgb: [255, 255, 255] };
  const white = mapLeaves(children, ({ node }) =>
    node.kind === 'shape'
      ? { ...node, stroke: undefined, fill: { paint, opacity: 1, rule: node.fill?.rule ?? 'nonzero' } }
      : undefined,
  );
  return { type: 'luminance', region, children: [{ kind: 'group', transform, children: white }] };
}
