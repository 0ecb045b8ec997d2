import { validXmlText } from '../../../codecs/xml/escapes.js';
import { showsTime } from '../../model/number-format/format-value.js';
import { parseSections } from '../../model/number-format/sections.js';

const LONGEST_CODE = 255;
const MAX_SECTIONS = 4;
const PIECE = /"[^"]*"?|[\\_*][^]?|\[[^[\]]*\]?|general|am\/pm|a\/p|e[+-]|[^]/giu;
const BRACKETED =
  /^\[(black|blue|cyan|green|magenta|red|white|yellow|color ?([1-9]|[1-4]\d|5[0-6])|h+|m+|s+|(<[>=]?|>=?|=) ?-?[\d.]+(e[+-]?\d+)?|\$[^]*|dbnum[1-4])\]$/i;

function soundSection(pieces: string[]): string {
  const isTemporal = showsTime(parseSections(pieces.join(''))[0]!);
  // Excel refuses a letter that has no meaning in its place, as in `0.0 kg`, and a digit's placeholder in a date.
  const isStray = (piece: string): boolean => (isTemporal ? /^[cfi-lnoqt-xzp#?%@]$/i : /^[a-z]$/i).test(piece);
  return pieces.map((piece) => (isStray(piece) ? `\\${piece}` : piece)).join('');
}

/** A number format that Excel opens without offering to repair the file. A sound one comes back as it is. */
export function soundFormat(code: string): string {
  const sections: string[][] = [[]];
  for (const piece of validXmlText(code)
    .replace(/^standard$/i, '')
    .match(PIECE) ?? []) {
    if (piece === ';') sections.push([]);
    else if (piece[0] === '"') sections.at(-1)!.push(/^"[^"]*"$/.test(piece) ? piece : `${piece}"`);
    else if (piece[0] === '[' ? BRACKETED.test(piece) : !/^[\\_*\]]$/.test(piece)) sections.at(-1)!.push(piece);
  }
  const sound = sections.slice(0, MAX_SECTIONS).map(soundSection).join(';');
  return sound.length > LONGEST_CODE || !sound ? 'General' : sound;
}
