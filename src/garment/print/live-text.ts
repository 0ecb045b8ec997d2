import type { FontBook } from '../../graphics/text/fonts.js';
import { inCase, type TextRun } from '../../graphics/text/lettering.js';
import type { SetOptions } from '../../graphics/text/set-lettering.js';

/** Text stays live where that is asked for, and where the catalogue's fonts cannot set it. */
export function svgSetOptions(fonts: FontBook, liveText?: boolean): SetOptions {
  const cannotSet = ({ text, span: { font } }: TextRun): boolean =>
    !!text.trim() && (!fonts.knows(font) || fonts.lacks(inCase(text, font), font).length > 0);
  return { keepsLive: ({ runs }) => !!liveText || runs.some(cannotSet) };
}
