// Lengths are in mm.
import { filledBox, strokedPath, transformed } from '../drawing/build.js';
import type { DrawingNode, Picture } from '../drawing/drawing.js';
import type { Rgb } from '../drawing/paint.js';
import { translation } from '../geometry/matrix.js';
import { boxPath } from '../geometry/path.js';
import type { Captions } from '../text/captions.js';
import type { PdfPage } from './pdf-file.js';

const A4 = { x: 0, y: 0, width: 210, height: 297 };
const MARGIN = 16;
/** The page also fits US Letter, which is shorter. */
const BOTTOM = 268;
const TEXT_SIZE = 3.4;
const ROW_HEIGHT = 6.2;
const CELL_GAP = 5;
const MARK_SIDE = 3.8;
const GREY: Rgb = [205, 205, 205];

export const REPORT_WIDTH = A4.width - 2 * MARGIN;

/** A text, a swatch, or an empty box to tick. */
export type Cell = string | { swatch: Rgb } | { tickBox: true };

/** A document for people, which flows down A4 pages. */
export class Report {
  readonly #pages: DrawingNode[][] = [[]];
  #y = MARGIN;

  constructor(readonly captions: Captions) {}

  /** Gives the top of so much free height, on a new page if need be. */
  #take(height: number, keptFree = 0): number {
    if (this.#y + height + keptFree > BOTTOM) {
      this.#pages.push([]);
      this.#y = MARGIN;
    }
    return (this.#y += height) - height;
  }

  #add(node: DrawingNode, x: number, y: number): void {
    this.#pages.at(-1)!.push(transformed(translation(MARGIN + x, y), [node]));
  }

  heading(text: string, size = 4.6): void {
    const top = this.#take(2.4 * size, 2 * ROW_HEIGHT);
    this.#add(this.captions.set(text, size, REPORT_WIDTH).node, 0, top + 1.9 * size);
  }

  paragraph(text: string): void {
    for (const line of this.captions.wrap(text, TEXT_SIZE, REPORT_WIDTH)) {
      const top = this.#take(1.4 * TEXT_SIZE);
      this.#add(this.captions.set(line, TEXT_SIZE, REPORT_WIDTH).node, 0, top + TEXT_SIZE);
    }
    this.#y += 1;
  }

  /** Side by side. */
  pictures(pictures: Picture[], mostHeight: number): void {
    const lengths = pictures.reduce((sum, { width, height }) => sum + width / height, 0);
    const height = Math.min(mostHeight, (REPORT_WIDTH - CELL_GAP * (pictures.length - 1)) / lengths);
    const top = this.#take(height + 2);
    let x = 0;
    for (const picture of pictures) {
      const scale = height / picture.height;
      this.#add({ kind: 'picture', picture, transform: [scale, 0, 0, scale, 0, 0] }, x, top + 2);
      x += picture.width * scale + CELL_GAP;
    }
  }

  /** The headings are repeated on each page. */
  table(headings: string[], rows: Cell[][]): void {
    const widthOf = (cell: Cell): number =>
      typeof cell === 'string' ? this.captions.set(cell, TEXT_SIZE).width : MARK_SIDE;
    const lengthOf = (cell: Cell = ''): number => (typeof cell === 'string' ? cell.length : 1);
    const wanted = (rows[0] ?? headings).map((_, column) => {
      const longest = rows.reduce<Cell>(
        (most, row) => (lengthOf(row[column]) > lengthOf(most) ? row[column]! : most),
        '',
      );
      return Math.min(REPORT_WIDTH / 2, 1.08 * Math.max(widthOf(longest), widthOf(headings[column] ?? '')));
    });
    const squeeze = Math.min(1, REPORT_WIDTH / wanted.reduce((sum, width) => sum + width + CELL_GAP, 0));
    const draw = (row: Cell[], rule: Rgb): void => {
      const top = this.#take(ROW_HEIGHT);
      const square = { x: 0, y: (ROW_HEIGHT - MARK_SIDE) / 2, width: MARK_SIDE, height: MARK_SIDE };
      let x = 0;
      row.forEach((cell, column) => {
        if (typeof cell === 'string')
          this.#add(this.captions.set(cell, TEXT_SIZE, wanted[column]! * squeeze).node, x, top + 0.7 * ROW_HEIGHT);
        else {
          if ('swatch' in cell) this.#add(filledBox(square, cell.swatch), x, top);
          this.#add(strokedPath(boxPath(square), 0.25), x, top);
        }
        x += (wanted[column]! + CELL_GAP) * squeeze;
      });
      this.#add(filledBox({ x: 0, y: ROW_HEIGHT, width: REPORT_WIDTH, height: 0.15 }, rule), 0, top);
    };
    rows.forEach((row, index) => {
      const page = this.#pages.length;
      this.#take(0, (index === 0 ? 2 : 1) * ROW_HEIGHT);
      if (headings.length > 0 && (index === 0 || this.#pages.length > page)) draw(headings, [0, 0, 0]);
      draw(row, GREY);
    });
  }

  pages(footer: (page: number, pages: number) => string): PdfPage[] {
    return this.#pages.map((nodes, index, all) => {
      const { node } = this.captions.set(footer(index + 1, all.length), 2.8, REPORT_WIDTH);
      return { page: A4, mmPerUnit: 1, children: [...nodes, transformed(translation(MARGIN, BOTTOM + 6), [node])] };
    });
  }
}
