import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readWorkbook } from '../../../../dist/node.js';
import { codesOf, encode } from './support.js';

const read = (text, options) => readWorkbook(typeof text === 'string' ? Buffer.from(text) : text, options);
const day = (iso) => new Date(`${iso}T00:00Z`);

async function assertRecords(text, records, warnings = [], options = undefined) {
  const workbook = await read(text, options);
  assert.deepEqual({ records: workbook.sheets[0].records(), warnings: codesOf(workbook) }, { records, warnings });
  return workbook;
}

/** Reads the fields as one column of a table. */
function assertColumn(fields, values, warnings, options) {
  const text = `id;value\n${fields.map((field, id) => `${id};${field}\n`).join('')}`;
  return assertRecords(
    text,
    values.map((value, id) => ({ id, value })),
    warnings,
    options,
  );
}

describe('encodings', () => {
  const NAMES = {
    'utf-8': ['Zoë Müller', '山田 太郎 😀'],
    'utf-16le': ['Zoë Müller', '山田 太郎 😀'],
    'utf-16be': ['Zoë Müller', '山田 太郎 😀'],
    'windows-1250': ['Łukasz Wiśniewski', 'Małgorzata Dąbrowska', 'Jiří Dvořák'],
    'windows-1251': ['Иван Петров', 'Ольга Смирнова'],
    'windows-1252': ['Zoë Müller', 'François O’Neil', 'José Muñoz 5 €'],
    macintosh: ['Zoë Müller', 'François Lefèvre', 'José Muñoz'],
    shift_jis: ['山田 太郎', 'さとう はなこ', '表 ソフト'],
    gbk: ['张伟', '王芳', '北京市朝阳区'],
  };
  for (const [encoding, names] of Object.entries(NAMES)) {
    const lines = names.map((name) => `${name},M\r\n`).join('');
    const records = names.map((name) => ({ name, size: 'M' }));

    test(`${encoding} is found`, async () => {
      assert.equal((await assertRecords(encode(`name,size\r\n${lines}`, encoding), records)).encoding, encoding);
      if (encoding.startsWith('utf')) await assertRecords(encode(`\ufeffname,size\r\n${lines}`, encoding), records);
    });

    test(`${encoding} is found after megabytes of ASCII`, async () => {
      const start = encode(
        `name,size\r\n${'Alexandra Montgomery-Smith,XL\r\n'.repeat(70_000)}`,
        encoding.replace(/^(?!utf).*/, 'utf-8'),
      );
      const all = (await read(Buffer.concat([start, encode(lines, encoding)]))).sheets[0].records();
      assert.deepEqual(all.slice(70_000), records);
    });
  }

  test('bytes that fit two encodings give a warning, which the option settles', async () => {
    const bytes = encode('name,size\nSøren,M\nBø,L\n', 'windows-1252');
    const doubtful = await read(encode('name,size\nAč,M\n', 'windows-1250'));
    assert.deepEqual(codesOf(doubtful), ['ambiguous-encoding']);
    assert.match(doubtful.warnings[0].message, /set the encoding/);
    await assertRecords(
      bytes,
      [
        { name: 'Sřren', size: 'M' },
        { name: 'Bř', size: 'L' },
      ],
      [],
      { encoding: 'cp1250' },
    );
  });

  test('a byte that is not of the given encoding gives a warning', async () => {
    const bytes = encode('name\nZoë\n', 'windows-1252');
    await assertRecords(bytes, [{ name: 'Zo\ufffd' }], ['invalid-encoding'], { encoding: 'utf-8' });
  });
});

describe('separators', () => {
  const RECORDS = [
    { name: 'Ann', number: 7 },
    { name: 'Bo Li', number: 10 },
  ];

  test('every separator and line end gives the same records, declared or not', async () => {
    for (const delimiter of [',', ';', '\t', '|', ', ', ' | ']) {
      for (const end of ['\n', '\r\n', '\r']) {
        const text = ['name,number', 'Ann,7', 'Bo Li,10'].join(end).replaceAll(',', delimiter);
        await assertRecords(text, RECORDS);
        if (delimiter.length === 1) await assertRecords(`\ufeffsep=${delimiter}${end}${text}${end}`, RECORDS);
      }
    }
  });

  test('a quoted field needs no space before it for the others’ to be left out', () =>
    assertRecords('name, size, note\nAnn, M,"a, b"\n', [{ name: 'Ann', size: 'M', note: 'a, b' }]));

  test('spaces stay where they do not follow every separator', () =>
    assertRecords('name,note\nAnn, late \n', [{ name: 'Ann', note: ' late ' }]));

  test('a single column is not divided', async () => {
    await assertRecords('name\nAnn Lee\nBo Li\n', [{ name: 'Ann Lee' }, { name: 'Bo Li' }]);
    await assertRecords('price\n1,5\n12,25\n', [{ price: 1.5 }, { price: 12.25 }]);
    await assertRecords('name\n"Lee, Ann"\nBo\n', [{ name: 'Lee, Ann' }, { name: 'Bo' }]);
  });

  test('commas in the text do not outvote semicolons', () =>
    assertRecords('name;town\nLee, Ann;Leeds, UK\n', [{ name: 'Lee, Ann', town: 'Leeds, UK' }]));

  test('two separators that fit give a warning, which the option settles', async () => {
    const text = 'a;b|c\nd;e|f\n';
    assert.match((await read(text)).warnings[0].message, /set the delimiter/);
    await assertRecords(text, [{ 'a;b': 'd;e', c: 'f' }], [], { delimiter: '|' });
  });
});

describe('types', () => {
  test('numbers follow their column’s marks', async () => {
    await assertRecords('item;price\ncap;1.234,50', [{ item: 'cap', price: 1234.5 }]);
    await assertColumn(['1,234.50', '1,234', '-2'], [1234.5, 1234, -2]);
    await assertColumn(['1.234', '0,5', '1 234,5'], [1234, 0.5, 1234.5]);
    await assertColumn(['1.5', '1.5E3', 'n/a', ''], [1.5, 1500, 'n/a', null]);
  });

  test('1,234 alone stays text with a warning, until a locale settles it', async () => {
    const { warnings } = await assertColumn(['1,234'], ['1,234'], ['ambiguous-number']);
    assert.match(warnings[0].message, /locale/);
    await assertColumn(['1,234'], [1234], [], { locale: 'en-US' });
    await assertColumn(['1,234'], [1.234], [], { locale: 'de' });
  });

  test('what would lose something as a number or a date stays text, with the rest of its column', async () => {
    for (const fields of [
      ['04109', '28013'],
      ['+33612345678'],
      ['90071992547409931', '5'],
      ['5E2', 'A17', '12'],
      ['5E2', '7E1'],
      ['5-6', '7-8', '10-12'],
      ['1/2', '3/4'],
      ['MARCH1', 'SEPT2'],
    ]) {
      await assertColumn(fields, fields);
    }
  });

  test('the last of many rows still decides its column', async () => {
    const { sheets } = await read(`zip,n\n${'28013,1\n'.repeat(300_000)}04109,2\n`);
    assert.deepEqual([sheets[0].value(1, 0), sheets[0].value(1, 1)], ['28013', 1]);
  });

  test('text() is the field as written', async () => {
    const fields = ['1.50', '-0', '7', '0.0000001', '1e3', '-12.5'];
    const { sheets } = await read(`n,d\n${fields.map((field) => `${field},2025-04-03\n`).join('')}`);
    assert.deepEqual(
      fields.map((_, row) => sheets[0].text(row + 1, 0)),
      fields,
    );
    assert.equal(sheets[0].text(1, 1), '2025-04-03');
  });

  test('day and month are settled by the column, then by the locale, and else not at all', async () => {
    await assertColumn(['03/04/2025', '25/12/2025'], [day('2025-04-03'), day('2025-12-25')], [], { locale: 'en-US' });
    await assertColumn(['03/04/2025', '12/25/2025'], [day('2025-03-04'), day('2025-12-25')]);
    await assertColumn(['03/04/2025'], [day('2025-04-03')], [], { locale: 'en-GB' });
    await assertColumn(['03/04/2025'], [day('2025-03-04')], [], { locale: 'en-US' });
    const { warnings } = await assertColumn(['03/04/2025'], ['03/04/2025'], ['ambiguous-date']);
    assert.match(warnings[0].message, /column B.*locale/);
    await assertColumn(['25/12/2025', '12/25/2025'], ['25/12/2025', '12/25/2025'], ['ambiguous-date']);
  });

  test('a DIF file’s numbers and dates, written as they were shown, are typed by their column', () => {
    const rows = [
      ['1,0\n"price"', '1,0\n"day"'],
      ['0,1234,5\nV', '0,03/04/2025\nV'],
      ['0,7\nV', '0,25/12/2025\nV'],
    ];
    const entries = rows.flatMap((row) => ['-1,0\nBOT', ...row]);
    return assertRecords(['TABLE\n0,1\n""\nDATA\n0,0\n""', ...entries, '-1,0\nEOD\n'].join('\n'), [
      { price: 1234.5, day: day('2025-04-03') },
      { price: 7, day: day('2025-12-25') },
    ]);
  });

  test('a day that does not exist is not moved to another', () =>
    assertColumn(['2025-02-28', '2025-02-30', '2024-02-29'], [day('2025-02-28'), '2025-02-30', day('2024-02-29')]));
});

describe('headers', () => {
  const RECORDS = [
    { name: 'Ann', number: 7, size: 'M' },
    { name: 'Bo', number: 10, size: null },
  ];
  const SHAPES = {
    'a title': 'Club roster\n\nname,number,size\nAnn,7,M\nBo,10,\n',
    'a title padded with separators': 'Club roster,,\nSeason,2025,\n,,\nname,number,size\nAnn,7,M\nBo,10,\n,,\n',
    'a title with a comma': 'Roster, spring 2025\nname;number;size\nAnn;7;M\nBo;10;\n',
    'a title, and spaces after commas': 'Club roster\n\nname, number, size\nAnn, 7, M\nBo, 10, \n',
    'blank rows': '\n\nname,number,size\n\nAnn,7,M\n , ,\nBo,10,\n\n',
    'empty leading columns': ',,name,number,size\n,,Ann,7,M\n,,Bo,10,\n',
    'a short row': 'name,number,size\nAnn,7,M\nBo,10\n',
    'a trailing separator': 'name,number,size,\nAnn,7,M,\nBo,10,,\n',
    'a trailing separator below the header only': 'name,number,size\nAnn,7,M,\nBo,10,,\n',
  };
  for (const [shape, text] of Object.entries(SHAPES))
    test(`the table is found with ${shape}`, () => assertRecords(text, RECORDS));

  test('labelled notes are skipped above a table of text alone', () =>
    assertRecords('Team list,,\nCoach:,Kim,\n,,\nname,size,town\nAnn,M,York\n', [
      { name: 'Ann', size: 'M', town: 'York' },
    ]));

  test('notes that cannot be told from a narrow table give a warning', async () => {
    for (const text of ['Roster\n\nname\nAnn\nBo\n', 'Club,FC York\n\nname,size\nAnn,M\nBo,L\n']) {
      assert.deepEqual(codesOf(await read(text)), ['ambiguous-header']);
    }
  });

  test('a long row keeps its extra cell', () =>
    assertRecords('name,size\nAnn,M\nBo,L,late\n', [
      { name: 'Ann', size: 'M', C: null },
      { name: 'Bo', size: 'L', C: 'late' },
    ]));

  const HEADER_ROWS = {
    'one row twice as long as the header': ['name,size\nAnn,M,late,paid\nBo,L\n', 0],
    'a long last row': ['name,size\nAnn\nBo\nCy,L,x,y,z\n', 0],
    'long rows after short ones': ['name,no\nAnn,1\nBo,2\nCy,3,x,y,z\nDi,4,x,y,z\n', 0],
    'a note above years': ['Source,Census\n\ntown,2023,2024\nYork,5,7\nBath,9,3\n', 2],
    'a labelled note above an empty name': ['Coach:,Kim\n\nname,,size\nAnn,1,M\nBo,2,L\n', 2],
    'a dated note above text': ['Club,York\nSaved,2025-04-03\n\nname,town,size\nAnn,York,M\nBo,Bath,L\n', 3],
    'a bank’s labelled notes': ['Konto:;DE12\nVon:;Mai\nBis:;Juni\n\nTag;Text;Betrag\n02.05.2025;Lohn;2,50\n', 4],
  };
  for (const [shape, [text, row]] of Object.entries(HEADER_ROWS)) {
    test(`the header is found with ${shape}`, async () => {
      const workbook = await read(text);
      assert.deepEqual([workbook.sheets[0].header().row, codesOf(workbook)], [row, []]);
    });
  }

  test('rows of text that are passed over for longer ones give a warning', async () =>
    assert.deepEqual(codesOf(await read('name,size\nAnn,M\nBo,L,x,y,z\nCy,S,x,y,z\n')), ['ambiguous-header']));

  test('every column keeps its own key', async () => {
    const [record] = (await read('a,a,,constructor,__proto__,a_2\n1,2,3,4,5,6\n')).sheets[0].records();
    assert.deepEqual(Object.entries(record), [
      ['a', 1],
      ['a_3', 2],
      ['C', 3],
      ['constructor', 4],
      ['__proto__', 5],
      ['a_2', 6],
    ]);
  });

  test('a first row that looks like data gives a warning, which the option settles', async () => {
    const text = 'Ann,7\nBo,10\n';
    assert.match((await read(text)).warnings[0].message, /headerRow/);
    await assertRecords(
      text,
      [
        { A: 'Ann', B: 7 },
        { A: 'Bo', B: 10 },
      ],
      [],
      { headerRow: -1 },
    );
  });
});

describe('text that only looks delimited', () => {
  test('a single column of addresses keeps its header and its commas', () =>
    assertRecords(
      'address\n1 High St, York, UK\n2 Low Rd, Bath, UK\n',
      [{ address: '1 High St, York, UK' }, { address: '2 Low Rd, Bath, UK' }],
      ['ambiguous-delimiter'],
    ));

  test('an HTML table is read whatever comes before it', async () => {
    const table = '<table><tr><th>a</th><th>b</th></tr><tr><td>1</td><td>2</td></tr></table>';
    for (const before of ['Report<br>', '<img src="logo.png">\n', '<strong>Report</strong>\n'])
      await assertRecords(before + table, [{ a: 1, b: 2 }]);
  });

  test('markup without a table is refused', async () => {
    for (const text of ['<pre>Cannot GET /list</pre>', '<a href="/login">Found</a>.', '<rows><row>1</row></rows>'])
      await assert.rejects(read(text), { code: 'unsupported-format' });
  });

  test('markup in a field is text', () =>
    assertRecords('<id>,body\n1,<table border=1>\n', [{ '<id>': 1, body: '<table border=1>' }]));
});

describe('quotes', () => {
  test('a quote is special only at the start of a field', () =>
    assertRecords('item,note\n5" badge,"say ""hi"", then\r\nleave"\n7" badge,x\n', [
      { item: '5" badge', note: 'say "hi", then\r\nleave' },
      { item: '7" badge', note: 'x' },
    ]));

  test('an unclosed quote is reported with its line', () =>
    assert.rejects(read('a,b\n"x\ny",1\nz,"open\nw,2\n'), { code: 'corrupt', message: /line 4\b/ }));

  test('a stray quote that a later one closes gives a warning with its line', async () => {
    const { warnings } = await read('a,b\n"Ann,1\nBo,2\n"Cy",3\n');
    assert.match(warnings.find(({ code }) => code === 'stray-quote').message, /line 2\b/);
  });
});

describe('files that are not what their name says', () => {
  const RECORDS = [
    { ID: 1, Zip: '00501' },
    { ID: 2, Zip: '04109' },
  ];
  const FILES = {
    html: '<table><tr><th>ID<th>Zip<tr><td>1<td>00501<tr><td>2<td>04109</table>',
    txt: 'ID\tZip\r\n1\t00501\r\n2\t04109\r\n',
    csv: 'ID;Zip\r\n1;00501\r\n2;04109\r\n',
  };
  for (const [format, text] of Object.entries(FILES)) {
    test(`${format} named .xls is read as ${format}`, async () => {
      const workbook = await assertRecords(
        new File([text], 'export.xls', { type: 'application/vnd.ms-excel' }),
        RECORDS,
      );
      assert.equal(workbook.format, format);
    });
  }
});
