import type { Blank } from './cloth.js';
import type { DrawnPanel } from './draw-panel.js';
import type { Pixels } from '../../codecs/pixels.js';

/** What to transfer, so that pixels pass between threads with no copy. */
export function buffersOf(made: Pixels | DrawnPanel | DrawnPanel[] | Blank | undefined): ArrayBuffer[] {
  if (Array.isArray(made)) return made.flatMap(buffersOf);
  if (!made) return [];
  if ('data' in made) return [made.data.buffer];
  if ('cover' in made) return [...buffersOf(made.pixels), made.cover.buffer];
  return [...buffersOf(made.photo), ...(made.openings ? [made.openings.buffer] : [])];
}
