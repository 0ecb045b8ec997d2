import { fromBase64, toBase64 } from '../../../codecs/base64.js';
import { BobbinError } from '../../../common/errors.js';
import { type Cascade, cascadeOf } from '../../../graphics/svg/css/cascade.js';
import {
  attribute,
  attributesOf,
  createElement,
  descendants,
  isForeign,
  names,
  SVG_NAMESPACE,
  type SvgElement,
  XLINK_NAMESPACE,
} from '../../../graphics/svg/document/dom.js';
import { decodeXml } from '../../../graphics/svg/document/load.js';
import { parseSvg } from '../../../graphics/svg/document/parse.js';
import { checkExpansion, hrefOf, indexIds } from '../../../graphics/svg/document/references.js';
import { chosenChild } from '../../../graphics/svg/scene/scene.js';
import { serialize, SVG_TYPE } from '../../../graphics/svg/document/serialize.js';
import { declaredStyle, setStyle } from '../../../graphics/svg/css/style.js';
import type { Size } from '../../../codecs/pixels.js';
import { ATTRIBUTES, ELEMENTS, isInert, PROPERTIES } from './allowed.js';
import { keepApart } from './keep-apart.js';
import { base64Of, checkPixels, embeddedInfo } from './pictures.js';
import { makeCssPlain } from './plain-css.js';

/** Something visible that had to go. An `<image>` without an address holds its place, so that its panel can be named. */
export type Omission = { kind: 'linked'; address: string } | { kind: 'unreadable' } | { kind: 'flowed' };

const ACTIVE = names('script animate animateMotion animateTransform animateColor set handler iframe audio video');
const MEDIA = names('img iframe video canvas object embed svg');
const TEXT = names('text tspan textPath');
const REFERRERS = names('use textPath linearGradient radialGradient pattern filter feImage');
const MAX_PICTURE_NESTING = 2;

/**
 * Reduces an upload, in place, to listed elements and attributes, each with its own styles, that refer to nothing outside.
 * The same sanitiser takes the SVGs that are embedded in it, so that they count towards the same limits.
 */
export class Sanitiser {
  readonly omissions = new Map<SvgElement, Omission>();
  /** The pixel size of each embedded PNG and JPEG. */
  readonly pictures = new Map<SvgElement, Size>();
  /** Whether scripts, animations or outside references were left out. */
  hadActiveContent = false;
  #pixels = 0;
  #elements = 0;
  #nesting = 0;

  clean(root: SvgElement): void {
    const sheets = keepApart(root);
    if (sheets.some(({ text }) => /@import/i.test(text))) this.hadActiveContent = true;
    const { width, height } = declaredStyle(root);
    this.#cleanElement(root, cascadeOf(sheets));
    makeCssPlain(root);
    for (const [name, value] of Object.entries({
      width,
      height,
      xmlns: SVG_NAMESPACE,
      'xmlns:xlink': XLINK_NAMESPACE,
    })) {
      if (value && /^[\w:/.]+$/.test(value) && value !== 'auto') root.setAttribute(name, value);
    }
    this.#elements = checkExpansion(root, indexIds(root), this.#elements);
  }

  #cleanElement(original: SvgElement, cascade: Cascade): void {
    const { localName } = original;
    const style = Object.entries(declaredStyle(original, cascade)).filter(
      ([name]) => PROPERTIES.has(name) || /^--[\w-]+$/.test(name),
    );
    const href = hrefOf(original);
    const element = this.#standIn(original);
    if (!element) return original.remove();

    for (const [name, value] of attributesOf(element)) {
      if (name.startsWith('on')) this.hadActiveContent = true;
      const safe = ATTRIBUTES.has(name) ? this.#safeValue(name, value) : undefined;
      if (safe === undefined) element.removeAttribute(name);
      else if (safe !== value) element.setAttribute(name, safe);
    }
    setStyle(element, Object.fromEntries(style.map(([name, value = '']) => [name, this.#safeValue(name, value)])));
    if (href?.startsWith('#') && REFERRERS.has(localName)) element.setAttribute('xlink:href', href);
    else if (href && (localName === 'image' || localName === 'feImage')) this.#cleanPicture(element, href);
    else if (href && (REFERRERS.has(localName) || /^javascript:/i.test(href))) this.hadActiveContent = true;

    for (const child of element.firstChild ? element.childNodes : []) {
      if (child.nodeType === 1) this.#cleanElement(child, cascade);
      else if (!TEXT.has(element.localName)) child.remove();
    }
  }

  /** The element itself where it is allowed, a harmless one in its place, or nothing. */
  #standIn(element: SvgElement): SvgElement | undefined {
    const { localName } = element;
    if (ACTIVE.has(localName.replace(/.*:/, ''))) this.hadActiveContent = true;
    if (isForeign(element)) return undefined;
    if (ELEMENTS.has(localName)) return element;
    const replace = (name: string, children: SvgElement['childNodes'], frame?: SvgElement): SvgElement => {
      const attributes = Object.fromEntries([...(frame ? attributesOf(frame) : []), ...attributesOf(element)]);
      const standIn = createElement(element, name, attributes, children);
      element.replaceWith(standIn);
      return standIn;
    };
    if (localName === 'a')
      return replace(TEXT.has(element.parentElement?.localName ?? '') ? 'tspan' : 'g', element.childNodes);
    if (localName === 'switch') {
      // An editor that puts HTML first follows it with plain text for viewers such as this one.
      for (const child of element.children)
        if (child.localName === 'foreignObject' && child.nextElementSibling) child.remove();
      const child = chosenChild(element);
      return replace('g', child ? [child] : []);
    }
    if (localName !== 'flowRoot' && localName !== 'foreignObject') return undefined;
    const showsMedia = descendants(element).some((inner) => MEDIA.has(inner.localName.replace(/.*:/, '')));
    if (!element.textContent.trim() && !showsMedia) return undefined;
    const standIn = replace('image', [], element.querySelectorAll('flowRegion rect')[0]);
    this.omissions.set(standIn, { kind: 'flowed' });
    return standIn;
  }

  #safeValue(name: string, value: string): string | undefined {
    if (isInert(name, value)) return value;
    this.hadActiveContent = true;
    return name === 'fill' || name === 'stroke'
      ? (/\)\s*(#?\w+)\s*$/.exec(value.slice(-40))?.[1] ?? 'none')
      : undefined;
  }

  #cleanPicture(element: SvgElement, address: string): void {
    if (!/^data:/i.test(address)) return void this.omissions.set(element, { kind: 'linked', address });
    const base64 = base64Of(address);
    const info = base64 ? embeddedInfo(base64) : undefined;
    if (info) {
      const { width, height } = info;
      checkPixels(width * height, 'each');
      checkPixels((this.#pixels += width * height), 'total');
      this.pictures.set(element, info);
      if (element.localName === 'image') giveSize(element, info);
      return element.setAttribute('xlink:href', `data:${info.type};base64,${base64}`);
    }
    const inner = base64 && /^data:image\/svg/i.test(address) ? this.#cleanEmbeddedSvg(base64) : undefined;
    if (inner)
      element.setAttribute('xlink:href', `data:${SVG_TYPE};base64,${toBase64(new TextEncoder().encode(inner))}`);
    else this.omissions.set(element, { kind: 'unreadable' });
  }

  #cleanEmbeddedSvg(base64: string): string | undefined {
    if (this.#nesting >= MAX_PICTURE_NESTING) return undefined;
    this.#nesting++;
    try {
      const root = parseSvg(decodeXml({ name: '', bytes: fromBase64(base64) }));
      const before = this.omissions.size;
      this.clean(root);
      if (this.omissions.size > before) this.hadActiveContent = true;
      return serialize(root);
    } catch (error) {
      if (error instanceof BobbinError && error.code === 'too-large') throw error;
      return undefined;
    } finally {
      this.#nesting--;
    }
  }
}

/** A browser gives a picture without a size its own, and most other programs give it none. */
function giveSize(image: SvgElement, own: Size): void {
  const [width, height] = [
    Number.parseFloat(attribute(image, 'width') ?? ''),
    Number.parseFloat(attribute(image, 'height') ?? ''),
  ];
  if (Number.isNaN(width)) image.setAttribute('width', String(height ? (height * own.width) / own.height : own.width));
  if (Number.isNaN(height)) image.setAttribute('height', String(width ? (width * own.height) / own.width : own.height));
}
