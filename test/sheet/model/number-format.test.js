import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { format } from 'numfmt';
import { builtInFormat } from '../../../src/sheet/model/number-format/codes.ts';
import { formatValue } from '../../../src/sheet/model/number-format/format-value.ts';

const NUMBER_CODES = [
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 37, 38, 39, 40, 49].map(builtInFormat),
  ...['00000', '#', '#.##', '.00', '0.0#', '???.???', '#,###', '0,', '0.0,,"M"', '0.0%', '000-00-0000', '0.0E-0'],
  ...['[$£-809]#,##0.00;[Red]\\-[$£-809]#,##0.00', '[$CHF] #,##0.00', '0" kg"', '0;-0;;@', ';;;'],
  ...['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', '+0.0;-0.0;"nil"', 'General" m"'],
  ...['[<=9999999]###-####;(###) ###-####', '[>=1000000]0.0,,"M";[>=1000]0.0,"K";0', '[=1]"one";[=2]"two";General'],
];
const NUMBERS = [0, 1, 2, 7, 0.5, 0.125, 1.005, 2.675, 0.07, 12.3456, 999.995, 1234.5, 1234567.891, 5551234567, 1 / 3]
  .concat([0.0001234, 0.00001234, 1e-9, 1.2345678e-7, 99999999999, 123456789012, 4006381333931, 0.1 + 0.2])
  .flatMap((number) => (number ? [number, -number] : number));
const DATE_CODES = [
  ...[14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47].map(builtInFormat),
  ...['yyyy\\-mm\\-dd', 'DD.MM.YYYY HH:MM:SS', 'dddd, mmmm d, yyyy', 'ddd d mmm yy', 'mmmmm', 'm/d/yyyy;@', '[mm]:ss'],
  ...['yyyy"年"m"月"d"日"', 'hh:mm:ss.000', '[$-409]h:mm AM/PM;@', '[$-407]d. mmmm yyyy'],
];
const SERIALS = [61, 45750, 45750.5, 45657.75, 36526.000694444, 45351.524270833, 2958465];

for (const [kind, codes, values] of [
  ['Numbers', NUMBER_CODES, NUMBERS],
  ['Dates', DATE_CODES, SERIALS],
]) {
  test(`${kind} show as numfmt shows them`, () => {
    const differences = codes.flatMap((code) =>
      values.flatMap((value) => {
        const [own, theirs] = [formatValue(value, code), format(code, value)];
        return own === theirs ? [] : `${code} of ${value}: “${own}”, not “${theirs}”`;
      }),
    );
    assert.deepEqual(differences, []);
  });
}

test('a Date shows its UTC fields, in ISO order where it has no format', () => {
  assert.equal(formatValue(new Date('2025-04-03T00:00Z')), '2025-04-03');
  assert.equal(formatValue(new Date('2025-04-03T23:30:05Z')), '2025-04-03 23:30:05');
  assert.equal(formatValue(new Date('1850-02-01T00:00Z'), 'd mmm yyyy'), '1 Feb 1850');
});

test('a fraction is the nearest that fits, and exponents step by the placeholders', () => {
  const shown = (code, ...values) => values.map((value) => formatValue(value, code));
  assert.deepEqual(shown('# ?/?', 0, 2, 0.3, 1.5, -0.75), ['0    ', '2    ', ' 2/7', '1 1/2', '- 3/4']);
  assert.deepEqual(shown('# ??/??', Math.PI, 5.25), ['3 14/99', '5  1/4 ']);
  assert.deepEqual(shown('# ?/8', 1.5, 0.99), ['1 4/8', '1    ']);
  assert.deepEqual(shown('?/?', 1.5), ['3/2']);
  assert.deepEqual(shown('##0.0E+0', 12345, 0.00012, 999_999), ['12.3E+3', '120.0E-6', '1.0E+6']);
});

test('a currency’s language does not change the separators, as in Excel', () => {
  assert.equal(formatValue(1234.5, '#,##0.00\\ [$€-407]'), '1,234.50 €');
});

test('a unit that was left unquoted is text, and a duration keeps its sign', () => {
  assert.equal(formatValue(1.25, '0.0 m'), '1.3 m');
  assert.equal(formatValue(1200, '#,##0 USD'), '1,200 USD');
  assert.equal(formatValue(-1.5, '[h]:mm'), '-36:00');
});

test('any code and any number give some text', () => {
  const code = fc.string({ unit: fc.constantFrom(...'0#?.,%/;@Ee+-ymdhs[]<>=$"\\_*1 ', 'General', 'AM/PM') });
  const showsText = (value, text) => typeof formatValue(value, text) === 'string';
  fc.assert(fc.property(fc.double(), code, showsText), { seed: 1, numRuns: 5000 });
});
