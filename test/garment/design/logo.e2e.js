import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PDFDocument, rgb } from '@cantoo/pdf-lib';
import { root, startBrowser, startServer } from '../../support/pages.js';
import { scratchFolder } from '../../support/programs.js';

const folder = scratchFolder();
const [tee] = JSON.parse(readFileSync(join(root, 'demo/kit/catalog.json'), 'utf8')).products;
const placements = {
  chest: { panel: 'front', x: 330, y: 140, width: 80, height: 80 },
  back: { panel: 'back', x: 150, y: 200, width: 200, height: 200 },
};
const inKit = JSON.stringify({ version: 2, products: [{ ...tee, placements, base: undefined }] }).replace(
  /"([\w-]+\.(svg|png|ttf))"/g,
  '"/kit/$1"',
);
writeFileSync(join(folder, 'catalog.json'), inKit);
writeFileSync(
  join(folder, 'crest.svg'),
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><circle cx="5" cy="5" r="5" fill="red"/></svg>',
);
writeFileSync(
  join(folder, 'index.html'),
  `<!doctype html><html lang="en"><title>Test</title>
  <meta http-equiv="Content-Security-Policy" content="default-src 'self'; worker-src blob:; img-src 'self' blob:; script-src 'self' 'wasm-unsafe-eval'"><script type="module" src="/bobbin/bobbin.js"></script>
  <form><design-dropzone name="design" catalog="catalog.json"></design-dropzone></form>`,
);
const site = await startServer({ '/bobbin/': join(root, 'dist'), '/kit/': join(root, 'demo/kit'), '/': folder });
const open = await startBrowser();

test('a dropped logo is put on the garment, moves by pointer and keys, and its design is the form’s value', async (t) => {
  const page = await open(t, `${site}/`, (each) => each.setViewport({ width: 800, height: 1200 }));
  const input = await page.waitForSelector('design-dropzone >>> input');
  await page.evaluate(() =>
    document.addEventListener('bobbin-error', ({ detail }) => (window.failure = detail.message)),
  );
  await input.uploadFile(join(folder, 'crest.svg'));
  const logo = async () =>
    (await page.waitForFunction(() => document.querySelector('design-dropzone').design?.logo)).jsonValue();
  assert.deepEqual((await logo()).box, { x: 330, y: 140, width: 80, height: 80 });

  await page.$eval('>>> [part=logo-panel]', (panel) => panel.focus());
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowDown', '+']) await page.keyboard.press(key);
  assert.deepEqual((await logo()).box, { x: 325, y: 141, width: 82, height: 82 });

  const drag = async (part, across, down) => {
    const { x, y } = await (await page.$(`>>> [part=logo-panel] ${part}`)).clickablePoint();
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + across, y + down, { steps: 2 });
    await page.mouse.up();
    return (await logo()).box;
  };
  const moved = await drag('rect', -20, 0);
  assert.ok(moved.x < 280 && Math.abs(moved.y - 141) < 0.01, JSON.stringify(moved));
  assert.ok((await drag('circle', 10, 10)).width > 120);
  await page.$eval('>>> img', (picture) => picture.decode());
  if (process.env.BOBBIN_PICTURES) await page.screenshot({ path: join(process.env.BOBBIN_PICTURES, 'logo.png') });

  await (await page.$$('>>> [part=logo] select'))[1].select('back');
  assert.equal((await logo()).panel, 'back');
  assert.match(await page.$eval('>>> [role=tab][aria-selected=true]', (tab) => tab.textContent), /back/);
  assert.match(await page.evaluate(() => new FormData(document.forms[0]).get('design').text()), /id="product-code"/);

  await page.click('>>> .by-page summary');
  await page.click('>>> .by-page button');
  await page.waitForFunction(() =>
    document.querySelector('design-dropzone').design?.findings.some(({ code }) => code === 'product-chosen'),
  );
  assert.deepEqual([await page.evaluate(() => window.failure), page.faults], [undefined, []]);
});

test('a logo in a PDF is read under a strict policy too', async (t) => {
  const document = await PDFDocument.create();
  document.addPage().drawRectangle({ x: 50, y: 50, width: 200, height: 100, color: rgb(1, 0, 0) });
  writeFileSync(join(folder, 'crest.pdf'), await document.save());
  const page = await open(t, `${site}/`);
  await (await page.waitForSelector('design-dropzone >>> input')).uploadFile(join(folder, 'crest.pdf'));
  const { box } = await (
    await page.waitForFunction(() => window.document.querySelector('design-dropzone').design?.logo)
  ).jsonValue();
  assert.deepEqual([Math.round(box.width), Math.round(box.height), page.faults], [80, 40, []]);
});
