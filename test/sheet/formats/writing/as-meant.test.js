// What a written file keeps of rows, looks and names, judged by other programs.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { fromSheetJS, readWorkbook, Workbook } from 'bobbin-elements';
import { needs, run, scratchFolder } from '../../../support/programs.js';
import { utf8, xlsxOf } from '../reading/support.js';
import { checkXml, FORMATS, partOf, plainSheetJS, roundTrip, workbookOf, written } from './support.js';

const folder = scratchFolder();
const withCells = (cells) =>
  fromSheetJS({ SheetNames: ['S'], Sheets: { S: { '!data': cells.map((cell) => [cell]) } } });

async function convertedByOffice(name, bytes, target) {
  writeFileSync(join(folder, name), bytes);
  await run('localc', [
    '--headless',
    `-env:UserInstallation=file://${folder}/profile`,
    '--convert-to',
    target,
    '--outdir',
    join(folder, 'out'),
    join(folder, name),
  ]);
  return readFileSync(join(folder, 'out', name.replace(/\w+$/, target.split(':')[0])), 'utf8');
}

function withHiddenRows() {
  const workbook = workbookOf({ Team: [['Name'], ['Ann'], ['Bo'], [], ['Cy']] });
  workbook.sheets[0].hiddenRows.push(2, 3);
  return workbook;
}

for (const format of FORMATS) {
  it(`${format} keeps hidden rows hidden, or says that it cannot`, async () => {
    const { sheet, codes } = await roundTrip(withHiddenRows(), { format });
    assert.deepEqual(sheet.hiddenRows, codes.includes('hidden-rows') ? [] : [2, 3]);
    if (/^(xls|biff8|f?ods)/.test(format)) assert.deepEqual(codes, []);
  });
}

for (const [format, extension] of Object.entries({ xlsx: 'xlsx', biff8: 'xls', xlsb: 'xlsb', ods: 'ods' })) {
  it(`LibreOffice finds the hidden rows of ${format}`, needs('localc'), async () => {
    const flat = await convertedByOffice(
      `hidden-${format}.${extension}`,
      (await written(withHiddenRows(), { format })).bytes,
      'fods',
    );
    const rows = flat.split('<table:table-row ').filter((row) => row.includes('<text:p>'));
    assert.deepEqual(
      rows.slice(-4).map((row) => /^[^>]*collapse/.test(row)),
      [false, false, true, false],
    );
  });
}

const WRITTEN =
  'Item,Barcode,Price,Total,Day,When\nCap,5012345678900,1.50,"1,234.50",14/03/2025,2025-03-14 09:30\nTop,5012345678917,12.00,(42.10),01/12/2025,2025-03-15 10:00\n';
const SHOWN_AS_CSV = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true';

for (const format of ['xlsx', 'ods']) {
  it(`CSV as ${format} keeps its values, and has room for them`, async () => {
    const { sheet } = await roundTrip(await readWorkbook(utf8(WRITTEN)), { format });
    assert.deepEqual(
      [1, 2, 3, 4].map((column) => sheet.text(1, column)),
      ['5012345678900', '1.50', '1,234.50', '14/03/2025'],
    );
    assert.deepEqual([sheet.value(1, 2), sheet.columnWidths[1] > 13, sheet.columnWidths[5] > 16], [1.5, true, true]);
  });

  it(`LibreOffice shows CSV as ${format} as it was written, and text by its format`, needs('localc'), async () => {
    const { bytes } = await written(await readWorkbook(utf8(WRITTEN)), { format });
    assert.equal(await convertedByOffice(`looks-${format}.${format}`, bytes, SHOWN_AS_CSV), WRITTEN);
    const texts = withCells([
      { t: 's', v: '12', z: '"SKU-"@' },
      { t: 's', v: 'secret', z: ';;;' },
      { t: 's', v: 'end' },
    ]);
    assert.match(
      await convertedByOffice(`texts-${format}.${format}`, (await written(texts, { format })).bytes, SHOWN_AS_CSV),
      /^SKU-12\n("")?\nend/,
    );
  });
}

it('text follows its format in HTML and formatted CSV, and keeps its value', async () => {
  const texts = withCells([{ t: 's', v: '12', z: '"SKU-"@' }]);
  for (const format of ['html', 'ods', 'xlsx']) {
    const { sheet } = await roundTrip(texts, { format });
    assert.deepEqual([sheet.value(0, 0), sheet.text(0, 0)], ['12', 'SKU-12'], format);
  }
  assert.match(String((await written(texts, { format: 'csv', rawNumbers: false })).bytes), /SKU-12/);
});

it('overlapping merges and malformed formats are never written', async () => {
  const codes = [
    '0.0 kg',
    '"open',
    '0;0;0;@;0',
    '[Sparkly]0',
    '0\\',
    '#,##0.00_);[Red]\\(#,##0.00\\)',
    'd-mmm-yy h:mm AM/PM',
  ];
  const workbook = withCells(codes.map((z) => ({ t: 'n', v: 1, z })));
  workbook.sheets[0].merges.push(
    ...[
      [0, 1],
      [1, 2],
      [-1, 5],
    ].map(([row, column]) => ({ row, column, rowSpan: 2, columnSpan: 2 })),
  );
  const { bytes, codes: warned } = await written(workbook, { format: 'xlsx' });
  checkXml(bytes);
  const { S } = plainSheetJS(bytes, { cellNF: true, cellDates: false }).Sheets;
  assert.deepEqual(
    codes.map((_, row) => S[`A${row + 1}`].z),
    ['0.0 \\k\\g', '"open"', '0;0;0;@', '0', '0', ...codes.slice(5)],
  );
  assert.deepEqual([S['!merges'].length, warned], [1, ['merges-lost', 'format-changed']]);
});

it('macros find each sheet by its own code name, and a very hidden one stays so', async () => {
  const workbook = new Workbook({ vba: new Uint8Array([1]), codeName: 'DieseArbeitsmappe' });
  for (const name of ['New', 'Old', 'Secret']) workbook.appendSheet(name, [[1]]);
  workbook.sheets[1].data.codeName = 'Sheet1';
  Object.assign(workbook.sheets[2].data, { codeName: 'Costs', hidden: true, veryHidden: true });
  const { bytes } = await written(await readWorkbook((await written(workbook, { bookVBA: true })).file), {
    bookVBA: true,
  });
  const { Sheets, WBProps } = plainSheetJS(bytes).Workbook;
  assert.deepEqual(
    [WBProps.CodeName, ...Sheets.map(({ CodeName, Hidden }) => `${CodeName} ${Hidden}`)],
    ['DieseArbeitsmappe', 'Sheet2 0', 'Sheet1 0', 'Costs 2'],
  );
  assert.match(partOf(bytes, 'xl/workbook.xml'), /veryHidden/);
  assert.ok((await written(workbook, { format: 'ods' })).codes.includes('sheet-shown'));
});

it('validation, protection, conditional formats and filters are named where they are lost', async () => {
  const after =
    '<sheetProtection sheet="1"/><autoFilter ref="A1"/><conditionalFormatting sqref="A1"/><dataValidations><dataValidation sqref="A1"/></dataValidations>';
  const { codes } = await written(await readWorkbook(xlsxOf({ rows: '<row><c><v>1</v></c></row>', after })), {
    format: 'biff8',
  });
  assert.deepEqual(codes.sort(), [
    'conditional-formats-dropped',
    'filters-dropped',
    'protection-dropped',
    'validation-dropped',
  ]);
});
