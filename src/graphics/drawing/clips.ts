import type { Path } from '../geometry/path.js';
import type { Clip, DrawingNode, Group } from './drawing.js';
import { BLACK_FILL, type Fill } from './paint.js';

/** A clip to one outline. */
export function clipOf(path: Path, rule: Fill['rule'] = 'nonzero'): Clip {
  return { children: [{ kind: 'shape', path, fill: { ...BLACK_FILL, rule } }] };
}

export function clippedTo(path: Path, children: DrawingNode[], rule?: Fill['rule']): Group {
  return { kind: 'group', clip: clipOf(path, rule), children };
}

/** A clip, and all that narrow it. */
export function clipChain(clip: Clip | undefined): Clip[] {
  return clip ? [clip, ...clipChain(clip.clip)] : [];
}
