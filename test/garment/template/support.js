import { createTemplate } from '../../../dist/node.js';

export const SVG = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

export const svg = (content, root = 'width="200mm" height="100mm" viewBox="0 0 200 100"') =>
  `<svg ${SVG} ${root}>${content}</svg>`;

/** The text of the template for a pattern that is given as text or bytes. */
export async function templateOf(pattern, options = {}) {
  return (await createTemplate({ src: new File([pattern], 'pattern.svg'), product: 'tee', ...options })).text();
}
