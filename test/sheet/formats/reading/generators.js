// Random tables, and the many ways in which a file may hold one.
import fc from 'fast-check';
import { cellName } from '../../../../src/sheet/model/addresses.ts';
import { encode, xlsxParts } from './support.js';

const AWKWARD = [...'ab Z09,;|\t"\'<>&_\n\r-.é東😀', '_x0041_', '\r\n', ']]>', '<row ', '</c>'];
const text = fc.string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength: 8 });
const number = fc.oneof(
  fc.integer(),
  fc.integer({ min: -1e6, max: 1e6 }).map((cents) => cents / 100),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
);
const day = fc.integer({ min: -20_000, max: 40_000 }).map((days) => new Date(days * 86_400_000));
const tableOf = (cell) =>
  fc.array(fc.array(fc.option(cell), { maxLength: 6 }), { minLength: 1, maxLength: 30, size: 'max' });

/** Bytes with the runs and repeats that give deflate something to do, at times longer than its window. */
export const content = fc
  .array(fc.tuple(fc.uint8Array({ maxLength: 300, size: 'max' }), fc.constantFrom(1, 1, 2, 40, 900)), { maxLength: 8 })
  .map((runs) =>
    Buffer.concat(runs.map(([bytes, times]) => Buffer.alloc(bytes.length * times, bytes.length ? bytes : 0))),
  );

/** How the reader is given a file: in chunks of any size, which it cuts into batches of any size. */
export const splitting = fc.record({
  chunkBytes: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 5000 })),
  batchBytes: fc.integer({ min: 8, max: 600 }),
});

/** A function that cuts bytes short, or changes some of them. */
export const damage = fc.oneof(
  fc.nat().map((at) => (bytes) => bytes.subarray(0, at % (bytes.length + 1))),
  fc
    .array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...Buffer.from('<>"/&9\n')))), {
      minLength: 1,
      maxLength: 4,
    })
    .map((changes) => (bytes) => {
      const changed = Uint8Array.from(bytes);
      for (const [at, byte] of changes) changed[at % changed.length] = byte;
      return changed;
    }),
);

/** `texts` are the fields, as written. */
export const textFile = fc
  .record({
    rows: tableOf(
      fc.oneof(
        text,
        number.map(String),
        day.map((date) => date.toISOString().slice(0, 10)),
        fc.stringMatching(/^-?[0-9]{1,4}[.,]?[0-9]{0,8}$/),
      ),
    ),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
    quoteAll: fc.boolean(),
  })
  .map(({ rows, delimiter, lineEnd, encoding, quoteAll }) => {
    const texts = [['id', 'name'], ...rows];
    const quoted = (field) =>
      field && (quoteAll || /^ *"|[\r\n]/.test(field) || field.includes(delimiter))
        ? `"${field.replaceAll('"', '""')}"`
        : field;
    const lines = texts.map((row) => row.map(quoted).join(delimiter));
    return { texts, delimiter, bytes: encode(`\ufeff${lines.join(lineEnd)}`, encoding) };
  });

function escaped(value) {
  const references = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '_x000D_', é: '&#233;' };
  return value.replace(/_(?=x)/g, '_x005F_').replace(/[&<>\ré]/g, (character) => references[character]);
}

const STRING_FORMS = [
  (value) => `<t>${escaped(value)}</t>`,
  (value) => `<t xml:space="preserve">${escaped(value)}</t>`,
  (value) => `<t>${escaped(value)}</t><rPh sb="0" eb="1"><t>ア</t></rPh><phoneticPr fontId="1"/>`,
  (value) => [...value.split(/(?= )/)].map((run) => `<r><rPr><b/></rPr><t>${escaped(run)}</t></r>`).join(''),
  (value) => (/\]\]>|\r|_/.test(value) ? `<t>${escaped(value)}</t>` : `<t><![CDATA[${value}]]></t>`),
];

function cellXml(value, address, style, strings) {
  if (value === null) return `<c${address} s="1"/>`;
  if (value instanceof Date) return `<c${address} s="1"><v>${value / 86_400_000 + 25_569}</v></c>`;
  if (typeof value === 'boolean') return `<c${address} t="b"><v>${Number(value)}</v></c>`;
  if (typeof value === 'number') return `<c${address}${style.formulas ? '><f>1+1</f' : ''}><v>${value}</v></c>`;
  const runs = STRING_FORMS[style.stringForm](value);
  if (style.inline) return `<c${address} t="inlineStr"><is>${runs}</is></c>`;
  return `<c${address} t="s"><v>${strings.push(`<si>${runs}</si>`) - 1}</v></c>`;
}

export const xlsxFile = fc
  .record({
    rows: tableOf(fc.oneof(text, number, day, fc.boolean())),
    style: fc.record({
      addresses: fc.boolean(),
      inline: fc.boolean(),
      formulas: fc.boolean(),
      stringForm: fc.nat(STRING_FORMS.length - 1),
      rowAttributes: fc.constantFrom('', '', ' spans="1:6"', ' ht="12.8" x="a>b"'),
      between: fc.constantFrom('', '', '', '\n  ', '<!-- <row r="1"> -->'),
    }),
  })
  .map(({ rows, style }) => {
    const strings = [];
    const xml = rows.map((values, row) => {
      const cells = values.map((value, column) =>
        cellXml(value, style.addresses ? ` r="${cellName(row, column)}"` : '', style, strings),
      );
      return `<row${style.addresses ? ` r="${row + 1}"` : ''}${style.rowAttributes}>${cells.join('')}</row>`;
    });
    return { rows, parts: xlsxParts({ rows: xml.join(style.between), strings: strings.join(style.between) }) };
  });
