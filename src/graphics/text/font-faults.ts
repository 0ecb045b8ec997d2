import type { DrawingNode } from '../drawing/drawing.js';
import { nodesOfKind } from '../drawing/walk.js';
import { clamp } from '../svg/css/values.js';
import type { FontBook } from './fonts.js';
import { inCase, textOf } from './lettering.js';
import { UNDRAWN } from './typeface.js';

/** Why a text would not print as it was drawn. `font` is the family that was asked for. */
export type FontFault = { font: string; text: string } & (
  | { kind: 'unknown-font' | 'missing-italic' }
  | { kind: 'missing-weight'; weight: number }
  | { kind: 'missing-glyph' | 'colour-glyph'; characters: string }
);

export function fontFaults(nodes: readonly DrawingNode[], fonts: FontBook): FontFault[] {
  return nodesOfKind(nodes, 'lettering').flatMap((lettering) => {
    const text = textOf(lettering);
    return lettering.runs.flatMap(({ text: own, span: { font, isVisible, paint } }): FontFault[] => {
      if (!own.trim() || !isVisible || !(paint.fill ?? paint.stroke)) return [];
      const { face, isExact, instances } = fonts.stack(font);
      if (!face) return [{ kind: 'unknown-font', font: font.families[0] ?? 'serif', text }];
      const about = { font: face.family, text };
      const faults: FontFault[] = [];
      const isNamedWeight = isExact && font.weight <= Math.max(500, face.weights[1]);
      if (!isNamedWeight && Math.abs(clamp(font.weight, ...face.weights) - font.weight) >= 100)
        faults.push({ ...about, kind: 'missing-weight', weight: font.weight });
      if (font.slant !== 'normal' && !face.canSlant) faults.push({ ...about, kind: 'missing-italic' });
      // A placeholder's own letters are never printed.
      const shown = inCase(own.replace(/\{\{[^{}]*\}\}/g, ''), font);
      const lacking = fonts.lacks(shown, font).join('');
      if (lacking) faults.push({ ...about, kind: 'missing-glyph', characters: lacking });
      const coloured = [...new Set(shown)].filter(
        (character) => !UNDRAWN.test(character) && instances.find((each) => each.covers(character))?.face.isColoured,
      );
      if (coloured.length > 0) faults.push({ ...about, kind: 'colour-glyph', characters: coloured.join('') });
      return faults;
    });
  });
}
