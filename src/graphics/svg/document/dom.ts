export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

export interface SvgText {
  readonly nodeType: 3;
  data: string;
  readonly nextSibling: SvgNode | null;
  remove(): void;
}

export interface SvgDocument {
  createElement(name: string): SvgElement;
  createTextNode(text: string): SvgText;
}

/**
 * The part of linkedom's Element that the cores use, since its own types need the DOM's. `getAttribute` is left out
 * because it gives escaped text: use `attribute`. SVG elements never have a prefix, whatever the file wrote.
 */
export interface SvgElement {
  readonly nodeType: 1;
  readonly localName: string;
  readonly ownerDocument: SvgDocument;
  readonly parentElement: SvgElement | null;
  readonly firstChild: SvgNode | null;
  readonly nextSibling: SvgNode | null;
  readonly firstElementChild: SvgElement | null;
  readonly nextElementSibling: SvgElement | null;
  readonly childNodes: SvgNode[];
  readonly children: SvgElement[];
  textContent: string;
  getAttributeNames(): string[];
  getAttributeNode(name: string): { value: string } | null;
  hasAttribute(name: string): boolean;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  appendChild(node: SvgNode): void;
  insertBefore(node: SvgNode, before: SvgNode | null): void;
  replaceWith(node: SvgNode): void;
  remove(): void;
  cloneNode(deep: boolean): SvgElement;
  matches(selector: string): boolean;
  querySelectorAll(selector: string): SvgElement[];
}

export type SvgNode = SvgElement | SvgText;
export type Attributes = Record<string, string | number | undefined>;

export function names(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

export const SHAPES = names('path rect circle ellipse line polyline polygon');
/** Elements that are drawn only where something refers to them. */
export const DEFINITIONS = names('linearGradient radialGradient pattern clipPath mask marker filter symbol');

export function attribute(element: SvgElement, name: string): string | undefined {
  return element.getAttributeNode(name)?.value;
}

export function attributesOf(element: SvgElement): [name: string, value: string][] {
  const attributes: [string, string][] = [];
  for (const name of element.getAttributeNames()) attributes.push([name, attribute(element, name) ?? '']);
  return attributes;
}

export function setAttributes(element: SvgElement, attributes: Attributes): void {
  // linkedom puts each new attribute first.
  for (const [name, value] of Object.entries(attributes).reverse()) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
}

/** Makes an element in the document that `near` belongs to. */
export function createElement(
  near: Pick<SvgElement, 'ownerDocument'>,
  name: string,
  attributes: Attributes = {},
  children: (SvgNode | string)[] = [],
): SvgElement {
  const document = near.ownerDocument;
  const element = document.createElement(name);
  setAttributes(element, attributes);
  for (const child of children) element.appendChild(typeof child === 'string' ? document.createTextNode(child) : child);
  return element;
}

/** The element and all below it, in document order. What `skip` accepts is left out, with all below it. */
export function descendants(root: SvgElement, skip?: (element: SvgElement) => boolean): SvgElement[] {
  const found: SvgElement[] = [];
  const visit = (element: SvgElement): void => {
    if (skip?.(element)) return;
    found.push(element);
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) visit(child);
  };
  visit(root);
  return found;
}

/** From the root down to the element itself. */
export function lineage(element: SvgElement): SvgElement[] {
  const line: SvgElement[] = [];
  for (let each: SvgElement | null = element; each; each = each.parentElement) line.push(each);
  return line.reverse();
}

/** Like `querySelectorAll`, but the root can match too. Throws on a bad selector. */
export function select(root: SvgElement, selector: string): SvgElement[] {
  return [...(root.matches(selector) ? [root] : []), ...root.querySelectorAll(selector)];
}

export function isForeign(element: SvgElement): boolean {
  return element.localName.includes(':') || (attribute(element, 'xmlns') ?? SVG_NAMESPACE) !== SVG_NAMESPACE;
}

export function classesOf(element: SvgElement): string[] {
  return attribute(element, 'class')?.match(/\S+/g) ?? [];
}

/** A text without its spaces, for comparing: editors break lines and split spans as they like. */
export function squeeze(text: string): string {
  return text.replace(/\s+/g, '');
}
