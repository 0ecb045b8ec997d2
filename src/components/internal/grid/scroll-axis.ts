import { clamp } from './grid-source.js';

/** Browsers cap a box at 17 to 33 million device pixels, which a dense, zoomed screen reaches at about this many. */
const LONGEST_CANVAS = 4_000_000;
/** This close to either end, the content and the scroll bar move together exactly. */
const EDGE = 20_000;
/** A wheel, a finger or a page click moves less at a time. A dragged scroll bar moves more. */
const LONGEST_STEP = 2_500;

/**
 * Scrolling in one direction, over content that may be longer than a browser can lay out. Such content is shown on a
 * shorter canvas: a jump lands in proportion, while a step moves the content by just as much, so that no row is skipped.
 */
export class ScrollAxis {
  /** How far the content is scrolled. */
  position = 0;
  /** How far the canvas is scrolled, or is to be. */
  scrolled = 0;
  /** Whether the browser has yet to be told of `scrolled`. */
  pending = false;
  #length = 0;
  #view = 0;

  get canvas(): number {
    return Math.min(this.#length, LONGEST_CANVAS);
  }

  /** Take this from a place in the content to get its place on the canvas. */
  get shift(): number {
    return this.position - this.scrolled;
  }

  resize(length: number, view: number): void {
    if (length === this.#length && view === this.#view) return;
    this.#length = length;
    this.#view = view;
    if (this.position > this.#range) this.moveTo(this.#range);
    else this.#correctDrift();
  }

  /** Follows the browser's scroll offset. */
  follow(scrolled: number): void {
    if (this.pending) return;
    const step = scrolled - this.scrolled;
    const isStep = Math.abs(step) <= LONGEST_STEP;
    this.position = isStep ? this.position + step : convert(scrolled, this.#canvasRange, this.#range);
    this.scrolled = scrolled;
    this.#correctDrift();
  }

  moveTo(position: number): void {
    this.position = Math.round(clamp(position, 0, this.#range));
    this.scrolled = Math.round(convert(this.position, this.#range, this.#canvasRange));
    this.pending = true;
  }

  /** Scrolls as little as shows `from` to `to`, clear of the `covered` start of the view. */
  reveal(from: number, to: number, covered: number): void {
    const position = Math.min(from - covered, Math.max(this.position, to - this.#view));
    if (position !== this.position) this.moveTo(position);
  }

  get #range(): number {
    return Math.max(0, this.#length - this.#view);
  }

  get #canvasRange(): number {
    return Math.max(0, this.canvas - this.#view);
  }

  /** Steps take the scroll bar out of proportion. Setting it stops a fling, so that is done seldom. */
  #correctDrift(): void {
    const drift = Math.abs(convert(this.position, this.#range, this.#canvasRange) - this.scrolled);
    const nearEnd = this.position < EDGE || this.position > this.#range - EDGE;
    if (drift > (nearEnd ? 1 : EDGE / 2)) this.moveTo(this.position);
  }
}

/** An offset in a range of length `from` as one in a range of length `to`. */
function convert(offset: number, from: number, to: number): number {
  if (from === to || offset <= EDGE) return offset;
  if (offset >= from - EDGE) return offset - from + to;
  return EDGE + ((offset - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}
