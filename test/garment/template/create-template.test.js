import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { createTemplate } from '../../../dist/node.js';
import { attribute } from '../../../src/graphics/svg/document/dom.ts';
import { parseSvg } from '../../../src/graphics/svg/document/parse.ts';
import { readPattern } from '../../../src/garment/pattern/pattern.ts';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import { svg, templateOf } from './support.js';

const catalog = 'demo/kit/catalog.json';
const SEAM = '<rect id="seam" data-panel="front" x="20" y="20" width="60" height="40"/>';
const rules = { remove: '.mark', bleed: 10 };
const patternOf = (text, more) => readPattern(parseSvg(text), { ...rules, ...more }, 'pattern.svg');

test('a template is named after product and size, and has the four layers', async () => {
  const file = await createTemplate({ catalog, product: 'tee', size: 'L' });
  assert.deepEqual([file.name, file.type], ['tee-L-template.svg', 'image/svg+xml']);
  const layers = [...parseSvg(await file.text()).children].slice(-4);
  const ofEach = (name) => layers.map((layer) => attribute(layer, name));
  assert.deepEqual(ofEach('id'), ['artwork', 'guides', 'instructions', 'product-code']);
  assert.deepEqual(ofEach('inkscape:label'), ['Artwork', 'Guides', 'Instructions', 'Product code']);
  assert.equal(layers[0].childNodes.length, 0);
  assert.match(layers[1].textContent, /front.*back/);
});

test('the factory’s data is gone from wherever a file keeps it', async () => {
  const source = `<?xml version="1.0"?><?app SECRET?><!-- SECRET -->${svg(
    `<title>SECRET</title><desc>SECRET</desc><metadata>SECRET</metadata><script>SECRET</script>
     <style>/* SECRET */ .SECRET { marker-end: url(#arrow) } #seam { stroke: url(#kept) }
       @font-face { font-family: SECRET; src: url(SECRET.ttf) }</style>
     <defs>SECRET<marker id="arrow"><use href="#emblem"/></marker><g id="emblem"><text>SECRET</text></g>
       <linearGradient id="kept" href="#stops"/><linearGradient id="stops"><stop/></linearGradient></defs>
     <switch><foreignObject requiredExtensions="http://ns.adobe.com/AdobeIllustrator/10.0/"><i:ref id="SECRET"/></foreignObject>
       <g fill="url(#inner)">${SEAM}<path data-text="SECRET note" data-other="kept" onclick="SECRET" d="M0 0H9"/></g></switch>
     <g data-manufacturing=""><radialGradient id="inner"/><path id="SECRET" class="SECRET" d="M0 0H9"/></g>
     <text id="note" data-manufacturing=""><tspan>SECRET</tspan> note</text><use href="#note" class="SECRET"/><i:pgf>SECRET</i:pgf>`,
    'viewBox="0 0 200 100" xmlns:i="urn:i" sodipodi:docname="SECRET.svg" content="SECRET"',
  )}`;
  const template = await templateOf(source);
  assert.doesNotMatch(template, /SECRET|arrow|emblem/);
  for (const kept of ['id="kept"', 'id="stops"', 'id="inner"', 'data-other="kept"'])
    assert.ok(template.includes(kept), kept);
});

test('real patterns lose their notes, also where attributes repeat them', needsCorpus, async () => {
  for (const path of corpusFiles('patterns')) {
    assert.doesNotMatch(
      await templateOf(readFileSync(path), { remove: 'text, use' }),
      /plugin-annotations:|id="logo"|id="notch"/,
    );
  }
});

test('a clip path keeps the shape that it takes from a removed outline', async () => {
  const source = svg(`${SEAM}<clipPath id="c"><use href="#seam"/></clipPath><circle r="50" clip-path="url(#c)"/>`);
  const root = parseSvg(await templateOf(source, { remove: '#seam' }));
  assert.equal(root.querySelectorAll('#seam')[0].parentElement.localName, 'defs');
  assert.equal(root.querySelectorAll('clipPath > use').length, 1);
});

test('every encoding and svgz give the same template', async () => {
  const source = svg('<text y="20">Größe – 5 €</text>');
  const declared = (name) => `<?xml version="1.0" encoding="${name}"?>${source}`;
  const expected = await templateOf(source);
  const forms = [
    `\ufeff\n${declared('UTF-8')}`,
    declared('UTF-16'),
    Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le'),
    Buffer.from(declared('UTF-16'), 'utf16le').swap16(),
    Buffer.from(declared('windows-1252').replace('–', '\x96').replace('€', '\x80'), 'latin1'),
    gzipSync(source),
  ];
  for (const form of forms) assert.equal(await templateOf(form), expected);
});

test('the page grows at the same scale and in the same unit', async () => {
  const sizes = {
    'width="20cm" height="10cm" viewBox="0 0 200 100"': [0.1, 0.1, 'cm'],
    'width="400" height="400" viewBox="0 0 200 100"': [2, 2, ''],
    'width="400pt" height="400pt" viewBox="0 0 200 100" preserveAspectRatio="none"': [2, 4, 'pt'],
    'height="50mm" viewBox="0 0 200 100"': [0.5, 0.5, 'mm'],
    '': [1, 1, ''],
  };
  for (const [attributes, [across, down, unit]] of Object.entries(sizes)) {
    const root = parseSvg(await templateOf(svg(SEAM, attributes)));
    const [, , width, height] = attribute(root, 'viewBox').split(' ');
    const expected = [width * across, height * down].map((length) => Number(length.toPrecision(9)) + unit);
    assert.deepEqual([attribute(root, 'width'), attribute(root, 'height')], expected);
  }
});

test('a panel’s outline follows transforms and clones, and its bleed is in millimetres', () => {
  const source = svg(
    `<defs><path id="half" d="M0 0H30V20H0Z"/></defs><g transform="translate(100 10) scale(-2 2)"><use data-panel="a" href="#half" x="5"/></g>`,
    'width="100mm" viewBox="0 0 200 100"',
  );
  const [{ box, bleedBox }] = patternOf(source).panels;
  assert.deepEqual(box, { x: 30, y: 10, width: 60, height: 40 });
  assert.deepEqual(bleedBox, { x: 10, y: -10, width: 100, height: 80 });
});

test('a seam may be a whole piece, or loose lines that meet', () => {
  const lines = '<path d="M10 10H90"/><line x1="90" y1="60" x2="90" y2="10"/><polyline points="90,60 10,60 10,10"/>';
  for (const content of [lines, '<path d="M10 10H90V60H10Z"/>']) {
    const source = svg(`<g id="piece">${content}<path d="M95 30h9"/><circle cx="50" cy="30" r="3"/></g>`);
    assert.deepEqual(patternOf(source, { panels: { a: '#piece' } }).panels[0].box, {
      x: 10,
      y: 10,
      width: 80,
      height: 50,
    });
  }
});

test('the fingerprint follows the geometry, and nothing else', () => {
  const fingerprint = (content) => patternOf(svg(content)).fingerprint;
  const original = fingerprint(`${SEAM}<path d="M0,0 L1.50,2"/>`);
  assert.equal(
    fingerprint(`<!-- v2 -->\n${SEAM}<g id="new"><path fill="red" d="M 0 0L1.5 2"/></g><circle class="mark" r="1"/>`),
    original,
  );
  assert.notEqual(fingerprint(`${SEAM.replace('60', '61')}<path d="M0,0 L1.50,2"/>`), original);
});

test('a template that is given as the pattern ends up with one set of layers', async () => {
  const twice = await templateOf(await templateOf(svg(SEAM)), { product: 'cap' });
  assert.equal(twice.match(/groupmode="layer"/g).length, 4);
});

test('names and instructions stay text, and long ones are wrapped', async () => {
  const instructions = ['<script>&\u0001', 'word '.repeat(200), '字'.repeat(200)];
  const root = parseSvg(await templateOf(svg(SEAM), { product: '"><a>'.repeat(20), instructions }));
  const lines = root.querySelectorAll('#instructions text').map((text) => text.textContent.trim());
  assert.ok(lines.includes('<script>&\ufffd'));
  assert.ok(lines.every((line) => line.length < 120));
  assert.equal(lines.join('').match(/字/g).length, 200);
});

test('a selector that removes nothing, and a linked file, are warned about', async () => {
  const codes = [];
  await templateOf(svg('<image href="logo.png"/>'), { remove: '.typo', onWarning: ({ code }) => codes.push(code) });
  assert.deepEqual(codes, ['linked-file', 'nothing-removed']);
});

const faults = [
  ['empty', /is empty/, ' '],
  ['corrupt', /cut off/, svg(SEAM).slice(0, -20)],
  ['corrupt', /cut off/, gzipSync(svg(SEAM)).subarray(0, 40)],
  ['corrupt', /line 2/, svg('\n<g></a>')],
  ['corrupt', /UTF-8/, Buffer.from(svg('<text>Größe</text>'), 'latin1')],
  ['unsupported-format', /login/, '<!DOCTYPE html><html><body><svg></svg><br></body></html>'],
  ['unsupported-format', /not an SVG/, '%PDF-1.7'],
  ['invalid-config', /“\.a\[” in “remove”/, svg(SEAM), { remove: '.a[' }],
  ['invalid-config', /“g >” in “remove”/, svg(SEAM), { remove: 'g >' }],
  ['invalid-config', /“#hood” of the panel “hood”/, svg(SEAM), { panels: { hood: '#hood' } }],
  ['invalid-config', /encloses no area/, svg('<path data-panel="a" d="M0 0H9"/>')],
];
for (const [code, message, source, options] of faults) {
  test(`bad input is ${code}: ${message.source}`, () => assert.rejects(templateOf(source, options), { code, message }));
}
