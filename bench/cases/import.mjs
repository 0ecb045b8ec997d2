// Matching and checking 100,000 rows in <sheet-dropzone schema>, and a fix in them: the page must stay responsive.
import { orders } from '../support/data.mjs';
import { median } from '../support/measure.mjs';

const ROWS = 100_000;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

const schemaWith = (changes) => ({
  fields: [
    { name: 'Order', type: 'integer', constraints: { required: true, unique: true } },
    { name: 'Reference', constraints: { pattern: 'REF-[0-9A-Z]+' } },
    { name: 'Product', constraints: { required: true } },
    { name: 'Size', constraints: { enum: ['XS', 'S', 'M', 'L', 'XL'] } },
    { name: 'City' },
    { name: 'Quantity', type: 'integer', constraints: { minimum: 1 } },
    { name: 'Price', type: 'number' },
    { name: 'Weight', type: 'number' },
    { name: 'Date', type: 'date' },
    { name: 'Note', constraints: { maxLength: 40 } },
  ].map((field) => ({ ...field, ...changes[field.name] })),
});

const SCHEMAS = {
  'one problem': schemaWith({ Order: { constraints: { unique: true, minimum: 2 } } }),
  'a fifth of the rows wrong alike': schemaWith({ Size: { constraints: { enum: ['S', 'M', 'L', 'XL'] } } }),
  'a different problem in every row': schemaWith({ Reference: { constraints: { pattern: 'ORD-\\d+' } } }),
};

/** Runs in the page: drops the file, then mends the first entry of the problem list. */
async function dropAndFix(url, schema) {
  const { fetchFile, longestTask, timed } = await import('/bench/support/in-page.js');
  await import('/dist/sheet-dropzone.js');
  const form = document.body.appendChild(document.createElement('form'));
  const element = form.appendChild(Object.assign(document.createElement('sheet-dropzone'), { name: 'orders', schema }));
  const file = await fetchFile(url);
  const find = (selector) => element.shadowRoot.querySelector(selector);
  while (!find('.import-offer')) await new Promise((resolve) => setTimeout(resolve, 20));

  // The empty page's first paint, with its loading of fonts, is no part of the drop.
  await new Promise((resolve) => setTimeout(resolve, 1000));

  const figures = {};
  const measure = async (name, work) => {
    figures[`${name}Task`] = await longestTask(async () => (figures[name] = await timed(work)));
  };
  await measure('drop', () => element.load(file));
  const before = element.problems.length;
  const count = find('[part=summary]');
  const shownBefore = count.textContent;
  // A visitor reads the list, and moves the pointer to it.
  count.dispatchEvent(new Event('pointerover', { bubbles: true }));
  await new Promise((resolve) => setTimeout(resolve, 500));
  await measure('fix', async () => {
    const started = performance.now();
    const counted = new MutationObserver(
      () => count.textContent === shownBefore || (figures.count ??= performance.now() - started),
    );
    counted.observe(count, { subtree: true, childList: true, characterData: true });
    const input = find('.import-fixes input');
    if (input) input.value = input.value === '1' ? '100001' : 'ORD-1';
    find('.import-fixes button').click();
    await new Promise((resolve) => element.addEventListener('bobbin-change', resolve));
  });
  if (element.problems.length >= before) throw new Error('The fix mended nothing.');
  return { ...figures, records: element.records.length };
}

/** Runs in the page: the first read of the file, and then the first import of its rows. */
async function readAndImport(url, schema) {
  const { fetchFile, timed } = await import('/bench/support/in-page.js');
  const { importRecords, readWorkbook } = await import('/dist/index.js');
  const file = await fetchFile(url);
  let sheet;
  const reading = await timed(async () => ([sheet] = (await readWorkbook(file)).sheets));
  return (await timed(() => importRecords(sheet, schema))) / reading;
}

export default async function importing(bench) {
  const { url } = await orders(ROWS, 'csv');
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    const runs = [];
    while (runs.length < ROUNDS) runs.push(await bench.withPage((page) => page.evaluate(dropAndFix, url, schema)));
    if (runs.some(({ records }) => records !== ROWS)) throw new Error('Records are missing.');
    const typical = (figure) => median(runs.map((run) => run[figure]));
    bench.figures(`Importing ${ROWS.toLocaleString('en')} × 10 cells of CSV, with ${name}`, {
      'reading, matching and checking': typical('drop'),
      'a fix, up to bobbin-change': typical('fix'),
    });
    const ratios = [];
    while (ratios.length < ROUNDS)
      ratios.push(await bench.withPage((page) => page.evaluate(readAndImport, url, schema)));
    bench.check('the first import, against reading the file', median(ratios), { atMost: 2 });
    bench.check('from the click to the new count', typical('count'), { atMost: 100, unit: ' ms' });
    bench.check('longest page task during the drop', typical('dropTask'), { atMost: 50, unit: ' ms' });
    bench.check('longest page task during the fix', typical('fixTask'), { atMost: 50, unit: ' ms' });
  }
}
