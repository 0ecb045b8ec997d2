import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { rasterise } from '../../../src/graphics/raster/rasterise.ts';
import { withDrawing } from '../../../src/graphics/raster/resvg.ts';
import { readSvg } from '../../../src/graphics/svg/document/load.ts';
import { readDrawing } from '../../../src/graphics/svg/read/read-drawing.ts';
import { writeSvg } from '../../../src/graphics/svg/write/write-svg.ts';
import { setLettering } from '../../../src/graphics/text/set-lettering.ts';
import { colourAt, fonts, nodesOf, paint, svgOf, unlikeness } from '../../garment/preview/support.js';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import { drawByResvg } from '../../support/resvg.js';

const PAGE = { x: 0, y: 0, width: 100, height: 100 };
const WHITE = { background: 'white' };
const draw = async (content, region = PAGE, options = WHITE) =>
  rasterise(setLettering(await nodesOf(content), fonts), region, 100, 100, options);

/** resvg's picture of the whole drawing, and the same put together from 4 × 4 small windows. */
async function wholeAndTiled(file) {
  const drawing = await readDrawing(await readSvg({ name: 'test', bytes: new Uint8Array(Buffer.from(file)) }));
  const { page } = drawing;
  const children = setLettering(drawing.children, fonts);
  const tiles = [];
  for (let index = 0; index < 16; index++) {
    const [width, height] = [page.width / 4, page.height / 4];
    const region = { x: page.x + (index % 4) * width, y: page.y + (index >> 2) * height, width, height };
    tiles.push(await rasterise(children, region, 60, 60, WHITE));
  }
  return [
    drawByResvg(writeSvg({ ...drawing, children, fonts: [] }), page, 240, 240),
    paint(240, 240, (x, y) => colourAt(tiles[Math.floor(y / 60) * 4 + Math.floor(x / 60)], x % 60, y % 60)),
  ];
}

test('a region is stretched to the size asked for, and lengths in per cent keep their meaning', async () => {
  const pixels = await draw('<rect x="50%" width="25%" height="100%" fill="red"/>', {
    x: 50,
    y: 0,
    width: 50,
    height: 10,
  });
  assert.deepEqual(colourAt(pixels, 49, 99), [255, 0, 0, 255]);
  assert.deepEqual(colourAt(pixels, 50, 0), [255, 255, 255, 255]);
});

test('translucent colours keep their strength', async () => {
  assert.deepEqual(
    colourAt(await draw('<rect width="100" height="100" fill="red" opacity="0.5"/>', PAGE, {}), 5, 5),
    [255, 0, 0, 128],
  );
});

test('layers far outside the region, or far larger than it, do not upset resvg', async () => {
  const far = '<circle cx="900" cy="50" r="10" opacity=".5" stroke="blue"/>';
  const inner = '<circle cx="50" cy="50" r="10" fill="red" opacity=".5" stroke="red"/>';
  const vast = '<rect x="-9000" y="-9000" width="20000" height="20000" fill="blue"/>';
  const definitions = `<filter id="f"><feGaussianBlur stdDeviation="1"/></filter>
    <clipPath id="c" clipPathUnits="objectBoundingBox"><rect width="1" height="1"/></clipPath>
    <mask id="m">${vast.replace('blue', 'white')}${far}</mask>`;
  for (const effect of ['filter="url(#f)"', 'clip-path="url(#c)"', 'mask="url(#m)"', 'style="isolation:isolate"']) {
    const [red, green, blue] = colourAt(
      await draw(`${definitions}<g ${effect}>${vast}${far}${inner}</g>${far}`),
      50,
      50,
    );
    assert.ok(Math.abs(red - 128) <= 2 && green === 0 && Math.abs(blue - 128) <= 2, `${effect}: ${[red, green, blue]}`);
  }
});

const gradient = (id, from, to) =>
  `<linearGradient id="${id}"><stop stop-color="${from}"/><stop offset="1" stop-color="${to}"/></linearGradient>`;

const SAMPLES = {
  'gradients on text': `${gradient('a', 'red', 'blue')}${gradient('b', 'lime', 'black')}
    <mask id="m"><text y="90" font-size="30" fill="url(#b)">Mask</text></mask>
    <rect y="60" width="100" height="40" mask="url(#m)"/>
    <text y="30" font-size="30" fill="url(#a)" stroke="url(#b)">One<tspan fill="url(#b)">two</tspan></text>`,
  'a shadow cast from outside a window': `<filter id="f" width="2"><feDropShadow dx="7" dy="0" stdDeviation="0.5"/></filter>
    <rect x="4" y="30" width="20" height="40" fill="red" filter="url(#f)"/>`,
  'a clip measured against a wide group': `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height="1"/></clipPath>
    <g clip-path="url(#c)"><rect width="40" height="100"/><rect x="45" width="55" height="100" fill="red"/></g>`,
  'a clip that uses a moved shape': `<defs><rect id="r" transform="scale(2)" y="10" width="20" height="20"/></defs>
    <clipPath id="c"><use href="#r" transform="rotate(9)"/></clipPath><rect width="100" height="100" clip-path="url(#c)"/>`,
  'blend modes, and an odd id': `<rect id="a&amp;&quot;b" width="70" height="70" fill="cyan"/>
    <rect x="30" y="30" width="70" height="70" fill="yellow" style="mix-blend-mode:multiply"/>`,
};

for (const [name, content] of Object.entries(SAMPLES)) {
  test(`small windows show what the whole picture does: ${name}`, async () => {
    assert.ok(unlikeness(...(await wholeAndTiled(svgOf(content)))) < 0.001);
  });
}

test('small windows show what the whole picture does: real files', needsCorpus, async () => {
  for (const path of corpusFiles('svg'))
    assert.ok(unlikeness(...(await wholeAndTiled(readFileSync(path)))) < 0.002, basename(path));
});

test('text can be a clip', async () => {
  const text = (fill) =>
    `<text fill="${fill}" font-size="50" transform="translate(5 60)">1<tspan dy="9">0</tspan></text>`;
  const clipped = await draw(
    `<clipPath id="c">${text('none')}</clipPath><rect width="100" height="100" clip-path="url(#c)"/>`,
  );
  assert.ok(unlikeness(clipped, await draw('')) > 0.02);
  assert.ok(unlikeness(clipped, await draw(text('black'))) < 0.001);
});

test('text is set in the catalogue’s font however an editor names it, and otherwise in the fallback', async () => {
  const text = (attributes) => draw(`<text y="60" font-size="40" ${attributes}>Name</text>`);
  const bold = await text('font-family="Barlow Condensed" font-weight="bold"');
  for (const attributes of [
    'font-family="BarlowCondensed-Bold" font-weight="normal"',
    `font-family="Unknown, 'barlow condensed'" font-weight="700"`,
    'style="font-family:&quot;Barlow Condensed Bold&quot;, sans-serif;fill:black"',
  ]) {
    assert.equal(unlikeness(await text(attributes), bold), 0, attributes);
  }
  assert.ok(unlikeness(await text('font-family="Barlow Condensed" font-weight="300"'), bold) > 0.02);
  assert.ok(unlikeness(await text('font-family="Unknown"'), await draw('')) > 0.02);
  assert.equal(unlikeness(await text('font-family="Unknown"'), await text('')), 0);
});

test('an SVG that resvg refuses is corrupt, and the next one is drawn', async () => {
  assert.throws(() => withDrawing('<svg>', {}, String), { code: 'corrupt' });
  assert.deepEqual(colourAt(await draw('<rect width="9" height="9"/>'), 1, 1), [0, 0, 0, 255]);
});
