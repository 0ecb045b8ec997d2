import { readFileSync } from 'node:fs';
import { orders } from '../support/data.mjs';
import { race } from '../support/measure.mjs';
import { timesOf, withReaders } from '../support/reading.mjs';

const ROWS = 100_000;
const SCRIPT_PEERS = ['SheetJS', 'hucre', 'read-excel-file'];
const WASM_PEER = 'excel2json-wasm';
const INFLATING = 'Inflating alone, by DecompressionStream';

/** Where the deflated entries of a zip lie, by its central directory. */
function deflatedEntries(zip) {
  const entries = [];
  let at = zip.readUInt32LE(zip.lastIndexOf('PK\x05\x06') + 16);
  for (; zip.toString('latin1', at, at + 4) === 'PK\x01\x02';) {
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    if (zip.readUInt16LE(at + 10) === 8) entries.push({ start, end: start + zip.readUInt32LE(at + 20) });
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries;
}

export default async function readXlsx(bench) {
  const file = await orders(ROWS, 'xlsx');
  const entries = deflatedEntries(readFileSync(file.path));
  const times = {
    ...(await timesOf(bench, file, ROWS, ['Bobbin', ...SCRIPT_PEERS, WASM_PEER])),
    ...(await timesOf(bench, file, ROWS, [INFLATING], entries)),
  };
  const first = await race({ Bobbin: () => withReaders(bench, file, ROWS, (time) => time('Bobbin')) });
  const fastest = Math.min(...SCRIPT_PEERS.map((peer) => times[peer]));

  bench.figures('Read 100,000 × 10 cells of xlsx', { ...times, 'Bobbin, the first time on a page': first.Bobbin });
  bench.check('speed against the fastest JavaScript peer', fastest / times.Bobbin, { atLeast: 8 });
  bench.check('the same, for Bobbin’s first time', fastest / first.Bobbin, { atLeast: 4 });
  bench.check('speed against the wasm peer', times[WASM_PEER] / times.Bobbin, { atLeast: 1 });
  bench.check('time against inflating alone', times.Bobbin / times[INFLATING]);
}
