import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { unzipSync } from 'fflate';
import * as SheetJS from 'xlsx';
import payload from 'xlsx/dist/xlsx.zahl.mjs';
import { fromSheetJS, readWorkbook, toSheetJS, writeWorkbook } from '../../../../dist/node.js';
import { scratchFolder } from '../../../support/programs.js';
import { dressedWorkbook, partOf, plainSheetJS, roundTrip, rowsOf, workbookOf, written } from './support.js';

const ROWS = [
  ['Name', 'Day'],
  ['Zoë', new Date('2025-04-03')],
];
const SHEET = 'xl/worksheets/sheet1.xml';
const bytesOf = async (data, options) => (await written(data, options)).bytes;
const pathsOf = async (data, options) => Object.keys(unzipSync(await bytesOf(data, options)));

describe('SheetJS’s write options', () => {
  it('cellDates stores dates as ISO text', async () => {
    assert.match(partOf(await bytesOf(ROWS), SHEET), /<v>45750</);
    const { bytes, sheet } = await roundTrip(ROWS, { cellDates: true });
    assert.match(partOf(bytes, SHEET), /t="d"><v>2025-04-03T00:00:00/);
    assert.deepEqual(rowsOf(sheet), ROWS);
  });

  it('cellStyles: false leaves out widths and number formats', async () => {
    for (const format of ['xlsx', 'xlsb']) {
      const { sheet } = await roundTrip(dressedWorkbook(), { format, cellStyles: false });
      assert.deepEqual([sheet.columnWidths[0], sheet.numberFormat(1, 0)], [undefined, 'General']);
      assert.ok(sheet.value(1, 6) instanceof Date);
    }
  });

  it('codepage chooses the script that an old format holds', async () => {
    for (const [codepage, text] of [
      [1251, 'Привет'],
      [932, 'こんにちは'],
      [936, '你好'],
    ]) {
      for (const format of ['biff5', 'biff2', 'dbf']) {
        const { sheet, warnings } = await roundTrip([['Text'], [text]], { format, codepage });
        assert.deepEqual([sheet.value(1, 0), warnings], [text, []], `${format} in ${codepage}`);
      }
    }
    for (const format of ['csv', 'sylk', 'dif', 'prn']) {
      const { bytes, warnings } = await written(
        [
          ['Text', 'N'],
          ['Да', 1],
        ],
        { format, codepage: 1251 },
      );
      assert.deepEqual([bytes.includes(Buffer.from([0xc4, 0xe0])), warnings], [true, []], format);
    }
    await assert.rejects(writeWorkbook(ROWS, { format: 'csv', codepage: 7 }), { code: 'invalid-config' });
  });

  it('bookSST chooses between a table of strings and strings in their cells', async () => {
    for (const format of ['xlsx', 'xlsb']) {
      for (const bookSST of [true, false]) {
        const paths = await pathsOf(ROWS, { format, bookSST });
        assert.equal(
          paths.some((path) => path.includes('sharedStrings')),
          bookSST,
        );
        assert.deepEqual(rowsOf((await roundTrip(ROWS, { format, bookSST })).sheet), ROWS);
      }
    }
  });

  it('bookType names the format, as do format and the file name', async () => {
    for (const options of [{ bookType: 'ods' }, { format: '.ODS' }, { filename: 'workbook.ods' }]) {
      const { file, workbook } = await roundTrip(ROWS, options);
      assert.deepEqual([file.name, workbook.format], ['workbook.ods', 'ods']);
    }
    await assert.rejects(writeWorkbook(ROWS, { bookType: 'pdf' }), { code: 'unsupported-format', message: /“pdf”/ });
  });

  it('bookVBA keeps macros, whose loss is otherwise a warning', async () => {
    const { CFB } = SheetJS;
    const project = CFB.utils.cfb_new();
    CFB.utils.cfb_add(project, '/VBA/dir', Buffer.from('Sub Hello'));
    const workbook = Object.assign(workbookOf({ Sheet1: ROWS }), {
      vba: new Uint8Array(CFB.write(project, { type: 'buffer' })),
    });
    for (const format of ['xlsm', 'xlsb', 'xls']) {
      const kept = await roundTrip(workbook, { format, bookVBA: true });
      assert.deepEqual([Buffer.from(kept.workbook.vba).includes('Sub Hello'), kept.codes], [true, []], format);
      const dropped = await roundTrip(workbook, { format });
      assert.deepEqual([dropped.workbook.vba, dropped.codes], [undefined, ['macros-dropped']], format);
    }
  });

  it('WTF makes an error of a loss', async () => {
    await assert.rejects(writeWorkbook([['你好']], { format: 'biff5', WTF: true }), { message: /A1.*你好/ });
    assert.deepEqual((await written(ROWS, { format: 'biff5', WTF: true })).codes, []);
  });

  it('sheet picks one by name or index', async () => {
    const workbook = workbookOf({ A: [['a']], B: [['b']] });
    for (const options of [
      { format: 'csv', sheet: 'B' },
      { format: 'sylk', sheet: 1 },
    ]) {
      const { sheet, codes } = await roundTrip(workbook, options);
      assert.deepEqual([rowsOf(sheet), codes], [[['b']], []]);
    }
    await assert.rejects(writeWorkbook(workbook, { sheet: 'C' }), { code: 'invalid-config', message: /“C”.*A, B/ });
  });

  it('compression: false stores the parts as they are', async () => {
    const rows = Array.from({ length: 2000 }, () => ['the same', 1]);
    for (const format of ['xlsx', 'xlsb', 'ods']) {
      const stored = await roundTrip(rows, { format, compression: false });
      assert.ok(stored.bytes.length > 2 * (await bytesOf(rows, { format })).length, format);
      assert.deepEqual(rowsOf(stored.sheet), rows);
    }
  });

  it('Props sets the document’s properties', async () => {
    const Props = { Title: 'R&D <2025>', Author: 'Zoë', Company: 'Kit', CreatedDate: new Date('2025-04-03T10:00:00Z') };
    for (const format of ['xlsx', 'xlsb', 'xls', 'xlml']) {
      const read = plainSheetJS(await bytesOf(ROWS, { format, Props })).Props;
      assert.deepEqual([read.Title, read.Author, read.Company], [Props.Title, Props.Author, Props.Company], format);
      assert.deepEqual(new Date(read.CreatedDate), Props.CreatedDate, format);
    }
    const meta = partOf(await bytesOf(ROWS, { format: 'ods', Props }), 'meta.xml');
    assert.match(meta, /<dc:title>R&amp;D &lt;2025&gt;<\/dc:title>/);
  });

  it('themeXLSX is the theme part', async () => {
    const themeXLSX = '<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="Club"/>';
    for (const format of ['xlsx', 'xlsb']) {
      assert.equal(partOf(await bytesOf(ROWS, { format, themeXLSX }), 'xl/theme/theme1.xml'), themeXLSX);
    }
  });

  it('ignoreEC: false lets Excel flag numbers stored as text', async () => {
    assert.match(partOf(await bytesOf(ROWS), SHEET), /numberStoredAsText/);
    assert.doesNotMatch(partOf(await bytesOf(ROWS, { ignoreEC: false }), SHEET), /ignoredError/);
    const size = async (ignoreEC) =>
      unzipSync(await bytesOf(ROWS, { format: 'xlsb', ignoreEC }))['xl/worksheets/sheet1.bin'].length;
    assert.ok((await size(false)) < (await size(true)));
  });

  it('numbers is the document that a Numbers file is made from', async () => {
    const { CFB } = SheetJS;
    const base = CFB.read(payload, { type: 'base64' });
    CFB.utils.cfb_add(base, '/own.txt', Buffer.from('own'));
    const numbers = CFB.write(base, { fileType: 'zip', type: 'base64' });
    assert.ok((await pathsOf(ROWS, { format: 'numbers', numbers })).includes('own.txt'));
    await assert.rejects(writeWorkbook(ROWS, { format: 'numbers', numbers: 'AAAA' }), { code: 'unsupported-format' });
  });

  it('FS and RS separate fields and rows, and are quoted in them', async () => {
    const text = await writeWorkbook(
      [
        ['a;b', 1],
        ['c|d', 2],
      ],
      { format: 'csv', FS: ';', RS: '|', type: 'string' },
    );
    assert.equal(text, '"a;b";1|"c|d";2');
  });

  it('refuses a value that an option cannot have', async () => {
    for (const options of [{ FS: '' }, { compression: 'no' }, { type: 'blob' }, { Props: { CreatedDate: 'never' } }]) {
      const message = new RegExp(Object.keys(options)[0]);
      await assert.rejects(writeWorkbook(ROWS, options), { code: 'invalid-config', message });
    }
  });
});

describe('other options', () => {
  it('bom and rawNumbers shape CSV', async () => {
    const options = { format: 'csv', bom: false, rawNumbers: false };
    assert.match((await bytesOf(dressedWorkbook(), options)).toString(), /^Prices,+\r\n45750\.50,"45,750\.50"/);
  });

  it('onProgress ends complete, and signal stops the work', async () => {
    const rows = Array.from({ length: 20_000 }, (_, row) => [row, 1, 2, 3, 4]);
    const shares = [];
    await writeWorkbook(rows, { onProgress: ({ done, total }) => shares.push(done / total) });
    assert.ok(shares.length > 1 && shares.at(-1) === 1);
    const stop = new AbortController();
    await assert.rejects(writeWorkbook(rows, { signal: stop.signal, onProgress: () => stop.abort() }), {
      code: 'aborted',
    });
  });
});

describe('type', () => {
  it('gives the same bytes in each form', async () => {
    const bytes = await bytesOf(ROWS);
    assert.equal(await writeWorkbook(ROWS, { type: 'base64' }), bytes.toString('base64'));
    assert.equal(await writeWorkbook(ROWS, { type: 'binary' }), bytes.toString('latin1'));
    assert.deepEqual(await writeWorkbook(ROWS, { type: 'buffer' }), bytes);
    assert.deepEqual(await writeWorkbook(ROWS, { type: 'array' }), new Uint8Array(bytes).buffer);
  });

  it('string gives a text format’s text, and refuses another', async () => {
    for (const format of ['csv', 'txt', 'html', 'xlml', 'fods', 'sylk', 'dif', 'prn', 'eth']) {
      assert.match(await writeWorkbook(ROWS, { format, type: 'string' }), /Zoë/, format);
    }
    await assert.rejects(writeWorkbook(ROWS, { type: 'string' }), { code: 'invalid-config' });
  });

  it('file saves to the path, in the format of its extension', async () => {
    const filename = join(scratchFolder(), 'team.xlsb');
    await writeWorkbook(ROWS, { type: 'file', filename });
    assert.equal((await readWorkbook(await readFile(filename))).format, 'xlsb');
    await assert.rejects(writeWorkbook(ROWS, { type: 'file' }), { code: 'invalid-config' });
  });
});

describe('the data', () => {
  it('may be records, whose keys all become columns', async () => {
    const { sheet } = await roundTrip([{ a: 1 }, { b: 'x', a: 2 }]);
    assert.deepEqual(rowsOf(sheet), [
      ['a', 'b'],
      [1, null],
      [2, 'x'],
    ]);
  });

  it('is left as it was, and is refused if it is none of the kinds', async () => {
    const workbook = workbookOf({ Sheet1: ROWS });
    await writeWorkbook(workbook);
    assert.deepEqual(rowsOf(workbook.sheets[0]), ROWS);
    for (const data of ['a,b', null, { a: 1 }, [1, 2]])
      await assert.rejects(writeWorkbook(data), { code: 'invalid-config' });
  });
});

describe('SheetJS’s workbook object', () => {
  it('comes from toSheetJS ready for its utilities and its writer', async () => {
    for (const dense of [false, true]) {
      const book = toSheetJS(dressedWorkbook(), { dense });
      assert.match(SheetJS.utils.sheet_to_csv(book.Sheets.Größe), /45750\.50,"45,750\.50"/);
      const { sheets } = await readWorkbook(SheetJS.write(book, { type: 'buffer' }));
      assert.deepEqual(rowsOf(sheets[0]), rowsOf(dressedWorkbook().sheets[0]));
      assert.deepEqual([sheets[0].merges.length, sheets[1].hidden], [1, true]);
    }
  });

  it('goes into fromSheetJS, or straight into writeWorkbook', async () => {
    for (const options of [{}, { dense: true }, { cellDates: true }]) {
      const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet(ROWS, { UTC: true, ...options }), 'Team');
      assert.deepEqual(rowsOf(fromSheetJS(book).sheet('Team')), ROWS);
      assert.deepEqual(rowsOf((await roundTrip(book)).sheet), ROWS);
    }
    assert.throws(() => fromSheetJS({}), { code: 'invalid-config' });
  });
});
