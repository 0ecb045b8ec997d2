import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attribute } from '../../../src/graphics/svg/document/dom.ts';
import { parseSvg } from '../../../src/graphics/svg/document/parse.ts';
import { wrap } from '../../../src/garment/template/typeset.ts';
import { svg, templateOf } from './support.js';

const PATTERN = svg('<rect data-panel="front" x="20" y="20" width="60" height="40"/>');
const layerOf = async (options) => parseSvg(await templateOf(PATTERN, options)).querySelectorAll('#instructions')[0];

test('strings replace the kit’s, and numbers in them follow the language', async () => {
  const strings = { 'template.fillBleed': 'Beschnitt: {bleed} mm', 'template.instructionsLayer': 'Hinweise' };
  const layer = await layerOf({ lang: 'de-DE', strings, bleed: 7.5 });
  assert.match(layer.textContent, /Beschnitt: 7,5 mm/);
  assert.deepEqual([attribute(layer, 'inkscape:label'), attribute(layer, 'xml:lang')], ['Hinweise', 'de-DE']);
});

test('Japanese fills its lines, starts none with punctuation, and keeps Latin words whole', () => {
  const text = '背景は「青い破線」まで伸ばし、ページ全体を SVG で保存してください。名前は{{Name}}と入力します。';
  for (let ems = 7; ems < 30; ems++) {
    const lines = wrap(text, ems);
    assert.equal(lines.join('').replaceAll(' ', ''), text.replaceAll(' ', ''));
    for (const line of lines) assert.doesNotMatch(line, /^[、。」ー]|「$|SV?$|\{[^}]*$/);
    for (const line of lines) assert.ok(line.replace(/[ -~]/g, '').length <= ems);
    for (const line of lines.slice(0, -1)) assert.ok(line.length >= ems - 7);
  }
});

test('every line of an Arabic paragraph runs from the right, also one that starts with a Latin word', async () => {
  const layer = await layerOf({ lang: 'ar', instructions: [`SVG ${'احفظ الصفحة PNG '.repeat(20)}`, 'Only English'] });
  const lines = layer.querySelectorAll('text');
  const arabic = lines.filter(({ textContent }) => textContent.includes('PNG'));
  assert.ok(arabic.length > 2);
  for (const line of arabic) assert.deepEqual([attribute(line, 'text-anchor'), line.textContent[0]], ['end', '\u202b']);
  const english = lines.find(({ textContent }) => textContent.includes('Only English'));
  assert.equal(attribute(english, 'text-anchor'), undefined);
});
