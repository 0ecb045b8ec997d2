import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startBrowser } from '../support/pages.js';
import { ALL_WELL, runAll, startHostSite } from './host-site.js';

const site = await startHostSite();
const open = await startBrowser();

it('no script is fetched twice, and no more workers run than there are cores', async (test) => {
  site.requests.length = 0;
  const page = await open(test, site.page(), (fresh) =>
    fresh.evaluateOnNewDocument(() => {
      const seen = (window.seen = { urls: {}, running: new Set(), most: 0 });
      window.Worker = class extends Worker {
        constructor(url, options) {
          super(url, options);
          (seen.urls[options.name] ??= new Set()).add(String(url));
          seen.most = Math.max(seen.most, seen.running.add(this).size);
        }
        terminate() {
          seen.running.delete(this);
          super.terminate();
        }
      };
    }),
  );
  assert.deepEqual(
    site.requests.filter((path) => path.endsWith('.js')),
    ['/bobbin/bobbin.js'],
  );
  assert.deepEqual(await runAll(page), ALL_WELL);
  await page.evaluate(() => document.body.replaceChildren());
  assert.deepEqual(await runAll(page), ALL_WELL);
  const scripts = site.requests.filter((path) => path.startsWith('/bobbin/'));
  assert.deepEqual(
    scripts,
    [...new Set(scripts)].filter((path) => !path.includes('/workers/')),
  );
  const seen = await page.evaluate(() => ({
    withinCores: window.seen.most <= navigator.hardwareConcurrency,
    urlsPerScript: [...new Set(Object.values(window.seen.urls).map(({ size }) => size))],
  }));
  assert.deepEqual(seen, { withinCores: true, urlsPerScript: [1] });
});

it('properties set before an element is defined are kept', async (test) => {
  const page = await open(
    test,
    site.page({ head: '', body: '<sheet-exporter></sheet-exporter><template-downloader></template-downloader>' }),
  );
  const made = await page.evaluate(async () => {
    const [exporter, downloader] = document.body.children;
    Object.assign(exporter, { data: [['a', 1]], filename: 'early.csv', options: { FS: ';' } });
    Object.assign(downloader, {
      catalog: { version: 1, products: [{ id: 'own', sizes: { M: '/kit/tee-m.svg' } }] },
      product: 'own',
    });
    addEventListener('bobbin-download', (event) => event.preventDefault());
    await Promise.all([import('/bobbin/sheet-exporter.js'), import('/bobbin/template-downloader.js')]);
    const [sheet, template] = await Promise.all([exporter.download(), downloader.download()]);
    return [sheet.filename, (await sheet.blob.text()).trim(), template.filename.startsWith('own')];
  });
  assert.deepEqual(made, ['early.csv', 'a;1', true]);
});
