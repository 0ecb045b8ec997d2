import { race } from './measure.mjs';
import { peakGrowth } from './memory.mjs';
import { peerScript } from './peers.mjs';

/** Runs in the page. Each contender is timed from the File; Bobbin until the page has looked at every value. */
async function prepare(url, rowCount, peerUrl) {
  const { askWorker, fetchFile, timed } = await import('/bench/support/in-page.js');
  const { readWorkbook } = await import('/dist/index.js');
  const file = await fetchFile(url);
  let worker;
  async function bobbin() {
    const [sheet] = (await readWorkbook(file)).sheets;
    let rows = 0;
    let sum = 0;
    for (const values of sheet.rows()) {
      for (const value of values) sum += typeof value === 'string' ? value.length : Number(value);
      rows++;
    }
    return sum > 0 && rows;
  }
  window.timeReading = (peer, entries) =>
    timed(async () => {
      const rows = await (peer === 'Bobbin'
        ? bobbin()
        : askWorker((worker ??= new Worker(peerUrl)), { peer, file, entries }));
      if (!entries && rows !== rowCount + 1) throw new Error(`${peer} read ${rows} rows.`);
    });
}

let peerUrl;

/** Gives `use` a function that times a contender on a file of `rowCount` orders, in a fresh page. */
export function withReaders(bench, { url }, rowCount, use) {
  peerUrl ??= peerScript('read-sheet');
  return bench.withPage(async (page) => {
    await page.evaluate(prepare, url, rowCount, peerUrl);
    return use((...args) => page.evaluate((peer, entries) => window.timeReading(peer, entries), ...args));
  });
}

/** Each contender's median, in a page of its own: another's garbage would be collected on its time. */
export async function timesOf(bench, file, rowCount, peers, ...more) {
  const times = {};
  for (const peer of peers) {
    Object.assign(
      times,
      await withReaders(bench, file, rowCount, (time) => race({ [peer]: () => time(peer, ...more) })),
    );
  }
  return times;
}

/** The MB that one reading takes at its peak, the start of its workers included. */
export function readingMemory(bench, file, rowCount, peer) {
  return withReaders(bench, file, rowCount, (time) => peakGrowth(bench.browser, () => time(peer)));
}
