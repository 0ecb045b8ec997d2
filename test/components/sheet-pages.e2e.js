// What the sheet elements need a whole page for: its requests, a second origin, the system's picker and real files.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { utils, write } from 'xlsx';
import { DROP_BUDGET, watchScripts } from '../../bench/support/page-scripts.mjs';
import { corpusFiles, corpusFolder, needsCorpus } from '../support/corpus.js';
import { root, startBrowser, startServer } from '../support/pages.js';
import { needs, run, scratchFolder } from '../support/programs.js';

const folder = scratchFolder();
const sheet = utils.aoa_to_sheet([
  ['Item', 'Price'],
  ['Cap', { t: 'n', v: 1234.5, z: '#,##0.00' }],
]);
writeFileSync(join(folder, 'list.xlsx'), write(utils.book_new(sheet), { type: 'buffer' }));
writeFileSync(join(folder, 'list.csv'), 'Item;Price\nCap;1,234.50\n');
for (const tag of ['sheet-dropzone', 'sheet-viewer']) {
  const head = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/dist/bobbin.js"></script>';
  writeFileSync(join(folder, `${tag}.html`), `${head}<${tag}></${tag}>`);
}

const site = await startServer({ '/': folder, '/dist/': join(root, 'dist'), '/corpus/': join(corpusFolder, 'sheets') });
const open = await startBrowser();
const priceShown = (page) => page.waitForSelector('>>> [role=gridcell]::-p-text("1,234.50")');

async function openViewer(t) {
  const page = await open(t, `${site}/sheet-viewer.html`);
  await page.waitForSelector('sheet-viewer[state]');
  /** Gives the error, or the first sheet's drawn cells, each with the text that the workbook has for it. */
  page.view = (url) =>
    page.$eval(
      'sheet-viewer',
      async (viewer, src) => {
        viewer.src = src;
        const { type, detail } = await new Promise((resolve) => {
          for (const type of ['bobbin-load', 'bobbin-error']) viewer.addEventListener(type, resolve, { once: true });
        });
        if (type === 'bobbin-error') return { error: detail };
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const { currentSheet, shadowRoot } = viewer;
        const cells = [...shadowRoot.querySelectorAll('[part~=cell]')].map((cell) => {
          const letter = shadowRoot.querySelector(`.head [aria-colindex="${cell.ariaColIndex}"]`).textContent.trim();
          const column = parseInt(letter, 36) - 10;
          return {
            shown: cell.textContent,
            held: currentSheet.text(cell.parentNode.firstElementChild.textContent - 1, column, navigator.language),
          };
        });
        return { cells, rowCount: currentSheet.rowCount };
      },
      url,
    );
  return page;
}

for (const name of ['list.xlsx', 'list.csv']) {
  test(`a plain drop of ${name} stays within its budget of script, and fetches nothing twice`, async (t) => {
    let scripts;
    const page = await open(t, `${site}/sheet-dropzone.html`, (blank) => (scripts = watchScripts(blank)));
    await (await page.waitForSelector('sheet-dropzone >>> input')).uploadFile(join(folder, name));
    await priceShown(page);
    await page.waitForSelector('sheet-dropzone[state=done]');
    const loaded = scripts();
    const total = loaded.reduce((sum, { size }) => sum + size, 0);
    t.diagnostic(`${total} bytes in ${loaded.length} files`);
    assert.ok(loaded.length > 1 && total <= DROP_BUDGET, `${total} bytes: ${JSON.stringify(loaded)}`);
    assert.equal(new Set(loaded.map(({ path }) => path)).size, loaded.length);
  });
}

const needsPicker = { skip: process.env.BOBBIN_BROWSER === 'firefox' && 'Puppeteer cannot answer Firefox’s picker' };

test('the keyboard opens the picker', needsPicker, async (t) => {
  const page = await open(t, `${site}/sheet-dropzone.html`);
  await page.waitForSelector('sheet-dropzone[state]');
  await page.keyboard.press('Tab');
  const picker = page.waitForFileChooser();
  // The wait is in place only once the browser has answered something after it.
  await page.title();
  await page.keyboard.press('Enter');
  await (await picker).accept([join(folder, 'list.csv')]);
  await priceShown(page);
});

test('the viewer reads from another origin that allows it, and names CORS where it does not', async (t) => {
  const intercept = ({ url }, response) =>
    void (url.endsWith('?open') && response.setHeader('access-control-allow-origin', '*'));
  const other = await startServer({ '/': folder }, { intercept });
  const page = await openViewer(t);
  const { error } = await page.view(`${other}/list.xlsx`);
  assert.equal(error.code, 'network');
  assert.match(error.message, /list\.xlsx.*CORS/);
  await page.view(`${other}/list.xlsx?open`);
  await priceShown(page);
});

test('the viewer draws each real file’s cells in their places', needsCorpus, async (t) => {
  const page = await openViewer(t);
  for (const name of corpusFiles('sheets').map((path) => basename(path))) {
    const { error, cells, rowCount } = await page.view(`/corpus/${name}`);
    assert.equal(error, undefined, name);
    assert.equal(cells.length > 0, rowCount > 0, name);
    for (const { shown, held } of cells) assert.equal(shown.slice(0, 1000), held.slice(0, 1000), name);
  }
  assert.deepEqual(page.faults, []);
});

const needsChromium = { skip: process.env.BOBBIN_BROWSER === 'firefox' && 'This uses Chromium’s own protocol' };

test(
  'printing gives every row, with the header on each page',
  { ...needs('pdftotext'), ...(needsChromium.skip && needsChromium) },
  async (t) => {
    writeFileSync(
      join(folder, 'long.csv'),
      ['Item,Price', ...Array.from({ length: 120 }, (_, row) => `Cap${row},${row}`)].join('\n'),
    );
    const page = await openViewer(t);
    await page.view('/long.csv');
    await page.pdf({ path: join(folder, 'long.pdf') });
    const { stdout } = await run('pdftotext', [join(folder, 'long.pdf'), '-']);
    assert.equal(new Set(stdout.match(/Cap\d+/g)).size, 120);
    assert.ok(stdout.match(/\f/g).length > 1);
    assert.equal(stdout.match(/Item/g).length, stdout.match(/\f/g).length);
  },
);
