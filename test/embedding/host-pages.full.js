// Each test runs every tag's job once more, under another kind of host page.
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
