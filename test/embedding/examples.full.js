import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { root, startBrowser, startServer, tool } from '../support/pages.js';

const url = await startServer({ '/': join(root, 'examples') });
const open = await startBrowser();

it('the examples type-check against the built package', async () => {
  assert.equal(await tool('tsc', ['-p', 'examples']), '');
});

it('the React calculator evaluates in a worker, and survives a wrong expression', async (test) => {
  await tool('vite', ['build', 'examples/calculator']);
  const page = await open(test, `${url}/calculator/dist/`);
  const answers = (pattern) =>
    page.waitForFunction((text) => RegExp(text).test(document.querySelector('output')?.value), {}, pattern);
  await answers('^14$');
  await page.type('input', '?');
  await answers('understand');
  await page.locator('input').fill('2^10');
  await answers('^1024$');
  assert.deepEqual([page.workers().length, page.faults], [1, []]);
});

it('the picture has 50,000 shapes in 100 layers, in order', async (test) => {
  await tool('rollup', ['-c', 'examples/layers/rollup.config.mjs']);
  const page = await open(test, `${url}/layers/`);
  const link = await page.waitForSelector('a[href]');
  const svg = await link.evaluate(async ({ href }) => (await fetch(href)).text());
  assert.equal(svg.match(/<circle/g).length, 50_000);
  assert.deepEqual(
    [...svg.matchAll(/layer-(\d+)/g)].map(([, layer]) => Number(layer)),
    [...Array(100).keys()],
  );
});
