// Any small table, written in any supported way, reads back the same or warns.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readWorkbook, writeWorkbook } from 'bobbin-elements';
import fc from 'fast-check';
import { codesOf, encode } from './support.js';

const REGIONS = 'AT BE CH CI CZ DE DK EG ES FR GB GR HU IN IS JP KR MX NO PE PL RO RU SE TH TR UA US VN ZA'.split(' ');
const wordsOf = (locale) => REGIONS.map((region) => new Intl.DisplayNames(locale, { type: 'region' }).of(region));
const textsOf = (sheet) => [...sheet.rows()].map((cells, row) => cells.map((_, column) => sheet.text(row, column)));

async function readsBackOrWarns(bytes, rows, options) {
  const workbook = await readWorkbook(bytes, options);
  const isWarned = codesOf(workbook).some((code) => /^ambiguous-(encoding|delimiter)/.test(code));
  if (!isWarned) assert.deepEqual(textsOf(workbook.sheets[0]), rows);
}

const CODE_PAGES = {
  1252: 'de fr es pt sv',
  1250: 'pl cs hu',
  1251: 'ru uk',
  1253: 'el',
  1254: 'tr',
  1255: 'he',
  1256: 'ar',
  1257: 'lt',
  874: 'th',
  850: 'de fr es',
  852: 'pl cs',
  10000: 'de fr',
  932: 'ja',
  936: 'zh',
  949: 'ko',
};

for (const [codepage, locales] of Object.entries(CODE_PAGES)) {
  it(`a few words in code page ${codepage}, with and without a locale`, () => {
    const tables = fc
      .constantFrom(...locales.split(' '))
      .chain((locale) =>
        fc.tuple(
          fc.constantFrom(locale, undefined),
          fc.array(fc.constantFrom(...wordsOf(locale)), { minLength: 1, maxLength: 4 }),
        ),
      );
    return fc.assert(
      fc.asyncProperty(tables, async ([locale, words]) => {
        const rows = [['Name', 'Size'], ...words.map((word) => [word, 'M'])];
        let isWhole = true;
        const file = await writeWorkbook(rows, {
          format: 'csv',
          codepage: +codepage,
          onWarning: () => (isWhole = false),
        });
        if (isWhole) await readsBackOrWarns(file, rows, { locale });
      }),
      { seed: 1, numRuns: Number(process.env.RUNS ?? 20) },
    );
  });
}

const utf32 = (text, isLittle) => {
  const bytes = Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
  return isLittle ? bytes : bytes.swap32();
};
const UNICODE = [
  (text) => encode(text, 'utf-8'),
  (text) => encode(text, 'utf-16le'),
  (text) => encode(text, 'utf-16be'),
  (text) => utf32(text, true),
  (text) => utf32(text, false),
];

it('awkward cells, with any separator, line end, quoting and Unicode encoding', () => {
  const cell = fc.constantFrom(
    'Ann',
    'Bo  Ray',
    'Long sleeves.  No logo.\nCall first\nPaid',
    '<b>Cy</b>',
    '<a href="x">y</a>',
    'a, b',
    'a;b',
    '5" badge',
    'C:\\kit\\',
    '7',
    'Zoë',
    '山田',
    '😀',
  );
  const title = fc.constantFrom('Name', 'Full  name', '<b>Name</b>', 'Notes, if any', 'ID');
  const table = fc.integer({ min: 1, max: 4 }).chain((width) => {
    const row = (each) => fc.array(each, { minLength: width, maxLength: width });
    return fc.tuple(row(title), fc.array(row(cell), { minLength: 1, maxLength: 5 }));
  });
  const style = fc.tuple(
    fc.constantFrom(',', ';', '\t', '|'),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.boolean(),
    fc.constantFrom('', '\ufeff'),
    fc.constantFrom(...UNICODE),
  );
  return fc.assert(
    fc.asyncProperty(table, style, ([header, body], [separator, end, quotesAll, mark, toBytes]) => {
      const quoted = (text) => (quotesAll || /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const rows = [header, ...body];
      return readsBackOrWarns(toBytes(mark + rows.map((row) => row.map(quoted).join(separator) + end).join('')), rows);
    }),
    { seed: 1, numRuns: 20 * Number(process.env.RUNS ?? 20) },
  );
});

it('a picture is no sheet', async () => {
  const starts = [
    'BM\x46\0\0\0\0\0\0\0\x36\0\0\0',
    '\0\0\x01\0\x01\0\x10\x10',
    '\0\0\0\x1cftypavif',
    'P3\n2 2\n255\n',
    '\0\0\x02\0\0\0\0\0',
  ];
  for (const start of starts) {
    await assert.rejects(readWorkbook(Buffer.from(start + ' \0'.repeat(3) + '\x01\x02\x03\0'.repeat(40), 'latin1')), {
      code: 'unsupported-format',
    });
  }
});
