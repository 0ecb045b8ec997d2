import type { Cascade } from './cascade.js';
import { parseDeclarations } from './parse-css.js';
import { attribute, lineage, names, type SvgElement } from '../document/dom.js';
import { toUserUnits } from './length.js';

/** Property values by name. In a computed style, `font-size` is a number of user units. */
export type Style = Readonly<Record<string, string | undefined>>;

/** The properties that an element passes down, with their initial values. */
export const INHERITED: Readonly<Record<string, string>> = Object.fromEntries(
  parseDeclarations(
    `fill:#000; fill-opacity:1; fill-rule:nonzero; clip-rule:nonzero; color:#000; visibility:visible; paint-order:normal;
     stroke:none; stroke-width:1; stroke-opacity:1; stroke-linecap:butt; stroke-linejoin:miter; stroke-miterlimit:4;
     stroke-dasharray:none; stroke-dashoffset:0; marker-start:none; marker-mid:none; marker-end:none;
     font-family:serif; font-size:16px; font-style:normal; font-weight:normal; font-stretch:normal; font-variant:normal;
     font-kerning:auto; letter-spacing:normal; word-spacing:normal; text-anchor:start; text-transform:none;
     direction:ltr; writing-mode:horizontal-tb; dominant-baseline:auto; white-space:normal; shape-rendering:auto;
     text-rendering:auto; image-rendering:auto; color-interpolation:sRGB; color-interpolation-filters:linearRGB`,
  ).map(({ property, value }) => [property, value]),
);

export const NOT_INHERITED = names(`display opacity clip-path mask filter overflow stop-color stop-opacity flood-color
  flood-opacity lighting-color vector-effect text-decoration baseline-shift alignment-baseline unicode-bidi mask-type
  transform-origin`);

const FONT = /^(.*?)(?:^|\s)([\d.]+(?:[a-z]+|%))(?:\s*\/\s*\S+)?\s+(.+)$/is;

function longhands(property: string, value: string): Style {
  if (property === 'marker') return { 'marker-start': value, 'marker-mid': value, 'marker-end': value };
  if (property !== 'font') return { [property]: value };
  const [, variants = '', size, family] = FONT.exec(value.slice(0, 500)) ?? [];
  if (!size) return {};
  return {
    'font-style': /italic|oblique/.exec(variants)?.[0] ?? 'normal',
    'font-weight': /bold(er)?|lighter|\d00/.exec(variants)?.[0] ?? 'normal',
    'font-size': size,
    'font-family': family,
  };
}

/** What style sheets and the `style` attribute say of an element. */
export function declaredStyle(element: SvgElement, cascade?: Cascade): Style {
  const inline = attribute(element, 'style');
  const declarations = [...(cascade?.get(element) ?? []), ...(inline ? parseDeclarations(inline) : [])];
  const style: Record<string, string | undefined> = {};
  for (const { property, value } of declarations.sort((a, b) => Number(a.important) - Number(b.important))) {
    Object.assign(style, longhands(property, value));
  }
  return style;
}

/** The declared style, over the presentation attributes. */
export function ownStyle(element: SvgElement, cascade?: Cascade): Style {
  const style: Record<string, string | undefined> = {};
  for (const name of element.getAttributeNames()) {
    if (Object.hasOwn(INHERITED, name) || NOT_INHERITED.has(name)) style[name] = attribute(element, name)?.trim();
  }
  return Object.assign(style, declaredStyle(element, cascade));
}

export function inheritedPart(style: Style): Style {
  const part: Record<string, string | undefined> = {};
  for (const name in style) if (Object.hasOwn(INHERITED, name) || name.startsWith('--')) part[name] = style[name];
  return part;
}

export function fontSizeOf(style: Style): number {
  return Number.parseFloat(style['font-size'] ?? '16');
}

export function computeStyle(element: SvgElement, parent: Style = {}, cascade?: Cascade): Style {
  const style = { ...inheritedPart(parent) };
  for (const [name, value] of Object.entries(ownStyle(element, cascade))) {
    if (!value || value === 'inherit') continue;
    const outerSize = name === 'font-size' ? fontSizeOf(parent) : undefined;
    style[name] = outerSize === undefined ? value : `${toUserUnits(value, outerSize, outerSize) ?? outerSize}px`;
  }
  return style;
}

/** The computed style of an element where it stands. */
export function styleOf(element: SvgElement, cascade?: Cascade): Style {
  return lineage(element).reduce<Style>((parent, each) => computeStyle(each, parent, cascade), {});
}

export function styleText(style: Style): string {
  return Object.entries(style)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}:${value}`))
    .join(';');
}

export function setStyle(element: SvgElement, style: Style): void {
  const text = styleText(style);
  if (text) element.setAttribute('style', text);
  else element.removeAttribute('style');
}
