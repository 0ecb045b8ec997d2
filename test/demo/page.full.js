import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { root } from '../support/pages.js';
import { freePort } from '../support/ports.js';
import {
  assertAccessible,
  assertFitsWidth,
  NARROW,
  pressSample,
  shown,
  startDemo,
  untilLoaded,
  WIDE,
} from './support.js';

const demo = await startDemo();

for (const [scheme, viewport] of [
  ['light', NARROW],
  ['dark', WIDE],
]) {
  test(`the ${scheme} page passes axe and fits ${viewport.width} px, empty and filled`, async (t) => {
    const page = await demo.open(t, { scheme, viewport, motion: 'reduce' });
    await assertAccessible(page);
    await assertFitsWidth(page);

    await pressSample(page, 'Use the tee');
    await shown(page, '#print-files >>> img');
    await assertAccessible(page);
    await assertFitsWidth(page);
    assert.deepEqual(page.faults, []);
  });
}

const topsOfSections = (page) =>
  page.$$eval('h2, h3:not(.snippet *), .panel:not(.result *)', (all) =>
    all.map((each) => each.getBoundingClientRect().top),
  );

// A typeface that comes late is not used, so the room must suit the system's too.
for (const viewport of [WIDE, NARROW]) {
  for (const withheld of [['script'], ['script', 'font']]) {
    test(`at ${viewport.width} px, no section moves as the tags load, after a first paint with no ${withheld.join(' or ')}`, async (t) => {
      const page = await demo.open(t, { viewport });
      const withhold = (request) => (withheld.includes(request.resourceType()) ? request.abort() : request.continue());
      await page.setRequestInterception(true);
      page.on('request', withhold);
      await page.reload();
      assert.equal(await page.$('#templates:defined'), null);
      const before = await topsOfSections(page);

      // While it intercepts, Puppeteer now and then leaves a new worker's first request paused for good.
      await page.setRequestInterception(false);
      page.off('request', withhold);
      await page.$$eval('script', (scripts) => Promise.all(scripts.map(({ src }) => import(`${src}?again`))));
      await untilLoaded(page);
      await shown(page, '#roster >>> button');
      const shifts = (await topsOfSections(page)).map((top, index) => Math.round(top - before[index]));
      assert.ok(
        shifts.every((shift) => Math.abs(shift) <= 2),
        `Moved by ${shifts}`,
      );
    });
  }
}

test('every link leads somewhere in the folder, and nothing is inline', async (t) => {
  const page = await demo.open(t);
  const broken = await page.$$eval('a', async (links) => {
    const works = async ({ hash, href }) =>
      hash ? hash === '#top' || document.querySelector(hash) : (await fetch(href, { method: 'HEAD' })).ok;
    return (await Promise.all(links.map(async (link) => ((await works(link)) ? [] : link.href)))).flat();
  });
  assert.deepEqual(broken, []);
  const source = await (await fetch(page.url())).text();
  assert.doesNotMatch(source, /<style|\sstyle=|\son[a-z]+=|<script(?![^>]*\ssrc=)/);
  assert.deepEqual(page.faults, []);
});

test('the start script serves the page on the port asked for, and prints its address', async (t) => {
  const port = await freePort();
  const server = spawn(process.execPath, ['scripts/start.mjs'], { cwd: root, env: { ...process.env, PORT: port } });
  t.after(() => server.kill());
  let url;
  for await (const line of createInterface(server.stdout)) if ((url = /http:\S+/.exec(line)?.[0])) break;
  assert.equal(url, `http://127.0.0.1:${port}/`);
  for (const path of ['', 'bobbin/bobbin.js', 'kit/catalog.json', 'generated/orders.xlsx']) {
    assert.equal((await fetch(url + path, { method: 'HEAD' })).status, 200, path);
  }
});
