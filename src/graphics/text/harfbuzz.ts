// The calls of HarfBuzz that setting text needs, on harfbuzzjs's WebAssembly. That package's own entry cannot be used:
// it has a top-level await and fetches its file, and a Blob worker can do neither.
import { binaryString } from '../../codecs/bytes.js';
import type { Point } from '../geometry/box.js';
import { type Path, PathBuilder } from '../geometry/path.js';

type Call = (...values: number[]) => number;

export interface ShapedGlyph {
  id: number;
  /** Where in the text its first character is. */
  cluster: number;
  advance: number;
  /** In font units, with y upwards. */
  offset: Point;
}

export interface ShapeRequest {
  /** The whole line, since letters join across styles. */
  text: string;
  start: number;
  end: number;
  direction: keyof typeof DIRECTIONS;
  language: string;
  features: Record<string, number>;
}

const DIRECTIONS = { ltr: 4, rtl: 5, ttb: 6 };
const WRITABLE = 2;
/** The size of `hb_glyph_info_t` and of `hb_glyph_position_t`. */
const WORDS_A_GLYPH = 5;
const WASM_PAGE = 65_536;
const [I32, F32] = [0x7f, 0x7d];

const tagOf = (name: string): number => [...name].reduce((tag, letter) => (tag << 8) | letter.charCodeAt(0), 0);

/** A WebAssembly table takes only a module's exports, so this makes one that exports what it imports. */
function tableEntry(callback: (...values: number[]) => unknown, floats: number): () => void {
  const type = [0x60, floats + 4, I32, I32, I32, ...new Array<number>(floats).fill(F32), I32, 0];
  const bytes = [
    0,
    0x61,
    0x73,
    0x6d,
    1,
    0,
    0,
    0,
    1,
    type.length + 1,
    1,
    ...type,
    2,
    7,
    1,
    1,
    0x65,
    1,
    0x66,
    0,
    0,
    7,
    5,
    1,
    1,
    0x66,
    0,
    0,
  ];
  return new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes)), { e: { f: callback } }).exports
    .f as () => void;
}

/** Faces and fonts are addresses in its memory, which is freed with it. */
export class HarfBuzz {
  readonly #exports: WebAssembly.Exports;
  readonly #memory: WebAssembly.Memory;
  readonly #buffer: number;
  readonly #pen: number;
  #outline = new PathBuilder();

  static async start(wasm: WebAssembly.Module): Promise<HarfBuzz> {
    const fail = (): never => {
      throw new Error('HarfBuzz stopped');
    };
    const growTo = (bytes: number): number => {
      const memory = exports.memory as WebAssembly.Memory;
      memory.grow(Math.ceil((1.2 * (bytes >>> 0) - memory.buffer.byteLength) / WASM_PAGE));
      return 1;
    };
    const env = {
      _abort_js: fail,
      _setitimer_js: fail,
      _emscripten_runtime_keepalive_clear: fail,
      emscripten_resize_heap: growTo,
    };
    const { exports }: WebAssembly.Instance = await WebAssembly.instantiate(wasm, {
      env,
      wasi_snapshot_preview1: { proc_exit: fail },
    });
    return new HarfBuzz(exports);
  }

  constructor(exports: WebAssembly.Exports) {
    this.#exports = exports;
    this.#memory = exports.memory as WebAssembly.Memory;
    this.#call('__wasm_call_ctors');
    this.#buffer = this.#call('hb_buffer_create');
    this.#pen = this.#call('hb_draw_funcs_create');
    const table = exports.__indirect_function_table as WebAssembly.Table;
    const onStep = (step: string, floats: number, draw: (...values: number[]) => unknown): void => {
      const index = table.grow(1);
      table.set(
        index,
        tableEntry((...values) => draw(...values.slice(3, -1)), floats),
      );
      this.#call(`hb_draw_funcs_set_${step}_func`, this.#pen, index, 0, 0);
    };
    onStep('move_to', 2, (x, y) => this.#outline.moveTo(x, y));
    onStep('line_to', 2, (x, y) => this.#outline.lineTo(x, y));
    onStep('quadratic_to', 4, (a, b, x, y) => this.#outline.quadraticTo(a, b, x, y));
    onStep('cubic_to', 6, (a, b, c, d, x, y) => this.#outline.curveTo(a, b, c, d, x, y));
    onStep('close_path', 0, () => this.#outline.close());
  }

  openFace(bytes: Uint8Array): number {
    return this.#call(
      'hb_face_create',
      this.#call('hb_blob_create', this.#copy(bytes), bytes.length, WRITABLE, 0, 0),
      0,
    );
  }

  /** Empty where the face lacks it. */
  table(face: number, name: string): DataView {
    const blob = this.#call('hb_face_reference_table', face, tagOf(name));
    const start = this.#call('hb_blob_get_data', blob, 0);
    return new DataView(this.#memory.buffer.slice(start, start + this.#call('hb_blob_get_length', blob)));
  }

  /** An entry of the `name` table, in English. */
  name(face: number, id: number): string {
    const most = 200;
    return this.#with(new Uint32Array(1 + most / 2).fill(most, 0, 1), (at) => {
      this.#call('hb_ot_name_get_utf16', face, id, 0, at, at + 4);
      return String.fromCharCode(...new Uint16Array(this.#memory.buffer, at + 4, this.#words(at, 1)[0]));
    });
  }

  openFont(face: number, variations: Record<string, number>): number {
    const font = this.#call('hb_font_create', face);
    const entries = Object.entries(variations);
    const words = new Int32Array(entries.flatMap(([tag]) => [tagOf(tag), 0]));
    entries.forEach(([, value], index) => (new Float32Array(words.buffer)[2 * index + 1] = value));
    if (entries.length > 0) this.#with(words, (at) => this.#call('hb_font_set_variations', font, at, entries.length));
    return font;
  }

  /** By the tags of the `MVAR` table, in font units. */
  metric(font: number, tag: string): number {
    return this.#with(new Int32Array(1), (at) => {
      this.#call('hb_ot_metrics_get_position_with_fallback', font, tagOf(tag), at);
      return this.#words(at, 1)[0]!;
    });
  }

  glyphOf(font: number, codePoint: number): number | undefined {
    return this.#with(new Int32Array(1), (at) =>
      this.#call('hb_font_get_nominal_glyph', font, codePoint, at) ? this.#words(at, 1)[0] : undefined,
    );
  }

  glyphName(font: number, glyph: number): string {
    const most = 64;
    return this.#with(new Uint8Array(most), (at) => {
      this.#call('hb_font_glyph_to_string', font, glyph, at, most);
      return binaryString(new Uint8Array(this.#memory.buffer, at, most)).split('\0', 1)[0]!;
    });
  }

  outline(font: number, glyph: number): Path {
    this.#outline = new PathBuilder();
    this.#call('hb_font_draw_glyph', font, glyph, this.#pen, 0);
    return this.#outline.build();
  }

  /** The glyphs from left to right, or from the top down. */
  shape(font: number, { text, start, end, direction, language, features }: ShapeRequest): ShapedGlyph[] {
    const buffer = this.#buffer;
    // HarfBuzz looks at five characters of context on each side.
    const from = Math.max(0, start - 10);
    const units = Uint16Array.from(text.slice(from, end + 10).split(''), (unit) => unit.charCodeAt(0));
    this.#call('hb_buffer_clear_contents', buffer);
    this.#with(units, (at) => this.#call('hb_buffer_add_utf16', buffer, at, units.length, start - from, end - start));
    this.#call('hb_buffer_set_direction', buffer, DIRECTIONS[direction]);
    const tag = new TextEncoder().encode(language || 'und');
    this.#call(
      'hb_buffer_set_language',
      buffer,
      this.#with(tag, (at) => this.#call('hb_language_from_string', at, tag.length)),
    );
    this.#call('hb_buffer_guess_segment_properties', buffer);
    const settings = new Int32Array(Object.entries(features).flatMap(([name, value]) => [tagOf(name), value, 0, -1]));
    this.#with(settings, (at) => this.#call('hb_shape', font, buffer, at, settings.length / 4));
    const length = this.#call('hb_buffer_get_length', buffer);
    const [infos, places] = ['infos', 'positions'].map((part) =>
      this.#words(this.#call(`hb_buffer_get_glyph_${part}`, buffer, 0), length * WORDS_A_GLYPH),
    ) as [Int32Array, Int32Array];
    return Array.from({ length }, (_, index) => {
      const at = index * WORDS_A_GLYPH;
      return {
        id: infos[at]!,
        cluster: from + infos[at + 2]!,
        advance: direction === 'ttb' ? -places[at + 1]! : places[at]!,
        offset: [places[at + 2]!, places[at + 3]!],
      };
    });
  }

  #call(name: string, ...values: number[]): number {
    return (this.#exports[name] as Call)(...values);
  }

  #words(at: number, count: number): Int32Array {
    return new Int32Array(this.#memory.buffer, at, count);
  }

  #copy({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const at = this.#call('malloc', byteLength || 1);
    new Uint8Array(this.#memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), at);
    return at;
  }

  #with<Result>(data: ArrayBufferView, use: (at: number) => Result): Result {
    const at = this.#copy(data);
    const result = use(at);
    this.#call('free', at);
    return result;
  }
}
