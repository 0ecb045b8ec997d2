import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { plainDigits } from '../../../src/sheet/import/values/digits.ts';
import { check, column, day, formatted } from './support.js';

/** Each cell is read in a column of its own, so that none settles another. */
function assertReads(field, pairs, options) {
  for (const [cell, expected] of pairs)
    assert.deepEqual(column(field, [cell], options), [expected], JSON.stringify(cell));
}

test('a string keeps every digit, and the zeros that its cell shows', () => {
  assertReads({}, [
    ['00501', '00501'],
    ['90071992547409931', '90071992547409931'],
    ['5E2', '5E2'],
    [' \u202a+33612345678\u202c\u00a0', '+33612345678'],
    [4006381333931, '4006381333931'],
    [formatted(4006381333931, '0.00E+00'), '4006381333931'],
    [formatted(1230000000000, '0.00E+00'), '1230000000000'],
    [formatted(501, '00000'), '00501'],
    [formatted(5550100, '000-0000'), '555-0100'],
    [formatted(7.5, '0'), '7.5'],
    [formatted(7.5, '0.00'), '7.50'],
    [formatted(0.15, '0%'), '15%'],
    [0.1 + 0.2, '0.3'],
    [0.0000001, '0.0000001'],
    [true, 'TRUE'],
    [formatted(day('2025-04-03'), 'dd.mm.yyyy'), '03.04.2025'],
  ]);
});

test('digits that a spreadsheet has already lost are a problem', () => {
  for (const type of ['string', 'integer']) {
    assertReads({ type }, [
      ['4.00638E+12', '!lost-digits'],
      ['4,00638E+12', '!lost-digits'],
      [90071992547409900, '!lost-digits'],
    ]);
  }
  assertReads({ type: 'number' }, [
    ['4.00638E+12', 4006380000000],
    ['90071992547409931', '!lost-digits'],
  ]);
});

test('an integer is never rounded', () => {
  assertReads({ type: 'integer' }, [
    ['7', 7],
    ['007', 7],
    ['+7', 7],
    ['−7', -7],
    ['-0', 0],
    ['7.0', 7],
    ['1,234,567', 1234567],
    ['9007199254740991', Number.MAX_SAFE_INTEGER],
    ['9007199254740993', '!lost-digits'],
    [0.1 * 3 * 10, 3],
    ...['7.5', '7,5', 7.5, '7a', '0x10', '1 2', true, day('2025-01-01')].map((cell) => [cell, '!type']),
  ]);
  const { values, messages } = check([['A'], [formatted(7.5, '0')]], { fields: [{ name: 'A', type: 'integer' }] });
  assert.deepEqual([values, messages], [['7.5'], ['A “7.5” is not a whole number.']]);
});

test('a decimal mark is settled by the column, then by the locale, and never by a guess', () => {
  const number = { type: 'number' };
  assert.deepEqual(column(number, ['1,234', '1.234', '12']), ['!ambiguous-number', '!ambiguous-number', 12]);
  assert.deepEqual(column(number, ['1.234', '1.234,50'], { locale: 'en' }), [1234, 1234.5]);
  assert.deepEqual(column(number, ['1.234', '0.5'], { locale: 'de' }), [1.234, 0.5]);
  assert.deepEqual(column(number, ['1.234', '1,234'], { locale: 'de' }), [1234, 1.234]);
  assert.deepEqual(column(number, ['1.234', '0.5', '0,5'], { locale: 'de' }), ['!ambiguous-number', 0.5, 0.5]);
  assert.deepEqual(column(number, ['NaN', 'INF', '1e999', NaN]), ['!type', '!type', '!type', '!type']);
});

test('decimalChar, groupChar and bareNumber are followed', () => {
  assertReads({ type: 'number', decimalChar: ',' }, [
    ['1,234', 1.234],
    ['1.234', 1234],
    ['1\u202f234,5', 1234.5],
    ['1.5', '!type'],
    ['0.500', '!type'],
  ]);
  assertReads({ type: 'integer', groupChar: ',' }, [
    ['1,234', 1234],
    ['12,34,567', 1234567],
    ['1,5', '!type'],
  ]);
  assertReads({ type: 'number', bareNumber: false }, [
    ['€95', 95],
    ['EUR 9.5', 9.5],
    ['Rs. 95', 95],
    ['-$5', -5],
    ['$.5', 0.5],
    ['95%', 95],
    [formatted(0.95, '0%'), 95],
    ['(5)', -5],
    ['5-', -5],
    ...['5 to 6', 'free'].map((cell) => [cell, '!type']),
  ]);
});

test('day and month are settled by the column, then by the locale, and never by a guess', () => {
  const date = { type: 'date' };
  const [april3, march4, april25] = ['2025-04-03', '2025-03-04', '2025-04-25'].map(day);
  assert.deepEqual(column(date, ['03/04/2025', '2025-04-03']), ['!ambiguous-date', april3]);
  assert.deepEqual(column(date, ['03/04/2025', 'soon', '25/04/2025'], { locale: 'en-US' }), [april3, '!type', april25]);
  assert.deepEqual(column(date, ['03/04/2025'], { locale: 'en-US' }), [march4]);
  assert.deepEqual(column(date, ['03/04/2025'], { locale: 'en-GB' }), [april3]);
  assert.equal(column(date, ['03/04/2025', '25/04/2025', '04/25/2025'], { locale: 'en-GB' })[0], '!ambiguous-date');
});

test('a date is a real day, and a time that is shown is not dropped unasked', () => {
  const noon = day('2025-04-03T12:00Z');
  assertReads({ type: 'date' }, [
    ['2025-02-30', '!type'],
    [45000, '!type'],
    [day('1899-12-31T10:00Z'), '!type'],
    [noon, '!time-of-day'],
    ['2025-04-03 12:00', '!time-of-day'],
    ['2025-04-03 00:00:00', day('2025-04-03')],
    [formatted(noon, 'yyyy-mm-dd'), day('2025-04-03')],
  ]);
});

test('a date pattern settles the order, and refuses the other', () => {
  assertReads({ type: 'date', format: '%m/%d/%Y' }, [
    ['3/4/2025', day('2025-03-04')],
    ['2025-04-03', day('2025-04-03')],
    [day('2025-04-03'), day('2025-04-03')],
    ['25/04/2025', '!type'],
    ['02/30/2025', '!type'],
  ]);
  assertReads({ type: 'date', format: '%d %b %y' }, [
    ['3 APR 69', day('1969-04-03')],
    ['3 Abr 25', day('2025-04-03')],
    ['3 Xyz 25', '!type'],
  ]);
  assertReads({ type: 'date', format: 'fmt:%Y%m%d' }, [
    [20250403, day('2025-04-03')],
    ['2025111', '!type'],
  ]);
});

test('booleans take the usual words, or those of the schema', () => {
  const cells = ['TRUE', 'Yes', 1, true, 'n', '0', 'Ja', 2];
  assert.deepEqual(column({ type: 'boolean' }, cells), [true, true, true, true, false, false, '!type', '!type']);
  const own = { type: 'boolean', trueValues: ['ja', '0'] };
  assert.deepEqual(column(own, cells), ['!type', '!type', '!type', true, false, true, true, '!type']);
});

test('an error cell is a problem in any field, unless it is a missing value', () => {
  assert.deepEqual(column({}, [{ error: '#N/A' }]), ['!error-cell']);
  const field = { type: 'integer', missingValues: ['#N/A', '-99', '-'] };
  assert.deepEqual(column(field, [{ error: '#N/A' }, -99, ' - ', 0]), [null, null, null, 0]);
});

test('a number that the table shows reads back as itself', () => {
  const numbers = fc.double({ min: -1e15, max: 1e15, noNaN: true });
  const property = fc.property(numbers, (value) => {
    assert.deepEqual(column({ type: 'number' }, [plainDigits(value)], { locale: 'en' }), [value + 0]);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
