import { orders } from '../support/data.mjs';
import { race } from '../support/measure.mjs';
import { canMeasureMemory } from '../support/memory.mjs';
import { readingMemory } from '../support/reading.mjs';

const ROWS = 100_000;

export default async function readMemory(bench) {
  if (!canMeasureMemory) return console.log('\nPeak memory is measured on Linux only.');
  const file = await orders(ROWS, 'xlsx');
  const contenders = ['Bobbin', 'SheetJS'].map((peer) => [peer, () => readingMemory(bench, file, ROWS, peer)]);
  const peaks = await race(Object.fromEntries(contenders), 3);
  bench.figures('Peak memory to read 100,000 × 10 cells of xlsx', peaks, 'MB');
  bench.check('memory against SheetJS’s', peaks.Bobbin / peaks.SheetJS, { atMost: 0.25 });
}
