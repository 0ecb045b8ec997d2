// Carries out a content stream (ISO 32000-1, chapters 8, 9 and 11), and gives what it paints. It knows no action or link.
import { BobbinError } from '../../../common/errors.js';
import { geometryBox } from '../../drawing/bounds.js';
import { omission } from '../../drawing/build.js';
import { clipOf } from '../../drawing/clips.js';
import type { BlendMode, DrawingNode, Group, Mask, Shape } from '../../drawing/drawing.js';
import { BLACK_FILL, type Fill, type Paint } from '../../drawing/paint.js';
import { type Box, grow, intersection, type Point } from '../../geometry/box.js';
import { IDENTITY, invert, type Matrix, multiply, transformBox, translation } from '../../geometry/matrix.js';
import { boxPath, joinPaths, type Path, pathBox, PathBuilder, transformPath } from '../../geometry/path.js';
import type { PictureReader } from '../../raster/picture-reader.js';
import { BLEND_MODES } from '../../svg/css/properties.js';
import { clamp } from '../../svg/css/values.js';
import { SVG_LIMITS } from '../../svg/document/limits.js';
import type { HarfBuzz } from '../../text/harfbuzz.js';
import { DEVICE_CMYK, DEVICE_GREY, DEVICE_RGB, readColourSpace } from './colour-spaces.js';
import { type Dictionary, listOf } from './dictionary.js';
import { readFunction } from './functions.js';
import { type Brush, Canvas, type GraphicsState, initialState, paintingOf } from './graphics-state.js';
import { type Operand, operationsIn } from './operations.js';
import { PdfFont } from './pdf-font.js';
import { say } from './phrases.js';
import { maskOfPicture, readPdfImage, UNIT_SQUARE } from './read-image.js';
import { readShading } from './read-shading.js';
import { letteringOf, placeGlyphs, type ShownText } from './shown-text.js';

const MAX_OPERATIONS = 20_000_000;
const MAX_CLIPS = 100;
const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['miter', 'round', 'bevel'] as const;
const DEVICE_SPACES = new Map(Object.entries({ g: DEVICE_GREY, rg: DEVICE_RGB, k: DEVICE_CMYK }));
const TEXT_SETTINGS = new Map(
  Object.entries({ Tc: 'spacing', Tw: 'wordSpacing', TL: 'leading', Ts: 'rise', Tr: 'mode' }),
);
const LINE_SETTINGS = new Map(Object.entries({ LW: 'w', LC: 'J', LJ: 'j', ML: 'M', D: 'd' }));
const INLINE_KEYS = new Map(
  Object.entries({
    W: 'Width',
    H: 'Height',
    BPC: 'BitsPerComponent',
    CS: 'ColorSpace',
    D: 'Decode',
    F: 'Filter',
    IM: 'ImageMask',
    DP: 'DecodeParms',
  }),
);
const INLINE_FILTERS = new Map(
  Object.entries({
    Fl: 'FlateDecode',
    A85: 'ASCII85Decode',
    AHx: 'ASCIIHexDecode',
    LZW: 'LZWDecode',
    RL: 'RunLengthDecode',
  }),
);

/** What all the content streams of a file share. */
export interface PdfFileContext {
  pictures: PictureReader;
  harfBuzz: () => Promise<HarfBuzz>;
  isHidden: (layer: Dictionary | undefined) => boolean;
  /** Fonts, images and gradients, by their objects. */
  known: Map<Dictionary, unknown>;
  /** Of the page in hand. */
  page: Box;
  shown: ShownText[];
  operations: number;
  nodes: number;
}

export class Interpreter {
  readonly #canvas = new Canvas();
  readonly #saved: GraphicsState[] = [];
  /** For each piece of marked content that is open, whether it is a hidden layer. */
  readonly #marks: boolean[] = [];
  /** Patterns are placed in the space that the stream starts in. */
  readonly #base: Matrix;
  #state: GraphicsState;
  #path = new PathBuilder();
  #point: Point = [0, 0];
  #clipRule?: Fill['rule'];
  #textMatrix = IDENTITY;
  #lineMatrix = IDENTITY;
  #textClip: Path[] = [];

  /** In an uncoloured pattern or glyph, `keepsColour` is set. */
  constructor(
    readonly file: PdfFileContext,
    readonly resources: Dictionary | undefined,
    state: GraphicsState,
    readonly depth = 0,
    public keepsColour = false,
  ) {
    this.#state = { ...state };
    this.#base = state.matrix;
    if (depth > SVG_LIMITS.referenceChain)
      throw new BobbinError('too-large', say('nestingLimit', { limit: SVG_LIMITS.referenceChain }));
  }

  async run(content: Uint8Array): Promise<DrawingNode[]> {
    for (const [operator, operands] of operationsIn(content)) {
      if (++this.file.operations > MAX_OPERATIONS)
        throw new BobbinError('too-large', say('sizeLimit', { limit: SVG_LIMITS.drawn }));
      if (
        this.#pathOperator(operator, operands as number[]) ||
        this.#stateOperator(operator, operands) ||
        this.#textOperator(operator, operands as number[])
      )
        continue;
      await this.#resourceOperator(operator, operands);
    }
    return this.#canvas.nodes;
  }

  #resource(kind: string, name: Operand | undefined): Dictionary | undefined {
    return typeof name === 'string' ? this.resources?.dictionary(kind)?.dictionary(name) : undefined;
  }

  async #once<Value>(key: Dictionary, read: () => Value | Promise<Value>): Promise<Value> {
    if (!this.file.known.has(key)) this.file.known.set(key, await read());
    return this.file.known.get(key) as Value;
  }

  #add(node: DrawingNode, state = this.#state): void {
    if (++this.file.nodes > SVG_LIMITS.drawn)
      throw new BobbinError('too-large', say('sizeLimit', { limit: SVG_LIMITS.drawn }));
    if (!this.#marks.includes(true) && invert(node.transform ?? IDENTITY).every(Number.isFinite))
      this.#canvas.add(node, state);
  }

  #shape(path: Path, matrix: Matrix, rule: Fill['rule'] | undefined, isStroked: boolean): DrawingNode[] {
    const state = this.#state;
    const omissions = [rule && state.fill.omission, isStroked && state.stroke.omission].flatMap((each) =>
      each ? { ...each, box: pathBox(path), transform: matrix } : [],
    );
    return path.points.length > 0
      ? [{ kind: 'shape', path, transform: matrix, ...paintingOf(state, matrix, rule, isStroked) }, ...omissions]
      : [];
  }

  #clip(path: Path, rule?: Fill['rule']): void {
    if (this.#state.clips.length >= MAX_CLIPS)
      throw new BobbinError('too-large', say('nestingLimit', { limit: MAX_CLIPS }));
    this.#state.clips = [...this.#state.clips, clipOf(path, rule)];
  }

  #pathOperator(operator: string, [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0]: number[]): boolean {
    const path = this.#path;
    if (operator === 'm') path.moveTo(...(this.#point = [a, b]));
    else if (operator === 'l') path.lineTo(...(this.#point = [a, b]));
    else if (operator === 'c') path.curveTo(a, b, c, d, ...(this.#point = [e, f]));
    else if (operator === 'v') path.curveTo(...this.#point, a, b, ...(this.#point = [c, d]));
    else if (operator === 'y') path.curveTo(a, b, c, d, ...(this.#point = [c, d]));
    else if (operator === 'h') path.close();
    else if (operator === 're')
      path
        .moveTo(...(this.#point = [a, b]))
        .lineTo(a + c, b)
        .lineTo(a + c, b + d)
        .lineTo(a, b + d)
        .close();
    else if (operator === 'W' || operator === 'W*') this.#clipRule = operator === 'W' ? 'nonzero' : 'evenodd';
    else if (/^([fFBb]\*?|[Ssn])$/.test(operator)) {
      const built = (/[sb]/.test(operator) ? path.close() : path).build();
      const rule = /[fb]/i.test(operator) ? (operator.endsWith('*') ? 'evenodd' : 'nonzero') : undefined;
      const isDrawn = operator !== 'n' && built.verbs.startsWith('M');
      for (const node of isDrawn ? this.#shape(built, this.#state.matrix, rule, /[sb]/i.test(operator)) : [])
        this.#add(node);
      if (this.#clipRule) this.#clip(transformPath(built, this.#state.matrix), this.#clipRule);
      [this.#path, this.#clipRule] = [new PathBuilder(), undefined];
    } else return false;
    return true;
  }

  #stateOperator(operator: string, operands: Operand[]): boolean {
    const state = this.#state;
    const [first = 0, second = 0] = operands as number[];
    const device = DEVICE_SPACES.get(operator.toLowerCase());
    if (operator === 'q') this.#saved.push({ ...state });
    else if (operator === 'Q') this.#state = this.#saved.pop() ?? state;
    else if (operator === 'cm' && operands.length === 6)
      state.matrix = multiply(state.matrix, operands as unknown as Matrix);
    else if (operator === 'w') state.line = { ...state.line, width: Math.abs(first) };
    else if (operator === 'J') state.line = { ...state.line, cap: CAPS[first] ?? 'butt' };
    else if (operator === 'j') state.line = { ...state.line, join: JOINS[first] ?? 'miter' };
    else if (operator === 'M') state.line = { ...state.line, miterLimit: Math.max(1, first) };
    else if (operator === 'd') {
      const dashes = [operands[0]].flat() as number[];
      state.line = {
        ...state.line,
        dashOffset: second,
        dashes: dashes.some((dash) => dash > 0) ? (dashes.length % 2 ? [...dashes, ...dashes] : dashes) : undefined,
      };
    } else if (device) this.#setBrush(operator, { space: device, paint: device.colourOf(operands as number[]) });
    else if (operator === 'cs' || operator === 'CS') {
      const space = readColourSpace(operands[0], this.resources);
      this.#setBrush(operator, { space, paint: BLACK_FILL.paint });
    } else if (/^scn?$/i.test(operator) && typeof operands.at(-1) === 'number') {
      const { space } = operator.startsWith('s') ? state.fill : state.stroke;
      this.#setBrush(operator, {
        paint: space.colourOf(operands as number[]),
        omission: space.mixesSpots ? omission('converted-inks', '') : undefined,
      });
    } else if (operator === 'BMC' || operator === 'BDC')
      this.#marks.push(operands[0] === 'OC' && this.file.isHidden(this.#resource('Properties', operands[1])));
    else if (operator === 'EMC') this.#marks.pop();
    else if (operator === 'd1') this.keepsColour = true;
    else return false;
    return true;
  }

  /** An operator in capitals is for strokes. */
  #setBrush(operator: string, changes: Partial<Brush>): void {
    const side = operator === operator.toLowerCase() ? 'fill' : 'stroke';
    if (!this.keepsColour) this.#state[side] = { ...this.#state[side], omission: undefined, ...changes };
  }

  #textOperator(operator: string, operands: number[]): boolean {
    const state = this.#state;
    const [first = 0, second = 0] = operands;
    const setting = TEXT_SETTINGS.get(operator);
    if (setting) state.text = { ...state.text, [setting]: first };
    else if (operator === 'Tz') state.text = { ...state.text, stretch: first / 100 };
    else if (operator === 'BT' || operator === 'Tm')
      this.#textMatrix = this.#lineMatrix = operands.length === 6 ? (operands as unknown as Matrix) : IDENTITY;
    else if (operator === 'Td' || operator === 'TD' || operator === 'T*') {
      if (operator === 'TD') state.text = { ...state.text, leading: -second };
      this.#textMatrix = this.#lineMatrix = multiply(
        this.#lineMatrix,
        operator === 'T*' ? translation(0, -state.text.leading) : translation(first, second),
      );
    } else if (operator === 'ET' && this.#textClip.length > 0) this.#clip(joinPaths(this.#textClip.splice(0)));
    else return false;
    return true;
  }

  async #resourceOperator(operator: string, operands: Operand[]): Promise<void> {
    const [first, second] = operands;
    const found = (kind: string, name = first): Dictionary => {
      const entries = this.#resource(kind, name);
      if (!entries) throw new Error(`A resource of the kind ${kind} is missing`);
      return entries;
    };
    if (operator === 'Do') await this.#drawObject(found('XObject'));
    else if (operator === 'ID') await this.#drawImage(this.#inlineImage(operands));
    else if (operator === 'gs') await this.#applySettings(found('ExtGState'));
    else if (operator === 'Tf') await this.#setFont(found('Font'), second as number);
    else if (operator === 'scn' || operator === 'SCN')
      await this.#setPattern(operator, found('Pattern', operands.at(-1)), operands.slice(0, -1) as number[]);
    else if (operator === 'sh') await this.#drawShading(found('Shading'));
    else if (/^(Tj|TJ|'|")$/.test(operator)) {
      if (operator === '"')
        this.#state.text = { ...this.#state.text, wordSpacing: first as number, spacing: second as number };
      if (operator.length === 1) this.#textOperator('T*', []);
      await this.#showText([operands.at(-1)!].flat());
    }
  }

  async #setFont(entries: Dictionary, size: number): Promise<void> {
    this.#state.text = {
      ...this.#state.text,
      size,
      font: await this.#once(entries, () => PdfFont.open(entries, this.file.harfBuzz)),
    };
  }

  async #applySettings(settings: Dictionary): Promise<void> {
    const state = this.#state;
    for (const [key, operator] of LINE_SETTINGS)
      if (settings.get(key) !== undefined) this.#stateOperator(operator, listOf(settings.get(key)) as Operand[]);
    const overprints = (key: string): boolean | undefined => settings.get(key) as boolean | undefined;
    state.fill = {
      ...state.fill,
      opacity: clamp(settings.number('ca') ?? state.fill.opacity),
      overprint: overprints('op') ?? overprints('OP') ?? state.fill.overprint,
    };
    state.stroke = {
      ...state.stroke,
      opacity: clamp(settings.number('CA') ?? state.stroke.opacity),
      overprint: overprints('OP') ?? state.stroke.overprint,
    };
    const [mode] = listOf(settings.get('BM'));
    const blend = typeof mode === 'string' ? mode.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase() : undefined;
    if (blend) state.blend = BLEND_MODES.has(blend) ? (blend as BlendMode) : undefined;
    const softMask = settings.dictionary('SMask');
    if (settings.get('SMask')) state.mask = softMask && (await this.#readSoftMask(softMask));
    const font = settings.dictionary('Font');
    if (font) await this.#setFont(font, settings.number('Font') ?? 0);
  }

  async #readSoftMask(entries: Dictionary): Promise<Mask> {
    const [form, region] = [entries.dictionary('G')!, this.file.page];
    const children = await this.#runForm(form, initialState(this.#state.matrix));
    const type = entries.name('S') === 'Alpha' ? 'alpha' : 'luminance';
    const values = entries.numbers('BC');
    const backdrop =
      values && type === 'luminance'
        ? readColourSpace(form.dictionary('Group')?.get('CS')).colourOf(values)
        : undefined;
    const cover = (paint: Paint): Shape => ({ kind: 'shape', path: boxPath(region), fill: { ...BLACK_FILL, paint } });
    if (backdrop?.rgb.some((channel) => channel > 0x23)) children.unshift(cover(backdrop));
    const transfer = entries.dictionary('TR') && readFunction(entries.get('TR'));
    const isAsItIs = [0, 0.5, 1].every((level) => Math.abs((transfer?.([level])[0] ?? level) - level) < 0.02);
    return { type, region, children: isAsItIs ? children : [...children, omission('element', 'SMask /TR')] };
  }

  #runForm(
    form: Dictionary,
    outer: GraphicsState,
    keepsColour = this.keepsColour,
    resources = this.resources,
  ): Promise<DrawingNode[]> {
    const matrix = multiply(outer.matrix, form.matrix('Matrix'));
    const frame = form.box('BBox');
    const clips = frame ? [clipOf(transformPath(boxPath(frame), matrix))] : [];
    return new Interpreter(
      this.file,
      form.dictionary('Resources') ?? resources,
      { ...outer, matrix, clips },
      this.depth + 1,
      keepsColour,
    ).run(form.bytes());
  }

  async #drawObject(object: Dictionary): Promise<void> {
    if (this.file.isHidden(object.dictionary('OC')) || this.#marks.includes(true)) return;
    if (object.name('Subtype') === 'Image') return this.#drawImage(object);
    const state = this.#state;
    const group = object.dictionary('Group');
    const inner = group
      ? {
          ...state,
          blend: undefined,
          mask: undefined,
          fill: { ...state.fill, opacity: 1 },
          stroke: { ...state.stroke, opacity: 1 },
        }
      : state;
    const children = await this.#runForm(object, inner);
    const opacity = group && state.fill.opacity < 1 ? state.fill.opacity : undefined;
    const isolated = group?.get('I') === true || undefined;
    // What blends inside a plain form blends with the page, so it must not end up under the clips around the form.
    const blends = children.some((child) => child.kind === 'group' && child.blend);
    if (blends && opacity === undefined && !isolated && !(group && (state.blend || state.mask))) {
      for (const child of children)
        this.#add(child.kind === 'group' ? { ...child, blend: undefined } : child, {
          ...state,
          mask: undefined,
          blend: (child as Group).blend,
        });
    } else
      this.#add(
        { kind: 'group', opacity, isolated, children },
        group ? state : { ...state, blend: undefined, mask: undefined },
      );
  }

  #inlineImage(operands: Operand[]): Dictionary {
    const entriesOf = (items: Operand[]): Record<string, unknown> =>
      Object.fromEntries(
        items.flatMap((key, at) =>
          at % 2 ? [] : [[INLINE_KEYS.get(key as string) ?? (key as string), items[at + 1]]],
        ),
      );
    const entries = entriesOf(operands.slice(0, -1));
    const filters = [entries.Filter ?? []].flat().map((name) => INLINE_FILTERS.get(name as string) ?? name);
    const settings = Array.isArray(entries.DecodeParms) ? entriesOf(entries.DecodeParms as Operand[]) : {};
    return this.resources!.inlineStream(
      { ...entries, Filter: filters, DecodeParms: settings },
      operands.at(-1) as Uint8Array,
    );
  }

  async #drawImage(image: Dictionary): Promise<void> {
    const { matrix, fill } = this.#state;
    const children = await this.#once(image, () => readPdfImage(image, this.resources, this.file.pictures));
    if (image.get('ImageMask') !== true || children[0]?.kind !== 'picture')
      return this.#add({
        kind: 'group',
        transform: matrix,
        opacity: fill.opacity < 1 ? fill.opacity : undefined,
        children,
      });
    const ink = this.#shape(boxPath(UNIT_SQUARE), matrix, 'nonzero', false).map((node) => ({
      ...node,
      transform: undefined,
    }));
    this.#add({ kind: 'group', transform: matrix, mask: maskOfPicture(children), children: ink });
  }

  async #shadingBrush(shading: Dictionary, transform: Matrix): Promise<Partial<Brush>> {
    const space = readColourSpace(shading.get('ColorSpace'), this.resources);
    const gradient = await this.#once(shading, () => readShading(shading, space));
    return {
      paint: gradient && { ...gradient, transform },
      omission: !gradient
        ? omission('mesh-gradient', '')
        : space.mixesSpots
          ? omission('converted-inks', '')
          : undefined,
    };
  }

  async #drawShading(shading: Dictionary): Promise<void> {
    const state = this.#state;
    const frame = shading.box('BBox');
    const limits = [
      ...state.clips.map(({ children }) => geometryBox(children[0]!)),
      ...(frame ? [transformBox(state.matrix, frame)] : []),
    ];
    const area = limits.reduce<Box | undefined>(
      (shared, box) => shared && box && intersection(shared, box),
      this.file.page,
    );
    this.#state = { ...state, fill: { ...state.fill, ...(await this.#shadingBrush(shading, state.matrix)) } };
    for (const node of area ? this.#shape(boxPath(frame ? area : grow(area, 0.01)), IDENTITY, 'nonzero', false) : [])
      this.#add(node);
    this.#state = state;
  }

  async #setPattern(operator: string, pattern: Dictionary, values: number[]): Promise<void> {
    const transform = multiply(this.#base, pattern.matrix('Matrix'));
    const shading = pattern.dictionary('Shading');
    if (shading) return this.#setBrush(operator, await this.#shadingBrush(shading, transform));
    const cell = pattern.box('BBox')!;
    const [width, height] = [
      Math.abs(pattern.number('XStep') || cell.width),
      Math.abs(pattern.number('YStep') || cell.height),
    ];
    const colour =
      pattern.number('PaintType') === 2
        ? (operator === 'scn' ? this.#state.fill : this.#state.stroke).space.under?.colourOf(values)
        : undefined;
    const start = initialState(multiply(translation(-cell.x, -cell.y), invert(pattern.matrix('Matrix'))));
    const brush = { ...start.fill, paint: colour ?? start.fill.paint };
    const draw = (): Promise<DrawingNode[]> =>
      this.#runForm(pattern, { ...start, fill: brush, stroke: brush }, !!colour);
    const content = await (colour ? draw() : this.#once(pattern, draw));
    // A cell that is larger than its step reaches into the tiles after it.
    const shifts = (length: number, step: number): number[] =>
      Array.from({ length: Math.min(8, Math.ceil(length / step - 1e-3)) }, (_, at) => -at * step).reverse();
    const children = shifts(cell.height, height).flatMap((y) =>
      shifts(cell.width, width).map((x): Group => ({ kind: 'group', transform: translation(x, y), children: content })),
    );
    this.#setBrush(operator, { paint: { kind: 'pattern', tile: { ...cell, width, height }, transform, children } });
  }

  async #showText(items: Operand[]): Promise<void> {
    const state = this.#state;
    const { font, mode, size } = state.text;
    if (!font) return;
    const { glyphs, text, advance } = placeGlyphs(items, state.text);
    const [toUser, toPage] = [this.#textMatrix, multiply(state.matrix, this.#textMatrix)];
    this.#textMatrix = multiply(toUser, translation(advance, 0));
    const path = joinPaths(
      glyphs.flatMap(({ outline, matrix }) => (outline ? transformPath(outline, multiply(toUser, matrix)) : [])),
    );
    if (mode >= 4) this.#textClip.push(transformPath(path, state.matrix));
    if (mode % 4 === 3 || !size || this.#marks.includes(true) || !invert(toPage).every(Number.isFinite)) return;

    const [rule, isStroked] = [mode % 2 === 0 ? ('nonzero' as const) : undefined, mode % 4 > 0];
    const lettering = letteringOf(text, state, toPage, (matrix) => paintingOf(state, matrix, rule, isStroked));
    const group: Group = { kind: 'group', children: this.#shape(path, state.matrix, rule, isStroked) };
    const isType3 = font.entries.name('Subtype') === 'Type3';
    for (const { procedure, matrix } of glyphs) {
      const inner = {
        ...state,
        blend: undefined,
        mask: undefined,
        matrix: multiply(toPage, matrix, font.entries.matrix('FontMatrix')),
      };
      if (procedure)
        group.children.push(...(await this.#runForm(procedure, inner, false, font.entries.dictionary('Resources'))));
    }
    // Without its glyphs a text stays live, so that the catalogue's font of that name can set it.
    const lacksGlyphs = !isType3 && glyphs.some(({ outline }) => !outline);
    if (font.isUnreadable || (lacksGlyphs && text.includes('\ufffd')))
      group.children = [{ ...omission('element', `Font /${font.name}`), box: geometryBox(lettering) }];
    else if (lacksGlyphs) group.children = [lettering];
    this.file.shown.push({
      group,
      lettering,
      text,
      width:
        (advance * Math.hypot(toPage[0], toPage[1])) / Math.hypot(lettering.transform![0], lettering.transform![1]),
    });
    this.#add(group);
  }
}
