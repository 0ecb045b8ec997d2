// Runs in a host page: adds, runs and removes an element again and again, on a kit small enough for that.
import { add, fetchFile, next } from './jobs.js';

const catalog = '/small/catalog.json';
const roster = new File(['Name,Number,Size\nSample,7,M\n'], 'roster.csv');
const design = await fetchFile('/small/design.svg');

async function loadedSources() {
  if (document.querySelector('#design')) return;
  await add(document.body, 'design-dropzone', { id: 'design', catalog }).load(design);
  await add(document.body, 'sheet-dropzone', { id: 'roster' }).load(roster);
}

const ROUNDS = {
  'template-downloader': { attributes: { catalog, product: 'badge' }, run: (element) => element.download() },
  'design-dropzone': { attributes: { catalog }, run: (element) => element.load(design) },
  'sheet-dropzone': { run: (element) => Promise.all([next(element, 'bobbin-change'), element.load(roster)]) },
  'sheet-viewer': { attributes: { src: '/made/prices.xls' }, run: (element) => next(element, 'bobbin-load') },
  'sheet-exporter': {
    attributes: { filename: 'a.xlsx' },
    run: (element) => Object.assign(element, { data: [[1]] }).download(),
  },
  'roster-merge': { prepare: loadedSources, run: (element) => element.download() },
};

/** Every 25th element is removed in the middle of its job. */
export async function soak(tag, rounds) {
  const { attributes, prepare, run } = ROUNDS[tag];
  await Promise.all(Object.keys(ROUNDS).map((each) => import(`/bobbin/${each}.js`)));
  await prepare?.();
  for (let round = 1; round <= rounds; round++) {
    const element = add(document.body, tag, attributes);
    const job = run(element);
    if (round % 25 === 12) {
      job.catch(() => undefined);
      await new Promise((resolve) => setTimeout(resolve));
    } else {
      await job;
    }
    await element.updateComplete;
    element.remove();
  }
}
