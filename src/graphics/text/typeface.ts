import { binaryString } from '../../codecs/bytes.js';
import type { Path } from '../geometry/path.js';
import { clamp } from '../svg/css/values.js';
import type { HarfBuzz, ShapedGlyph, ShapeRequest } from './harfbuzz.js';
import type { Font } from './lettering.js';
import { familiesIn, stretchOf, weightOf } from './read-font.js';

type Range = readonly [least: number, most: number];

const NAME = { family: 1, full: 4, postScript: 6, typographicFamily: 16 };
const WIDTH_CLASSES = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
const ITALIC_OR_OBLIQUE = 0x201;
/** Characters that no font needs a glyph for. */
export const UNDRAWN = /^[\p{White_Space}\p{Default_Ignorable_Code_Point}]*$/u;

/** A typeface at one setting of its axes. Its measures are in ems. */
export class FontInstance {
  readonly ascent: number;
  readonly descent: number;
  readonly xHeight: number;
  readonly #font: number;
  readonly #outlines = new Map<number, Path>();
  readonly #characters = new Map<string, boolean>();

  constructor(
    readonly face: Typeface,
    readonly harfBuzz: HarfBuzz,
    address: number,
    variations: Record<string, number>,
  ) {
    this.#font = harfBuzz.openFont(address, variations);
    const metric = (tag: string): number => Math.abs(harfBuzz.metric(this.#font, tag)) / face.unitsPerEm;
    [this.ascent, this.descent, this.xHeight] = [metric('hasc'), metric('hdsc'), metric('xhgt')];
  }

  /** HarfBuzz composes and decomposes accented letters as the font needs. */
  covers(letter: string): boolean {
    let isCovered = this.#characters.get(letter);
    if (isCovered === undefined) {
      const has = (character: string): boolean => {
        const code = character.codePointAt(0)!;
        return (
          (this.face.isMeantFor(code) && this.harfBuzz.glyphOf(this.#font, code) !== undefined) ||
          (character !== ' ' && UNDRAWN.test(character))
        );
      };
      isCovered = [letter, letter.normalize('NFC'), letter.normalize('NFD')].some((form) => [...form].every(has));
      this.#characters.set(letter, isCovered);
    }
    return isCovered;
  }

  shape(request: ShapeRequest): ShapedGlyph[] {
    return this.harfBuzz.shape(this.#font, request);
  }

  /** In font units, with y upwards. */
  outline(glyph: number): Path {
    return this.#outlines.get(glyph) ?? this.#outlines.set(glyph, this.harfBuzz.outline(this.#font, glyph)).get(glyph)!;
  }
}

/** One font file. `descriptors` are those of its `@font-face` rule, which overrule what the file says of itself. */
export class Typeface {
  readonly family: string;
  /** Other names of its family, and names of this one weight and slant. */
  readonly familyNames: string[];
  readonly ownNames: string[];
  readonly weights: Range;
  readonly stretches: Range;
  readonly isItalic: boolean;
  readonly canSlant: boolean;
  /** Its glyphs are pictures or layers of colour, of which only plain outlines would be drawn. */
  readonly isColoured: boolean;
  readonly unitsPerEm: number;
  readonly #harfBuzz: HarfBuzz;
  readonly #address: number;
  readonly #axes = new Map<string, Range>();
  readonly #features = new Set<string>();
  readonly #codeRanges?: Range[];
  readonly #instances = new Map<string, FontInstance>();

  /** Throws for what is no font. */
  constructor(harfBuzz: HarfBuzz, bytes: Uint8Array, descriptors?: Record<string, string>) {
    this.#harfBuzz = harfBuzz;
    const address = (this.#address = harfBuzz.openFace(bytes));
    const table = (name: string): DataView => harfBuzz.table(address, name);
    const name = (id: number): string => harfBuzz.name(address, id);
    this.unitsPerEm = table('head').getUint16(18);
    if (table('cmap').byteLength === 0 || table('hmtx').byteLength === 0) throw new Error('The font is cut off');
    const [os2, fvar, gsub] = [table('OS/2'), table('fvar'), table('GSUB')];
    const tagAt = (view: DataView, at: number): string => binaryString(new Uint8Array(view.buffer, at, 4));
    for (let axis = 0; fvar.byteLength > 0 && axis < fvar.getUint16(8); axis++) {
      const at = fvar.getUint16(4) + axis * fvar.getUint16(10);
      this.#axes.set(tagAt(fvar, at), [fvar.getInt32(at + 4) / 65_536, fvar.getInt32(at + 12) / 65_536]);
    }
    const list = gsub.byteLength > 0 ? gsub.getUint16(6) : 0;
    for (let feature = 0; list && feature < gsub.getUint16(list); feature++)
      this.#features.add(tagAt(gsub, list + 2 + 6 * feature));

    const stated = (at: number, initial: number): number => (os2.byteLength > at ? os2.getUint16(at) : initial);
    const rangeOf = (descriptor: string, read: (word: string) => number, axis: string, own: number): Range => {
      const values =
        descriptors?.[descriptor]
          ?.split(/\s+/)
          .filter((word) => word !== 'auto')
          .map(read) ?? [];
      return values.length > 0 ? [Math.min(...values), Math.max(...values)] : (this.#axes.get(axis) ?? [own, own]);
    };
    this.weights = rangeOf('font-weight', weightOf, 'wght', stated(4, 400));
    this.stretches = rangeOf('font-stretch', stretchOf, 'wdth', WIDTH_CLASSES[stated(6, 5) - 1] ?? 100);
    const slant = descriptors?.['font-style'];
    this.isItalic = slant ? /italic|oblique/.test(slant) : (stated(62, 0) & ITALIC_OR_OBLIQUE) !== 0;
    this.canSlant = this.isItalic || this.#axes.has('ital') || this.#axes.has('slnt');
    this.isColoured = ['COLR', 'CBLC', 'sbix', 'SVG '].some((each) => table(each).byteLength > 0);
    this.familyNames = (
      descriptors ? familiesIn(descriptors['font-family'] ?? '') : [name(NAME.typographicFamily), name(NAME.family)]
    ).filter(Boolean);
    this.ownNames = descriptors ? [] : [name(NAME.full), name(NAME.postScript)].filter(Boolean);
    this.family = this.familyNames[0] ?? '';
    this.#codeRanges = descriptors?.['unicode-range']?.split(',').map((range) => {
      const [first = '', last = first] = range.trim().slice('U+'.length).split('-');
      return [Number.parseInt(first.replaceAll('?', '0'), 16), Number.parseInt(last.replaceAll('?', 'f'), 16)];
    });
  }

  isMeantFor(codePoint: number): boolean {
    return this.#codeRanges?.some(([least, most]) => codePoint >= least && codePoint <= most) ?? true;
  }

  hasFeature(tag: string): boolean {
    return this.#features.has(tag);
  }

  instance({ weight, stretch, slant, size, variations }: Font): FontInstance {
    const slanted = slant !== 'normal' && (this.#axes.has('ital') ? { ital: 1 } : { slnt: -14 });
    const wanted = { wght: clamp(weight, ...this.weights), wdth: stretch, opsz: size, ...slanted, ...variations };
    const settings = Object.fromEntries(Object.entries(wanted).filter(([axis]) => this.#axes.has(axis)));
    const key = JSON.stringify(settings);
    if (!this.#instances.has(key))
      this.#instances.set(key, new FontInstance(this, this.#harfBuzz, this.#address, settings));
    return this.#instances.get(key)!;
  }
}
