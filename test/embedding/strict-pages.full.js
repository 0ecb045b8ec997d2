import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startBrowser } from '../support/pages.js';
import { ALL_WELL, MODULE_LOADER, runAll, startHostSite } from './host-site.js';

const site = await startHostSite();
const open = await startBrowser();

const STRICT = "default-src 'self'; worker-src blob:";
const PREVIEWS = "script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob:";
const TRUSTED_TYPES = "require-trusted-types-for 'script'; trusted-types lit-html";
const WITHOUT_PREVIEWS = ['template-downloader', 'sheet-dropzone', 'sheet-viewer', 'sheet-exporter'];
const wellFor = (tags) => Object.fromEntries(tags.map((tag) => [tag, ALL_WELL[tag]]));

async function under(test, policy, tags, head) {
  const page = await open(test, site.page({ policy, head }), (fresh) =>
    fresh.evaluateOnNewDocument(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) => window.violations.push(event.effectiveDirective), true);
    }),
  );
  const outcomes = await runAll(page, { tags });
  assert.deepEqual(page.faults, []);
  return { page, outcomes, violations: [...new Set(await page.evaluate(() => window.violations))] };
}

it('all but previews work with nothing more than Blob workers allowed', async (test) => {
  const { outcomes, violations } = await under(test, STRICT, WITHOUT_PREVIEWS);
  assert.deepEqual([outcomes, violations], [wellFor(WITHOUT_PREVIEWS), []]);
});

it('previews name the one thing more that they need', async (test) => {
  const { outcomes } = await under(test, STRICT, ['design-dropzone']);
  assert.match(outcomes['design-dropzone'].message, /wasm-unsafe-eval/);
});

it('with that, everything works, and both previews are painted on a canvas', async (test) => {
  const { page, outcomes } = await under(test, `${STRICT}; script-src 'self' 'wasm-unsafe-eval'`);
  assert.deepEqual(outcomes, ALL_WELL);
  for (const tag of ['design-dropzone', 'roster-merge']) await page.waitForSelector(`${tag} >>> canvas[width="1200"]`);
});

it('with blob: pictures allowed too, nothing is refused, also with Trusted Types', async (test) => {
  const { outcomes, violations } = await under(test, `${STRICT}; ${PREVIEWS}; ${TRUSTED_TYPES} bobbin`);
  assert.deepEqual([outcomes, violations], [ALL_WELL, []]);
});

it('worker files take over where Blob workers are forbidden', async (test) => {
  const { page, outcomes, violations } = await under(test, "default-src 'self'", WITHOUT_PREVIEWS);
  assert.deepEqual([outcomes, violations], [wellFor(WITHOUT_PREVIEWS), ['worker-src']]);
  assert.ok(page.workers().every((worker) => worker.url().startsWith(`${site.url}/bobbin/workers/`)));
});

it('previews work from worker files too, with Trusted Types', async (test) => {
  const { outcomes } = await under(test, `default-src 'self'; ${PREVIEWS}; ${TRUSTED_TYPES} bobbin`);
  assert.deepEqual(outcomes, ALL_WELL);
});

it('where no worker may start, the error is worker-blocked and names the directive', async (test) => {
  const tags = ['template-downloader', 'design-dropzone', 'sheet-dropzone', 'sheet-viewer'];
  const { outcomes } = await under(test, `default-src 'self'; ${PREVIEWS}; worker-src 'none'`, tags);
  for (const { code, message } of Object.values(outcomes))
    assert.deepEqual([code, /worker-src/.test(message)], ['worker-blocked', true]);
});

it('where Trusted Types lack the policy, the error names it', async (test) => {
  const { outcomes } = await under(test, TRUSTED_TYPES, ['sheet-viewer']);
  assert.match(outcomes['sheet-viewer'].message, /bobbin.*trusted-types/);
});

it('two copies of the kit share the Trusted Types policies', async (test) => {
  const head = `${MODULE_LOADER}<script type="module" src="/copy/sheet-viewer.js"></script><script type="module" src="/bobbin/sheet-viewer.js"></script>`;
  const { outcomes, violations } = await under(test, `${STRICT}; ${TRUSTED_TYPES} bobbin`, WITHOUT_PREVIEWS, head);
  assert.deepEqual([outcomes, violations], [wellFor(WITHOUT_PREVIEWS), []]);
});
