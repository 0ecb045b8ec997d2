/** No column is wide enough for more. */
const MEASURED_LENGTH = 300;
/** Below the combining marks, a text is about as wide as its letters, and adding those up is far quicker. */
const NEEDS_SHAPING = /[^\0-\u02ff]/;

let context: CanvasRenderingContext2D | null | undefined;

/** An element's font, which measures text without laying it out. */
export class Typeface {
  readonly size: number;
  readonly font: string;
  readonly #letterWidths: Record<string, number> = {};

  constructor({ fontSize, fontFamily }: CSSStyleDeclaration) {
    this.size = parseFloat(fontSize) || 14;
    this.font = `${this.size}px ${fontFamily}`;
  }

  /** The width of a cell that shows all of the text. */
  cellWidth(text: string, bold = false): number {
    text = text.slice(0, MEASURED_LENGTH);
    let width = 0;
    if (bold || NEEDS_SHAPING.test(text)) width = this.#measure(text, bold);
    else for (const letter of text) width += this.#letterWidths[letter] ??= this.#measure(letter, false);
    return Math.ceil(width + 1.2 * this.size + 2);
  }

  fits(text: string, width: number): boolean {
    return (text.length + 2) * this.size < width || this.cellWidth(text) <= width;
  }

  #measure(text: string, bold: boolean): number {
    context ??= document.createElement('canvas').getContext('2d');
    if (!context) return text.length * this.size;
    context.font = bold ? `600 ${this.font}` : this.font;
    return context.measureText(text).width;
  }
}
