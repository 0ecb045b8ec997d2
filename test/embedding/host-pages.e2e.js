import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startBrowser } from '../support/pages.js';
import { ALL_WELL, MODULE_LOADER, runAll, startHostSite } from './host-site.js';

const site = await startHostSite();
const cdn = await startHostSite();
const open = await startBrowser();

async function allWorkIn(test, content, run = runAll) {
  const page = await open(test, site.page(content));
  assert.deepEqual([await run(page), page.faults], [ALL_WELL, []]);
  return page;
}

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

it('the kit works when loaded twice', (test) =>
  allWorkIn(test, { head: `${MODULE_LOADER}<script type="module" src="/copy/bobbin.js"></script>` }));

it('the kit works from another origin, through the classic script', (test) =>
  allWorkIn(test, { head: `<script src="${cdn.url}/bobbin/bobbin.classic.js"></script>` }));

it('the kit works in a sandboxed frame', (test) =>
  allWorkIn(
    test,
    { head: '', body: `<iframe sandbox="allow-scripts" width="700" height="500" src="${site.page()}"></iframe>` },
    async (page) => runAll(await (await page.$('iframe')).contentFrame()),
  ));

it('the loader finds tags in a shadow root, and data-* attributes do for the plain ones', (test) =>
  allWorkIn(test, {}, (page) =>
    page.evaluate(async () => {
      const { runAll: run } = await import('/site/jobs.js');
      const parent = document.body.appendChild(document.createElement('section')).attachShadow({ mode: 'open' });
      return run({ parent, prefix: 'data-' });
    }),
  ));

it('tags work after a move, and keep their pictures', async (test) => {
  const page = await allWorkIn(test, {}, (opened) =>
    opened.evaluate(async () =>
      (await import('/site/jobs.js')).runAll({ beforeJob: (element) => document.body.append(element) }),
    ),
  );
  const afterMove = await page.evaluate(async () => {
    const [design, viewer] = ['#design', '#prices'].map((id) => document.querySelector(id));
    document.body.prepend(design, viewer);
    await Promise.all([design.updateComplete, viewer.updateComplete]);
    return [design.state, viewer.state, (await fetch(design.shadowRoot.querySelector('img').src)).ok];
  });
  assert.deepEqual(afterMove, ['done', 'done', true]);
});

it('hostile page CSS changes the size of no element', async (test) => {
  const sizes = async (head) => {
    const page = await allWorkIn(test, { head });
    await page.waitForSelector('sheet-viewer >>> ::-p-text(Track top)');
    await page.waitForSelector('roster-merge >>> img');
    return page.$$eval('body > *', (elements) =>
      elements.map(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]),
    );
  };
  assert.deepEqual(
    await sizes(`${MODULE_LOADER}<link rel="stylesheet" href="/site/hostile.css">`),
    await sizes(MODULE_LOADER),
  );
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
