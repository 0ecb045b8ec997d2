import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import jpeg from 'jpeg-js';
import { createTemplate } from '../../../dist/node.js';
import { scratchFolder } from '../../support/programs.js';
import { paint, svgOf } from '../preview/support.js';
import { assertNear, bibCatalog, FONT, GREEN, picture, printed, RED, WHITE } from '../print/support.js';
import { drawOn, read, summary } from './support.js';

const [plain] = bibCatalog().products;
const base = join(scratchFolder(), 'base.svg');
const placements = { chest: { panel: 'front', x: 160, y: 60, width: 80, height: 80 } };
const catalog = { version: 2, products: [{ ...plain, placements, base }] };
const name = `<text x="530" y="150" text-anchor="middle" ${FONT} font-size="60" fill="#0f0">{{Name}}</text>`;
writeFileSync(
  base,
  drawOn(
    await (await createTemplate({ catalog, product: 'bib' })).text(),
    `<rect width="700" height="450" fill="#fc0"/>${name}`,
  ),
);

/** Twice as wide as it is high, on a larger page. */
const LOGO = svgOf('<rect x="10" y="70" width="40" height="20" fill="red"/>');
const place = (logo, options) => read(logo, { catalog, placement: 'chest', ...options });
const printOf = async (design) => picture((await printed(design, [{ Name: 'Sample', Size: design.size }]))[0]);

test('a logo is fitted into its placement, on the base design, whose placeholders merge', async () => {
  const design = await place(LOGO);
  assert.deepEqual([summary(design), design.logo.box], [[], { x: 160, y: 80, width: 80, height: 40 }]);
  const { inkOf, colourAt } = await printOf(design);
  assertNear(inkOf(RED), { left: 190, top: 110, width: 80, height: 40 }, 1);
  assertNear(inkOf(GREEN), { middle: 530 });
  assert.deepEqual(colourAt(100, 300), [255, 204, 0]);
});

test('in another size it keeps its size, and its centre follows the panel', async () => {
  const { inkOf } = await printOf(await place(LOGO, { size: 'L' }));
  assertNear(inkOf(RED), { middle: 470 + 250, width: 80 }, 1);
  assertNear(inkOf(GREEN), { middle: 215 }, 3);
});

test('it can be moved and resized on a plain colour, and its file gives the same design again', async () => {
  const design = await place(LOGO, { background: 'navy', position: { x: 100, y: 200, width: 120 } });
  const again = await read(await design.logo.file.text(), { catalog, placement: 'chest' });
  assert.deepEqual([design.logo.file.name, again.logo, summary(again)], ['bib-M-design.svg', undefined, []]);
  assert.equal(await again.panels[0].blob.text(), await design.panels[0].blob.text());
  const { inkOf, colourAt } = await printOf(again);
  assertNear(inkOf(RED), { left: 70, top: 200, width: 120, height: 60 }, 1);
  assert.deepEqual(colourAt(530, 130), [0, 0, 128]);
});

test('a white ground is taken off, but not the white inside, and too few pixels are a finding', async () => {
  const ring = jpeg.encode(
    paint(200, 200, (x, y) => (Math.abs(Math.hypot(x - 100, y - 100) - 60) < 25 ? RED : WHITE)),
    95,
  ).data;
  const [kept, taken] = [await place(ring), await place(ring, { removeWhite: true })];
  assert.deepEqual([kept.logo.hasWhiteGround, summary(taken)], [true, ['warning low-resolution front']]);
  const isWhite = ({ colourAt }, x, y) => colourAt(x, y)[2] > 240;
  const [before, after] = [await printOf(kept), await printOf(taken)];
  assert.deepEqual([isWhite(before, 193, 93), isWhite(after, 193, 93), isWhite(after, 230, 130)], [true, false, true]);
});

test('what a logo links to is reported, and bad choices are named', async () => {
  assert.deepEqual(summary(await place(svgOf('<image width="90" height="90" href="crest.png"/>'))), [
    'error linked-image front',
  ]);
  await assert.rejects(read(LOGO, { catalog }), { code: 'unknown-product' });
  await assert.rejects(place(LOGO, { placement: 'hat' }), {
    code: 'invalid-config',
    message: /“hat”. Use one of chest/,
  });
  await assert.rejects(place(LOGO, { background: 'clubby' }), { code: 'invalid-config', message: /“clubby”/ });
  await assert.rejects(place(LOGO, { position: { x: 1 } }), { code: 'invalid-config', message: /position/ });
  await assert.rejects(place(svgOf('')), { code: 'empty' });
});
