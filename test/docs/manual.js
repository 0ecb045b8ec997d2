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

/** A page's fenced blocks. `kind` is what follows the opening fence, such as `js run`. */
export const blocksOf = (page) => [...textOf(page).matchAll(FENCED)].map(([, kind, code]) => ({ kind, code }));

export const proseOf = (page) => textOf(page).replace(FENCED, '');
