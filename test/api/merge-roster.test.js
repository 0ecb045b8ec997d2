import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importRecords, mergeRoster, readWorkbook } from '../../dist/node.js';
import { descendants } from '../../src/graphics/svg/document/dom.ts';
import { parseSvg } from '../../src/graphics/svg/document/parse.ts';
import { designOf, FONT, printed, unzip } from '../garment/print/support.js';

const design =
  await designOf(`<rect width="700" height="450" fill="#fc0"/><g ${FONT} font-size="50" text-anchor="middle">
  <text x="530" y="150">{{Name}}</text><text x="530" y="300">{{shirt_no}}</text></g>`);
const player = (Name, Size = 'M') => ({ Name, 'Shirt no.': 7, Size });
const wordsOf = (file) =>
  descendants(parseSvg(file)).flatMap((each) => (each.localName === 'text' ? each.textContent : []));

async function problemsOf(records, options) {
  const error = await mergeRoster(design, records, { ...options, onProgress: assert.fail }).then(
    assert.fail,
    (thrown) => thrown,
  );
  assert.equal(error.code, 'invalid-config');
  return { message: error.message, list: error.problems.map(({ row, field, code }) => `${row} ${field} ${code}`) };
}

test('the zip has a file for each player, and a list that leaves out what is not printed', async () => {
  const zip = await mergeRoster(design, [{ ...player('Échantillon', 'l'), Phone: '0123' }, player('Sample')]);
  assert.deepEqual([zip.name, zip.type], ['bib-print-files.zip', 'application/zip']);
  const files = await unzip(zip);
  assert.deepEqual(Object.keys(files), ['01-Échantillon-7-L.svg', '02-Sample-7-M.svg', 'players.csv']);
  assert.equal(
    files['players.csv'],
    'File,Name,Shirt no.,Size,Row\r\n01-Échantillon-7-L.svg,Échantillon,7,L,2\r\n02-Sample-7-M.svg,Sample,7,M,3\r\n',
  );
});

test('values stay text, and file names are safe and unique', async () => {
  const names = [
    '</text><script>',
    '../../a',
    'C:\\a',
    'CON',
    '{{shirt_no}}',
    '$& "&amp;',
    '=1+1',
    'a',
    'A',
    'x'.repeat(300),
  ];
  for (const liveText of [false, true]) {
    const { 'players.csv': list, ...files } = await unzip(
      await mergeRoster(
        design,
        names.map((name) => player(name)),
        { liveText },
      ),
    );
    assert.deepEqual(
      Object.values(files).map(wordsOf),
      names.map((name) => [name, '7']),
    );
    assert.equal(new Set(Object.keys(files).map((name) => name.toLowerCase())).size, names.length);
    for (const name of Object.keys(files)) assert.match(name, /^[\w-]{1,100}\.svg$/);
    assert.match(list, /,'=1\+1,/);
  }
});

test('numbers, dates and line ends are printed plainly', async () => {
  const files = await printed(
    design,
    [4006381333931, new Date('2025-04-03'), 'Sample\r\n\0Name', 0].map((value) => player(value)),
  );
  assert.deepEqual(
    files.map((file) => wordsOf(file)[0]),
    ['4006381333931', '2025-04-03', 'Sample Name', '0'],
  );
});

test('every problem is told with its row before a file is made', async () => {
  const { message, list } = await problemsOf([
    player('Sample'),
    player('山田'),
    player('Demo', 'XXL'),
    player('Demo', null),
    player({ error: '#N/A' }),
  ]);
  assert.deepEqual(list, ['3 Name missing-glyph', '4 Size unknown-size', '5 Size unknown-size', '6 Name error-cell']);
  assert.match(
    message,
    /^Row 3 \(record 2\): “山田” cannot be printed.* Row 4 \(record 3\): there is no size “XXL”. Use one of M, L./,
  );
  assert.deepEqual((await problemsOf([{ Name: 'Sample' }])).list, ['2 shirt_no missing-column']);
  assert.match((await problemsOf([{ NAME: 'a', name: 'b', shirtNo: 1 }])).message, /NAME, name all fit {{Name}}/);
  assert.match((await problemsOf(Array(25).fill(player('Demo', 'XXL')))).message, /There are 15 more problems.$/);
});

test('with the rows of an import, a problem has the spreadsheet’s row', async () => {
  const { sheets } = await readWorkbook(new Blob(['Team\n\nName,Shirt no,Size\nSample,1,M\n\nDemo,2,XS']));
  const { records, rows } = await importRecords(sheets[0], {
    fields: ['Name', 'Shirt no', 'Size'].map((name) => ({ name })),
  });
  assert.match((await problemsOf(records, { rows })).message, /^Row 6: there is no size “XS”/);
});

test('warnings tell of no Size column, an empty value and a very small name', async () => {
  const warnings = [];
  const records = [
    { Name: '', shirt_no: 1 },
    { Name: 'Sample '.repeat(5), shirt_no: 2 },
  ];
  const files = await unzip(await mergeRoster(design, records, { onWarning: (each) => warnings.push(each) }));
  assert.deepEqual(
    warnings.map(({ code, row }) => [code, row]),
    [
      ['no-size-column', undefined],
      ['empty-value', 2],
      ['small-text', 3],
    ],
  );
  assert.equal(Object.keys(files)[0], '01-1-M.svg');
});

test('many players keep their order, with progress, and the work can be cancelled', async () => {
  const records = Array.from({ length: 120 }, (_, index) => player(`Sample ${index}`, 'ML'[index % 2]));
  const seen = [];
  const files = await printed(design, records, { onProgress: ({ done, total }) => seen.push(done / total) });
  assert.deepEqual(
    files.map((file) => wordsOf(file)[0]),
    records.map(({ Name }) => Name),
  );
  assert.ok(seen.length > 3 && seen.at(-1) === 1 && seen.every((share, at) => at === 0 || share > seen[at - 1]));
  const controller = new AbortController();
  const onProgress = ({ done }) => done > 0 && controller.abort();
  await assert.rejects(mergeRoster(design, records, { signal: controller.signal, onProgress }), { code: 'aborted' });
});

test('bad input is named', async () => {
  await assert.rejects(mergeRoster(design, []), { code: 'empty' });
  await assert.rejects(mergeRoster(design, [['Sample']]), { code: 'invalid-config', message: /list of records/ });
  await assert.rejects(mergeRoster('design.svg', [player('Sample')]), {
    code: 'invalid-config',
    message: /readDesign/,
  });
  await assert.rejects(mergeRoster(design, Array(70_000).fill(player('Sample'))), { code: 'too-large' });
});
