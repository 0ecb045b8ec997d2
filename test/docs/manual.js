import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/pages.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const FENCED = /^```(.*)\n([^]*?)^```$/gm;

const textOf = (page) => readFileSync(join(root, page), 'utf8');

/** A page's fenced blocks. `kind` is what follows the opening fence, such as `js run`, and `after` is the next paragraph. */
export const blocksOf = (page) =>
  [...textOf(page).matchAll(FENCED)].map(({ 0: block, 1: kind, 2: code, index, input }) => {
    const [after] = input
      .slice(index + block.length)
      .trimStart()
      .split('\n\n', 1);
    return { kind, code, after };
  });

export const proseOf = (page) => textOf(page).replace(FENCED, '');
