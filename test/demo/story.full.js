import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { unzipSync } from 'fflate';
import { read, utils } from 'xlsx';
import { press, pressSample, shown, startDemo } from './support.js';

const demo = await startDemo();

const untilProblems = (page, count) =>
  page.waitForFunction(
    (wanted) => document.querySelector('#roster[state=done]')?.problems.length === wanted,
    {},
    count,
  );

/** Presses a button of the roster's problem whose message holds `words`. */
async function fix(page, words, label, problemsLeft) {
  const button = await page.waitForFunction(
    (part, text) =>
      [...document.getElementById('roster').shadowRoot.querySelectorAll('li')]
        .filter((problem) => problem.textContent.includes(part))
        .flatMap((problem) => [...problem.querySelectorAll('button:enabled')])
        .find((each) => each.textContent.trim() === text),
    {},
    words,
    label,
  );
  await button.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await button.click();
  await untilProblems(page, problemsLeft);
}

test('the whole story can be walked with the mouse, on the built folder, from a sub-path', async (t) => {
  const page = await demo.open(t);

  await page.select('#templates >>> li:nth-child(2) select', 'L');
  await press(page, '#templates >>> li:nth-child(2) button');
  const template = await readFile(await demo.saved('shorts-L-template.svg'), 'utf8');
  assert.match(template, /id="product-code"/);
  assert.doesNotMatch(template, /data-manufacturing/);
  const pictures = await page.$$eval('.comparison img', (images) =>
    Promise.all(images.map((image) => image.decode().then(() => image.src))),
  );
  assert.match(pictures[0], /kit\/shorts-l\.svg$/);
  assert.match(pictures[1], /^blob:/);

  await pressSample(page, 'tee design');
  await page.waitForSelector('#design[state=done]');
  const preview = await shown(page, '#design >>> img');
  assert.equal(await preview.evaluate((image) => image.decode().then(() => image.naturalWidth)), 1200);
  assert.deepEqual(await page.$eval('#design', ({ design }) => [design.product, design.findings]), ['tee', []]);

  await pressSample(page, 'messy roster');
  await untilProblems(page, 6);
  await shown(page, '#print-files >>> button.primary:disabled');
  await fix(page, 'written differently', 'Accept all 4', 2);
  await fix(page, 'is empty', 'L', 1);
  await fix(page, 'already in row', 'Delete Demo', 0);

  await shown(page, '#print-files >>> img');
  await press(page, '#print-files >>> button.primary:enabled');
  const names = Object.keys(unzipSync(await readFile(await demo.saved('print-files.zip'))));
  const printFiles = names.filter((name) => /^\d.*\.pdf$/.test(name));
  assert.equal(printFiles.length, 11);
  assert.ok(printFiles.some((name) => name.includes('Voorbeeld')));

  await page.select('#price-export >>> select', 'ods');
  await press(page, '#price-export >>> button.primary');
  const prices = read(await readFile(await demo.saved('prices.ods')));
  assert.deepEqual(prices.SheetNames, ['Garments', 'Extras']);
  assert.equal(utils.sheet_to_json(prices.Sheets.Garments)[0]['10 to 49'], 22.08);

  await pressSample(page, '100,000 rows');
  await page.waitForSelector('#orders[state=done]');
  assert.equal(await page.$eval('#orders', ({ workbook }) => workbook.sheets[0].rowCount), 100_001);

  assert.deepEqual(page.faults, []);
});

test('the other sample designs are of their garments, with nothing to fix', async (t) => {
  const page = await demo.open(t);
  for (const product of ['shorts', 'vest']) {
    await pressSample(page, `${product} design`);
    await page.waitForFunction((id) => document.getElementById('design').design?.product === id, {}, product);
    assert.deepEqual(await page.$eval('#design', ({ design }) => design.findings), []);
  }
});

test('the price list can be saved in every format on offer', async (t) => {
  const page = await demo.open(t);
  const formats = await page.$$eval('#price-export >>> option', (options) => options.map(({ value }) => value));
  assert.equal(formats.length, 5);
  // The story saves the ods.
  for (const format of formats.filter((each) => each !== 'ods')) {
    await page.select('#price-export >>> select', format);
    await press(page, '#price-export >>> button.primary');
    const { Sheets, SheetNames } = read(await readFile(await demo.saved(`prices.${format}`)));
    assert.equal(Sheets[SheetNames[0]].A10.v, 'VES-L', format);
  }
  assert.deepEqual(page.faults, []);
});

test('a sample that cannot be fetched says so, and works at the next press', async (t) => {
  const page = await demo.open(t);
  await page.setOfflineMode(true);
  await pressSample(page, 'a clean roster');
  await page.waitForSelector('#step-roster .sample-fault::-p-text(roster.csv could not be loaded)');
  await page.setOfflineMode(false);
  await pressSample(page, 'a clean roster');
  await untilProblems(page, 0);
  await page.waitForSelector('#step-roster .sample-fault:empty');
});
