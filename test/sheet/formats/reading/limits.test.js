import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { DEFAULT_LIMITS, readWorkbook, writeWorkbook } from '../../../../dist/node.js';
import { run, scratchFolder } from '../../../support/programs.js';
import { utf8, xlsxOf, xlsxParts, zipOf } from './support.js';

/** Each file below would take gigabytes or hours if its claims were believed. */
const CAP = { megabytes: 400, milliseconds: 60_000 };
const READER = `
  const { readWorkbook } = await import(${JSON.stringify(new URL('../../../../dist/node.js', import.meta.url))});
  const outcome = await readWorkbook(process.argv[1]).then(
    ({ sheets: [sheet] }) => ({ rows: sheet.rowCount, columns: sheet.columnCount, records: sheet.records().length }),
    ({ code, message }) => ({ code, message }),
  );
  console.log(JSON.stringify({ outcome, megabytes: process.resourceUsage().maxRSS / 1024 }));`;

const path = join(scratchFolder(), 'file');

async function readUnderCap(bytes) {
  writeFileSync(path, bytes);
  const flags = [`--max-old-space-size=${CAP.megabytes}`, '--input-type=module', '-e', READER, path];
  const { status, stdout, stderr } = await run(process.execPath, flags, { timeout: CAP.milliseconds });
  assert.equal(status, 0, stderr);
  const { outcome, megabytes } = JSON.parse(stdout);
  assert.ok(megabytes < CAP.megabytes, `${megabytes} MB`);
  return outcome;
}

/** Sets the unpacked size that a zip's directory claims for its last entry. */
function claiming(size, zip) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

const odsOf = (rows) =>
  zipOf({
    'content.xml': `<office:document-content><office:body><office:spreadsheet><table:table table:name="S">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`,
  });
const odsRow = (cells, times = 1) =>
  `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;
const odsCell = (content, times = 1) =>
  `<table:table-cell table:number-columns-repeated="${times}">${content}</table:table-cell>`;
const xlmlOf = (rows) =>
  utf8(
    `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="S"><Table>${rows}</Table></Worksheet></Workbook>`,
  );
const XLML_DATA = '<Data ss:Type="String">a</Data>';
const LONG = 'x'.repeat(DEFAULT_LIMITS.cellLength + 1);

const TOO_LARGE = {
  'an xlsx file that unpacks to gigabytes': [() => claiming(0xfffffff0, xlsxOf({ rows: '' })), /unpacked size/],
  'an xlsb file that unpacks to gigabytes': [() => claiming(2 ** 30, zipOf({ 'xl/workbook.bin': 'a' })), /size limit/],
  'a long CSV field': [() => utf8(`a,b\n${LONG},1`), /cell length/],
  'a long shared string': [() => xlsxOf({ rows: '', strings: `<si><t>${LONG}</t></si>` }), /cell length/],
  'a long HTML cell': [() => utf8(`<table><tr><td>${LONG}</table>`), /cell length/],
  'a run of two billion spaces in ods': [
    () => odsOf(odsRow(odsCell('<text:p><text:s text:c="2000000000"/></text:p>'))),
    /cell length/,
  ],
  'a value repeated over all of an ods sheet': [
    () => odsOf(odsRow(odsCell('<text:p>a</text:p>', 16_384), 2 ** 20)),
    /cells/,
  ],
  'deep XML in xlsx': [() => xlsxOf({ rows: '<a>'.repeat(100_000) }), /nesting/],
  'deep XML in xlml': [() => xlmlOf('<a>'.repeat(100_000)), /nesting/],
  'deep HTML': [() => utf8(`<table><tr><td>${'<div>'.repeat(100_000)}`), /nesting/],
};

for (const [what, [make, message]] of Object.entries(TOO_LARGE)) {
  test(`${what} is too-large, within the cap`, async () => {
    const outcome = await readUnderCap(make());
    assert.equal(outcome.code, 'too-large');
    assert.match(outcome.message, message);
  });
}

test('an entry that unpacks to more than it claims is corrupt, within the cap', async () => {
  const bytes = claiming(1000, zipOf(xlsxParts({ rows: ' '.repeat(20_000_000) })));
  assert.equal((await readUnderCap(bytes)).code, 'corrupt');
});

const CORNERS = { rows: 2 ** 20, columns: 16_384, records: 1 };
const SPARSE = {
  'xlsx with cells at opposite corners': [
    () =>
      xlsxOf({ rows: '<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>2</v></c></row>' }),
    CORNERS,
  ],
  'xlsx formatted down to its last row': [
    () => {
      const empty = Array.from(
        { length: 2 ** 20 - 2 },
        (_, row) => `<row r="${row + 3}"><c r="B${row + 3}" s="1"/></row>`,
      );
      const rows = `<row><c t="str"><v>n</v></c></row><row><c><v>2</v></c></row>${empty.join('')}`;
      return zipOf(xlsxParts({ before: '<dimension ref="A1:XFD1048576"/>', rows }), 0);
    },
    { rows: 2, columns: 1, records: 1 },
  ],
  'ods with cells at opposite corners': [
    () => {
      const cell = odsCell('<text:p>a</text:p>');
      return odsOf(odsRow(cell) + odsRow(odsCell('', 16_384), 2 ** 20 - 2) + odsRow(odsCell('', 16_383) + cell));
    },
    CORNERS,
  ],
  'xlml with cells at opposite corners': [
    () =>
      xlmlOf(
        `<Row><Cell>${XLML_DATA}</Cell></Row><Row ss:Index="1048576"><Cell ss:Index="16384">${XLML_DATA}</Cell></Row>`,
      ),
    CORNERS,
  ],
  'xlml merged over all of its sheet': [
    () => xlmlOf(`<Row><Cell ss:MergeAcross="16383" ss:MergeDown="1048575">${XLML_DATA}</Cell></Row>`),
    { rows: 1, columns: 1, records: 0 },
  ],
  'sylk with cells at opposite corners': [() => utf8('ID;P\nC;Y1;X1;K"a"\nC;Y1048576;X16384;K"b"\nE\n'), CORNERS],
};

for (const [what, [make, expected]] of Object.entries(SPARSE)) {
  test(`${what} costs only its cells`, async () => assert.deepEqual(await readUnderCap(make()), expected));
}

test('limits can be lowered, in every reader', async () => {
  const rows = Array.from({ length: 30 }, (_, row) => [`name ${row}`, row]);
  for (const format of ['xlsx', 'csv', 'xlsb', 'biff8', 'ods', 'numbers', 'xlml', 'html', 'dbf', 'wk1', 'dif']) {
    const file = await writeWorkbook(rows, { format, onWarning() {} });
    for (const limits of [{ cells: 50 }, { cellLength: 6 }, { fileSize: 100 }]) {
      const message = new RegExp(`\\b${Object.values(limits)[0]}\\b`);
      await assert.rejects(readWorkbook(file, { limits }), { code: 'too-large', message }, `${format}: ${message}`);
    }
  }
});

test('a million rows by ten columns pass', async () => {
  const [sheet] = (await readWorkbook(utf8('a,b,c,d,e,f,g,h,i,j\n'.repeat(1_000_001)))).sheets;
  assert.deepEqual([sheet.rowCount, sheet.columnCount, sheet.value(1_000_000, 9)], [1_000_001, 10, 'j']);
});
