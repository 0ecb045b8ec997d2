import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createTemplate, loadCatalog, readDesign } from '../../../dist/node.js';
import { turnedWarning } from '../../../src/garment/pattern/layout-checks.ts';
import { openPattern } from '../../../src/garment/pattern/pattern.ts';
import { rotation } from '../../../src/graphics/geometry/matrix.ts';
import { crossingsAt, transformLines } from '../../../src/graphics/geometry/polylines.ts';
import { needsCorpus } from '../../support/corpus.js';
import { assertNear } from '../print/support.js';
import { svg } from '../template/support.js';
import { TEAGAN } from './support.js';

const RULES = { version: 2, remove: '[data-manufacturing]', bleed: 10 };
const address = (name) => new URL(name, import.meta.url).href;
const [GRADED, SEWN] = ['files/graded-halves-inches.dxf', 'files/one-size-sew-line.dxf'].map(address);
const edited = (url, edit) =>
  new File([edit(readFileSync(new URL(url), 'utf8').replace(/^ +|\r/gm, ''))], 'edited.dxf');
const open = (content, rules, ...rest) =>
  openPattern(new File([svg(content)], 'p.svg'), { ...RULES, ...rules }, ...rest);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const names = ({ panels }) => panels.map(({ name }) => name);

test('Teagan is unfolded and paired, and its hems get ink', needsCorpus, async () => {
  const pattern = await openPattern(pathToFileURL(TEAGAN.sizes.M).href, { ...RULES, panels: TEAGAN.panels });
  const [front, , left, right] = pattern.panels;
  assertNear(front.box, { width: 560, height: 679.9 }, 0.1);
  assertNear(front.cutBox, { width: 579.5, height: 719.64 }, 0.1);
  assertNear({ hem: front.bleedBox.y + front.bleedBox.height - front.box.y - front.box.height }, { hem: 40 }, 0.1);
  const capOf = ({ lines, box }) => crossingsAt(lines, box.y + 80).map((x) => x - box.x - box.width / 2);
  assertNear([Math.min(...capOf(left))], [-Math.max(...capOf(right))], 0.01);
  assert.ok(Math.abs(Math.min(...capOf(left)) - Math.min(...capOf(right))) > 1, 'The sleeve is not symmetrical.');
  assert.deepEqual(codes(pattern), []);
});

test('version 1 keeps its page, and warns of what is wrong with it', needsCorpus, async () => {
  const warned = async (panels) => {
    const found = [];
    await createTemplate({
      src: TEAGAN.sizes.M,
      product: 'tee',
      panels,
      bleed: 15,
      onWarning: ({ code }) => found.push(code),
    });
    return found;
  };
  assert.deepEqual(await warned({ front: '#fs-1', back: '#fs-8' }), ['bleeds-overlap', 'bleed-off-page']);
  assert.deepEqual(await warned(), ['one-panel']);
  assert.ok((await warned({ all: '.fabric' })).includes('one-panel'));
});

test('a version 2 pattern is laid out anew only where it has to be', async () => {
  const pieces = (x) =>
    `<rect id="a" x="20" y="20" width="50" height="60"/><rect id="b" x="${x}" y="20" width="40" height="60"/>`;
  const panels = { a: '#a', b: '#b' };
  assert.equal((await open(pieces(100), { panels })).page.width, 200);
  for (const x of [80, 155]) {
    const pattern = await open(pieces(x), { panels });
    assert.deepEqual(pattern.panels[1].box, { x: 125, y: 25, width: 40, height: 60 });
    assert.deepEqual(codes(pattern), []);
  }
  const turned = { panels: { a: { seam: '#a', turn: { L: 90 } } } };
  assertNear((await open(pieces(100), turned, 'L')).panels[0].box, { width: 60, height: 50 }, 0);
  assertNear((await open(pieces(100), turned, 'M')).panels[0].box, { x: 20, width: 50 }, 0);
});

test('a piece unfolds along any side that is straight', async () => {
  const half =
    '<path id="a" d="M50 20H90V50H70L50 40Z"/><circle id="b" cx="150" cy="50" r="20"/><path id="c" d="M10 10 30 50 10 90 0 50Z"/>';
  const sizes = { left: [80, 30], right: [80, 30], top: [40, 60], bottom: [40, 60] };
  for (const [fold, [width, height]] of Object.entries(sizes)) {
    assertNear((await open(half, { panels: { a: { seam: '#a', fold } } })).panels[0].box, { width, height }, 0.01);
  }
  await assert.rejects(open(half, { panels: { c: { seam: '#c', fold: 'left' } } }), /no straight edge/);
  await assert.rejects(open(half, { panels: { a: { seam: '#a', cut: '#b' } } }), /does not go round its seam/);
});

test('a piece that lies turned in one size is noticed, and a graded one is not', async () => {
  const [small, large] = await Promise.all(['48', '52'].map((size) => openPattern(GRADED, RULES, size)));
  for (const [index, { lines }] of small.panels.entries()) {
    const seen = [0, 90, 180, 270].map((degrees) =>
      turnedWarning(lines, transformLines(large.panels[index].lines, rotation(degrees)), 'a', 'L').map(
        ({ phrase }) => phrase.values.degrees,
      ),
    );
    assert.deepEqual(seen, [[], [90], [180], [270]]);
  }
});

test('DXF pieces come out in mm, whole, upright and paired', async () => {
  const graded = await openPattern(`${GRADED}#50`, RULES, 'M');
  assert.deepEqual(names(graded), ['TOP FR', 'TOP BK', 'TOP SL', 'TOP SL (2)']);
  const [{ box, lines }] = graded.panels;
  assertNear(box, { width: 533.4, height: 723.9 }, 0.01);
  assert.equal(crossingsAt(lines, box.y + 20).length, 4, 'The neck is at the top.');
  const sewn = await openPattern(SEWN, RULES);
  assert.deepEqual(names(sewn), ['1', '2', '2 (2)']);
  assertNear(sewn.panels[0].cutBox, { width: 520, height: 700 }, 0.01);
  assertNear(sewn.panels[0].box, { width: 500, height: 660 }, 0.01);
  assert.deepEqual([...codes(graded), ...codes(sewn)], []);
});

test('what a DXF file lacks or gets wrong is named', async () => {
  await assert.rejects(openPattern(`${GRADED}#54`, RULES), /no size “54”. It has: 48, 50, 52\./);
  await assert.rejects(openPattern(GRADED, { ...RULES, panels: { a: 'FRONT' } }), /It has: TOP FR, TOP BK, TOP SL\./);
  await assert.rejects(
    openPattern(
      edited(GRADED, (text) => text.slice(0, 3000)),
      RULES,
    ),
    { code: 'corrupt' },
  );
  assert.deepEqual(codes(await openPattern(GRADED, { ...RULES, panels: { a: 'top sl' } })), ['unpaired-piece']);
  const misstated = edited(GRADED, (text) => text.replace('ENGLISH', 'METRIC'));
  assert.deepEqual(codes(await openPattern(misstated, RULES)), ['pattern-units']);
  assertNear((await openPattern(misstated, { ...RULES, unit: 'in' })).panels[0].box, { width: 533.4 }, 0.01);
  const ruled = edited(SEWN, (text) => text.replace('STYLE NAME: BIB', '# 12'));
  assert.match((await openPattern(ruled, RULES)).warnings[0].message, /\.rul file are not applied/);
});

test('a template is made from DXF, and a design on it is read', async () => {
  const sizes = { M: `${fileURLToPath(GRADED)}#50`, L: `${GRADED}#52` };
  const catalog = { version: 2, products: [{ id: 'vest', sizes, panels: { front: 'TOP FR' } }] };
  const { size, panels, findings } = await readDesign(await createTemplate({ catalog, size: 'M' }), { catalog });
  assert.equal(size, 'M');
  assertNear(panels[0].box, { width: 533.4, height: 723.9 }, 0.01);
  assert.deepEqual(
    findings.map(({ code }) => code),
    ['empty-panel'],
  );
});

test('the frozen version 2 design still lies on its pieces', async () => {
  const catalog = await loadCatalog(address('../../frozen/template-v2/catalog.json'));
  const { panels, findings } = await readDesign(catalog.products[0].base, { catalog });
  assert.deepEqual(findings, []);
  const corners = panels.map(({ box }) => [box.x, box.y, box.width].map(Math.round));
  assert.deepEqual(corners, [
    [35, 37, 500],
    [595, 25, 400],
    [1045, 25, 400],
  ]);
});

test('a version 2 catalogue names the field that is wrong', async () => {
  const load = (fields, version = 2) =>
    loadCatalog({ version, products: [{ id: 'a', sizes: { M: 'a.svg' }, ...fields }] });
  const wrong = [
    [{ grading: 'even' }, /grading” must be one of/],
    [{ colors: [] }, /Should it be “colours”/],
    [{ colours: [{ name: 'Red', rgb: 'red', spot: true }] }, /colours\[0\].rgb/],
    [{ colours: [{ name: 'Red', rgb: '#f00', cmyk: [0, 101, 0, 0] }] }, /four percentages/],
    [{ panels: { a: { seam: '#a', turn: { XL: 180 } } } }, /turn.XL” is not one of the product’s sizes/],
    [{ panels: { a: '#a' }, placements: { chest: { panel: 'b' } } }, /placements.chest.panel/],
    [{ print: { rollWidth: 0 } }, /more than 0/],
  ];
  for (const [fields, message] of wrong) await assert.rejects(load(fields), message);
  await assert.rejects(load({ panels: { a: { seam: '#a' } } }, 1), /“version”: 2/);
  assert.equal((await load({ grading: 'mine' }, 1)).products[0].grading, undefined);
  const parsed = await load({ colours: [{ name: 'Red', rgb: '#F00', spot: true }] });
  assert.deepEqual(await loadCatalog(JSON.parse(JSON.stringify(parsed))), parsed);
});
