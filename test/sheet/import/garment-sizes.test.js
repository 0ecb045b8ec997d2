import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sizeFinder } from '../../../src/sheet/import/garment-sizes.ts';

function assertFinds(sizes, expected) {
  const find = sizeFinder(sizes);
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((text) => [text, find(text)])), expected);
}

test('sizes are found as people write them', () => {
  assertFinds(['YL', 'XS', 'S', 'M', 'L', 'XL', 'XXL', '3XL', '42'], {
    Medium: 'M',
    Lg: 'L',
    'X-Large': 'XL',
    'extra small': 'XS',
    '2XL': 'XXL',
    '2X': 'XXL',
    'XX Large': 'XXL',
    XXXL: '3XL',
    'Adult M': 'M',
    AS: 'S',
    'Men’s Med.': 'M',
    'Youth L': 'YL',
    'Large (youth)': 'YL',
    'Size S': 'S',
    42: '42',
  });
});

test('a text that fits no size, or several, finds none', () => {
  const none = (...texts) => Object.fromEntries(texts.map((text) => [text, undefined]));
  assertFinds(
    ['S', 'M', 'L', 'XL'],
    none('Youth L', 'YL', 'Ladies M', 'S/M', 'S-M', 'M L', 'X', 'XM', '2XL', 'Adult', ''),
  );
  assertFinds(['Adult M', 'Youth M', 'YL'], { ...none('M', 'Large', 'Adult L'), YM: 'Youth M' });
  assertFinds(['XXL', '2XL'], { ...none('XX-Large'), '2xl': '2XL' });
  assertFinds(['Men M', 'Women M'], { ...none('Medium', 'Adult M'), 'Ladies Medium': 'Women M' });
});
