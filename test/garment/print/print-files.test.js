import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readPlainPng } from '../../../src/codecs/png/png-reader.ts';
import { encloses, grow } from '../../../src/graphics/geometry/box.ts';
import { attribute, descendants } from '../../../src/graphics/svg/document/dom.ts';
import { offsetOutline, outlinePolylines } from '../../../src/graphics/geometry/outline.ts';
import { parseSvg } from '../../../src/graphics/svg/document/parse.ts';
import { pointsAlong } from '../../../src/graphics/geometry/polylines.ts';
import { readPattern } from '../../../src/garment/pattern/pattern.ts';
import { corpusFolder, needsCorpus } from '../../support/corpus.js';
import { needs, run, scratchFolder } from '../../support/programs.js';
import { assertNear, bibCatalog, BLUE, designOf, FONT, GREEN, picture, printed, RED, SEAMS, WHITE } from './support.js';

const ARTWORK = `<linearGradient id="fade"><stop stop-color="#fc0"/></linearGradient>
  <rect x="10" y="10" width="680" height="440" fill="url(#fade)"/><rect x="100" y="130" width="70" height="100" fill="#0f0"/>
  <text x="530" y="150" text-anchor="middle" ${FONT} font-size="60" fill="red">{{Name}}</text>`;
const YELLOW = [255, 204, 0];
const PLAYERS = [
  { Name: 'Sample', Size: 'M' },
  { Name: 'Sample', Size: 'l' },
];
const design = await designOf(ARTWORK);

function assertLooksRight(file, { front, back }) {
  const { colourAt, inkOf } = picture(file);
  const { x, y, width, height } = front;
  assertNear(
    inkOf(GREEN),
    { left: x + width / 4, right: x + width / 2, top: y + height / 4, bottom: y + height / 2 },
    1,
  );
  assertNear(inkOf(RED), { middle: back.x + back.width / 2 });
  assert.deepEqual(colourAt(x - 9, y + 50), YELLOW, 'the bleed is filled');
  assert.deepEqual(colourAt(x - 12, y + 50), WHITE, 'and nothing beyond it');
  assert.deepEqual([colourAt(x + 15, y + height - 15), colourAt(x + 53, y - 5)], [BLUE, BLUE], 'marks stay on top');
}

const WITH_MARKS = { cleanPanels: false };

test('the artwork is fitted to each size’s panels, below the factory marks', async () => {
  const [medium, large] = await printed(design, PLAYERS, WITH_MARKS);
  assertLooksRight(medium, SEAMS.M);
  assertLooksRight(large, SEAMS.L);
});

test('the pattern keeps its page and every element', async () => {
  const [, large] = await printed(design, PLAYERS, WITH_MARKS);
  const describe = (element) =>
    element
      .getAttributeNames()
      .map((name) => `${name}=${attribute(element, name)}`)
      .sort();
  const outline = (text) =>
    descendants(parseSvg(text), (each) => attribute(each, 'id') === 'bobbin-artwork').map(describe);
  assert.deepEqual(outline(large), outline(readFileSync(new URL(design.catalogEntry.sizes.L), 'utf8')));
});

test('a pattern’s styles, ids and fills leave the artwork alone', async () => {
  const hostile = `<style>svg { stroke: #000; stroke-dasharray: 1 3 } rect, g path { opacity: 0.1 } .mark { opacity: 1; stroke: none }
    .seam.seam { fill: #ddd }</style><rect id="page" width="900" height="560" style="fill: #fff; opacity: 1; stroke: none"/>
    <linearGradient id="art0-1"><stop/></linearGradient><clipPath id="bobbin-bleed-0"><rect width="1" height="1"/></clipPath>`;
  const [, large] = await printed(await designOf(ARTWORK, bibCatalog(hostile)), PLAYERS, WITH_MARKS);
  assertLooksRight(large, SEAMS.L);
  const ids = descendants(parseSvg(large)).flatMap((element) => attribute(element, 'id') ?? []);
  assert.deepEqual(ids, [...new Set(ids)]);
});

test('a large filled factory mark stays above the artwork', async () => {
  const label = '<rect data-manufacturing="" x="50" y="250" width="150" height="100" fill="#00f"/>';
  const [file] = await printed(await designOf(ARTWORK, bibCatalog(label)), PLAYERS.slice(0, 1), WITH_MARKS);
  assert.deepEqual(picture(file).colourAt(99, 300), BLUE);
});

test('by default the marks are hidden inside the seams, and only there', async () => {
  const { x, y, height } = SEAMS.M.front;
  const { colourAt } = picture((await printed(design, PLAYERS))[0]);
  assert.deepEqual([colourAt(x + 15, y + height - 15), colourAt(x + 53, y - 5)], [YELLOW, BLUE]);
});

test('librsvg, which lacks the font, draws the same', needs('rsvg-convert'), async () => {
  const [, large] = await printed(design, PLAYERS);
  const [svg, png] = ['print.svg', 'print.png'].map((name) => join(scratchFolder(), name));
  writeFileSync(svg, large);
  assert.equal((await run('rsvg-convert', ['-b', 'white', '-w', '900', '-h', '560', '-o', png, svg])).status, 0);
  const [{ data }, ours] = [await readPlainPng(new Uint8Array(readFileSync(png))), picture(large).data];
  assert.equal(data.filter((value, at) => Math.abs(value - ours[at]) > 100).length, 0);
});

test('liveText keeps the name editable, and so does a font that the catalogue lacks', async () => {
  const [live] = await printed(design, PLAYERS, { liveText: true });
  assert.match(live, /<text font-family="'Barlow Condensed'" font-size="60"[^>]*>Sample</);
  const warnings = [];
  const other = await designOf(ARTWORK.replace('Barlow Condensed', 'Club Sans'));
  const [file] = await printed(other, [{ Name: '山田'.repeat(6), Size: 'M' }], {
    onWarning: (each) => warnings.push(each),
  });
  assert.match(warnings[0].message, /“Club Sans” is not in the catalogue/);
  assert.ok(Number(/<tspan font-size="([\d.]+)"/.exec(file)[1]) * 12 < SEAMS.M.back.width);
});

test(
  'a real pattern is filled to its seams and beyond in both of its sizes, whichever was drawn on',
  needsCorpus,
  async () => {
    const paths = [38, 46].map((size) => [`s${size}`, join(corpusFolder, `patterns/teagan-tshirt--male-${size}.svg`)]);
    const seam = (part) => `[id$="part-teagan.${part}"] path[class="fabric"]`;
    const rules = {
      panels: { front: seam('front'), back: seam('back'), sleeve: seam('sleeve') },
      remove: 'text',
      bleed: 10,
    };
    const patterns = paths.map(([size, path]) => ({
      size,
      path,
      ...readPattern(parseSvg(readFileSync(path, 'utf8')), rules, size),
    }));
    for (const [drawn, other] of [patterns, [...patterns].reverse()]) {
      const catalog = {
        products: [{ id: 'tee', sizes: { [drawn.size]: drawn.path, [other.size]: other.path }, ...rules }],
      };
      const artwork = drawn.panels.map(({ bleedOutline }) => `<path d="${bleedOutline}" fill="#0f0"/>`).join('');
      const [file] = await printed(await designOf(artwork, catalog), [{ Size: other.size }]);
      const { colourAt } = picture(file, other.page);
      for (const { name, outline } of other.panels) {
        const points = pointsAlong(outlinePolylines(offsetOutline(outline, 4)), 200);
        const onPage = points.filter(([x, y]) => encloses(grow(other.page, -1), { x, y, width: 0, height: 0 }));
        const bare = onPage.filter(([x, y]) => colourAt(x, y).join() === WHITE.join());
        assert.equal(bare.length, 0, `${name} of ${other.size}`);
      }
    }
  },
);
