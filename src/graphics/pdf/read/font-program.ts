// The font programs that a PDF embeds, opened with HarfBuzz.
import { joinBytes, viewOf } from '../../../codecs/bytes.js';
import { type Path, transformPath } from '../../geometry/path.js';
import { HarfBuzz } from '../../text/harfbuzz.js';
import { sampleAt } from './functions.js';

const ASCII_NAMES =
  `space exclam quotedbl numbersign dollar percent ampersand quotesingle parenleft parenright asterisk plus comma hyphen
  period slash zero one two three four five six seven eight nine colon semicolon less equal greater question at`.split(
    /\s+/,
  );
const OTHER_NAMES = new Map(
  String.raw`bracketleft:[ backslash:\ bracketright:] asciicircum:^ underscore:_ braceleft:{ bar:| braceright:} asciitilde:~ quoteleft:‘ quoteright:’
  quotedblleft:“ quotedblright:” quotedblbase:„ endash:– emdash:— bullet:• ellipsis:… germandbls:ß ae:æ AE:Æ oe:œ OE:Œ oslash:ø Oslash:Ø eth:ð Eth:Ð thorn:þ Thorn:Þ
  copyright:© registered:® trademark:™ degree:° Euro:€ sterling:£ yen:¥ cent:¢ section:§ periodcentered:· multiply:× exclamdown:¡ questiondown:¿
  guillemotleft:« guillemotright:» ordfeminine:ª ordmasculine:º fi:ﬁ fl:ﬂ`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);
const ACCENTS = new Map(
  Object.entries({
    grave: 0x300,
    acute: 0x301,
    circumflex: 0x302,
    tilde: 0x303,
    dieresis: 0x308,
    ring: 0x30a,
    caron: 0x30c,
    cedilla: 0x327,
  }),
);

/** The character that a glyph's name stands for, for the names of the Latin encodings. */
export function characterNamed(name: string): string | undefined {
  const [code, accent] = [/^uni([\dA-F]{4})$/.exec(name)?.[1], ACCENTS.get(name.slice(1))];
  if (code) return String.fromCharCode(Number.parseInt(code, 16));
  if (accent) return (name[0]! + String.fromCharCode(accent)).normalize();
  return name.length === 1
    ? name
    : ASCII_NAMES.includes(name)
      ? String.fromCharCode(32 + ASCII_NAMES.indexOf(name))
      : OTHER_NAMES.get(name);
}

/** What HarfBuzz does not tell of a bare CFF font (Adobe Technical Note 5176). */
function readCff(bytes: Uint8Array): { count: number; glyphOfId?: Map<number, number>; unitsPerEm: number } {
  const view = viewOf(bytes);
  const index = (at: number): { first: number; second: number; end: number } => {
    const [count, size] = [view.getUint16(at), bytes[at + 2]!];
    const place = (item: number): number => at + 2 + (count + 1) * size + sampleAt(bytes, item, 8 * size, at + 3);
    return { first: place(0), second: place(1), end: place(count) };
  };
  const top = index(index(bytes[2]!).end);
  const entries = new Map<number, number[]>();
  for (let at = top.first, operands: number[] = []; at < top.second;) {
    const byte = bytes[at++]!;
    if (byte <= 21) entries.set(byte === 12 ? 1200 + bytes[at++]! : byte, operands.splice(0));
    else if (byte === 28) operands.push(view.getInt16((at += 2) - 2));
    else if (byte === 29) operands.push(view.getInt32((at += 4) - 4));
    else if (byte === 30) {
      let text = '';
      while (!text.endsWith('f') && at < top.second) text += bytes[at++]!.toString(16).padStart(2, '0');
      operands.push(Number.parseFloat(text.replace('e', '-').replace('a', '.').replace('b', 'e').replace('c', 'e-')));
    } else
      operands.push(byte < 247 ? byte - 139 : (byte < 251 ? 1 : -1) * (((byte - 247) & 3) * 256 + bytes[at++]! + 108));
  }
  const count = view.getUint16(entries.get(17)![0]!);
  const unitsPerEm = Math.round(1 / (entries.get(1207)?.[0] ?? 0.001));
  let at = entries.get(15)?.[0] ?? 0;
  if (!entries.has(1230) || at < 3) return { count, unitsPerEm };
  const glyphOfId = new Map([[0, 0]]);
  for (let format = bytes[at++]!, glyph = 1; glyph < count; at += 2 + format) {
    const more = format ? sampleAt(bytes, 0, 8 * format, at + 2) : 0;
    for (let step = 0; step <= more; step++) glyphOfId.set(view.getUint16(at) + step, glyph++);
  }
  return { count, glyphOfId, unitsPerEm };
}

/** The least OpenType file that holds a CFF font. */
function wrapCff(cff: Uint8Array, count: number): Uint8Array {
  const header = new DataView(new ArrayBuffer(52));
  [0x4f54544f, 0x20000, 0, 0x43464620, 0, 52, cff.length, 0x6d617870, 0, 44, 6, 0x5000, count << 16].forEach(
    (word, at) => header.setUint32(4 * at, word),
  );
  return joinBytes([new Uint8Array(header.buffer), cff]);
}

export class FontProgram {
  readonly #harfBuzz: HarfBuzz;
  readonly #font: number;
  readonly #cmap: DataView;
  readonly #unit: number;
  readonly #glyphOfId?: Map<number, number>;
  readonly #byName = new Map<string, number>();

  constructor(harfBuzz: HarfBuzz, bytes: Uint8Array) {
    const cff = bytes[0] === 1 ? readCff(bytes) : undefined;
    const face = harfBuzz.openFace(cff ? wrapCff(bytes, cff.count) : bytes);
    [this.#harfBuzz, this.#font, this.#cmap, this.#glyphOfId] = [
      harfBuzz,
      harfBuzz.openFont(face, {}),
      harfBuzz.table(face, 'cmap'),
      cff?.glyphOfId,
    ];
    this.#unit = 1 / (cff?.unitsPerEm ?? harfBuzz.table(face, 'head').getUint16(18));
    for (let glyph = 1; cff && !cff.glyphOfId && glyph < cff.count; glyph++) {
      const name = harfBuzz.glyphName(this.#font, glyph);
      this.#byName.set(name, glyph).set(characterNamed(name) ?? name, glyph);
    }
  }

  glyphOfId(id: number): number | undefined {
    return this.#glyphOfId ? this.#glyphOfId.get(id) : id;
  }

  /** The glyph of a simple font's code, by the name and the character that its encoding gives it (section 9.6.6). */
  glyphOfCode(code: number, name: string | undefined, character: string | undefined): number | undefined {
    const mapped = (codePoint?: number): number | undefined =>
      codePoint === undefined ? undefined : this.#harfBuzz.glyphOf(this.#font, codePoint);
    return (
      this.#byName.get(name ?? '') ??
      this.#byName.get(character ?? '') ??
      mapped(character?.codePointAt(0)) ??
      mapped(0xf000 + code) ??
      this.#macGlyph(code) ??
      (character ? undefined : mapped(code))
    );
  }

  /** In ems, with y upwards. */
  outline(glyph: number): Path {
    return transformPath(this.#harfBuzz.outline(this.#font, glyph), [this.#unit, 0, 0, this.#unit, 0, 0]);
  }

  /** Subsets often have only a table for the Macintosh, by code. */
  #macGlyph(code: number): number | undefined {
    const cmap = this.#cmap;
    for (let table = 0; cmap.byteLength > 0 && table < cmap.getUint16(2); table++) {
      if (cmap.getUint16(4 + 8 * table) !== 1) continue;
      const at = cmap.getUint32(8 + 8 * table);
      if (cmap.getUint16(at) === 0) return cmap.getUint8(at + 6 + code) || undefined;
      const place = code - cmap.getUint16(at + 6);
      if (cmap.getUint16(at) === 6 && place >= 0 && place < cmap.getUint16(at + 8))
        return cmap.getUint16(at + 10 + 2 * place) || undefined;
    }
    return undefined;
  }
}
