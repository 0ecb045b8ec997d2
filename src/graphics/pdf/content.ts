import type { Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import { NUMBERS_A_VERB, type Path } from '../geometry/path.js';
import { type Indirect, type PdfDictionary, stream } from './objects.js';

/** Points are kept to this share of a PDF point. */
const PRECISION = 500;
const OPERATORS: Record<string, string> = { M: 'm', L: 'l', C: 'c', Z: 'h' };

type ResourceKind = 'ColorSpace' | 'ExtGState' | 'Font' | 'Pattern' | 'Properties' | 'XObject';

/** PDF has no exponents. */
export function numberText(value: number, decimals = 5): string {
  const factor = 10 ** decimals;
  const text = String(Math.round(value * factor) / factor);
  return text.includes('e') ? value.toFixed(decimals) : text;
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
    this.add(`${numbersText(matrix, 9)} cm`);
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
