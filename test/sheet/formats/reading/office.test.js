import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { readWorkbook } from '../../../../dist/node.js';
import { needs, run, scratchFolder } from '../../../support/programs.js';

process.env.TZ = 'Pacific/Chatham';

const RECORDS = [
  { Name: 'Zoë Müller', Zip: '04109', Number: 7, Price: 1234.5, Joined: new Date('2025-04-03'), Note: 'a, "b"; c' },
  { Name: 'José & Co', Zip: '28013', Number: 10, Price: -0.75, Joined: new Date('2024-12-25'), Note: null },
  { Name: 'Renée', Zip: '00501', Number: 23, Price: 20, Joined: new Date('1999-01-02'), Note: '5" badge' },
];

function cellOf(value) {
  if (value === null) return '<table:table-cell/>';
  if (typeof value === 'string')
    return `<table:table-cell office:value-type="string"><text:p>${value.replace('&', '&amp;')}</text:p></table:table-cell>`;
  return value instanceof Date
    ? `<table:table-cell table:style-name="day" office:value-type="date" office:date-value="${value.toISOString().slice(0, 10)}"/>`
    : `<table:table-cell office:value-type="float" office:value="${value}" table:formula="of:=${value}"/>`;
}

/** A roster as people keep one: a title, a blank row, an empty first column, formulas and German dates. */
const ROWS = [['Club roster 2025'], [null], Object.keys(RECORDS[0]), ...RECORDS.map(Object.values)];
const NAMESPACES = { office: 'office', table: 'table', text: 'text', style: 'style', number: 'datastyle' };
const DOCUMENT = `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${Object.entries(NAMESPACES)
  .map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ')}
  xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2" office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<office:automatic-styles>
  <number:date-style style:name="dotted"><number:day number:style="long"/><number:text>.</number:text><number:month number:style="long"/><number:text>.</number:text><number:year number:style="long"/></number:date-style>
  <style:style style:name="day" style:family="table-cell" style:data-style-name="dotted"/>
</office:automatic-styles>
<office:body><office:spreadsheet><table:table table:name="Team">
${ROWS.map((row) => `<table:table-row>${[null, ...row].map(cellOf).join('')}</table:table-row>`).join('\n')}
</table:table></office:spreadsheet></office:body></office:document>`;

/** A CSV filter's options are the separator, the quote and the character set: 2 is Mac Roman. */
const SAVED_AS = {
  xlsx: 'xlsx',
  xls: 'xls',
  ods: 'ods',
  HTML: 'html',
  DIF: 'dif',
  'Mac CSV': 'csv:Text - txt - csv (StarCalc):44,34,2',
};

const folder = scratchFolder();
writeFileSync(join(folder, 'roster.fods'), DOCUMENT);

for (const [name, filter] of Object.entries(SAVED_AS)) {
  test(`a roster that LibreOffice saved as ${name} gives the same records`, needs('soffice'), async () => {
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    await run('soffice', [profile, '--headless', '--convert-to', filter, '--outdir', 'saved', 'roster.fods'], {
      cwd: folder,
    });
    const { sheets, warnings, dropped } = await readWorkbook(join(folder, 'saved', `roster.${filter.split(':')[0]}`));
    assert.deepEqual({ records: sheets[0].records(), warnings }, { records: RECORDS, warnings: [] });
    if (/^(xls|ods)/.test(filter)) assert.ok(dropped.includes('formulas'));
    if (/^(xls|ods|csv)/.test(filter)) assert.equal(sheets[0].text(3, 5), '03.04.2025');
  });
}
