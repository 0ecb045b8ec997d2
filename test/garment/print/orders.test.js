import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { mergeRoster, streamRoster } from '../../../dist/node.js';
import { packRoll } from '../../../src/garment/print/roll.ts';
import { assertNear, bibCatalog, designOf, picture, printed, RED, unzip, version2 } from './support.js';

const BLOCK = '<rect x="60" y="70" width="80" height="40" fill="#f00"/>';
const design = await designOf(BLOCK);

test('quantities are counted, and what is no whole number is a problem', async () => {
  const warnings = [];
  const records = [3, 0, '', '2'].map((Copies, at) => ({ Name: 'ABCD'[at], Size: 'Medium', Copies }));
  const files = await unzip(
    await mergeRoster(design, records, { onWarning: ({ code, row }) => row && warnings.push([code, row]) }),
  );
  assert.deepEqual(Object.keys(files), ['01-A-M-x3.svg', '03-C-M.svg', '04-D-M-x2.svg', 'players.csv']);
  assert.match(files['players.csv'], /File,Name,Size,Quantity,Row\s+01-A-M-x3.svg,A,M,3,2/);
  assert.deepEqual(warnings, [
    ['zero-quantity', 3],
    ['empty-quantity', 4],
  ]);
  const wrong = [1.5, -1, 'two', '1.000', 1e6].map((Qty) => ({ Qty }));
  await assert.rejects(
    mergeRoster(design, wrong),
    ({ problems }) => problems.filter(({ code }) => code === 'bad-quantity').length === 5,
  );
  await assert.rejects(mergeRoster(design, [{ Qty: 0 }]), { code: 'empty' });
});

test('options that cannot be met are refused by name', async () => {
  const refused = [
    [{ format: 'eps' }, /“format” cannot be “eps”/],
    [{ format: 'png', layout: 'order' }, /PDF only/],
    [{ layout: 'roll' }, /rollWidth/],
    [{ layout: 'roll', rollWidth: 299 }, /“front” in size M is 300 mm wide/],
    [{ format: 'png', dpi: -1 }, /“dpi” cannot be/],
  ];
  for (const [options, message] of refused)
    await assert.rejects(mergeRoster(design, [{}], options), { code: 'invalid-config', message });
});

test('the catalogue chooses the format, unless the caller does', async () => {
  const rolled = await designOf(
    BLOCK,
    version2(bibCatalog(), { print: { format: 'pdf', layout: 'roll', rollWidth: 620, mirror: true } }),
  );
  const lengths = [];
  const files = await unzip(await mergeRoster(rolled, [{ Qty: 3 }], { onRollLength: (mm) => lengths.push(mm) }));
  assert.deepEqual(Object.keys(files), ['bib-roll.pdf', 'job-sheet.pdf', 'players.csv']);
  assert.match(files['bib-roll.pdf'], /^%PDF-/);
  assertNear(lengths, [3 * 427 + 8], 1);
  const [svg] = await printed(rolled, [{}], { format: 'svg', cutLine: true });
  assertNear((await picture(svg)).inkOf(RED), { right: 840, top: 70 }, 1);
  assert.match(svg, /<g id="CutContour"/);
});

test('a notch that points inwards gets a tick outside the seam', async () => {
  const notched = await designOf(BLOCK, bibCatalog('<path d="M30 300h8" stroke="#000" data-manufacturing=""/>'));
  const { colourAt } = await picture((await printed(notched, [{}]))[0]);
  assert.ok(colourAt(28, 300)[0] < 220);
  assert.equal(colourAt(35, 300)[0], 255);
});

test('with a cut line, the seam is hidden and a notch moves out to the cut', async () => {
  const extra = '<path id="cut" d="M20 20h300v420h-300z" fill="none"/><path d="M30 300h8" stroke="#000"/>';
  const catalog = version2(bibCatalog(extra), { panels: { front: { seam: '[data-panel=front]', cut: '#cut' } } });
  const { colourAt } = picture((await printed(await designOf(BLOCK, catalog), [{}]))[0]);
  const isMarked = ([x, y]) => colourAt(x, y)[0] < 230;
  assert.deepEqual(
    [
      [22, 300],
      [17, 300],
      [20, 200],
      [29, 200],
      [27, 300],
      [35, 300],
    ].map(isMarked),
    [true, true, true, false, false, false],
  );
});

test('a streamed zip is the same zip', async () => {
  const records = Array.from({ length: 30 }, (_, Number) => ({ Number }));
  const { name, bytes } = await streamRoster(design, records);
  const parts = [];
  for await (const part of bytes) parts.push(part);
  const whole = await mergeRoster(design, records);
  assert.equal(name, whole.name);
  assert.ok(Buffer.concat(parts).equals(Buffer.from(await whole.arrayBuffer())));
});

test('pieces on a roll never overlap or leave it, and a garment stays together', () => {
  const piece = fc.record({
    width: fc.double({ min: 20, max: 900, noNaN: true }),
    height: fc.integer({ min: 20, max: 900 }),
  });
  const garments = fc.array(fc.array(piece, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 25 });
  const holds = (order, rollWidth) => {
    const boxes = packRoll(order, rollWidth).flatMap(({ places, length }, page) =>
      places.map((place) => ({ ...place, ...order[place.garment][place.piece], page, length })),
    );
    assert.equal(boxes.length, order.flat().length);
    for (const a of boxes) {
      assert.ok(a.x + a.width <= rollWidth + 1e-6 && a.y + a.height <= a.length && a.length <= 5080);
      for (const b of boxes.filter((each) => each !== a)) {
        assert.ok(a.garment !== b.garment || a.page === b.page);
        assert.ok(
          a.page !== b.page ||
            a.x + a.width <= b.x ||
            b.x + b.width <= a.x ||
            a.y + a.height <= b.y ||
            b.y + b.height <= a.y,
        );
      }
    }
  };
  fc.assert(fc.property(garments, fc.integer({ min: 900, max: 1900 }), holds), { seed: 13, numRuns: 100 });
});
