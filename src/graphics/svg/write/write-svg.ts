// Writes a drawing as plain SVG 1.1: no CSS rules, units or inheritance, and whatever is shared only once.
import { dataUrl } from '../../../codecs/data-url.js';
import type { Size } from '../../../codecs/pixels.js';
import { clipChain } from '../../drawing/clips.js';
import type {
  Drawing,
  DrawingNode,
  Effects,
  EmbeddedFont,
  Group,
  Picture,
  PictureNode,
} from '../../drawing/drawing.js';
import type { Painting } from '../../drawing/paint.js';
import { contentOf } from '../../drawing/walk.js';
import type { Box } from '../../geometry/box.js';
import { pathData } from '../../geometry/path.js';
import { familiesIn } from '../../text/read-font.js';
import { writeLettering } from '../../text/write-lettering.js';
import { type Attributes, SVG_NAMESPACE, XLINK_NAMESPACE } from '../document/dom.js';
import { escapeText, markup, tidy, XML_DECLARATION } from '../document/serialize.js';
import { viewBoxText } from '../scene/page.js';
import { effectAttributes } from './write-effects.js';
import { matrixAttribute, paintingAttributes } from './write-paint.js';

export interface WriteOptions {
  /** What every id starts with. */
  prefix?: string;
  /** Markup that stands in the place of some nodes. */
  standIns?: ReadonlyMap<DrawingNode, string>;
  /** Gives a picture's address, in place of a `data:` address with its bytes. */
  addressOf?: (picture: Picture) => string;
  /** A node for which this gives a name, even an empty one, is a group of that name. */
  nameOf?: (node: DrawingNode) => string | undefined;
  /** Adds unpainted text over outlined words. */
  searchable?: boolean;
}

/** A shared shape with fewer numbers than this is shorter written out than referred to. */
const LEAST_SHARED_NUMBERS = 24;

export class SvgWriter {
  readonly #options: WriteOptions;
  readonly #ids = new Map<object, string>();
  readonly #pictureIds = [new Map<Picture, string>(), new Map<Picture, string>()] as const;
  readonly #seen = new Set<object>();
  readonly #shared = new Set<object>();
  #definitions: string[] = [];
  #count = 0;

  constructor(options: WriteOptions = {}) {
    this.#options = options;
  }

  /** The markup of some nodes, after the definitions that they need and that no earlier call has given. */
  write(nodes: DrawingNode[]): string {
    this.#findShared(nodes);
    const content = this.nodes(nodes);
    const definitions = this.#definitions.splice(0).join('');
    return definitions ? `<defs>${definitions}</defs>${content}` : content;
  }

  nodes(nodes: DrawingNode[]): string {
    const write = (): string => nodes.map((node) => this.#named(node)).join('');
    const isWorthSharing =
      nodes.length > 1 ||
      nodes.some(
        (node) => node.kind === 'group' || (node.kind === 'shape' && node.path.points.length >= LEAST_SHARED_NUMBERS),
      );
    if (!isWorthSharing || !this.#shared.has(nodes)) return write();
    return markup('use', { 'xlink:href': `#${this.once(nodes, (id) => markup('g', { id }, write()))}` });
  }

  /** The id of the definition that `write` gives for something, which it is asked for once. */
  once(key: object, write: (id: string) => string, ids = this.#ids): string {
    let id = ids.get(key);
    if (!id) {
      ids.set(key, (id = `${this.#options.prefix ?? 'd'}${++this.#count}`));
      const definition = write(id);
      this.#definitions.push(definition);
    }
    return id;
  }

  define(name: string, attributes: Attributes, content?: string): string {
    return this.once({}, (id) => markup(name, { id, ...attributes }, content));
  }

  painting(painting: Painting): Attributes {
    return paintingAttributes(painting, this);
  }

  effects(effects: Effects): Attributes {
    return effectAttributes(effects, this);
  }

  #findShared(nodes: DrawingNode[]): void {
    if (this.#seen.has(nodes)) return void this.#shared.add(nodes);
    this.#seen.add(nodes);
    for (const node of nodes) for (const list of contentOf(node)) this.#findShared(list);
  }

  #named(node: DrawingNode): string {
    const name = this.#options.nameOf?.(node);
    return name === undefined ? this.#node(node) : markup('g', { 'data-name': name || undefined }, this.#node(node));
  }

  #node(node: DrawingNode): string {
    const standIn = this.#options.standIns?.get(node);
    if (standIn !== undefined) return standIn;
    const transform = matrixAttribute(node.transform);
    if (node.kind === 'shape') return markup('path', { d: pathData(node.path), transform, ...this.painting(node) });
    if (node.kind === 'lettering') return writeLettering(node, this, { transform });
    if (node.kind === 'picture') return markup('use', { 'xlink:href': `#${this.#picture(node)}`, transform });
    return node.kind === 'group' ? this.#group(node, transform) : '';
  }

  #picture({ picture, pixelated }: PictureNode): string {
    const { width, height, type, bytes } = picture;
    const rendering = pixelated ? ' image-rendering="optimizeSpeed" style="image-rendering:pixelated"' : '';
    // Base64 needs no escaping, and may be too long to look through.
    const write = (id: string): string => {
      const address = this.#options.addressOf?.(picture) ?? dataUrl(type, bytes);
      return `<image id="${id}" width="${width}" height="${height}" preserveAspectRatio="none"${rendering} xlink:href="${address}"/>`;
    };
    return this.once(picture, write, this.#pictureIds[pixelated ? 1 : 0]);
  }

  #group(group: Group, transform: string | undefined): string {
    const { clip, pivot, words, frame } = group;
    let content = this.nodes(group.children);
    if (words && frame && this.#options.searchable) content += searchableText(words, frame);
    // Programs differ on several filters in one attribute, and on a clip path's own clip, so each gets a group.
    for (const filter of group.filters?.slice(0, -1) ?? [])
      content = markup('g', this.effects({ filters: [filter] }), content);
    const [first, ...narrower] = clip?.clip ? clipChain(clip).map((each) => ({ ...each, clip: undefined })) : [clip];
    const filters = group.filters?.slice(-1);
    if (narrower.length > 0 && filters) content = markup('g', this.effects({ filters }), content);
    for (const each of narrower) content = markup('g', this.effects({ clip: each }), content);
    const attributes: Attributes = {
      transform,
      ...this.effects({ ...group, clip: first, filters: narrower.length > 0 ? undefined : filters }),
    };
    if (pivot)
      attributes.style = [
        attributes.style,
        `transform-box:fill-box;transform-origin:${pivot[0] * 100}% ${pivot[1] * 100}%`,
      ]
        .filter(Boolean)
        .join(';');
    return Object.values(attributes).some((value) => value !== undefined) ? markup('g', attributes, content) : content;
  }
}

/** It needs no particular font. */
function searchableText(words: string, { x, y, width, height }: Box): string {
  const round = (value: number): number => Number(value.toPrecision(6));
  const place = { x: round(x), y: round(y + 0.8 * height), textLength: round(width), lengthAdjust: 'spacingAndGlyphs' };
  return markup(
    'text',
    { ...place, 'font-size': round(0.8 * height), 'font-family': 'sans-serif', fill: 'none' },
    escapeText(words),
  );
}

const FONT_DESCRIPTOR = /^(font-(family|weight|style|stretch)|unicode-range)$/;

/** The style sheet that holds a file's own fonts. */
export function fontFaces(fonts: readonly EmbeddedFont[]): string {
  const rules = fonts.map(({ bytes, descriptors }) => {
    const plain = Object.entries(descriptors).filter(([name]) => FONT_DESCRIPTOR.test(name));
    const clean = (name: string, value: string): string =>
      name === 'font-family'
        ? JSON.stringify(familiesIn(value)[0]?.replace(/\p{Cc}/gu, ''))
        : value.replace(/[^\w\s+,.%?-]/g, '');
    return `@font-face{${escapeText(plain.map(([name, value]) => `${name}:${clean(name, value)};`).join(''))}src:url(${dataUrl('font/ttf', bytes)})}`;
  });
  return rules.length > 0 ? `<style>${rules.join('')}</style>` : '';
}

/** A whole file around some markup. Without `size`, it has its true size in millimetres. */
export function svgFile(
  { page, mmPerUnit }: Pick<Drawing, 'page' | 'mmPerUnit'>,
  content: string,
  size?: Size,
): string {
  const inMm = (length: number): string => `${tidy(length * mmPerUnit)}mm`;
  const frame = size
    ? { ...size, preserveAspectRatio: 'none' }
    : { width: inMm(page.width), height: inMm(page.height) };
  return (
    XML_DECLARATION +
    markup(
      'svg',
      { xmlns: SVG_NAMESPACE, 'xmlns:xlink': XLINK_NAMESPACE, ...frame, viewBox: viewBoxText(page) },
      content,
    )
  );
}

export function writeSvg(drawing: Drawing, options?: WriteOptions): string {
  return svgFile(drawing, fontFaces(drawing.fonts) + new SvgWriter(options).write(drawing.children));
}
