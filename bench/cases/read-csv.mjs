import { orders } from '../support/data.mjs';
import { timesOf } from '../support/reading.mjs';

const ROWS = 100_000;

export default async function readCsv(bench) {
  const times = await timesOf(bench, await orders(ROWS, 'csv'), ROWS, ['Bobbin', 'PapaParse', 'uDSV']);
  bench.figures('Read 100,000 × 10 fields of CSV, typed', times);
  bench.check('speed against PapaParse', times.PapaParse / times.Bobbin, { atLeast: 1.5 });
  bench.check('speed against uDSV', times.uDSV / times.Bobbin, { atLeast: 1 });
}
