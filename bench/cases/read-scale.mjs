import { orders } from '../support/data.mjs';
import { race } from '../support/measure.mjs';
import { canMeasureMemory } from '../support/memory.mjs';
import { readingMemory, withReaders } from '../support/reading.mjs';

const SIZES = { '100,000 rows': 100_000, '1,000,000 rows': 1_000_000 };

export default async function readScale(bench) {
  for (const format of ['xlsx', 'csv']) {
    const compare = async (what, unit, measure) => {
      const contenders = {};
      for (const [name, rows] of Object.entries(SIZES)) {
        const file = await orders(rows, format);
        contenders[name] = () => measure(file, rows);
      }
      const figures = await race(contenders, 1);
      const [small, large] = Object.values(figures);
      bench.figures(`Read ${format} in a fresh page: ${what}`, figures, unit);
      bench.check(`${what} for ten times the rows`, large / small, { atMost: 13 });
    };
    await compare('time', 'ms', (file, rows) => withReaders(bench, file, rows, (time) => time('Bobbin')));
    if (canMeasureMemory) await compare('memory', 'MB', (file, rows) => readingMemory(bench, file, rows, 'Bobbin'));
  }
}
