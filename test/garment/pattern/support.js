import { join } from 'node:path';
import { corpusFolder } from '../../support/corpus.js';

const piece = (part) => {
  const group = `[id$="part-teagan.${part}"]`;
  return { seam: `${group} > [class="fabric"]`, cut: `${group} > .fabric.sa` };
};

/** FreeSewing's T-shirt, as it is supplied. */
export const TEAGAN = {
  id: 'teagan',
  name: 'Teagan',
  sizes: {
    M: join(corpusFolder, 'patterns/teagan-tshirt--male-38.svg'),
    XXL: join(corpusFolder, 'patterns/teagan-tshirt--male-46.svg'),
  },
  panels: {
    front: { ...piece('front'), fold: 'left' },
    back: { ...piece('back'), fold: 'left' },
    'left-sleeve': piece('sleeve'),
    'right-sleeve': { ...piece('sleeve'), mirror: true },
  },
};
