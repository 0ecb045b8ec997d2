import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import { run } from './programs.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A server that is closed when the test file ends. */
export async function startServer(mounts, options) {
  const server = await serve(mounts, options);
  after(() => server.close());
  return server.url;
}

/**
 * Starts a browser for a test file, and gives a function that opens a page for one test.
 * `page.faults` lists the page's uncaught errors; `prepare(page)` runs before it loads.
 */
export async function startBrowser(options) {
  const browser = await launchBrowser(options);
  after(() => browser.close());
  return async (test, url, prepare) => {
    const page = await browser.newPage();
    test.after(() => page.close());
    page.setDefaultTimeout(90_000);
    // By default Puppeteer looks again only when the document changes, and so misses changes in a shadow root.
    const waitForSelector = page.waitForSelector.bind(page);
    page.waitForSelector = (selector, given) => waitForSelector(selector, { polling: 50, ...given });
    page.faults = [];
    page.on('pageerror', (error) => page.faults.push(error.message));
    await prepare?.(page);
    await page.goto(url);
    return page;
  };
}

/** Runs a command of the project's packages, and fails with what it printed unless it succeeds. */
export async function tool(name, args, options = { cwd: root }) {
  const { status, stdout, stderr } = await run(join(root, 'node_modules/.bin', name), args, options);
  assert.equal(status, 0, `${name} failed:\n${stdout}${stderr}`);
  return stdout;
}
