import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { readWorkbook } from '../../../../dist/node.js';
import { cellName } from '../../../../src/sheet/model/addresses.ts';
import { corpusFiles, needsCorpus } from '../../../support/corpus.js';

// A zone with summer time and a half-hour offset shows up any use of local time. Workers inherit it.
process.env.TZ = 'America/St_Johns';

function asExpected(value, expected) {
  if (value instanceof Date) return { date: new Date(Math.round(value / 1000) * 1000).toISOString().slice(0, 19) };
  return typeof value === 'number' && Math.abs(value - expected) <= Math.abs(expected) * 1e-14 ? expected : value;
}

test('the corpus is there', needsCorpus, () => assert.ok(corpusFiles('sheets').length > 0));

for (const path of corpusFiles('sheets')) {
  test(`${basename(path)} gives its expected cells`, async () => {
    const { sheets, skip } = JSON.parse(readFileSync(`${path}.expected.json`, 'utf8'));
    const workbook = await readWorkbook(path);
    assert.equal(workbook.sheets.length, sheets.length);
    sheets.forEach(({ name, cells, truncated }, index) => {
      const sheet = workbook.sheets[index];
      if (name !== null) assert.equal(sheet.name, name);
      const found = {};
      sheet.eachCell((row, column, value) => {
        const address = cellName(row, column);
        if (skip.includes(`${name}!${address}`) || (truncated && !(address in cells))) return;
        found[address] = path.endsWith('.csv') ? sheet.text(row, column) : asExpected(value, cells[address]);
      });
      assert.deepEqual(found, cells);
    });
  });
}
