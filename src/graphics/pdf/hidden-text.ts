// Words are drawn as outlines, so that no printer needs a font. To let a person search for a name all the same, they are
// written again in a Type 3 font (9.6.5) whose glyphs are blank. Each block of 256 characters has such a font.
import type { Box } from '../geometry/box.js';
import { type Content, numbersText } from './content.js';
import { indirect, type Indirect, stream } from './objects.js';

const BLOCK = 256;
const ADVANCE = 0.5;
const fonts = new Map<number, Indirect>();

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

function blankFont(block: number): Indirect {
  const first = String.fromCodePoint(block * BLOCK)
    .split('')
    .map((unit) => hex(unit.charCodeAt(0), 4))
    .join('');
  const toUnicode = `/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Blank def /CMapType 2 def
1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfrange <00> <ff> <${first}> endbfrange
endcmap CMapName currentdict /CMap defineresource pop end end`;
  return indirect({
    Type: 'Font',
    Subtype: 'Type3',
    FontBBox: [0, 0, ADVANCE * 1000, 1000],
    FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
    FirstChar: 0,
    LastChar: BLOCK - 1,
    Widths: new Array<number>(BLOCK).fill(ADVANCE * 1000),
    Encoding: { Differences: [0, ...new Array<string>(BLOCK).fill('g')] },
    CharProcs: { g: stream({}, `${ADVANCE * 1000} 0 d0`) },
    ToUnicode: stream({}, toUnicode),
  });
}

/** Writes `text` along the bottom of `box`, where y points down. */
export function addHiddenText(content: Content, text: string, { x, y, width, height }: Box): void {
  const codes = Array.from(text, (character) => character.codePointAt(0)!);
  const matrix = numbersText([width / codes.length / ADVANCE, 0, 0, -height, x, y + height]);
  let current = -1;
  const shown = codes.map((code) => {
    const block = Math.floor(code / BLOCK);
    if (!fonts.has(block)) fonts.set(block, blankFont(block));
    const change = block === current ? '' : `> Tj ${content.nameOf('Font', fonts.get(block)!)} 1 Tf <`;
    current = block;
    return change + hex(code % BLOCK, 2);
  });
  if (shown.length > 0) content.add(`BT ${matrix} Tm${shown.join('').slice('> Tj'.length)}> Tj ET`);
}
