import { create, type Font } from 'fontkitten';
import { BobbinError } from '../../common/errors.js';
import type { NamedBlob } from '../../common/open-source.js';
import { say } from '../phrases.js';

/** Plain data, to post to a worker. */
export interface FontFiles {
  catalogue: NamedBlob[];
  fallback: NamedBlob;
}

/** CSS values, as the artwork has them. */
export interface TextStyle {
  family?: string;
  weight?: string;
  style?: string;
}

const NORMAL_WEIGHT = 400;
const BOLD_WEIGHT = 700;
/** More than any two weights differ by. */
const WRONG_SLANT = 1000;
/** Characters that no font needs a glyph for. */
const UNDRAWN = /[\p{White_Space}\p{Default_Ignorable_Code_Point}]/u;

/** Editors write one font as `Barlow Condensed Bold` or `BarlowCondensed-Bold`. */
const nameKey = (name: string): string => name.toLowerCase().replace(/[\s'"_-]/g, '');

export class Typeface {
  readonly bytes: Uint8Array;
  /** The name that resvg knows it by. */
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly #font: Font;

  constructor(bytes: Uint8Array) {
    const font = create(bytes as never);
    if (font.isCollection || font.type === 'WOFF') throw new Error('resvg or fontkitten cannot read this kind of font');
    this.#font = font;
    this.bytes = bytes;
    this.family = font.getName('preferredFamily') ?? font.familyName;
    this.weight = font['OS/2']?.usWeightClass ?? NORMAL_WEIGHT;
    this.italic = font.italicAngle !== 0;
    // The tables are read late: a damaged one should show now.
    this.widthOf('a', 1);
  }

  isOfFamily(name: string): boolean {
    return [this.family, this.#font.familyName].some((own) => nameKey(own) === nameKey(name));
  }

  /** Whether `name` is the name of this one weight and slant. */
  isNamed(name: string): boolean {
    return [this.#font.postscriptName, this.#font.fullName].some((own) => own && nameKey(own) === nameKey(name));
  }

  /** The sum of the advances. Kerning is left out; it mostly makes a line a little shorter. */
  widthOf(text: string, fontSize: number): number {
    const units = this.#font.glyphsForString(text.normalize()).reduce((sum, glyph) => sum + glyph.advanceWidth, 0);
    return (units * fontSize) / this.#font.unitsPerEm;
  }

  /** The characters of `text` that have no glyph, each once. */
  lacks(text: string): string[] {
    return [...new Set(text.normalize())].filter(
      (character) => !UNDRAWN.test(character) && !this.#font.hasGlyphForCodePoint(character.codePointAt(0)!),
    );
  }
}

/** Decides which font a text is set in, for checks, for fitting and for drawing alike. */
export class FontBook {
  constructor(
    readonly catalogue: readonly Typeface[],
    readonly fallback: Typeface,
  ) {}

  /** The catalogue's font for the first family in the list that it has. */
  find(style: TextStyle): Typeface | undefined {
    for (const name of (style.family ?? '').split(',')) {
      const family = this.catalogue.filter((face) => face.isOfFamily(name));
      const face = nearest(family, style) ?? this.catalogue.find((each) => each.isNamed(name));
      if (face) return face;
    }
    return undefined;
  }

  choose(style: TextStyle): Typeface {
    return this.find(style) ?? this.fallback;
  }
}

function nearest(faces: Typeface[], { weight = '', style = '' }: TextStyle): Typeface | undefined {
  const wanted = Number(weight) || (weight.startsWith('bold') ? BOLD_WEIGHT : NORMAL_WEIGHT);
  const slanted = /italic|oblique/.test(style);
  const misfit = (face: Typeface): number =>
    Math.abs(face.weight - wanted) + (face.italic === slanted ? 0 : WRONG_SLANT);
  return faces.sort((a, b) => misfit(a) - misfit(b))[0];
}

async function openFont({ name, blob }: NamedBlob): Promise<Typeface> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  try {
    return new Typeface(bytes);
  } catch (cause) {
    throw new BobbinError('invalid-config', say('badFont', { name }), { cause });
  }
}

export async function openFonts({ catalogue, fallback }: FontFiles): Promise<FontBook> {
  return new FontBook(await Promise.all(catalogue.map(openFont)), await openFont(fallback));
}
