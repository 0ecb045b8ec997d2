import type { Drawing } from '../drawing/drawing.js';
import { type Matrix, transformBox } from '../geometry/matrix.js';
import type { Bytes } from '../svg/document/load-bytes.js';
import { Content } from './content.js';
import { indirect, Indirect, PdfText, saveFile, stream } from './objects.js';
import { type Painter, POINTS_AN_INCH } from './painter.js';

export const PDF_TYPE = 'application/pdf';

/** In points: the longest side that readers take (Annex C). */
const LONGEST_SIDE = 14_400;
export const MM_AN_INCH = 25.4;

export interface PdfPage extends Pick<Drawing, 'page' | 'mmPerUnit' | 'children'> {
  /** Each child that has a label becomes a layer of that name. */
  hasLayers?: boolean;
}

/** A PDF at true size. Pages are encoded as they are added, so their drawings need not be kept. */
export class PdfFile {
  readonly #painter: Painter;
  readonly #pages: Indirect[] = [];
  readonly #layers: Indirect[] = [];
  readonly #tree = new Indirect(() =>
    Promise.resolve({ value: { Type: 'Pages', Kids: this.#pages, Count: this.#pages.length } }),
  );

  readonly #onObject?: () => void;

  /** `onObject` is called all through saving, which takes long where effects have to be drawn. */
  constructor(painter: Painter, onObject?: () => void) {
    this.#onObject = onObject;
    this.#painter = painter;
  }

  addPage({ page, mmPerUnit, children, hasLayers }: PdfPage, copies = 1): void {
    const points = (mmPerUnit * POINTS_AN_INCH) / MM_AN_INCH;
    const unit = Math.ceil((Math.max(page.width, page.height) * points) / LONGEST_SIDE);
    const scale = points / unit;
    const matrix: Matrix = [scale, 0, 0, -scale, -page.x * scale, (page.y + page.height) * scale];
    const content = new Content();
    content.transform(matrix);
    for (const child of children) {
      const name = hasLayers ? child.source?.label : undefined;
      if (name) this.#layers.push(indirect({ Type: 'OCG', Name: new PdfText(name) }));
      if (name) content.add(`/OC ${content.nameOf('Properties', this.#layers.at(-1)!)} BDC`);
      this.#painter.paint([child], { content, matrix, scale: unit, visible: transformBox(matrix, page) });
      if (name) content.add('EMC');
    }
    const box = [0, 0, page.width * scale, page.height * scale];
    // The page names no colour space to blend in, since that would turn inks under any transparency into other inks.
    const dictionary = {
      Type: 'Page',
      Parent: this.#tree,
      MediaBox: box,
      TrimBox: box,
      UserUnit: unit > 1 ? unit : undefined,
      Resources: indirect(content.resources),
      Contents: stream({}, content.text),
    };
    for (let copy = 0; copy < copies; copy++) this.#pages.push(indirect(dictionary));
  }

  save(title: string): Promise<Bytes[]> {
    const layers = this.#layers;
    const catalog = indirect({
      Type: 'Catalog',
      Pages: this.#tree,
      ViewerPreferences: { PrintScaling: 'None' },
      OCProperties: layers.length > 0 ? { OCGs: layers, D: { Order: [...layers].reverse() } } : undefined,
    });
    return saveFile(catalog, { Title: new PdfText(title), Producer: new PdfText('Bobbin') }, this.#onObject);
  }
}
