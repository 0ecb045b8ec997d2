// Short ways to make the nodes of the kit's own drawings.
import type { Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import { boxPath, type Path } from '../geometry/path.js';
import type { DrawingNode, Group, Omission, OmissionReason, Shape } from './drawing.js';
import { BLACK_FILL, type Rgb, type Stroke } from './paint.js';

export function transformed(transform: Matrix, children: DrawingNode[]): Group {
  return { kind: 'group', transform, children };
}

export function filledBox(box: Box, rgb: Rgb): Shape {
  return { kind: 'shape', path: boxPath(box), fill: { ...BLACK_FILL, paint: { kind: 'colour', rgb } } };
}

export function strokedPath(path: Path, width: number, more?: Partial<Stroke>): Shape {
  const stroke: Stroke = {
    paint: BLACK_FILL.paint,
    opacity: 1,
    width,
    cap: 'butt',
    join: 'round',
    miterLimit: 4,
    ...more,
  };
  return { kind: 'shape', path, stroke };
}

export function omission(reason: OmissionReason, name: string): Omission {
  return { kind: 'omission', reason, name };
}
