import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { findProduct, findSize, parseCatalog } from '../../../src/garment/catalog/parse-catalog.ts';

const BASE = 'https://shop.example/kit/catalog.json';
const frozen = () => JSON.parse(readFileSync(new URL('../../frozen/catalog-v1/catalog.json', import.meta.url), 'utf8'));

test('the frozen version 1 catalogue opens, with addresses resolved and defaults filled in', () => {
  const [tee, flag] = parseCatalog(frozen(), BASE).products;
  assert.equal(tee.sizes.L, 'https://shop.example/kit/tee-l.svg');
  assert.deepEqual(tee.fonts, ['https://shop.example/kit/fonts/club.ttf']);
  assert.equal(tee.views[0].mask, 'https://shop.example/kit/tee-front-mask.png');
  assert.deepEqual(tee.views[0].panels.front.mesh[1][0], [200, 720]);
  assert.deepEqual([tee.bleed, tee.minDpi, tee.panels.back], [8, 120, '#back-seam']);
  assert.deepEqual([flag.name, flag.remove, flag.bleed, flag.minDpi], ['flag', '[data-manufacturing]', 10, 150]);
});

test('a parsed catalogue parses to itself', () => {
  const catalog = parseCatalog(frozen(), BASE);
  assert.deepEqual(parseCatalog(catalog, 'https://elsewhere.example/'), catalog);
});

test('fields of the author’s own are ignored', () => {
  const json = frozen();
  Object.assign(json.products[1], { price: 12, sku: 'F1', description: 'A flag' });
  assert.deepEqual(parseCatalog(json, BASE), parseCatalog(frozen(), BASE));
});

const faults = {
  '“version” 3': (json) => (json.version = 3),
  'lacks “products”': (json) => delete json.products,
  'lacks “products[0].sizes”': (json, tee) => delete tee.sizes,
  '“products[0].sizes” must be an object': (json, tee) => (tee.sizes = ['M']),
  '“products[0].sizes.M” must be text': (json, tee) => (tee.sizes.M = 4),
  '“products[1].id” repeats “tee”': (json) => (json.products[1].id = 'tee'),
  '“products[0].bleed” must be a number': (json, tee) => (tee.bleed = '10mm'),
  '“products[0].minDpi” must not be negative': (json, tee) => (tee.minDpi = -1),
  '“products[1].remvoe”. Should it be “remove”?': (json) => (json.products[1].remvoe = 'text'),
  '“products[0].views[0].panels.front.mesh” must have': (json, tee) => tee.views[0].panels.front.mesh[1].pop(),
  '.mesh[0][1]” must be a pair': (json, tee) => tee.views[0].panels.front.mesh[0][1].pop(),
  '.panels.hood” is not one of': (json, tee) => (tee.views[0].panels.hood = tee.views[0].panels.front),
};
for (const [expected, spoil] of Object.entries(faults)) {
  test(`a wrong catalogue is named: ${expected}`, () => {
    const json = frozen();
    spoil(json, json.products[0]);
    assert.throws(
      () => parseCatalog(json, BASE),
      (error) => error.code === 'invalid-config' && error.message.includes(expected),
    );
  });
}

test('an unknown product or size lists those that there are', () => {
  const catalog = parseCatalog(frozen(), BASE);
  assert.throws(() => findProduct(catalog, 'cap'), { code: 'unknown-product', message: /“cap”.*tee, flag/ });
  assert.throws(() => findSize(catalog.products[0], 'constructor'), { code: 'unknown-product', message: /M, L/ });
  assert.equal(findSize(catalog.products[0]).size, 'M');
});
