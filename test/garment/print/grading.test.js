import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { mergeRoster } from '../../../dist/node.js';
import { assertNear, bibCatalog, BLUE, designOf, FONT, GREEN, picture, printed, RED, version2 } from './support.js';

// Size L is a quarter wider and a fifth taller. Its front lies at 470, 40.
const GROUND = '<rect x="10" y="10" width="320" height="440" fill="#fc0"/>';
const STRIPE = '<rect x="10" y="330" width="320" height="40" fill="#0f0"/>';
const BADGE = '<circle cx="130" cy="130" r="40" fill="#f00"/>';

const catalogs = Object.fromEntries(
  ['stretch', 'keep-shape', 'keep-size'].map((grading) => [grading, version2(bibCatalog(), { grading })]),
);

async function inLarge(artwork, grading, record = {}) {
  const [file] = await printed(await designOf(artwork, catalogs[grading]), [{ Size: 'L', ...record }]);
  return picture(file);
}

test('a badge on a background is graded as the catalogue says, and a stripe still meets the seams', async () => {
  for (const [grading, [width, height]] of Object.entries({
    stretch: [100, 96],
    'keep-shape': [96, 96],
    'keep-size': [80, 80],
  })) {
    const { inkOf } = await inLarge(GROUND + STRIPE + BADGE, grading);
    assertNear(inkOf(RED), { width, height, middle: 595, top: 160 - height / 2 }, 1);
    assertNear(inkOf(GREEN), { top: 400, height: 48, left: 460, right: 830 }, 1);
  }
});

test('the loose parts of a crest stay together, and a distant sponsor goes its own way', async () => {
  const parts =
    '<rect x="90" y="90" width="40" height="40" fill="#f00"/><rect x="134" y="90" width="30" height="40" fill="#f00"/>';
  const { inkOf } = await inLarge(
    `${GROUND}${parts}<rect x="220" y="250" width="60" height="20" fill="#0f0"/>`,
    'keep-size',
  );
  assertNear(inkOf(RED), { width: 74, height: 40 }, 1);
  assertNear(inkOf(GREEN), { width: 60, middle: 745 }, 1);
});

test('a check that runs into the seams stretches whole, under a badge that does not', async () => {
  const squares = Array.from({ length: 16 * 22 }, (_, at) => {
    const [column, row] = [at % 16, Math.floor(at / 16)];
    return `<rect x="${10 + 20 * column}" y="${10 + 20 * row}" width="20" height="20" fill="${(column + row) % 2 ? '#0f0' : '#00f'}"/>`;
  });
  const { inkOf, colourAt } = await inLarge(squares.join('') + BADGE, 'keep-size');
  assertNear(inkOf(RED), { width: 80, height: 80 }, 1);
  for (let column = 1; column < 15; column++)
    assert.deepEqual(colourAt(445 + 25 * column + 4, 484), (column + 19) % 2 ? GREEN : BLUE);
});

test('a name overrules the catalogue, and version 1 stretches everything', async () => {
  const named = `${GROUND}<g id="Crest_x20_keep-size">${BADGE}</g><rect id="stretch" x="202" y="300" width="40" height="40" fill="#0f0"/>`;
  const { inkOf } = await inLarge(named, 'keep-shape');
  assertNear(inkOf(RED), { width: 80, height: 80 }, 1);
  assertNear(inkOf(GREEN), { width: 50, height: 48 }, 0);
  const [old] = await printed(await designOf(named), [{ Size: 'L' }]);
  assertNear((await picture(old)).inkOf(RED), { width: 100, height: 96 }, 1);
});

test('a number keeps its size, though its placeholder is wider than the panel', async () => {
  const number = `${GROUND}<text x="170" y="300" font-size="150" text-anchor="middle" fill="#f00" ${FONT}>{{Number}}</text>`;
  const files = await printed(
    await designOf(number, catalogs['keep-size']),
    ['M', 'L'].map((Size) => ({ Size, Number: 88 })),
  );
  const [{ width, height }, large] = await Promise.all(files.map(async (file) => (await picture(file)).inkOf(RED)));
  assertNear(large, { width, height, middle: 645 }, 1.5);
});

test('artwork that keeps its size is warned of where it no longer fits', async () => {
  const [{ sizes, ...product }] = catalogs['keep-size'].products;
  const catalog = { version: 2, products: [{ ...product, sizes: { L: sizes.L, M: sizes.M } }] };
  const design = await designOf('<rect x="485" y="200" width="320" height="40"/>', catalog);
  const codes = [];
  await mergeRoster(design, [{ Size: 'M' }], { onWarning: ({ code }) => codes.push(code) });
  assert.ok(codes.includes('crosses-seam'), String(codes));
});

test('artwork turns with a piece that lies turned, and a turn that is not stated is warned of', async () => {
  const pattern = (transform) =>
    `data:image/svg+xml,${encodeURIComponent(readFileSync(new URL('../../frozen/template-v2/top-m.svg', import.meta.url), 'utf8').replace('id="sleeve"', `$& transform="${transform}"`))}`;
  const sizes = { M: pattern(''), L: pattern('rotate(180 480 200)') };
  const merge = async (turn) => {
    const catalog = { version: 2, products: [{ id: 'top', sizes, panels: { sleeve: { seam: '#sleeve', turn } } }] };
    const codes = [];
    const design = await designOf('<rect x="320" y="110" width="40" height="20" fill="#f00"/>', catalog);
    const [file] = await printed(design, [{ Size: 'L' }], { onWarning: ({ code }) => codes.push(code) });
    return { isWarned: codes.includes('piece-turned'), ink: (await picture(file)).inkOf(RED) };
  };
  const stated = await merge({ L: 180 });
  assertNear(stated.ink, { right: 640, bottom: 290 }, 1);
  assert.deepEqual([stated.isWarned, (await merge()).isWarned], [false, true]);
});
