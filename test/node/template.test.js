import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { bobbin, scratchFolder } from '../support/programs.js';

const catalog = 'demo/kit/catalog.json';
const pattern = resolve('demo/kit/tee-m.svg');

function catalogWith(folder, sizes) {
  const path = join(folder, 'catalog.json');
  writeFileSync(path, JSON.stringify({ products: [{ id: 'tee', sizes }] }));
  return path;
}

test('a whole catalogue goes into a folder, and one size into a file', async () => {
  const folder = scratchFolder();
  const { status, stdout, stderr } = await bobbin(['template', '--catalog', catalog, folder]);
  assert.equal(stderr, '');
  const { products } = JSON.parse(readFileSync(catalog, 'utf8'));
  const names = products.flatMap(({ id, sizes }) => Object.keys(sizes).map((size) => `${id}-${size}-template.svg`));
  assert.deepEqual([status, stdout], [0, names.map((name) => `${join(folder, name)}\n`).join('')]);
  assert.deepEqual(readdirSync(folder), names.sort());

  const one = join(folder, 'one.svg');
  await bobbin(['template', '-c', catalog, '--product', 'vest', '--size', 'L', '-o', one]);
  assert.deepEqual(readFileSync(one), readFileSync(join(folder, 'vest-L-template.svg')));
  assert.equal((await bobbin(['template', '--catalog', catalog, one])).status, 2);
});

test('a pattern alone takes its rules and language from flags', async () => {
  const out = join(scratchFolder(), 'tee.svg');
  const flags = ['--product', 'tee', '--remove', '.none', '--instructions', 'Nur Blau.', '--lang', 'de'];
  const { status, stderr } = await bobbin(['template', '--src', pattern, ...flags, out]);
  assert.equal(status, 0);
  assert.match(stderr, /Nothing in the pattern matches “\.none”/);
  assert.match(readFileSync(out, 'utf8'), /xml:lang="de".*Nur Blau\./);
});

test('sizes with the same safe name get a file each', async () => {
  const folder = scratchFolder();
  await bobbin(['template', '--catalog', catalogWith(folder, { 'S/M': pattern, 'S:M': pattern }), join(folder, 'out')]);
  assert.equal(readdirSync(join(folder, 'out')).length, 2);
});

test('a batch with a missing pattern names it, and writes nothing', async () => {
  const folder = scratchFolder();
  const sizes = { S: pattern, M: pattern, L: pattern, XL: 'lost.svg' };
  const { status, stderr } = await bobbin(['template', '--catalog', catalogWith(folder, sizes), join(folder, 'out')]);
  assert.deepEqual([status, existsSync(join(folder, 'out'))], [1, false]);
  assert.match(stderr, /lost\.svg/);
});
