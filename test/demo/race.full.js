import assert from 'node:assert/strict';
import { test } from 'node:test';
import { verdict } from '../../demo/race/figures.js';
import { assertAccessible, assertFitsWidth, NARROW, press, startDemo, textOf } from './support.js';

const demo = await startDemo();

const figuresOf = (page, lane) => page.$$eval(`#lane-${lane} dd`, (cells) => cells.map((cell) => cell.textContent));
const milliseconds = (text) => parseFloat(text) * (text.endsWith('ms') ? 1 : 1000);
const untilOver = (page) => page.waitForSelector('#race-start:not([aria-disabled])');
const angleOf = (page) => page.$eval('#reel', (reel) => reel.style.transform);

test('the race shows no figure until it is run, and then those that it measured', async (t) => {
  const page = await demo.open(t, { viewport: NARROW });
  assert.deepEqual(await figuresOf(page, 'bobbin'), ['–', '–', '–']);
  await press(page, '#race-start');
  await untilOver(page);

  const [bobbin, sheetjs] = [await figuresOf(page, 'bobbin'), await figuresOf(page, 'sheetjs')];
  assert.equal(bobbin[2], '966,415');
  assert.equal(sheetjs[2], '966,415');
  // Work on the page's own thread holds up a frame for all of its time, on any machine.
  assert.ok(milliseconds(sheetjs[1]) >= milliseconds(sheetjs[0]));
  const [, ratio] = /was ([\d.]+) times as fast.*same values/.exec(await textOf(page, '#race-status'));
  const [shorter, longer] = [bobbin[0], sheetjs[0]].map(milliseconds).sort((a, b) => a - b);
  // Times are shown to 1 ms, or from a second on to 10 ms, and the ratio to one decimal.
  const [early, late] = [shorter, longer].map((time) => (time < 1000 ? 0.5 : 5));
  const [least, most] = [(longer - late) / (shorter + early), (longer + late) / (shorter - early)];
  assert.ok(ratio >= least - 0.05 && ratio <= most + 0.05, `${ratio} for ${longer} and ${shorter} ms`);

  await press(page, '.track summary');
  await assertAccessible(page);
  await assertFitsWidth(page);
  assert.deepEqual(page.faults, []);
});

test('a race in which the tab was hidden gives no figures', async (t) => {
  const page = await demo.open(t);
  await press(page, '#race-start');
  await page.waitForFunction(
    () =>
      document.getElementById('race-status').textContent.includes('is reading') &&
      document.dispatchEvent(new Event('visibilitychange')),
    { polling: 'mutation' },
  );
  await untilOver(page);
  assert.match(await textOf(page, '#race-status'), /tab was hidden/);
  assert.deepEqual(await figuresOf(page, 'bobbin'), ['–', '–', '–']);
});

test('with reduced motion, the reel is still until it is asked to turn', async (t) => {
  const page = await demo.open(t, { motion: 'reduce' });
  await press(page, '#race-plot');
  assert.equal(await angleOf(page), '');
  await press(page, '#race-motion');
  await page.waitForSelector('#reel[style*=rotate]');
});

test('the verdict names whichever was faster, and nobody if they read different values', () => {
  const bobbin = { name: 'Bobbin', time: 300, values: 5, checksum: 1 };
  const sheetjs = { ...bobbin, name: 'SheetJS', time: 200 };
  assert.match(verdict([bobbin, sheetjs]), /^SheetJS was 1\.5 times as fast/);
  assert.match(verdict([bobbin, { ...sheetjs, checksum: 2 }]), /cannot be compared/);
});
