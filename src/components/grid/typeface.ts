/** No column is wide enough for more. */
const MEASURED_LENGTH = 300;

let context: CanvasRenderingContext2D | null | undefined;

/** An element's font, which measures text without laying it out. */
export class Typeface {
  readonly size: number;
  readonly font: string;

  constructor({ fontSize, fontFamily }: CSSStyleDeclaration) {
    this.size = parseFloat(fontSize) || 14;
    this.font = `${this.size}px ${fontFamily}`;
  }

  /** The width of a cell that shows all of the text. */
  cellWidth(text: string, bold = false): number {
    context ??= document.createElement('canvas').getContext('2d');
    if (!context) return (text.length + 2) * this.size;
    context.font = bold ? `600 ${this.font}` : this.font;
    return Math.ceil(context.measureText(text.slice(0, MEASURED_LENGTH)).width + 1.2 * this.size + 2);
  }

  fits(text: string, width: number): boolean {
    return (text.length + 2) * this.size < width || this.cellWidth(text) <= width;
  }
}
