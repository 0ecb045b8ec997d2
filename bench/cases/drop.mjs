import { orders } from '../support/data.mjs';
import { median, race } from '../support/measure.mjs';
import { DROP_BUDGET, watchScripts } from '../support/page-scripts.mjs';
import { peerScript } from '../support/peers.mjs';

const PEER = 'SheetJS read and sheet_to_html';

/** Runs in a fresh page, so Bobbin's time includes starting its worker, and the paint. */
async function dropOnce(url) {
  const { fetchFile, longestTask } = await import('/bench/support/in-page.js');
  const { addDropzone, drop, nodeCount, shown } = await import('/bench/support/dropzone-page.js');
  const [file, element] = [await fetchFile(url), await addDropzone()];
  const result = { nodes: 0 };
  element.addEventListener('bobbin-progress', () => (result.nodes = Math.max(result.nodes, nodeCount())));
  result.task = await longestTask(async () => {
    const start = performance.now();
    const hasRows = (root) => root.querySelector('[role=grid]:not([hidden]) [role=gridcell]')?.textContent;
    const first = shown(element, hasRows).then(() => (result.first = performance.now() - start));
    await Promise.all([drop(element, file), first]);
  });
  return { ...result, nodes: Math.max(result.nodes, nodeCount()) };
}

/** The peer's worker is running already, and its time ends when the page has the HTML, before any of that is drawn. */
async function convertOnce(url, peerUrl) {
  const { askWorker, fetchFile, timed } = await import('/bench/support/in-page.js');
  const [file, worker] = [await fetchFile(url), new Worker(peerUrl)];
  await askWorker(worker, null);
  return timed(() => askWorker(worker, file));
}

export default async function drop(bench) {
  const { url } = await orders(100_000, 'xlsx');
  const peerUrl = peerScript('sheet-to-html');
  const drops = [];
  const times = await race({
    Bobbin: () =>
      bench.withPage(async (page) => {
        const scripts = watchScripts(page);
        const result = await page.evaluate(dropOnce, url);
        drops.push({ ...result, bytes: scripts().reduce((sum, { size }) => sum + size, 0) });
        return result.first;
      }),
    [PEER]: () => bench.withPage((page) => page.evaluate(convertOnce, url, peerUrl)),
  });
  const counted = (name) => drops.slice(1).map((each) => each[name]);

  bench.figures('First rows after a drop of 100,000 × 10 cells as xlsx', times);
  bench.check('sooner than SheetJS', times[PEER] / times.Bobbin, { atLeast: 20 });
  bench.check('longest page task, in the median drop', median(counted('task')), { atMost: 50, unit: ' ms' });
  bench.check('longest page task, in the worst drop', Math.max(...counted('task')), { unit: ' ms' });
  bench.check('most DOM nodes', Math.max(...counted('nodes')), { atMost: 2999, unit: '' });
  bench.check('script loaded, gzipped', counted('bytes')[0] / 1000, { atMost: DROP_BUDGET / 1000, unit: ' kB' });
}
