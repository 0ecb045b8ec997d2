// A page outlives a new dist/, and a script that fails to arrive.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root, startBrowser, startServer } from '../support/pages.js';

let build = 'A';
let isDown = false;
/** Each build names its chunks differently, as one with other content would. */
const renamed = (text) =>
  text.replace(/(-[\w-]{7})[\w-](\.js)/g, (whole, stem, extension) =>
    hashed.has(whole) ? stem + build + extension : whole,
  );

const chunks = readdirSync(join(root, 'dist/chunks'));
const hashed = new Set(chunks.map((name) => name.slice(-12)));

function intercept({ url }, response) {
  const path = new URL(url, 'http://localhost').pathname.slice(1);
  if (path === '')
    return response
      .writeHead(200, { 'content-type': 'text/html' })
      .end('<script type="module" src="/bobbin.js"></script><sheet-dropzone></sheet-dropzone>');
  const file = path.startsWith('chunks/') ? `chunks/${chunks.find((name) => renamed(name) === path.slice(7))}` : path;
  if (!existsSync(join(root, 'dist', file)) || (isDown && file !== 'bobbin.js')) return false;
  return response
    .writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'max-age=86400' })
    .end(renamed(readFileSync(join(root, 'dist', file), 'utf8')));
}

const open = await startBrowser();
const formatOf = async (page, text) => {
  await page.waitForSelector('sheet-dropzone[state]');
  return page.$eval(
    'sheet-dropzone',
    async (element, content) => (await element.load(new Blob([content]))).workbook.format,
    text,
  );
};

it('a returning visitor, whose browser has the old scripts, gets the new ones', async (test) => {
  const site = await startServer({}, { intercept });
  assert.equal(await formatOf(await open(test, site), 'a,b\n1,2'), 'csv');
  build = 'B';
  assert.equal(await formatOf(await open(test, site), '<table><tr><td>a</table>'), 'html');
});

it('a tag whose script does not arrive says so, and tries again', async (test) => {
  isDown = true;
  const page = await open(test, await startServer({}, { intercept }));
  const button = await page.waitForSelector('sheet-dropzone [role=alert] button');
  isDown = false;
  await button.click();
  assert.deepEqual([await formatOf(page, 'a,b\n1,2'), await page.$('sheet-dropzone [role=alert]')], ['csv', null]);
});
