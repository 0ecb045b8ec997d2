import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { elementsOf } from '../../scripts/manifest/analyse.mjs';
import { assertFitsWidth, NARROW, press, startDemo, textOf } from './support.js';

const demo = await startDemo();
const elements = elementsOf(JSON.parse(readFileSync(join(demo.folder, 'generated/custom-elements.json'), 'utf8')));

const enter = (page, selector, text) =>
  page.$eval(
    selector,
    (control, value) => Object.assign(control, { value }).dispatchEvent(new Event('input', { bubbles: true })),
    text,
  );

/** The attributes of the tag in the HTML to copy, as a browser reads them. */
const pastedAttributes = (page) =>
  page.$eval('#builder-html', ({ textContent }) => {
    const { children } = new DOMParser().parseFromString(textContent, 'text/html').body;
    return [...children].map(({ attributes }) => Object.fromEntries([...attributes].map((a) => [a.name, a.value])));
  });

test('each of the six tags has a field for every attribute in the manifest, and a working preview', async (t) => {
  const page = await demo.open(t, { viewport: NARROW });
  assert.equal(elements.length, 6);
  for (const { tagName, attributes } of elements) {
    await page.select('#builder-tag', tagName);
    const labels = await page.$$eval('#builder-fields label', (all) => all.map((label) => label.textContent));
    assert.deepEqual(labels, [...attributes.map(({ name }) => name), 'id']);
    const preview = await page.waitForSelector(`#builder-preview ${tagName}[state]:not([state=busy])`);
    assert.notEqual(await preview.evaluate(({ state }) => state), 'error', tagName);
    await assertFitsWidth(page);
  }
  assert.deepEqual(page.faults, []);
});

test('settings reach the preview, the HTML and the shortcode, and a file in the preview outlives them', async (t) => {
  const page = await demo.open(t);
  await page.select('#builder-tag', 'sheet-dropzone');
  await press(page, '#builder-sample');
  await page.waitForSelector('#builder-preview [state=done]');
  await enter(page, '#attribute-id', 'roster');
  await press(page, '#attribute-required');
  await page.select('#attribute-submit-as', 'csv');
  await page.select('#builder-lang', 'ar');
  await enter(page, '#builder-accent', '#ffee00');

  const shown = await page.$eval('#builder-preview > *', (element) => {
    const style = getComputedStyle(element);
    const { id, required, submitAs, records } = element;
    return [id, required, submitAs, records.length > 0, style.direction, style.getPropertyValue('--bobbin-accent')];
  });
  assert.deepEqual(shown, ['', true, 'csv', true, 'rtl', '#ffee00']);
  assert.match(await textOf(page, '#builder-contrast'), /only 1\.\d to 1/);

  const settings = { schema: 'kit/roster.schema.json', 'submit-as': 'csv', required: '', id: 'roster', lang: 'ar' };
  assert.deepEqual(await pastedAttributes(page), [
    { ...settings, style: '--bobbin-accent: #ffee00; --bobbin-on-accent: #ffffff' },
  ]);
  assert.equal(
    await textOf(page, '#builder-shortcode'),
    '[bobbin tag="sheet-dropzone" schema="kit/roster.schema.json" submit-as="csv" required id="roster" lang="ar" accent="#ffee00" on-accent="#ffffff"]',
  );
});

test('what is typed stays text in the page, the HTML and the shortcode', async (t) => {
  const typed = String.raw`R&amp;D "kit" <b>[2]</b> a\b`;
  const page = await demo.open(t);
  await enter(page, '#attribute-filename', typed);
  assert.equal((await pastedAttributes(page))[0].filename, typed);
  assert.ok(
    (await textOf(page, '#builder-shortcode')).includes(
      'filename="R&amp;amp;D &quot;kit&quot; &lt;b&gt;&#91;2&#93;&lt;/b&gt; a&#92;b"',
    ),
  );
  assert.equal(await page.$('#builder b'), null);
});

test('the preview neither loads from another origin nor uploads, and says so', async (t) => {
  const page = await demo.open(t);
  const elsewhere = new URL('/schema.json', page.url().replace('127.0.0.1', 'localhost')).href;
  await page.select('#builder-tag', 'sheet-dropzone');
  await enter(page, '#attribute-schema', elsewhere);
  await enter(page, '#attribute-action', '/upload');
  await page.waitForSelector('#builder-note::-p-text(uploads nothing)');
  assert.match(await textOf(page, '#builder-note'), /does not use your “schema”/);
  await press(page, '#builder-sample');
  await page.waitForSelector('#builder-preview [state=done]:not([action])');
  assert.ok((await textOf(page, '#builder-html')).includes(elsewhere));
  assert.deepEqual(page.faults, []);
});

test('a snippet is copied, or selected where the browser has no clipboard', async (t) => {
  const page = await demo.open(t);
  const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
  await page.browserContext().overridePermissions(new URL(page.url()).origin, permissions);
  await press(page, '[data-copy=builder-html]');
  await page.waitForSelector('.copied::-p-text(Copied)');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await textOf(page, '#builder-html'));

  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await press(page, '[data-copy=builder-shortcode]');
  assert.equal(await page.evaluate(() => String(getSelection())), await textOf(page, '#builder-shortcode'));
});
