// A PDF knows no lines, only runs of letters, so a drawing that has been one may hold `{{Na` and `me}}` as two texts.
import { attribute, createElement, descendants, type SvgElement } from '../../graphics/svg/document/dom.js';
import { numbersIn } from '../../graphics/svg/css/length.js';
import { invert, type Matrix, multiply, parseTransform } from '../../graphics/geometry/matrix.js';
import { ownStyle, styleText } from '../../graphics/svg/css/style.js';

/** It ends inside a placeholder. */
const UNFINISHED = /\{\s*(\{[^{}]*(\}\s*)?)?$/;
const SAME = 1e-3;

const transformOf = (text: SvgElement): Matrix => parseTransform(attribute(text, 'transform'));

/** The texts that finish the placeholder which `first` begins, if they follow it and differ only by a shift. */
function continuations(first: SvgElement): { text: SvgElement; shift: Matrix }[] {
  const found: { text: SvgElement; shift: Matrix }[] = [];
  let content = first.textContent;
  for (let text = first.nextElementSibling; UNFINISHED.test(content); text = text.nextElementSibling) {
    if (text?.localName !== 'text') return [];
    const shift = multiply(invert(transformOf(first)), transformOf(text));
    if (!(Math.hypot(shift[0] - 1, shift[1], shift[2], shift[3] - 1) < SAME)) return [];
    found.push({ text, shift });
    content += text.textContent;
  }
  return found;
}

/** Makes the later pieces of a placeholder spans of the first one's text. */
export function joinTexts(root: SvgElement): void {
  for (const first of descendants(root)) {
    if (first.localName !== 'text' || !first.parentElement) continue;
    for (const { text, shift } of continuations(first)) {
      const place = { x: attribute(text, 'x') ?? 0, y: attribute(text, 'y') ?? 0 };
      const style = styleText(ownStyle(text)) || undefined;
      const span = createElement(text, 'tspan', { ...place, style }, text.childNodes);
      for (const element of descendants(span)) {
        for (const [name, by] of Object.entries({ x: shift[4], y: shift[5] })) {
          const list = numbersIn(attribute(element, name));
          if (list.length > 0) element.setAttribute(name, list.map((value) => value + by).join(' '));
        }
      }
      first.appendChild(span);
      text.remove();
    }
  }
}
