import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openFonts } from '../../../src/graphics/text/fonts.ts';
import { fallback, fonts } from '../../garment/preview/support.js';

test('a family gives its nearest weight, and a face’s own name gives that face', () => {
  assert.equal(fonts.find({ family: 'Barlow Condensed' }).weight, 300);
  assert.equal(fonts.find({ family: 'Arial, "barlow condensed"', weight: 'bold' }).weight, 700);
  assert.equal(fonts.find({ family: 'BarlowCondensed-Bold', weight: '300' }).weight, 700);
});

test('a font that the catalogue lacks is not found, and the fallback is chosen', () => {
  for (const style of [{ family: 'Barlow, sans-serif' }, { family: '' }, {}]) {
    assert.equal(fonts.find(style), undefined);
    assert.equal(fonts.choose(style).family, 'Arimo');
  }
});

test('the fallback measures like Arial', () => {
  // Arial's advances, in thousandths of the size: W 944, i 222, n 556.
  assert.equal(Math.round(fonts.fallback.widthOf('Win', 1000)), 1722);
});

test('missing glyphs are listed once, without spaces and joiners', () => {
  assert.deepEqual(fonts.fallback.lacks('Zoe\u0308 Łukasz Ива́н\u200d\t東京東😀'), ['東', '京', '😀']);
});

test('a file that is no font is named', async () => {
  const catalogue = [{ name: 'club.ttf', blob: new Blob(['<html>Sign in</html>']) }];
  await assert.rejects(openFonts({ catalogue, fallback }), { code: 'invalid-config', message: /club\.ttf/ });
});
