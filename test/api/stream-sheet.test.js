import assert from 'node:assert/strict';
import { createWriteStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { it } from 'node:test';
import { readWorkbook, streamSheet, Workbook, writeWorkbook } from '../../dist/node.js';
import { scratchFolder } from '../support/programs.js';

const sheetOf = (rows) => new Workbook().appendSheet('Orders', rows);
const textOf = (stream) => new Response(stream).text();
const ROWS = [['Id', 'Name', 'Day', 'Paid']];
for (let id = 1; id <= 30_000; id++) ROWS.push([id, `Zoë <${id}>`, new Date(id * 86_400_000), id % 2 === 0]);

it('JSON is the array of records, with or without any', async () => {
  for (const sheet of [ROWS, [['Title'], [], ...ROWS.slice(0, 4)], ROWS.slice(0, 1), []].map(sheetOf)) {
    assert.deepEqual(JSON.parse(await textOf(streamSheet(sheet, 'json'))), JSON.parse(JSON.stringify(sheet.records())));
  }
});

it('HTML is a table that reads back', async () => {
  const blob = await new Response(streamSheet(sheetOf(ROWS), 'html')).blob();
  assert.deepEqual([...(await readWorkbook(blob)).sheets[0].rows()], ROWS);
});

it('CSV pipes into a Node stream, and is what writeWorkbook gives', async () => {
  const sheet = sheetOf(ROWS);
  const expected = await writeWorkbook(sheet, { format: 'csv', FS: ';', type: 'buffer' });
  const path = join(scratchFolder(), 'orders.csv');
  await pipeline(streamSheet(sheet, 'csv', { FS: ';' }), createWriteStream(path));
  assert.ok(expected.equals(await readFile(path)));
  await streamSheet(sheet, 'csv', { FS: ';' }).pipeTo(Writable.toWeb(createWriteStream(path)));
  assert.ok(expected.equals(await readFile(path)));
});

it('writes nothing until it is read, and nothing once it is cancelled', async () => {
  const sheet = sheetOf(ROWS);
  const progress = [];
  const reader = streamSheet(sheet, 'csv', { onProgress: (step) => progress.push(step) }).getReader();
  // Time enough for a stream that runs ahead: another one is written from start to end.
  const wait = () => textOf(streamSheet(sheet, 'csv'));
  await wait();
  assert.equal(progress.length, 0);
  await reader.read();
  await wait();
  assert.ok(progress.length === 1 && progress[0].total > 2);
  await reader.cancel();
  await wait();
  assert.equal(progress.length, 1);
});

it('guards formulas and says so, fails when aborted, and refuses other formats', async () => {
  const codes = [];
  const text = await textOf(streamSheet(sheetOf([['=1+1', -5]]), 'csv', { onWarning: ({ code }) => codes.push(code) }));
  assert.deepEqual([text, codes], ["'=1+1,-5\r\n", ['formula-guarded']]);
  const stream = streamSheet(sheetOf(ROWS), 'csv', { signal: AbortSignal.abort() });
  await assert.rejects(stream.getReader().read(), { code: 'aborted' });
  assert.throws(() => streamSheet(sheetOf(ROWS), 'xlsx'), { code: 'unsupported-format' });
  assert.throws(() => streamSheet(ROWS, 'csv'), { code: 'invalid-config' });
});
