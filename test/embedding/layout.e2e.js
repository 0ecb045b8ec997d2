import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { root, startBrowser } from '../support/pages.js';
import { MODULE_LOADER, startHostSite } from './host-site.js';

const site = await startHostSite({ '/font/': join(root, 'node_modules/@expo-google-fonts/arimo') });
const open = await startBrowser();

const STYLESHEET = '<link rel="stylesheet" href="/bobbin/bobbin.css">';

/** The page brings its own font, so that lines break alike on every machine. At 120% it is wider than Verdana or DejaVu. */
const fontAt = (scale) => `<style>
  @font-face { font-family: Own; src: url(/font/400Regular/Arimo_400Regular.ttf); size-adjust: ${scale} }
  @font-face { font-family: Own; src: url(/font/700Bold/Arimo_700Bold.ttf); size-adjust: ${scale}; font-weight: 700 }
  body { font-family: Own }
</style>`;
const loadFont = (page) => page.evaluate(() => Promise.all([...document.fonts].map((face) => face.load())));

// How many rows a list has is not known before its catalogue is, so the room of one row is kept.
const ONE_ROW = { version: 1, products: [{ id: 'tee', sizes: { M: '/kit/tee-m.svg', L: '/kit/tee-l.svg' } }] };
const body = `
  <template-downloader catalog="/kit/catalog.json" product="tee" size="M"></template-downloader>
  <template-downloader catalog="/kit/catalog.json" product="tee"></template-downloader>
  <template-downloader catalog='${JSON.stringify(ONE_ROW)}'></template-downloader>
  <design-dropzone id="design" catalog="/kit/catalog.json"></design-dropzone>
  <sheet-dropzone></sheet-dropzone>
  <sheet-dropzone id="roster" schema="/kit/roster.schema.json"></sheet-dropzone>
  <roster-merge design="design" roster="roster"></roster-merge>
  <sheet-viewer id="prices" src="/made/prices.xls"></sheet-viewer>
  <sheet-exporter for="prices"></sheet-exporter>`;

/** Runs in the page: every height that each tag has had. */
function watchHeights() {
  window.heights = new Map([...document.body.children].map((element) => [element, new Set([element.offsetHeight])]));
  const observer = new ResizeObserver((entries) =>
    entries.forEach(({ target }) => window.heights.get(target).add(target.offsetHeight)),
  );
  for (const element of window.heights.keys()) observer.observe(element);
}

async function tagsThatMoved(page) {
  await page.waitForSelector('sheet-viewer >>> ::-p-text(Track top)');
  await page.waitForFunction(() => !document.querySelector('body > :not([state]), [state=busy]'));
  await page.waitForNetworkIdle();
  return page.evaluate(() =>
    [...window.heights]
      .filter(([, heights]) => Math.max(...heights) - Math.min(...heights) > 1)
      .map(([element, heights]) => `${element.outerHTML}: ${[...heights]}`),
  );
}

for (const [width, scale] of [
  [1000, '100%'],
  [360, '100%'],
  [360, '120%'],
]) {
  it(`with bobbin.css, no tag changes its height while it loads, at ${width} px with letters at ${scale}`, async (test) => {
    const page = await open(test, site.page({ head: STYLESHEET + fontAt(scale), body }), (fresh) =>
      fresh.setViewport({ width, height: 800 }),
    );
    await loadFont(page);
    await page.evaluate(watchHeights);
    await page.addScriptTag({ type: 'module', url: '/bobbin/bobbin.js' });
    assert.deepEqual(await tagsThatMoved(page), []);
  });
}

it('the loader alone keeps the place of tags that are added later', async (test) => {
  const page = await open(test, site.page({ head: MODULE_LOADER + fontAt('100%') }));
  await loadFont(page);
  await page.evaluate(`document.body.innerHTML = ${JSON.stringify(body)}; queueMicrotask(${watchHeights})`);
  assert.deepEqual(await tagsThatMoved(page), []);
});
