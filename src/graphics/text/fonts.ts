import { woff2Decode, woffDecode } from 'woff-lib/decode';
import { binaryString } from '../../codecs/bytes.js';
import { BobbinError } from '../../common/errors.js';
import type { NamedBlob } from '../../common/open-source.js';
import type { EmbeddedFont } from '../drawing/drawing.js';
import { say } from '../phrases.js';
import { clamp } from '../svg/css/values.js';
import { compileWasm } from '../wasm.js';
import { HarfBuzz } from './harfbuzz.js';
import type { Font } from './lettering.js';
import { type FontInstance, Typeface, UNDRAWN } from './typeface.js';

/** Plain data, to post to a worker. */
export interface FontFiles {
  catalogue: NamedBlob[];
  fallback: NamedBlob;
  /** HarfBuzz, for `compileWasm`. */
  shaper: Blob;
}

/** Editors write one font as `Barlow Condensed Bold` or `BarlowCondensed-Bold`. */
const nameKey = (name: string): string => name.toLowerCase().replace(/[\s'"_-]/g, '');

const WEIGHT_NAMES = ['thin', 'extralight', 'light', 'regular', 'medium', 'semibold', 'bold', 'extrabold', 'black'];

/** The fonts that a text is set in. */
export interface FontStack {
  /** In the order in which they are tried for each letter. */
  instances: FontInstance[];
  /** The face of the first family that is available. Without one, the text is set in the fallback. */
  face?: Typeface;
  /** Whether that family's name stands for one weight and slant, whatever the text asks for. */
  isExact?: boolean;
}

/** CSS Fonts 4, section 5.2: width counts first, then slant, then weight. */
function misfit({ weights, stretches, isItalic, canSlant }: Typeface, { weight, stretch, slant }: Font): number {
  const [nearest, width] = [clamp(weight, ...weights), clamp(stretch, ...stretches)];
  const isPreferredSide = weight > 500 ? nearest >= weight : nearest <= weight;
  const detour = weight >= 400 && nearest >= weight && nearest <= 500 ? 0 : isPreferredSide ? 1000 : 2000;
  const isWrongSlant = slant === 'normal' ? isItalic : !canSlant;
  return (
    Math.abs(width - stretch) * 1e5 +
    (isWrongSlant ? 1e4 : 0) +
    (nearest === weight ? 0 : detour + Math.abs(nearest - weight))
  );
}

/** Decides which font a text is set in, for checks, for fitting and for drawing alike. */
export class FontBook {
  readonly #stacks = new WeakMap<Font, FontStack>();

  constructor(
    readonly catalogue: readonly Typeface[],
    readonly fallback: Typeface,
    readonly embedded: readonly Typeface[] = [],
  ) {}

  /** The catalogue's families. */
  get families(): string[] {
    return [...new Set(this.catalogue.map(({ family }) => family))];
  }

  /** The text's own families, and then all others of the catalogue. */
  stack(font: Font): FontStack {
    let stack = this.#stacks.get(font);
    if (stack) return stack;
    const ranked = (faces: readonly Typeface[]): Typeface[] =>
      [...faces].sort((a, b) => misfit(a, font) - misfit(b, font));
    const all = [...ranked(this.embedded), ...ranked(this.catalogue)];
    const named = font.families.flatMap((family) => matches(all, nameKey(family), font));
    const others = [...(named.length > 0 ? [] : [this.fallback]), ...ranked(this.catalogue)].map((face) =>
      face.instance(font),
    );
    stack = {
      instances: [...new Set([...named.map(({ instance }) => instance), ...others])],
      face: named[0]?.instance.face,
      isExact: named[0]?.isExact,
    };
    this.#stacks.set(font, stack);
    return stack;
  }

  knows(font: Font): boolean {
    return !!this.stack(font).face;
  }

  /** The characters of `text` that no font has, each once. */
  lacks(text: string, font: Font): string[] {
    const { instances } = this.stack(font);
    return [...new Set(text.normalize())].filter(
      (character) => !UNDRAWN.test(character) && !instances.some((each) => each.covers(character)),
    );
  }
}

function matches(faces: Typeface[], key: string, font: Font): { instance: FontInstance; isExact: boolean }[] {
  const isKey = (name: string): boolean => nameKey(name) === key;
  const family = faces.filter((face) => isKey(face.family));
  if (family.length > 0) return family.map((face) => ({ instance: face.instance(font), isExact: false }));
  return faces.flatMap((face) => {
    // `Oswald-Bold` is one of the weights of a variable font. Fontsource adds `Variable` to a family's name.
    const rest = key.startsWith(nameKey(face.family)) ? key.slice(nameKey(face.family).length) : undefined;
    const weight = 100 * (1 + WEIGHT_NAMES.indexOf(rest?.replace(/^roman|italic$/g, '') ?? ''));
    const isVariable = face.weights[0] < face.weights[1];
    if (isVariable && weight > 0 && face.isItalic === key.endsWith('italic'))
      return { instance: face.instance({ ...font, weight }), isExact: true };
    if (isVariable && rest === 'variable') return { instance: face.instance(font), isExact: false };
    return [...face.ownNames, ...face.familyNames].some(isKey) ? { instance: face.instance(font), isExact: true } : [];
  });
}

/** HarfBuzz reads neither kind of WOFF, and would find no glyphs in one without a word. */
async function unpacked(bytes: Uint8Array): Promise<Uint8Array> {
  const signature = binaryString(bytes.subarray(0, 4));
  return signature === 'wOF2' ? woff2Decode(bytes) : signature === 'wOFF' ? woffDecode(bytes) : bytes;
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** An embedded font that is damaged counts as missing, as it does in a browser. */
export async function openFonts(
  { catalogue, fallback, shaper }: FontFiles,
  embedded: readonly EmbeddedFont[] = [],
): Promise<FontBook> {
  const harfBuzz = await HarfBuzz.start(await (compiled ??= compileWasm(shaper)));
  const open = async (bytes: Uint8Array, descriptors?: Record<string, string>): Promise<Typeface> =>
    new Typeface(harfBuzz, await unpacked(bytes), descriptors);
  const openFile = async ({ name, blob }: NamedBlob): Promise<Typeface> =>
    open(new Uint8Array(await blob.arrayBuffer())).catch((cause: unknown) => {
      throw new BobbinError('invalid-config', say('badFont', { name }), { cause });
    });
  const own = await Promise.all(embedded.map(({ bytes, descriptors }) => open(bytes, descriptors).catch(() => [])));
  return new FontBook(await Promise.all(catalogue.map(openFile)), await openFile(fallback), own.flat());
}
