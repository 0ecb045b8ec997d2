import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { orders } from '../support/data.mjs';
import { race } from '../support/measure.mjs';
import { peerScript } from '../support/peers.mjs';

const PEERS = ['SheetJS', 'SheetJS, shared strings', 'hucre'];
const AFTER_PAUSE = 'Bobbin, after a pause';
const DEFLATING = 'Deflating alone, on one core';

/** Runs in the page. Each contender is timed from the rows that the page holds to the File. */
async function prepare(rows, peerUrl) {
  const { askWorker, longestTask, timed } = await import('/bench/support/in-page.js');
  const { writeWorkbook } = await import('/dist/index.js');
  const date = rows[0].indexOf('Date');
  for (const row of rows.slice(1)) row[date] = new Date(row[date]);
  const worker = new Worker(peerUrl);
  const files = {};
  const make = async (peer) =>
    peer === 'Bobbin' ? writeWorkbook(rows) : new File([await askWorker(worker, { peer, rows })], 'orders.xlsx');
  window.trial = {
    time: (peer) => timed(async () => (files[peer] = await make(peer))),
    sizes: () => Object.fromEntries(Object.entries(files).map(([peer, { size }]) => [peer, size / 1000])),
    longestTask: () => longestTask(() => make('Bobbin')),
    async deflate() {
      files.stored ??= await writeWorkbook(rows, { compression: false });
      const parts = new Uint8Array(await files.stored.arrayBuffer());
      const stream = new Response(parts).body;
      return timed(() => new Response(stream.pipeThrough(new CompressionStream('deflate-raw'))).arrayBuffer());
    },
  };
}

export default async function write(bench) {
  const csv = readFileSync((await orders(100_000, 'csv')).path, 'utf8');
  const { data: rows } = Papa.parse(csv, { dynamicTyping: true, skipEmptyLines: true });
  await bench.withPage(async (page) => {
    await page.evaluate(prepare, rows, peerScript('write-xlsx'));
    const trial = (step, peer) => page.evaluate((name, who) => window.trial[name](who), step, peer);
    const peers = Object.fromEntries(PEERS.map((peer) => [peer, () => trial('time', peer)]));
    // The peers' worker lives throughout. Bobbin's end after ten idle seconds, about as long as the peers take, so it
    // runs twice: once as it finds them, and once as warm as the peers are.
    const ours = () => trial('time', 'Bobbin');
    const times = await race({ [AFTER_PAUSE]: ours, Bobbin: ours, ...peers, [DEFLATING]: () => trial('deflate') });
    const { stored, ...sizes } = await trial('sizes');
    const best = (figures) => Math.min(...PEERS.map((peer) => figures[peer]));

    bench.figures('Write 100,000 × 10 cells as xlsx', times);
    bench.check('speed against the fastest peer', best(times) / times.Bobbin, { atLeast: 4 });
    bench.check('the same after a pause', best(times) / times[AFTER_PAUSE]);
    bench.check('time against deflating alone', times.Bobbin / times[DEFLATING]);
    bench.check('longest page task', await trial('longestTask'), { atMost: 50, unit: ' ms' });
    bench.figures('Size of that file', { ...sizes, 'Bobbin, before deflating': stored }, 'kB');
    bench.check('size against the smallest peer’s', sizes.Bobbin / best(sizes), { atMost: 1 });
  });
}
