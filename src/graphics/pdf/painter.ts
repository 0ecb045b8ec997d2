import { inkBox } from '../drawing/bounds.js';
import { clipChain } from '../drawing/clips.js';
import type { BlendMode, DrawingNode, Group, Mask, Picture, PictureNode, Shape } from '../drawing/drawing.js';
import type { Colour, Fill, Gradient, GradientStop, Pattern, Stroke } from '../drawing/paint.js';
import { type Box, encloses, grow, intersection } from '../geometry/box.js';
import { IDENTITY, invert, type Matrix, multiply, scaleOf, transformBox, translation } from '../geometry/matrix.js';
import { boxPath, pathBox } from '../geometry/path.js';
import { ColourSpaces, greys, type Tones } from './colours.js';
import { Content, numbersText, numberText } from './content.js';
import { addHiddenText } from './hidden-text.js';
import { pictureBody, pixelsBody, type Rasteriser } from './images.js';
import { indirect, Indirect, type PdfDictionary, stream } from './objects.js';
import { clipAsMask, singleOutline } from './pdf-clips.js';
import { shadingOf } from './shading.js';

export interface PainterOptions {
  /** The least resolution of what has to become pixels. */
  dpi: number;
  rasterise: Rasteriser;
  /** Gives a colour the inks that it prints with. */
  inkOf?: (colour: Colour) => Colour;
  /** Nodes that many pages use, so that each is encoded and stored once. With a box, nothing outside that ever shows. */
  shared?: WeakMap<DrawingNode, Box | undefined>;
}

/** Where a node is being written. */
export interface Place {
  content: Content;
  /** To the units that `content` began in, which its patterns are placed in. */
  matrix: Matrix;
  /** Points on the page for each of those units. */
  scale: number;
  /** In those units: what can be seen at most. */
  visible?: Box;
  /** Inside a mask, where only lightness counts. */
  isGrey?: boolean;
}

type Coat = Fill | Stroke;

export const POINTS_AN_INCH = 72;
/** A larger effect is drawn in strips. */
const MOST_PIXELS = 16_000_000;
const CAPS = ['butt', 'round', 'square'];
const JOINS = ['miter', 'round', 'bevel'];

const scaleAt = ({ matrix, scale }: Place): number => scale * scaleOf(matrix);
const blendName = (mode: BlendMode): string => mode.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
const isFlat = ([a, b, c, d]: Matrix): boolean => !(Math.abs(a * d - b * c) > 1e-20);
/** A form's box clips, so it keeps clear of the ink's smoothed edge. */
const around = (box: Box): Box => grow(box, Math.max(box.width, box.height) / 20);

const blending = new WeakMap<DrawingNode, boolean>();
function blends(node: DrawingNode): boolean {
  if (node.kind !== 'group') return false;
  if (!blending.has(node)) blending.set(node, !!node.blend || node.children.some(blends));
  return blending.get(node)!;
}

/** Turns the nodes of a drawing, with its lettering set, into PDF's operators. One painter serves any number of files. */
export class Painter {
  readonly #options: PainterOptions;
  readonly #spaces: ColourSpaces;
  readonly #states = new Map<string, Indirect>();
  readonly #images = new WeakMap<Picture, Indirect>();
  readonly #forms = new WeakMap<DrawingNode, { form?: Indirect; rasterScale: number }>();
  readonly #rasters = new WeakMap<Group, { region: Box; scale: number; strips: [Box, Indirect][] }>();

  constructor(options: PainterOptions) {
    this.#options = options;
    this.#spaces = new ColourSpaces(options.inkOf);
  }

  paint(nodes: readonly DrawingNode[], place: Place): void {
    for (const node of nodes) {
      if (!place.isGrey && this.#options.shared?.has(node)) this.#sharedNode(node, place);
      else this.#node(node, place);
    }
  }

  #sharedNode(node: DrawingNode, place: Place): void {
    let made = this.#forms.get(node);
    if (!made || made.rasterScale < scaleAt(place) * 0.9999) {
      const [content, box] = [new Content(), inkBox(node)];
      if (box)
        this.#node(node, {
          content,
          matrix: IDENTITY,
          scale: scaleAt(place),
          visible: this.#options.shared!.get(node),
        });
      made = { form: box && content.toForm(around(box)), rasterScale: content.hasRaster ? scaleAt(place) : Infinity };
      this.#forms.set(node, made);
    }
    if (made.form) place.content.place(made.form);
    place.content.hasRaster ||= made.rasterScale < Infinity;
  }

  #node(node: DrawingNode, outer: Place): void {
    const { content } = outer;
    const { transform } = node;
    if (transform && isFlat(transform)) return;
    const place = transform ? { ...outer, matrix: multiply(outer.matrix, transform) } : outer;
    content.add('q');
    if (transform) content.transform(transform);
    if (node.kind === 'group') this.#group(node, place);
    else if (node.kind === 'shape') this.#shape(node, place);
    else if (node.kind === 'picture') this.#picture(node, place);
    content.add('Q');
  }

  /** Writes content of its own, in the units of `place`. */
  #inner(place: Place, write: (inner: Place) => void, isGrey = place.isGrey): Content {
    const content = new Content();
    const visible = place.visible && transformBox(invert(place.matrix), place.visible);
    write({ content, matrix: IDENTITY, scale: scaleAt(place), visible, isGrey });
    place.content.hasRaster ||= content.hasRaster;
    return content;
  }

  #setState({ content }: Place, state: PdfDictionary): void {
    const key = JSON.stringify(state);
    if (!this.#states.has(key)) this.#states.set(key, indirect(state));
    content.setState(this.#states.get(key)!);
  }

  #group(group: Group, outer: Place): void {
    const { children, filters, clip, mask, opacity = 1, blend, isolated, words, frame } = group;
    const { content } = outer;
    if (words && frame?.width && !outer.isGrey) addHiddenText(content, words, frame);
    if (!(filters?.length || clip || mask || opacity < 1 || blend || isolated)) return this.paint(children, outer);
    const box = inkBox({ ...group, transform: undefined });
    if (!box) return;
    let place = outer;
    const masks = mask ? [mask] : [];
    for (const each of clipChain(clip)) {
      const outline = singleOutline(each);
      if (!outline) {
        masks.push(clipAsMask(each, around(box)));
        continue;
      }
      const opening = pathBox(outline.path);
      const shown = opening && transformBox(place.matrix, opening);
      const visible = shown && (place.visible ? intersection(shown, place.visible) : shown);
      if (!visible) return;
      content.path(outline.path, scaleAt(place), outline.rule === 'evenodd' ? 'W* n' : 'W n');
      place = { ...place, visible };
    }
    const inside = (at: Place): void => (filters?.length ? this.#filtered(group, at) : this.paint(children, at));
    const [only] = children;
    if (
      masks.length === 0 &&
      !blend &&
      !filters?.length &&
      children.length === 1 &&
      only?.kind === 'shape' &&
      !(only.fill && only.stroke)
    ) {
      // One coat cannot overlap itself, so it needs no group, which printers are slow at.
      const faded = <Each extends Coat>(coat?: Each): Each | undefined =>
        coat && { ...coat, opacity: coat.opacity * opacity };
      this.#node({ ...only, fill: faded(only.fill), stroke: faded(only.stroke) }, place);
    } else if (masks.length > 0 || opacity < 1 || blend || children.some(blends)) {
      this.#composite(place, box, masks, { ca: opacity, CA: opacity, BM: blend && blendName(blend) }, inside);
    } else inside(place);
  }

  /** Draws as one group, through masks. PDF has one mask at a time, so each gets a group of its own. */
  #composite(
    place: Place,
    box: Box,
    [mask, ...others]: Mask[],
    state: PdfDictionary,
    write: (inner: Place) => void,
  ): void {
    const inner = this.#inner(place, (at) =>
      others.length > 0 ? this.#composite(at, box, others, {}, write) : write(at),
    );
    this.#setState(place, state);
    if (mask) this.#setMask(place, mask.type, mask.region, (at) => this.paint(mask.children, at));
    place.content.place(inner.toForm(around(box), {}));
  }

  /** 11.6.5.2. */
  #setMask(place: Place, type: Mask['type'], region: Box, write: (inner: Place) => void): void {
    const G = this.#inner(place, write, true).toForm(region, { CS: 'DeviceRGB' });
    place.content.setState(indirect({ SMask: { S: type === 'alpha' ? 'Alpha' : 'Luminosity', G } }));
  }

  /** PDF has no filters, so this group, and nothing else, becomes pixels. */
  #filtered(group: Group, place: Place): void {
    const { dpi, rasterise } = this.#options;
    const filtered: Group = { kind: 'group', filters: group.filters, children: group.children };
    const ink = inkBox(filtered);
    const region = ink && place.visible ? intersection(ink, transformBox(invert(place.matrix), place.visible)) : ink;
    if (!region?.width || !region.height) return;
    const scale = (scaleAt(place) * dpi) / POINTS_AN_INCH;
    let made = this.#rasters.get(group);
    if (!made || made.scale < scale * 0.9999 || !encloses(grow(made.region, 1e-6), region)) {
      const [width, rows] = [Math.ceil(region.width * scale), Math.ceil(region.height * scale)];
      const step = Math.ceil(MOST_PIXELS / width);
      const strips = Array.from({ length: Math.ceil(rows / step) }, (_, index): [Box, Indirect] => {
        const height = Math.min(step, rows - index * step);
        const box = {
          ...region,
          y: region.y + (region.height * index * step) / rows,
          height: (region.height * height) / rows,
        };
        return [
          box,
          new Indirect(async () => pixelsBody(await rasterise([filtered], box, { width, height }), this.#spaces.srgb)),
        ];
      });
      this.#rasters.set(group, (made = { region, scale, strips }));
    }
    for (const [box, image] of made.strips) this.#image(image, box, place);
    place.content.hasRaster = true;
  }

  #picture({ picture, pixelated }: PictureNode, place: Place): void {
    if (!this.#images.has(picture)) {
      this.#images.set(
        picture,
        new Indirect(() => pictureBody(picture, this.#spaces.srgb, !pixelated, this.#options.rasterise)),
      );
    }
    this.#image(this.#images.get(picture)!, { x: 0, y: 0, width: picture.width, height: picture.height }, place);
  }

  #image(image: Indirect, { x, y, width, height }: Box, { content }: Place): void {
    content.add('q');
    content.transform([width, 0, 0, -height, x, y + height]);
    content.place(image);
    content.add('Q');
  }

  #shape(shape: Shape, place: Place): void {
    const { fill, stroke, strokeFirst, path } = shape;
    const coats = (strokeFirst ? [stroke, fill] : [fill, stroke]).filter(
      (coat): coat is Coat => !!coat && coat.opacity > 0 && !('width' in coat && coat.width <= 0),
    );
    for (const coat of path.points.length > 0 ? coats : []) {
      if (coats.length > 1) place.content.add('q');
      this.#coat(shape, coat, place);
      if (coats.length > 1) place.content.add('Q');
    }
  }

  #coat(shape: Shape, coat: Coat, place: Place): void {
    const { content } = place;
    const { paint, opacity, overprint } = coat;
    const isStroke = 'width' in coat;
    const operator = (name: string): string => (isStroke ? name.toUpperCase() : name);
    const tonesOf = (colours: Colour[]): Tones => (place.isGrey ? greys(colours) : this.#spaces.tones(colours));
    if (paint.kind === 'colour') {
      const { space, values } = tonesOf([paint]);
      const name = typeof space === 'string' ? `/${space}` : content.nameOf('ColorSpace', space);
      const amounts = numbersText(values[0]!, 4);
      content.add(
        space === 'DeviceCMYK'
          ? `${amounts} ${operator('k')}`
          : `${name} ${operator('cs')} ${amounts} ${operator('scn')}`,
      );
    } else {
      const box = inkBox({ ...shape, transform: undefined });
      if (!box || isFlat(paint.transform)) return;
      const isClear = paint.kind !== 'pattern' && paint.stops.some((stop) => stop.opacity < 1);
      if (isClear || (paint.kind === 'pattern' && opacity < 1)) {
        const solid =
          paint.kind === 'pattern' ? paint : { ...paint, stops: paint.stops.map((stop) => ({ ...stop, opacity: 1 })) };
        const write = (at: Place): void => this.#coat(shape, { ...coat, paint: solid, opacity: 1 }, at);
        return this.#composite(
          place,
          box,
          isClear ? [opacityMask(paint, around(box))] : [],
          { ca: opacity, CA: opacity },
          write,
        );
      }
      const pattern =
        paint.kind === 'pattern'
          ? this.#tiling(paint, place)
          : indirect({
              PatternType: 2,
              Matrix: multiply(place.matrix, paint.transform),
              Shading: shadingOf(paint, tonesOf(paint.stops.map(({ colour }) => colour)), box),
            });
      content.add(`/Pattern ${operator('cs')} ${content.nameOf('Pattern', pattern)} ${operator('scn')}`);
    }
    if (opacity < 1) this.#setState(place, { ca: opacity, CA: opacity });
    if (overprint) this.#setState(place, { OP: true, op: true, OPM: 1 });
    if (isStroke) {
      const { width, cap, join, miterLimit, dashes, dashOffset = 0 } = coat;
      content.add(
        `${numberText(width, 8)} w ${CAPS.indexOf(cap)} J ${JOINS.indexOf(join)} j ${numberText(Math.max(1, miterLimit))} M`,
      );
      const period = dashes?.reduce((sum, length) => sum + length, 0);
      if (period)
        content.add(`[${numbersText(dashes!, 8)}] ${numberText(((dashOffset % period) + period) % period, 8)} d`);
    }
    content.path(shape.path, scaleAt(place), isStroke ? 'S' : coat.rule === 'evenodd' ? 'f*' : 'f');
  }

  /** 8.7.3. */
  #tiling({ tile, transform, children }: Pattern, place: Place): Indirect {
    const matrix = multiply(place.matrix, transform, translation(tile.x, tile.y));
    const { text, resources } = this.#inner({ ...place, matrix, visible: undefined }, (at) => this.paint(children, at));
    const steps = { BBox: [0, 0, tile.width, tile.height], XStep: tile.width, YStep: tile.height };
    return stream(
      { PatternType: 1, PaintType: 1, TilingType: 2, ...steps, Matrix: matrix, Resources: resources },
      text,
    );
  }
}

/** A shading has no opacity, so a second one, from black to white, masks it. */
function opacityMask(gradient: Gradient, region: Box): Mask {
  const stops = gradient.stops.map(({ offset, opacity }): GradientStop => {
    return { offset, opacity: 1, colour: { kind: 'colour', rgb: [opacity * 255, opacity * 255, opacity * 255] } };
  });
  const fill: Fill = { paint: { ...gradient, stops }, opacity: 1, rule: 'nonzero' };
  return { type: 'luminance', region, children: [{ kind: 'shape', path: boxPath(region), fill }] };
}
