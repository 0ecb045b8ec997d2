import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { it } from 'node:test';
import * as bobbin from 'bobbin-elements';
import { parseHTML } from 'linkedom';
import { elementsOf } from '../../scripts/manifest/analyse.mjs';
import { root } from '../support/pages.js';
import { blocksOf, PAGES, proseOf } from './manual.js';

const GLOBAL_ATTRIBUTES = ['id', 'class', 'lang', 'dir', 'style'];

function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)/gm)];
  return headings.map(([, text]) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page) {
  const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
  return links.map(([, path, anchor]) => ({ page, anchor, to: path ? posix.join(page, '..', path) : page }));
}

it('every link in the manual leads somewhere', () => {
  const broken = PAGES.flatMap(linksOf).filter(
    ({ to, anchor }) => !existsSync(join(root, to)) || (anchor && !anchorsOf(to).includes(anchor)),
  );
  assert.deepEqual(broken, []);
});

it('the README links every page', () => {
  const linked = ['README.md', ...linksOf('README.md').map(({ to }) => to)];
  assert.deepEqual(
    PAGES.filter((page) => !linked.includes(page)),
    [],
  );
});

it('the reference names every export', () => {
  const text = proseOf('docs/functions.md');
  assert.deepEqual(
    Object.keys(bobbin).filter((name) => !text.includes(`\`${name}`)),
    [],
  );
});

it('the HTML and JSON examples hold only what exists, and parse', () => {
  const elements = elementsOf(JSON.parse(readFileSync(join(root, 'custom-elements.json'), 'utf8')));
  const blocks = PAGES.flatMap(blocksOf);
  for (const { code } of blocks.filter(({ kind }) => kind === 'json'))
    assert.doesNotThrow(() => JSON.parse(code), code);
  const html = blocks.filter(({ kind }) => kind.startsWith('html')).map(({ code }) => code);
  const { document } = parseHTML(`<body>${html.join('')}</body>`);
  const used = [...document.querySelectorAll('*')].filter(({ localName }) => localName.includes('-'));
  const unknown = used.flatMap((element) => {
    const { attributes = [] } = elements.find(({ tagName }) => tagName === element.localName) ?? {};
    const known = [...GLOBAL_ATTRIBUTES, ...attributes.map(({ name }) => name)];
    const names = element.getAttributeNames().filter((name) => !known.includes(name.replace(/^data-/, '')));
    return names.map((name) => `${element.localName} ${name}`);
  });
  assert.ok(used.length >= elements.length);
  assert.deepEqual(unknown, []);
});
