// Tables as people make them: hidden rows, merged cells, tall headers, totals and notes, and values in many spellings.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { importRecords, mergeRoster, readDesign, readWorkbook, streamSheet, Workbook } from 'bobbin-elements';
import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { chooseRows } from '../../src/sheet/import/rows/choose-rows.ts';
import { corpusFiles, corpusFolder, needsCorpus } from '../support/corpus.js';
import { root } from '../support/pages.js';
import { bobbin } from '../support/programs.js';
import { codesOf, utf8, xlsxOf } from './formats/reading/support.js';
import { column, day, sheetOf } from './import/support.js';

const casePath = (name) => join(root, 'test/sheet/cases', name);
const firstSheet = async (source, options) => (await readWorkbook(source, options)).sheets[0];
const keysOf = (sheet) => sheet.header().columns.map(({ key }) => key);
const split = (...lines) =>
  sheetOf(lines.map((line) => line.split(',').map((text) => (/^-?[\d.]+$/.test(text) ? +text : text))));
const ROSTER = { fields: [{ name: 'Name' }, { name: 'Number', type: 'integer' }, { name: 'Size' }] };

describe('hidden rows', () => {
  it('are imported with a warning that names them, or left out', async () => {
    const sheet = await firstSheet(casePath('hidden-row.xlsx'));
    const kept = await importRecords(sheet, ROSTER);
    assert.deepEqual([kept.rows, codesOf(kept)], [[2, 3, 4], ['hidden-rows']]);
    assert.match(kept.warnings[0].message, /^Row 3 /);
    assert.deepEqual((await importRecords(sheet, ROSTER, { skipHidden: true })).rows, [2, 4]);
  });

  it('are found in any order of row tags', async () => {
    const tails = ['', ' hidden="1"', ' hidden="true"', ' hidden="false"', ' ht="0"', ' spans="1:1"'];
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...tails), { minLength: 1, maxLength: 30 }), async (chosen) => {
        const rows = chosen.map((tail, at) => `<row r="${at + 1}"${tail}><c r="A${at + 1}"><v>1</v></c></row>`);
        const expected = chosen.flatMap((tail, at) => (/="(1|true|0)"/.test(tail) ? at : []));
        assert.deepEqual((await firstSheet(xlsxOf({ rows: rows.join('') }))).hiddenRows, expected);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('are named by the command', async () => {
    const { stdout, stderr } = await bobbin(['records', casePath('hidden-row.xlsx'), '--skip-hidden']);
    assert.deepEqual([stdout.match(/Ann|Bo|Cy/g), /\(hidden-rows\): Row 3/.test(stderr)], [['Ann', 'Cy'], true]);
  });
});

it('a cell that is merged downwards gives its value to each record', async () => {
  const sheet = await firstSheet(casePath('merged-down.xlsx'));
  const imported = await importRecords(sheet, { fields: [{ name: 'Team' }] });
  for (const records of [sheet.records(), imported.records, await new Response(streamSheet(sheet, 'json')).json()]) {
    assert.deepEqual(
      records.map(({ Team }) => Team.slice(-2)),
      ['12', '12', '12', '14', '14'],
    );
  }
});

describe('a header of two rows', () => {
  const JOINED = ['Name', 'Number', 'Shirt Size', 'Shirt Qty', 'Shorts Size', 'Shorts Qty'];

  it('gives joined keys', async () => {
    const sheet = await firstSheet(casePath('two-row-header.xlsx'));
    assert.deepEqual([keysOf(sheet), sheet.records().length], [JOINED, 3]);
    const sizes = await firstSheet(casePath('two-row-header-sizes.xlsx'));
    assert.deepEqual(keysOf(sizes).slice(2), ['Quantity S', 'Quantity M', 'Quantity L', 'Quantity XL']);
    assert.equal(sizes.records()[0].XL, 2);
    const { records } = await importRecords(sizes, { fields: [{ name: 'Name' }, { name: 'XL', type: 'integer' }] });
    assert.deepEqual(records[0], { Name: 'Ann', XL: 2 });
  });

  for (const header of [
    'Name,Number,Shirt,,Shorts,\n,,Size,Qty,Size,Qty',
    ',,Shirt,,Shorts,\nName,Number,Size,Qty,Size,Qty',
    'Name,Number,Shirt,Shirt,Shorts,Shorts\n,,Size,Qty,Size,Qty',
  ]) {
    it(`also in text: ${JSON.stringify(header)}`, async () => {
      const sheet = await firstSheet(utf8(`${header}\nAnn,7,M,1,S,2\nBo,8,L,2,L,1\nCy,9,S,1,S,1\n`));
      assert.deepEqual([keysOf(sheet), sheet.records().map((record) => record['Shirt Qty'])], [JOINED, [1, 2, 1]]);
    });
  }

  it('is not made of a title, a note or a first record', () => {
    for (const top of [
      ['Kit order', 'Name,Number,Size'],
      ['Coach:,Pat', 'Name,Number,Size'],
      ['Name,Number,Size', ',TBC,M'],
    ]) {
      assert.deepEqual(keysOf(split(...top, 'Ann,7,M', 'Bo,8,L', 'Cy,9,S')), ['Name', 'Number', 'Size']);
    }
    assert.equal(split('Name,Number,', 'Ann,TBC,late', 'Bo,8,', 'Cy,9,').records().length, 3);
  });
});

describe('rows that are not records', () => {
  const judged = (...lines) => {
    const sheet = split(...lines);
    return chooseRows(sheet, sheet.header(), {}).stray.map(
      ({ row, kind, certain }) => `${row + 1} ${kind}${certain ? '' : '?'}`,
    );
  };
  const TABLE = ['Name,Size,Qty,Paid', 'Ann,M,1,10', 'Bo,L,2,20.5', 'Cy,S,4,30'];

  for (const [lines, expected] of [
    [[...TABLE, 'Total,,7,60.5'], ['5 total']],
    [[...TABLE, ',Summe:,7'], ['5 total']],
    [[...TABLE, ',,7,60.5'], ['5 total']],
    [[...TABLE, '合計,,7'], ['5 total']],
    [
      [...TABLE, 'Subtotal,,7', 'Di,M,1,5', 'Ed,M,2,5', 'Subtotal,,3', 'Grand total,,10'],
      ['5 total', '8 total', '9 total'],
    ],
    [
      [...TABLE, '', 'Please return this to the coach', '* Prices include tax'],
      ['6 note', '7 note'],
    ],
    [[TABLE[0], ',,pcs,(EUR)', ...TABLE.slice(1)], ['2 units']],
    [[...TABLE, ...TABLE], ['5 header']],
    [[...TABLE, 'SUBS', 'Di,M,1,5'], ['5 heading']],
    [[...TABLE, '', 'Size,Name,Paid,Qty', 'M,Di,5,1'], ['6 header?']],
    [[...TABLE, 'Zed'], ['5 note?']],
    [[...TABLE, '', 'Maria de los Angeles van der Berg'], ['6 note?']],
    [[...TABLE, 'Sum,M,7,5'], []],
    [[...TABLE, 'Total Recall,M,1,5', 'Di,M,1,5'], []],
    [['Name,Size', 'Ann', 'Bo', 'Cy,M', 'Di'], []],
  ]) {
    it(`${lines.slice(1).join(' / ')}: ${expected.join(', ') || 'none'}`, () =>
      assert.deepEqual(judged(...lines), expected));
  }

  it('are named in a warning, and can be kept', async () => {
    const sheet = await firstSheet(casePath('two-tables.xlsx'));
    const { records, warnings } = await importRecords(sheet, ROSTER);
    assert.deepEqual(
      [records.map(({ Name }) => Name), codesOf({ warnings })],
      [['Ann', 'Bo', 'Cy', 'Di'], ['rows-skipped']],
    );
    assert.match(warnings[0].message, /6 \(Under 14\), 7 \(Name\)/);
    assert.deepEqual((await importRecords(sheet, ROSTER, { keepRows: [6] })).rows, [3, 4, 6, 8, 9]);
  });

  it('do not keep a column from its type', async () => {
    const { stdout, stderr } = await bobbin(['records', casePath('footer-notes.csv')]);
    assert.deepEqual(
      stdout.match(/"Run Date":"[^"]*"/g).map((text) => text.slice(12, 22)),
      ['2025-01-13', '2025-01-14'],
    );
    assert.match(stderr, /\(rows-skipped\): 3 rows/);
  });

  it('are never players, however little of their row is filled in', () => {
    const name = fc.constantFrom(
      'Ann',
      'BO',
      'Sum',
      'Li Na',
      'Jan van der Meer Jr.',
      'de la Cruz',
      '山田',
      'Coach',
      'Totaro',
    );
    const player = fc.tuple(name, fc.option(fc.integer({ min: 0, max: 9 })), fc.option(fc.constantFrom('S', 'M', 'L')));
    fc.assert(
      fc.property(fc.array(fc.option(player, { nil: [] }), { maxLength: 12 }), (rows) => {
        const sheet = sheetOf([['Name', 'Number', 'Size'], ...rows]);
        assert.deepEqual(chooseRows(sheet, sheet.header({ headerRow: 0 }), {}).skipped, []);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('values', () => {
  const reads = (field, pairs) => assert.deepEqual(column(field, Object.keys(pairs)), Object.values(pairs));

  it('keep every kind of sign, and refuse what would change them', () => {
    const negative = [
      '–5.00',
      '−5',
      '—5',
      '(5.00)',
      '($5)',
      '$(5.00)',
      '5.00-',
      '-$5',
      '$-5',
      '5 €-',
      '▲5',
      'EUR -5',
      '－５',
    ];
    const changed = [
      '80.00 DR',
      '3.00 CR',
      'Dr 5',
      '1.5k',
      '2 M',
      '$5m',
      '3 million',
      '5万',
      '<5',
      '5½',
      '(5',
      '--5',
      'A-5',
    ];
    const plain = ['$5', '5 kg', '5 m', '5 km', 'CHF 5.-', '5 m²', '5 (net)', '5-pack'];
    for (const [texts, value] of [
      [negative, -5],
      [changed, '!type'],
      [plain, 5],
    ]) {
      reads({ type: 'number', bareNumber: false }, Object.fromEntries(texts.map((text) => [text, value])));
    }
  });

  it('may have other scripts’ digits', () => reads({ type: 'integer' }, { '７': 7, '１０': 10, '٢٣': 23, '–5': -5 }));

  it('may name their month in words', () => {
    const texts = [
      '14. März 2025',
      '14 mars 2025',
      'March 14th, 2025',
      'Friday, March 14, 2025',
      '14 de marzo de 2025',
      'ven. 14 mars 2025',
      '令和7年3月14日',
      '２０２５年３月１４日（金）',
      '١٤ مارس ٢٠٢٥',
      '14 آذار 2025',
      '14-Mar-25',
    ];
    reads({ type: 'date' }, Object.fromEntries(texts.map((text) => [text, day('2025-03-14')])));
    assert.deepEqual(
      column({ type: 'date' }, ['20250314', 20250314, 7, '14 mars 2025 10:00', '31 avril 2025', '14 Foo 2025']),
      [day('2025-03-14'), day('2025-03-14'), '!type', '!time-of-day', '!type', '!type'],
    );
  });

  it('are shown for a locale', async () => {
    const sheet = await firstSheet(casePath('short-dates.xlsx'));
    const shown = (locale) => [sheet.text(1, 0, locale), sheet.text(1, 2, locale)].join(' ');
    assert.deepEqual([undefined, 'en-US', 'en-GB', 'de-DE', 'ja'].map(shown), [
      '4/3/27 1,234.50',
      '4/3/2027 1,234.50',
      '03/04/2027 1,234.50',
      '03.04.2027 1.234,50',
      '2027/04/03 1,234.50',
    ]);
  });

  it('follow text formats, languages and eras', () => {
    const date = day('2025-03-14');
    for (const [value, format, text, locale] of [
      ['secret', ';;;', ''],
      ['12', '"SKU-"@', 'SKU-12'],
      ['a', '0.00', 'a'],
      [date, '[$-fr-FR]d mmmm yyyy', '14 mars 2025', 'de'],
      [date, 'd mmmm yyyy', '14 März 2025', 'de'],
      [date, '[$-411]ggge"年"m"月"d"日"', '令和7年3月14日'],
      [day('1989-01-07'), '[$-ja-JP]gee.mm.dd', 'S64.01.07'],
      [date, '[$-F800]dddd, mmmm dd, yyyy', 'Freitag, 14. März 2025', 'de'],
    ]) {
      assert.equal(sheetOf([[{ value, format }]]).text(0, 0, locale), text, format);
    }
  });

  it('print as the roster shows them: 07, 0 and 00', async () => {
    const design = await readDesign(join(root, 'demo/kit/vest-design.svg'), {
      catalog: join(root, 'demo/kit/catalog.json'),
    });
    const csv = utf8('Name,Number,Size\nBOND,07,M\nZERO,00,L\nONE,0,L\n');
    for (const sheet of [await firstSheet(casePath('zero-padded-numbers.xlsx')), await firstSheet(csv)]) {
      const imported = await importRecords(sheet, join(root, 'demo/kit/roster.schema.json'));
      assert.deepEqual([imported.problems, imported.records[0].Number], [[], 7]);
      for (const records of [sheet.records(), imported.records]) {
        const zip = await mergeRoster(design, records, { format: 'svg', layout: 'player' });
        assert.match(
          strFromU8(unzipSync(new Uint8Array(await zip.arrayBuffer()))['players.csv']),
          /BOND,07,[^]*ZERO,00,/,
        );
      }
    }
  });

  it('keep the order of columns that are numbers', async () => {
    const records = (await firstSheet(utf8('Style,40,38\nTee,1,2\n'), { headerRow: 0 })).records();
    assert.deepEqual([...new Workbook().appendSheet('Copy', records).rows()][0], ['Style', '40', '38']);
  });
});

describe('files', () => {
  for (const [name, row, column, expected] of [
    ['multi-line-notes.csv', 2, 3, 'Short sleeves\nUnpaid\nAsk coach'],
    ['one-column.csv', 1, 0, 'Ann  Lee'],
    ['first-cell-tag.csv', 0, 1, 'Number'],
    ['backslash-quotes.csv', 3, 1, 'Say "hi", Bo'],
    ['thai-874.csv', 1, 0, 'สมชาย'],
    ['vietnamese-1258.csv', 1, 0, 'Nguyễn Văn Đức'],
    ['dos-850.csv', 1, 0, 'José'],
    ['numeric-references.xlsx', 0, 1, 'b'],
  ]) {
    it(`${name} is read right`, async () =>
      assert.equal((await firstSheet(casePath(name))).value(row, column), expected));
  }

  it('a table whose <font> tags are never closed is read', async () => {
    const sheet = await firstSheet(utf8(`<table>${'<tr><td><font size=2><b>a<td><font>1'.repeat(300)}</table>`));
    assert.deepEqual([sheet.rowCount, sheet.columnCount], [300, 2]);
  });

  for (const [name, row, column, expected] of [
    ['csvkit--determination_schema.csv', 0, 5, 'meaning'],
    ['csvkit--null_byte.csv', 0, 0, 'a'],
    ['readxl--inlineStr2.xlsx', 1, 3, '1.'],
    ['edr--Test_git_issue_283_TimeSpan.xlsx', 1, 0, 1],
    ['phpss--issue.2267c.slk', 0, 4, 102],
    ['phpss--pwtest.xls', 0, 0, 'x'],
    ['edr--TestExcel_2040.xlsx', 0, 0, 'Name'],
    ['phpss--CF_Basic_Comparisons.xls', 0, 0, 'Literal Value Comparison'],
    ['miniexcel--TestIssue459.xlsx', 0, 0, '{{title}}'],
    ['phpss--hyperlinkbase.xml', 0, 0, 'references/features-cross-reference/'],
    ['numbers--issue-96.numbers', 12, 1, 0.2],
    ['xlsx2csv--hyperlinks.csv', 0, 0, "<a href='https://www.google.com/'>google</a>"],
  ]) {
    it(`${name} is read right`, needsCorpus, async () => {
      assert.equal((await firstSheet(join(corpusFolder, 'hard-sheets', name))).value(row, column), expected);
    });
  }

  it('give the same result in any order', needsCorpus, async () => {
    const paths = [...corpusFiles('hard-sheets'), ...corpusFiles('sheets')].filter(
      (path) => !/\.(xlsx|csv)$/.test(path),
    );
    const readAll = async (order) => {
      const results = {};
      for (const path of order) {
        const { sheets } = await readWorkbook(readFileSync(path));
        results[path] = sheets.map(({ formats, columnWidths, cellCount }) => [formats, columnWidths, cellCount]);
      }
      return results;
    };
    assert.deepEqual(await readAll(paths), await readAll([...paths].reverse()));
  });
});
