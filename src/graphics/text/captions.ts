import type { Group, Shape } from '../drawing/drawing.js';
import { BLACK_FILL } from '../drawing/paint.js';
import { multiply } from '../geometry/matrix.js';
import type { Path } from '../geometry/path.js';
import type { FontBook } from './fonts.js';
import { layOutText } from './lay-out-text.js';
import { plainSpan } from './lettering.js';

/** A line of the kit's own words, which starts at the origin on its baseline. */
export interface Caption {
  node: Group;
  width: number;
}

/** Sets labels and lists. Each glyph is one shape wherever it stands, so a long order holds its outline once. */
export class Captions {
  readonly #glyphs = new Map<Path, Shape>();
  readonly #font = plainSpan([], 1);

  /** `onGlyph` is told each shape that will be used again. */
  constructor(
    readonly fonts: FontBook,
    readonly onGlyph?: (glyph: Shape) => void,
  ) {}

  canSet(text: string): boolean {
    return this.fonts.lacks(text, this.#font.font).length === 0;
  }

  /** A line that is longer than `mostWidth` is set smaller. A letter that no font has shows as a question mark. */
  set(words: string, size: number, mostWidth = Infinity): Caption {
    const text = this.fonts
      .lacks(words, this.#font.font)
      .reduce((rest, letter) => rest.replaceAll(letter, '?'), words.normalize());
    const clusters = text ? layOutText({ kind: 'lettering', runs: [{ text, span: this.#font }] }, this.fonts) : [];
    const ems = clusters.reduce((sum, { advance }) => sum + advance, 0);
    const children = clusters.flatMap(({ glyphs, instance, matrix }) =>
      glyphs.flatMap((glyph): Group | [] => {
        const path = instance.outline(glyph.id);
        return path.points.length > 0
          ? { kind: 'group', transform: multiply(matrix, glyph.matrix), children: [this.#shapeOf(path)] }
          : [];
      }),
    );
    const scale = Math.min(size, mostWidth / ems);
    const frame = { x: 0, y: -1, width: ems, height: 1 };
    return {
      node: { kind: 'group', transform: [scale, 0, 0, scale, 0, 0], words, frame, children },
      width: ems * scale,
    };
  }

  /** Breaks a paragraph at its spaces. */
  wrap(paragraph: string, size: number, width: number): string[] {
    const lines: string[] = [];
    let used = Infinity;
    for (const word of paragraph.split(' ')) {
      const length = this.set(`${word}\u00a0`, size).width;
      if (used + length > width) [used, lines[lines.length]] = [length, word];
      else [used, lines[lines.length - 1]] = [used + length, `${lines.at(-1)} ${word}`];
    }
    return lines;
  }

  #shapeOf(path: Path): Shape {
    let shape = this.#glyphs.get(path);
    if (!shape) {
      this.#glyphs.set(path, (shape = { kind: 'shape', path, fill: BLACK_FILL }));
      this.onGlyph?.(shape);
    }
    return shape;
  }
}
