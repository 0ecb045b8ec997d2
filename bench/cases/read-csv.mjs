import { orders } from '../support/data.mjs';
import { race } from '../support/measure.mjs';
import { timesOf } from '../support/reading.mjs';

const ROWS = 100_000;

export default async function readCsv(bench) {
  const file = await orders(ROWS, 'csv');
  // A contender's turn lasts only a second or two, which one slow spell of the machine can cover.
  const turn = (peer) => [peer, async () => (await timesOf(bench, file, ROWS, [peer]))[peer]];
  const times = await race(Object.fromEntries(['Bobbin', 'PapaParse', 'uDSV'].map(turn)));
  bench.figures('Read 100,000 × 10 fields of CSV, typed', times);
  bench.check('speed against PapaParse', times.PapaParse / times.Bobbin, { atLeast: 1.5 });
  bench.check('speed against uDSV', times.uDSV / times.Bobbin, { atLeast: 1 });
}
