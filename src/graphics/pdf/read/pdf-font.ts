// A PDF's fonts (ISO 32000-1, sections 9.5 to 9.10): what each code of a string draws, and what it means.
import { joinPaths, type Path } from '../../geometry/path.js';
import { estimateEms } from '../../text/estimate-box.js';
import type { HarfBuzz } from '../../text/harfbuzz.js';
import { type Dictionary, listOf } from './dictionary.js';
import { characterNamed, FontProgram } from './font-program.js';
import { sampleAt } from './functions.js';
import { type Operand, operationsIn } from './operations.js';

export interface PdfGlyph {
  text: string;
  /** In ems. */
  width: number;
  isWordSpace: boolean;
  /** In ems, with y upwards. Missing where the font does not give it. */
  outline?: Path;
  /** The content stream of a Type 3 font's glyph. */
  procedure?: Dictionary;
}

const codeOf = (bytes: Operand | undefined): number =>
  bytes instanceof Uint8Array ? bytes.reduce((code, byte) => code * 256 + byte, 0) : 0;
const MAX_RANGE = 0xffff;

function readMeanings(cmap: Dictionary | undefined): Map<number, string> {
  const meanings = new Map<number, string>();
  const textOf = (bytes: Operand | undefined, step = 0): string => {
    const units =
      bytes instanceof Uint8Array
        ? Array.from({ length: bytes.length >> 1 }, (_, at) => codeOf(bytes.subarray(2 * at, 2 * at + 2)))
        : [];
    return String.fromCharCode(...units.map((unit, at) => (at === units.length - 1 ? unit + step : unit)));
  };
  for (const [operator, items] of cmap ? operationsIn(cmap.bytes()) : []) {
    for (let at = 0; operator === 'endbfchar' && at < items.length; at += 2)
      meanings.set(codeOf(items[at]), textOf(items[at + 1]));
    for (let at = 0; operator === 'endbfrange' && at < items.length; at += 3) {
      const [first, last, target] = [codeOf(items[at]), Math.min(MAX_RANGE, codeOf(items[at + 1])), items[at + 2]];
      for (let code = first; code <= last; code++)
        meanings.set(code, Array.isArray(target) ? textOf(target[code - first]) : textOf(target, code - first));
    }
  }
  return meanings;
}

function readWidths(font: Dictionary, composite?: Dictionary): Map<number, number> {
  const widths = new Map(font.numbers('Widths')?.map((width, at) => [(font.number('FirstChar') ?? 0) + at, width]));
  const items = listOf(composite?.get('W'));
  for (let at = 0; at < items.length; at += Array.isArray(items[at + 1]) ? 2 : 3) {
    const [first, second, width] = items.slice(at, at + 3) as [number, number | number[], number];
    if (Array.isArray(second)) second.forEach((each, step) => widths.set(first + step, each));
    else for (let id = Math.max(0, first); id <= Math.min(MAX_RANGE, second); id++) widths.set(id, width);
  }
  return widths;
}

export class PdfFont {
  /** Its PostScript name, without the mark of a subset. */
  readonly name: string;
  /** Its codes are in an encoding that is not read here, so nothing of its text can be told. */
  readonly isUnreadable: boolean;
  readonly #composite?: Dictionary;
  readonly #meanings: Map<number, string>;
  readonly #widths: Map<number, number>;
  readonly #names = new Map<number, string>();
  readonly #glyphs = new Map<number, PdfGlyph>();
  readonly #idMap?: Uint8Array;
  readonly #baseEncoding?: string;
  #program?: FontProgram;

  static async open(entries: Dictionary, harfBuzz: () => Promise<HarfBuzz>): Promise<PdfFont> {
    const font = new PdfFont(entries);
    const descriptor = (font.#composite ?? entries).dictionary('FontDescriptor');
    const file = descriptor?.dictionary('FontFile2') ?? descriptor?.dictionary('FontFile3');
    if (file) font.#program = new FontProgram(await harfBuzz(), file.bytes());
    return font;
  }

  constructor(readonly entries: Dictionary) {
    this.#composite = entries.dictionary('DescendantFonts');
    this.name = ((this.#composite ?? entries).name('BaseFont') ?? '').replace(/^[A-Z]{6}\+/, '');
    this.isUnreadable = !!this.#composite && entries.name('Encoding') !== 'Identity-H';
    this.#meanings = readMeanings(entries.dictionary('ToUnicode'));
    this.#widths = readWidths(entries, this.#composite);
    this.#idMap = this.#composite?.dictionary('CIDToGIDMap')?.bytes();
    this.#baseEncoding = entries.name('Encoding') ?? entries.dictionary('Encoding')?.name('BaseEncoding');
    let code = 0;
    for (const item of listOf(entries.dictionary('Encoding')?.get('Differences'))) {
      if (typeof item === 'number') code = item;
      else if (typeof item === 'string') this.#names.set(code++, item);
    }
  }

  glyphsOf(bytes: Uint8Array): PdfGlyph[] {
    const size = this.#composite ? 2 : 1;
    return Array.from({ length: Math.floor(bytes.length / size) }, (_, at) => {
      const code = sampleAt(bytes, at, 8 * size);
      return (
        this.#glyphs.get(code) ??
        this.#glyphs.set(code, this.#composite ? this.#compositeGlyph(code) : this.#simpleGlyph(code)).get(code)!
      );
    });
  }

  #compositeGlyph(id: number): PdfGlyph {
    const glyph = this.#idMap ? sampleAt(this.#idMap, id, 16) : this.#program?.glyphOfId(id);
    const width = (this.#widths.get(id) ?? this.#composite!.number('DW') ?? 1000) / 1000;
    return {
      text: this.#meanings.get(id) ?? '\ufffd',
      width,
      isWordSpace: false,
      outline: glyph === undefined ? undefined : this.#program?.outline(glyph),
    };
  }

  #simpleGlyph(code: number): PdfGlyph {
    const name = this.#names.get(code);
    const decoder = new TextDecoder(this.#baseEncoding === 'MacRomanEncoding' ? 'macintosh' : 'windows-1252');
    // As a stream, since Node 20 otherwise takes Windows-1252 for Latin-1.
    const character = name ? characterNamed(name) : decoder.decode(Uint8Array.of(code), { stream: true });
    const text = this.#meanings.get(code) ?? character ?? '\ufffd';
    const glyph =
      this.#program?.glyphOfCode(code, name, character) ?? this.#program?.glyphOfCode(code, undefined, text);
    const procedure = name === undefined ? undefined : this.entries.dictionary('CharProcs')?.dictionary(name);
    const width =
      (this.#widths.get(code) ?? (this.#widths.size > 0 ? 0 : 1000 * estimateEms(text))) *
      (this.entries.number('FontMatrix') ?? 0.001);
    const blank = text.trim() ? undefined : joinPaths([]);
    return {
      text,
      width,
      isWordSpace: code === 32,
      procedure,
      outline: glyph === undefined ? blank : this.#program!.outline(glyph),
    };
  }
}
