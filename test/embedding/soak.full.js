import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { createTemplate } from 'bobbin-elements';
import { startBrowser } from '../support/pages.js';
import { scratchFolder } from '../support/programs.js';
import { ALL_WELL, startHostSite } from './host-site.js';

const ROUNDS = 500;
const WARM_UP = 100;
/** An element that was kept would hold tens of kilobytes; compiled code and caches still grow a little. */
const MOST_BYTES_A_ROUND = 2000;

const folder = scratchFolder();
const site = await startHostSite({ '/small/': folder });
const open = await startBrowser({ protocolTimeout: 900_000 });

async function makeSmallKit(page) {
  const view = {
    name: 'front',
    photo: 'photo.png',
    panels: {
      front: {
        mesh: [
          [
            [4, 4],
            [60, 4],
          ],
          [
            [4, 60],
            [60, 60],
          ],
        ],
      },
    },
  };
  const catalog = join(folder, 'catalog.json');
  writeFileSync(
    catalog,
    JSON.stringify({ version: 1, products: [{ id: 'badge', sizes: { M: 'badge.svg' }, views: [view] }] }),
  );
  writeFileSync(
    join(folder, 'badge.svg'),
    '<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100"><path data-panel="front" d="M20 20h60v60H20z" fill="none" stroke="#000"/></svg>',
  );
  await page.screenshot({ path: join(folder, 'photo.png'), clip: { x: 0, y: 0, width: 64, height: 64 } });
  const template = await (await createTemplate({ catalog, product: 'badge' })).text();
  writeFileSync(
    join(folder, 'design.svg'),
    template.replace(/<\/svg>\s*$/, '<rect width="100" height="100" fill="teal"/>$&'),
  );
}

/** The Blob URL of a worker script is kept on purpose, one for each script. */
function watchObjectUrls() {
  const { createObjectURL, revokeObjectURL } = URL;
  window.liveUrls = new Set();
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    if (blob.type !== 'text/javascript') window.liveUrls.add(url);
    return url;
  };
  URL.revokeObjectURL = (url) => {
    window.liveUrls.delete(url);
    revokeObjectURL(url);
  };
}

async function heldBy(page) {
  const session = await page.createCDPSession();
  // Elements go in one collection, and what only they held in the next.
  for (let pass = 0; pass < 3; pass++) await delay(100).then(() => session.send('HeapProfiler.collectGarbage'));
  await session.detach();
  const { JSEventListeners: listeners, Nodes: nodes, JSHeapUsedSize: heap } = await page.metrics();
  return { listeners, nodes, heap, urls: await page.evaluate(() => window.liveUrls.size) };
}

async function untilWorkersEnd(page) {
  for (let second = 0; second < 60 && page.workers().length > 0; second++) await delay(1000);
  assert.equal(page.workers().length, 0);
}

it(`adding, running and removing each element ${ROUNDS} times leaves nothing behind`, async (test) => {
  const page = await open(test, site.page({ head: '' }), (fresh) => fresh.evaluateOnNewDocument(watchObjectUrls));
  await makeSmallKit(page);
  const soak = (tag, rounds) =>
    page.evaluate(async (...args) => (await import('/site/soak.js')).soak(...args), tag, rounds);
  // A live worker has three listeners, and how many workers are idle varies.
  const workerListeners = 3 * (await page.evaluate(() => navigator.hardwareConcurrency));
  for (const tag of Object.keys(ALL_WELL)) {
    await test.test(tag, async () => {
      await soak(tag, WARM_UP);
      const before = await heldBy(page);
      await soak(tag, ROUNDS - WARM_UP);
      const after = await heldBy(page);
      const figures = JSON.stringify({ before, after });
      assert.equal(after.urls, before.urls);
      assert.ok(after.listeners <= before.listeners + workerListeners && after.nodes <= before.nodes, figures);
      assert.ok(after.heap - before.heap < MOST_BYTES_A_ROUND * (ROUNDS - WARM_UP), figures);
    });
  }
  await page.evaluate(() => document.body.replaceChildren());
  await untilWorkersEnd(page);
  assert.deepEqual([(await heldBy(page)).urls, page.faults], [0, []]);
});
