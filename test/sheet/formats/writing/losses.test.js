import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import * as SheetJS from 'xlsx';
import { readWorkbook, writeWorkbook } from '../../../../dist/node.js';
import { run } from '../../../support/programs.js';
import {
  checkXml,
  dressedWorkbook,
  FORMATS,
  partOf,
  plainSheetJS,
  roundTrip,
  rowsOf,
  workbookOf,
  written,
} from './support.js';

const messageOf = ({ warnings }, code) => warnings.find((warning) => warning.code === code)?.message ?? `no ${code}`;

describe('what a format cannot hold is named', () => {
  for (const format of FORMATS) {
    it(`${format}: a script, a second sheet, a long cell, a sheet's name`, async () => {
      const name = 'Sales 2025/26, by region and by product';
      const rows = [
        ['Text', 'Long'],
        ['வணக்கம் 你好', 'x'.repeat(40_000)],
      ];
      const result = await roundTrip(workbookOf({ [name]: rows, Other: [[1]] }), { format });
      const { workbook, sheet } = result;
      if (sheet.value(1, 0) !== rows[1][0]) assert.match(messageOf(result, 'characters-lost'), /A2.*வணக்கம் 你好/);
      if (sheet.value(1, 1) !== rows[1][1]) assert.match(messageOf(result, 'cell-truncated'), /B2/);
      if (workbook.sheets.length === 1) assert.match(messageOf(result, 'sheets-dropped'), /“Other”/);
      else assert.ok(messageOf(result, 'sheet-renamed').includes(`“${name}”`) && !sheet.name.includes('/'));
    });
  }

  it('refuses rows and columns past the last', async () => {
    const limits = { xls: [65_536, 256], biff5: [16_384, 256], wk1: [8192, 256], xlsx: [1_048_576, 16_384] };
    for (const [format, [rows, columns]] of Object.entries(limits)) {
      const at = (row, column) => workbookOf({ Far: [] }).sheets[0].addRows([[1]], { origin: { row, column } });
      const message = new RegExp(`“Far” has ${(rows + 1).toLocaleString('en')} rows`);
      await assert.rejects(writeWorkbook(at(rows, 0), { format }), { code: 'too-large', message });
      await assert.rejects(writeWorkbook(at(0, columns), { format }), { code: 'too-large', message: /columns/ });
      assert.equal((await roundTrip(at(rows - 1, 0), { format })).sheet.value(rows - 1, 0), 1);
    }
  });

  it('tells of merges, hidden columns and hidden sheets that come to light', async () => {
    assert.deepEqual((await written(dressedWorkbook(), { format: 'csv' })).codes, [
      'sheets-dropped',
      'merges-lost',
      'columns-shown',
    ]);
    assert.deepEqual((await written(dressedWorkbook(), { format: 'numbers' })).codes, ['columns-shown', 'sheet-shown']);
  });

  it('keeps or names a value that lies under a merge', async () => {
    const workbook = workbookOf({
      Sheet1: [
        ['a', 'under'],
        ['b', 'c'],
      ],
    });
    workbook.sheets[0].merges.push({ row: 0, column: 0, rowSpan: 1, columnSpan: 2 });
    for (const format of FORMATS) {
      const result = await roundTrip(workbook, { format });
      if (result.sheet.value(0, 1) !== 'under') assert.match(messageOf(result, 'value-lost'), /B1.*under/, format);
    }
  });

  it('keeps sheets apart whose names come to the same', async () => {
    const { workbook } = await roundTrip(workbookOf({ 'a/b': [[1]], 'a:b': [[2]], A_B: [[3]], History: [[4]] }));
    assert.deepEqual(workbook.sheetNames, ['a_b (2)', 'a_b (3)', 'A_B', 'History (2)']);
  });

  it('makes an error cell of what is not a number or a date', async () => {
    const result = await roundTrip([[NaN, Infinity, new Date('never')]]);
    assert.deepEqual(rowsOf(result.sheet), [Array(3).fill({ error: '#NUM!' })]);
    assert.match(messageOf(result, 'value-changed'), /A1.*the first of 3/);
  });

  it('says that formulas and links of the original are dropped', async () => {
    const sheet = { '!ref': 'A1:B1', A1: { t: 'n', v: 2, f: '1+1' }, B1: { t: 's', v: 'a', l: { Target: '#A1' } } };
    for (const bookType of ['xlsx', 'ods']) {
      const original = SheetJS.write(SheetJS.utils.book_new(sheet), { bookType, type: 'buffer' });
      const { codes } = await written(await readWorkbook(original));
      assert.ok(codes.includes('formulas-dropped') && codes.includes('links-dropped'), `${bookType}: ${codes}`);
    }
  });

  it('warns on the console where nobody listens', async (test) => {
    const warn = test.mock.method(console, 'warn', () => undefined);
    await writeWorkbook([['x'.repeat(40_000)]]);
    assert.match(warn.mock.calls[0].arguments[0], /cell-truncated/);
  });
});

describe('xlsx', () => {
  it('gives back every control character, and stays well-formed', async () => {
    const controls = Array.from({ length: 32 }, (_, code) => `a${String.fromCharCode(code)}b`);
    const rows = [...controls, '\r\n', '_x000D_', '_x005F_x0041_', '_x0041\x01', '\uFFFF', 'a\uD800', ' '].map(
      (text) => [text],
    );
    for (const bookSST of [true, false]) {
      const { sheet, bytes, warnings } = await roundTrip(rows, { bookSST });
      assert.deepEqual([rowsOf(sheet), warnings], [rows, []]);
      checkXml(bytes);
    }
  });
});

it('a date is the same day in every time zone', async () => {
  const script = `
    import { readWorkbook, writeWorkbook } from './dist/node.js';
    for (const format of ${JSON.stringify(FORMATS)}) {
      const file = await writeWorkbook([['Day', 'N'], [new Date('2025-03-30'), 1]], { format, onWarning() {} });
      console.log(format, JSON.stringify((await readWorkbook(file)).sheets[0].value(1, 0)));
    }`;
  const cwd = fileURLToPath(new URL('../../../..', import.meta.url));
  const expected = FORMATS.map((format) => `${format} "2025-03-30${format === 'wk3' ? '' : 'T00:00:00.000Z'}"\n`);
  for (const TZ of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
    const { stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', script], { cwd, env: { TZ } });
    assert.equal(stdout, expected.join(''), stderr);
  }
});

describe('a string is never a formula', () => {
  const RUNNABLE = ['=1+1', '+1+1', '-2+3', '@SUM(A1)', '\t=1', ' =1', '＝1'];
  const rows = [['Text', 'Number'], ...RUNNABLE.map((text) => [text, -5])];

  for (const format of ['csv', 'tsv', 'txt', 'prn', 'dif']) {
    it(`${format} guards it, but not the number -5`, async () => {
      const { sheet, codes } = await roundTrip(rows, { format });
      for (const [text, number] of rowsOf(sheet).slice(1)) assert.deepEqual([text[0], number], ["'", -5]);
      assert.ok(codes.includes('formula-guarded'));
      assert.equal((await roundTrip(rows, { format, guardFormulas: false })).sheet.text(1, 0), '=1+1');
    });
  }

  for (const format of ['xlsx', 'xlsb', 'xls', 'xlml', 'ods', 'sylk', 'html']) {
    it(`${format} marks it as text`, async () => {
      const { Sheets, SheetNames } = plainSheetJS((await written(rows, { format })).bytes);
      const { t, v, f } = Sheets[SheetNames[0]].A2;
      assert.deepEqual([t, v, f], ['s', '=1+1', undefined]);
    });
  }

  it('and xlsx has no formula element at all', async () => {
    assert.doesNotMatch(partOf((await written(rows)).bytes, 'xl/worksheets/sheet1.xml'), /<f/);
  });
});

describe('text', () => {
  it('CSV starts with a UTF-8 mark, and quotes what needs it', async () => {
    const { bytes } = await written([['é', 'a,b', 'say "hi"', ' x', 'a\nb', null, -5, true]], { format: 'csv' });
    assert.equal(bytes.toString(), '\uFEFFé,"a,b","say ""hi"""," x","a\nb",,-5,TRUE\r\n');
  });

  it('HTML escapes cells and the name', async () => {
    const workbook = workbookOf({ '</title><script>': [['<img src=x>', { error: '<b>' }]] });
    const { bytes } = await written(workbook, { format: 'html' });
    assert.doesNotMatch(bytes.toString(), /<(script|img|b)\b/);
    assert.match(bytes.toString(), /&lt;img src=x&gt;/);
  });
});
