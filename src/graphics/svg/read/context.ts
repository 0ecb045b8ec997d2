import type { Clip, DrawingNode, Effects, Omission, OmissionReason } from '../../drawing/drawing.js';
import type { Painting } from '../../drawing/paint.js';
import type { Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { Path } from '../../geometry/path.js';
import { toNumber, toUserUnits } from '../css/length.js';
import type { Style } from '../css/style.js';
import type { Styles } from '../css/styles.js';
import { addressIn, clamp } from '../css/values.js';
import { attribute, type SvgElement } from '../document/dom.js';
import { SVG_LIMITS } from '../document/limits.js';
import { hrefOf } from '../document/references.js';

/** What an element takes from the place where it is drawn. */
export interface Context {
  element: SvgElement;
  /** The element's computed style. */
  style: Style;
  /** What percentages refer to. */
  viewport: Box;
  /** From the element's own units to the file's CSS pixels. */
  toScreen: Matrix;
  /** The shape that a marker is on, or the `<use>` that a clone is drawn by: what `context-fill` means. */
  host?: Context & { box?: Box };
  /** Inside a clip path, only geometry counts. */
  inClip?: boolean;
}

export type Axis = 'x' | 'y' | 'other';

/** A picture or an SVG that an `<image>` holds, or why it cannot be drawn. */
export type Embedded = { children: DrawingNode[]; box: Box; isSvg?: boolean } | Omission;

/** One file's elements and styles, and what has been read of them. */
export interface Reader {
  readonly styles: Styles;
  readonly embedded: ReadonlyMap<SvgElement, Embedded>;
  /** The element of this file that an address names, as seen from another. */
  target(address: string | undefined, from: SvgElement): SvgElement | undefined;
  /** In user units. */
  length(text: string | undefined, context: Context, axis: Axis): number | undefined;
  /** What the children of a definition draw, in the style of the place where it is defined. */
  content(definition: SvgElement, context: Context, inClip?: boolean): DrawingNode[];
  /** What an element draws by itself, in the style of the place where it stands. */
  standalone(element: SvgElement, context: Context): DrawingNode[];
  /** Reads a definition once for each viewport. A reference from inside itself gives nothing. */
  once<Value>(definition: SvgElement, context: Context, read: () => Value): Value | undefined;
  /** Gives the first clip that is drawn alike, since converters write one anew for each shape. */
  shared(clip: Clip): Clip;
  /** Notes that what is being read would differ in another place, and so cannot be shared. */
  dependsOnPlace(): void;
  /** Notes that something of the element in hand cannot be drawn. */
  omit(reason: OmissionReason, name: string): void;
}

/** What reading text needs to know of its surroundings. */
export interface TextContext {
  style: Style;
  /** Nothing for an element that is not displayed. */
  styleOf(element: SvgElement, parent: Style): Style | undefined;
  length(text: string | undefined, style: Style, axis: Axis): number | undefined;
  painting(style: Style): Painting;
  effects(style: Style): Effects | undefined;
  element(address: string | undefined): SvgElement | undefined;
  /** A shape's outline, after its own transform. */
  outline(element: SvgElement): Path | undefined;
  omit(reason: OmissionReason, name: string): void;
}

/** Whether an element's conditions hold for a reader in English (SVG 2, section 5.7). */
export function isChosen(element: SvgElement): boolean {
  const languages = attribute(element, 'systemLanguage');
  return (
    !element.hasAttribute('requiredExtensions') &&
    (languages === undefined || /(^|,)\s*en(-|\s*(,|$))/i.test(languages))
  );
}

/** The element that a property's `url()` names. One in another file is noted as left out. */
export function referredTo(word: string | undefined, { element }: Context, reader: Reader): SvgElement | undefined {
  const address = addressIn(word);
  if (address && !address.startsWith('#')) reader.omit('linked-file', address);
  return reader.target(address, element);
}

/** A gradient, pattern or filter, then those that it takes its missing attributes and content from. */
export function templatesOf(element: SvgElement, isAlike: RegExp, reader: Reader): SvgElement[] {
  const chain = new Set([element]);
  for (const each of chain) {
    const next = reader.target(hrefOf(each), each);
    if (next && isAlike.test(next.localName) && chain.size <= SVG_LIMITS.referenceChain) chain.add(next);
  }
  return [...chain];
}

/** A length of a definition, which is a share of the bounding box where its units say so. */
export function definedLength(
  text: string | undefined,
  isRelative: boolean,
  axis: Axis,
  context: Context,
  reader: Reader,
): number | undefined {
  return isRelative ? toUserUnits(text, 1) : reader.length(text, context, axis);
}

/** The region of a mask or a filter, which by default reaches a tenth past the box. */
export function regionOf(
  valueOf: (name: string) => string | undefined,
  isRelative: boolean,
  context: Context,
  reader: Reader,
): Box {
  const length = (name: string, axis: Axis, initial: string): number =>
    definedLength(valueOf(name), isRelative, axis, context, reader) ??
    definedLength(initial, isRelative, axis, context, reader)!;
  return {
    x: length('x', 'x', '-10%'),
    y: length('y', 'y', '-10%'),
    width: length('width', 'x', '120%'),
    height: length('height', 'y', '120%'),
  };
}

export function opacityIn(text: string | undefined): number {
  return clamp(toNumber(text) ?? 1);
}
