import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileAddress } from '../../src/components/sheet-viewer/sharing-link.ts';

const SHEETS = 'https://docs.google.com/spreadsheets/d';

test('a Google Sheets link gives the address of its xlsx file, and no other address changes', () => {
  assert.equal(fileAddress(`${SHEETS}/a-1/edit?usp=sharing#gid=0`), `${SHEETS}/a-1/export?format=xlsx`);
  assert.equal(fileAddress(`${SHEETS}/e/a-1/pubhtml`), `${SHEETS}/e/a-1/pub?output=xlsx`);
  for (const other of [`${SHEETS}/a-1/export?format=csv`, `${SHEETS}/e/a-1/pub?output=csv`, '/list.xlsx'])
    assert.equal(fileAddress(other), other);
});
