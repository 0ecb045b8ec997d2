import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import axe from 'axe-core';
import { root, startBrowser, startServer } from '../support/pages.js';
import { run, scratchFolder } from '../support/programs.js';

const SUB_PATH = '/some/where/';

export const WIDE = { width: 1280, height: 800 };
export const NARROW = { width: 360, height: 740 };

/** Lists in `page.faults` what went wrong in the page, and every request that left the demo's folder. */
function watch(page, home) {
  page.on('console', (message) => message.type() === 'error' && page.faults.push(message.text()));
  page.on('request', (request) => {
    if (!request.url().startsWith(home) && !request.url().startsWith('blob:')) page.faults.push(request.url());
  });
}

/** Builds the demo, serves it from a sub-path, and gives a function that opens it for one test. */
export async function startDemo() {
  const folder = scratchFolder();
  const { status, stderr } = await run(process.execPath, ['scripts/build-demo.mjs', folder], { cwd: root });
  assert.equal(status, 0, stderr);
  const home = (await startServer({ [SUB_PATH]: folder })) + SUB_PATH;
  const downloads = scratchFolder();
  const openPage = await startBrowser({ downloadBehavior: { policy: 'allow', downloadPath: downloads } });

  async function open(test, { viewport = WIDE, scheme = 'light', motion = 'no-preference' } = {}) {
    const page = await openPage(test, home, async (blank) => {
      watch(blank, home);
      await blank.setViewport(viewport);
      await blank.emulateMediaFeatures([
        { name: 'prefers-color-scheme', value: scheme },
        { name: 'prefers-reduced-motion', value: motion },
      ]);
    });
    await untilLoaded(page);
    return page;
  }

  /** The path of a file that the browser has saved. */
  async function saved(name) {
    const path = join(downloads, name);
    for (let attempt = 0; attempt < 900 && !existsSync(path); attempt++) await delay(100);
    assert.ok(existsSync(path), `${name} was not saved`);
    return path;
  }

  return { folder, open, saved };
}

export const shown = (page, selector) => page.waitForSelector(selector, { visible: true });

export async function untilLoaded(page) {
  await page.waitForSelector('#prices[state=done]');
  await shown(page, '#templates >>> img');
  await shown(page, '#builder-preview >>> img');
}

/** Clicks with the mouse, clear of the masthead. */
export async function press(page, selector) {
  const control = await shown(page, selector);
  await control.evaluate((element) => element.scrollIntoView({ block: 'center', behavior: 'instant' }));
  await control.click();
}

export const pressSample = (page, name) => press(page, `.samples button::-p-text(${name})`);

export const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent.trim());

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  // Whatever the masthead covers just now would count as too small a target.
  await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
  const { violations } = await page.evaluate(() =>
    // With `preload`, axe would fetch the style sheets again.
    window.axe.run({ preload: false, rules: { 'target-size': { enabled: true } } }),
  );
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
    [],
  );
}

export async function assertFitsWidth(page) {
  const overflow = await page.$eval('html', ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
  assert.equal(overflow, 0);
}
