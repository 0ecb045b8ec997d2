import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openFonts } from '../../../src/graphics/text/fonts.ts';
import { plainSpan } from '../../../src/graphics/text/lettering.ts';
import { measureRuns } from '../../../src/graphics/text/shape-runs.ts';
import { fallback, fonts, packageFile, shaper } from '../../garment/preview/support.js';

const fontOf = (families, more) => ({ ...plainSpan(families, 1000).font, ...more });
const widthOf = (text, font, book = fonts) => measureRuns([{ text, span: { ...plainSpan([], 0), font } }], book);

test('a family gives its nearest weight, and a face’s own name gives that face', () => {
  const weightOf = (families, weight = 400) => fonts.stack(fontOf(families, { weight })).face.weights[0];
  assert.equal(weightOf(['Barlow Condensed']), 300);
  assert.equal(weightOf(['Arial', 'barlow condensed'], 700), 700);
  assert.equal(weightOf(['BarlowCondensed-Bold'], 300), 700);
});

test('a font that the catalogue lacks is not found, and the fallback is chosen', () => {
  for (const families of [['Barlow', 'sans-serif'], [''], []]) {
    const { face, instances } = fonts.stack(fontOf(families));
    assert.deepEqual([face, instances[0].face.family], [undefined, 'Arimo']);
  }
});

test('the fallback measures like Arial', () => {
  // Arial's advances, in thousandths of the size: W 944, i 222, n 556.
  assert.equal(Math.round(widthOf('Win', fontOf(['Arial'], { features: { kern: 0 } }))), 1722);
});

test('missing glyphs are listed once, without spaces and joiners', () => {
  assert.deepEqual(fonts.lacks('Zoe\u0308 Łukasz Ива́н\u200d\t東京東😀', fontOf([])), ['東', '京', '😀']);
});

test('a variable font in WOFF2 has every weight, also by the names that editors give them', async () => {
  const blob = new Blob([await packageFile('@fontsource-variable/oswald/files/oswald-latin-wght-normal.woff2')]);
  const book = await openFonts({ catalogue: [{ name: 'oswald', blob }], fallback, shaper });
  const [thin, bold] = [200, 700].map((weight) => widthOf('Sample', fontOf(['Oswald'], { weight }), book));
  assert.ok(bold > 1.1 * thin);
  assert.equal(widthOf('Sample', fontOf(['Oswald-Bold']), book), bold);
});

test('a file that is no font is named', async () => {
  const catalogue = [{ name: 'club.ttf', blob: new Blob(['<html>Sign in</html>']) }];
  await assert.rejects(openFonts({ catalogue, fallback, shaper }), { code: 'invalid-config', message: /club\.ttf/ });
});
