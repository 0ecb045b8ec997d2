import type { Box } from '../geometry/box.js';
import { type Matrix, scaleOf } from '../geometry/matrix.js';
import { NUMBERS_A_VERB, type Path } from '../geometry/path.js';
import { type Indirect, type PdfDictionary, stream } from './objects.js';

/** Points are kept to this share of a PDF point, which is a hundredth of a millimetre. */
const PRECISION = 35;
const OPERATORS: Record<string, string> = { M: 'm', L: 'l', C: 'c', Z: 'h' };

type ResourceKind = 'ColorSpace' | 'ExtGState' | 'Font' | 'Pattern' | 'Properties' | 'XObject';

/** PDF has no exponents. It is written from whole numbers, which are far quicker to spell out than fractions. */
export function numberText(value: number, decimals = 5): string {
  let scaled = Math.round(Math.abs(value) * 10 ** decimals);
  let places = decimals;
  for (; places > 0 && scaled % 10 === 0; places--) scaled /= 10;
  if (!(scaled < 1e21)) return '0';
  const digits = String(scaled).padStart(places, '0');
  const text = places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
  return value < 0 && scaled > 0 ? `-${text}` : text;
}

export const numbersText = (values: readonly number[], decimals?: number): string =>
  values.map((value) => numberText(value, decimals)).join(' ');

export const rectangleOf = ({ x, y, width, height }: Box): number[] => [x, y, x + width, y + height];

/** The operators of a page, a form or a tile, and what they name. */
export class Content {
  text = '';
  /** Whether it holds pixels that were drawn for the size at which it is used. */
  hasRaster = false;
  readonly #names = new Map<Indirect, string>();
  readonly resources: Partial<Record<ResourceKind, PdfDictionary>> = {};

  add(operators: string): void {
    this.text += `${operators}\n`;
  }

  nameOf(kind: ResourceKind, resource: Indirect): string {
    let name = this.#names.get(resource);
    if (!name) {
      this.#names.set(resource, (name = `${kind[0]}${this.#names.size}`));
      (this.resources[kind] ??= {})[name] = resource;
    }
    return `/${name}`;
  }

  transform(matrix: Matrix): void {
    // Seven digits place a point of the longest page to a few thousandths of a millimetre.
    const decimals = Math.min(12, Math.max(3, Math.ceil(7 - Math.log10(scaleOf(matrix)))));
    this.add(`${numbersText(matrix, decimals)} cm`);
  }

  setState(state: Indirect): void {
    this.add(`${this.nameOf('ExtGState', state)} gs`);
  }

  place(object: Indirect): void {
    this.add(`${this.nameOf('XObject', object)} Do`);
  }

  /** `scale` is in points a unit. */
  path({ verbs, points }: Path, scale: number, operator: string): void {
    const decimals = Math.min(10, Math.max(0, Math.ceil(Math.log10(scale * PRECISION))));
    let text = '';
    let at = 0;
    for (const verb of verbs) {
      for (const end = at + NUMBERS_A_VERB[verb]!; at < end; at++) text += `${numberText(points[at]!, decimals)} `;
      text += `${OPERATORS[verb]} `;
    }
    this.add(text + operator);
  }

  /** With `group`, it is a transparency group (11.6.6). */
  toForm(box: Box, group?: PdfDictionary): Indirect {
    const Group = group && { S: 'Transparency', I: true, ...group };
    return stream({ Subtype: 'Form', BBox: rectangleOf(box), Resources: this.resources, Group }, this.text);
  }
}
