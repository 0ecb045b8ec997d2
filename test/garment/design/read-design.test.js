import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { createTemplate, readDesign } from '../../../dist/node.js';
import { loadSvg } from '../../../src/graphics/svg/document/load.ts';
import { openSvg, viewBoxText } from '../../../src/graphics/svg/scene/page.ts';
import { serialize } from '../../../src/graphics/svg/document/serialize.ts';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import {
  ARTWORK,
  assertPanelsShow,
  BACKGROUND,
  catalog,
  drawOn,
  pngAddress,
  read,
  summary,
  template,
} from './support.js';

const frozen = (name) => join(catalog, '..', name);
const pattern = readFileSync(frozen('bib-m.svg'), 'utf8');
const catalogOf = (sizes, more) => {
  const addresses = Object.entries(sizes).map(([size, text]) => [
    size,
    `data:image/svg+xml,${encodeURIComponent(text)}`,
  ]);
  return { products: [{ id: 'bib', sizes: Object.fromEntries(addresses), ...more }] };
};
const design = drawOn(template, ARTWORK);
const withoutCodes = design.replace(/<g id="product-code".*?<\/g>/s, '');
const panelTexts = ({ panels }) => Promise.all(panels.map(({ blob }) => blob.text()));
const findingsOn = async (artwork, options) => summary(await read(drawOn(template, artwork), options));

test('a design on the frozen version 1 template opens, and its pattern counts as unchanged', async () => {
  const result = await readDesign(frozen('design.svg'), { catalog });
  assert.deepEqual([result.product, result.size, summary(result)], ['bib', 'M', []]);
  assert.deepEqual(
    result.panels.map(({ name, box }) => [name, box.x, box.y, box.width, box.height]),
    [
      ['front', 30, 30, 280, 390],
      ['back', 390, 30, 280, 390],
    ],
  );
  await assertPanelsShow(result, ARTWORK);
});

test('a panel holds only what touches it', async () => {
  const [front, back] = await panelTexts(await read(design));
  assert.deepEqual(
    [front, back].map((text) => [/linearGradient/.test(text), /#ff6600/.test(text)]),
    [
      [true, false],
      [false, true],
    ],
  );
});

test('artwork is found below the pattern, among the guides, and on top of all', async () => {
  for (const place of [/<defs>/, /<\/g>\s*<g id="instructions"/, /<\/svg>/]) {
    await assertPanelsShow(await read(template.replace(place, (after) => ARTWORK + after)), ARTWORK);
  }
});

test('a seam that the designer has filled keeps the fill and loses its line', async () => {
  const result = await read(template.replace('fill:#f4f1ea', 'fill:#222'));
  await assertPanelsShow(
    result,
    '<path transform="translate(30 30)" fill="#222" d="M0 0H80C80 90 200 90 200 0H280V390H0Z"/>',
  );
});

test('a copy of a piece, in the piece’s own colour, is the designer’s', async () => {
  const artwork = `${BACKGROUND}<path transform="translate(30 30)" fill="#f4f1ea" d="M0 0H80C80 90 200 90 200 0H280V390H0Z"/>`;
  await assertPanelsShow(await read(template.replace('</svg>', `${artwork}</svg>`)), artwork);
});

test('pasted artwork and the template do not restyle each other, by tag, class or id', async () => {
  const clashing = `<svg xmlns="http://www.w3.org/2000/svg" width="700mm" height="450mm" viewBox="0 0 700 450">
    <style>.st0 { fill: url(#a); stroke: #222; stroke-width: 6 } #piece { opacity: .4 }</style>
    <linearGradient id="a"><stop stop-color="#eee"/></linearGradient>
    <rect id="piece" data-panel="front" class="st0" x="30" y="30" width="280" height="390"/></svg>`;
  const options = { catalog: catalogOf({ M: clashing }) };
  const blank = await (await createTemplate({ ...options, product: 'bib' })).text();
  const artwork = `<style>.st0 { fill: url(#a) } path { stroke: #0a0; stroke-width: 9 } text { fill: red }</style>
    <linearGradient id="a"><stop stop-color="#00f"/></linearGradient><circle id="piece" class="st0" cx="99" cy="99" r="40"/>
    <use href="#piece" x="99"/><rect x="60" y="300" width="50" height="50" fill="url(#a)"/><path d="M60 200h200"/>`;
  for (const file of [drawOn(blank, artwork), blank.replace('</svg>', `${artwork}</svg>`)]) {
    const result = await read(file, options);
    assert.deepEqual(summary(result), ['info short-of-bleed front']);
    await assertPanelsShow(result, artwork);
  }
});

test('CSS variables and transforms are made plain, for programs that lack them', async () => {
  const artwork = `<style>:root { --club: #f00; --trim: var(--club) } .a { fill: var(--trim); transform: translate(80px, 100px) }</style>
    <rect class="a" width="40" height="40" transform="scale(9)"/>
    <g style="--club: #00f"><circle cx="99" cy="300" r="30" fill="var(--club)" style="stroke: var(--none, rgb(0, 255, 0)); stroke-width: 9"/></g>
    <rect x="450" y="200" width="99" height="20" style="transform: rotate(0.25turn); transform-origin: 500px 210px"/>`;
  const plain = `<rect x="80" y="100" width="40" height="40" fill="#f00"/><circle cx="99" cy="300" r="30" fill="#00f" stroke="#0f0" stroke-width="9"/>
    <rect x="490" y="160" width="20" height="99"/>`;
  await assertPanelsShow(await read(drawOn(template, artwork)), plain);

  const doubling = Array.from({ length: 60 }, (_, at) => `--v${at + 1}: var(--v${at}) var(--v${at})`).join(';');
  const tricks = `<rect x="50" y="50" width="9" height="9" style="--v0: 1; ${doubling}; --u: url; fill: var(--u)(a.svg); stroke: var(--v60)"/>`;
  const [front] = await panelTexts(await read(drawOn(template, tricks)));
  assert.ok(front.length < 50_000 && !front.includes('url(a.svg'));
});

test('percentages, shadows that reach over, and inherited paint keep their look', async () => {
  const shadow = `<filter id="f" x="-200%" width="500%"><feOffset dx="150"/></filter><g filter="url(#f)"><circle cx="280" cy="90" r="30"/></g>`;
  const tiles = `<g fill="red"><pattern id="p" width="20" height="20" patternUnits="userSpaceOnUse"><circle r="9"/></pattern></g><rect x="50" y="300" width="99" height="99" fill="url(#p)"/>`;
  await assertPanelsShow(await read(drawOn(template, shadow + tiles)), shadow + tiles);
  const [, , width, height] = /viewBox="([^"]*)"/.exec(template)[1].split(' ');
  await assertPanelsShow(
    await read(drawOn(template, '<rect width="25%" height="50%"/>')),
    `<rect width="${width / 4}" height="${height / 2}"/>`,
  );
});

test('artwork from every real file keeps its look, without a class or id of its own', needsCorpus, async (t) => {
  for (const path of corpusFiles('svg')) {
    await t.test(basename(path), async () => {
      const { root, page } = openSvg(await loadSvg(new Blob([readFileSync(path)])));
      const frame = { x: 20, y: 60, width: 660, height: 340, viewBox: viewBoxText(page), preserveAspectRatio: 'none' };
      for (const [name, value] of Object.entries(frame)) root.setAttribute(name, String(value));
      const artwork = serialize(root);
      const result = await read(drawOn(template, artwork));
      await assertPanelsShow(result, artwork);
      for (const text of await panelTexts(result)) assert.doesNotMatch(text, / class="|<style| id="(?!art\d+-)/);
    });
  }
});

test('without a code the product is not guessed, and can be chosen', async () => {
  await assert.rejects(read(withoutCodes), { code: 'unknown-product', message: /design\.svg.*choose the product/ });
  const result = await read(withoutCodes, { product: 'bib', size: 'M' });
  assert.deepEqual(summary(result), ['warning product-chosen']);
  await assertPanelsShow(result, ARTWORK);
});

test('one code is enough, also a hidden one', async () => {
  const oneHidden = design
    .replace(/<path transform="translate[^>]*>/, '')
    .replace('id="product-code"', 'display="none"');
  await assertPanelsShow(await read(oneHidden), ARTWORK);
});

test('codes that contradict each other or the catalogue are refused', async () => {
  const other = await (await createTemplate({ src: frozen('bib-m.svg'), product: 'cap', size: 'S' })).text();
  const both = drawOn(template, /<g id="product-code".*?<\/g>/s.exec(other)[0]);
  const moved = design.replace('<path transform="translate', '<path transform="translate(0 9) translate');
  for (const [file, message] of [
    [other, /“cap”/],
    [both, /more than one template/],
    [moved, /moved/],
  ]) {
    await assert.rejects(read(file), { code: 'unknown-product', message });
  }
  await assert.rejects(read(design, { catalog: catalogOf({ L: pattern }) }), {
    code: 'unknown-product',
    message: /size “M”/,
  });
  assert.equal((await read(both, { product: 'bib' })).size, 'M');
});

test('long names, and a template that names no size, are identified', async () => {
  const [id, size] = ['ラグビージャージ 2025/26', 'Extra large, long body (tall)'];
  const long = catalogOf({ S: pattern, [size]: pattern }, { id });
  const result = await read(await createTemplate({ catalog: long, product: id, size }), { catalog: long });
  assert.deepEqual([result.product, result.size], [id, size]);
  const sizeless = await createTemplate({ src: frozen('bib-m.svg'), product: 'bib' });
  assert.equal(
    (await read(sizeless, { catalog: catalogOf({ S: pattern.replaceAll('V390', 'V350'), M: pattern }) })).size,
    'M',
  );
});

test('a changed pattern is warned about, and the old seams stay out', async () => {
  const result = await read(design, { catalog: catalogOf({ M: pattern.replaceAll('V390', 'V380') }) });
  assert.deepEqual(summary(result), ['warning pattern-changed']);
  for (const text of await panelTexts(result)) assert.doesNotMatch(text, /L280 390/);
});

test('a line of the pattern that was moved is kept, with a finding', async () => {
  assert.deepEqual(summary(await read(design.replace('M0 200H280', 'M0 150H280'))), ['warning template-lines back']);
});

test('artwork in the colour of an outlined note is kept, beside it and across it', async () => {
  const note = `<text x="40" y="200" font-size="6">${'Cut two of this piece. '.repeat(4)}</text>`;
  const options = {
    catalog: catalogOf({ M: pattern.replace(/<style>.*<\/style>/s, '').replace('</svg>', `${note}</svg>`) }),
  };
  const blank = await (await createTemplate({ ...options, product: 'bib' })).text();
  const outlined = blank.replace(note, '<path d="M40 195h3v5h-3zM200 195h3v5h-3z"/>');
  assert.notEqual(outlined, blank);
  const [beside, across] = ['<path d="M99 212h5v5h-5z"/>', '<path d="M130 197h60v3h-60z"/>'];
  const [front] = await panelTexts(await read(outlined.replace('</svg>', `${beside}${across}</svg>`), options));
  assert.deepEqual(
    ['M99 212', 'M130 197', 'M40 195'].map((part) => front.includes(part)),
    [true, true, false],
  );
  const word = '<text x="60" y="220" font-size="50">two</text>';
  assert.ok((await panelTexts(await read(blank.replace('</svg>', `${word}</svg>`), options)))[0].includes('>two<'));
});

test('the pattern’s own flowed text is not taken for the designer’s', async () => {
  const note =
    '<flowRoot><flowRegion><rect x="50" y="200" width="99" height="40"/></flowRegion><flowPara>Cut two</flowPara></flowRoot>';
  const options = { catalog: catalogOf({ M: pattern.replace('</svg>', `${note}</svg>`) }) };
  const blank = await (await createTemplate({ ...options, product: 'bib' })).text();
  assert.deepEqual(summary(await read(drawOn(blank, BACKGROUND), options)), []);
});

test('a line like the pattern’s is in doubt only where one of the template’s is gone', async () => {
  const line = '<path d="M60 200h100" stroke="#222" stroke-width="0.8"/>';
  assert.deepEqual(summary(await read(template.replace('</svg>', `${BACKGROUND}${line}</svg>`))), []);
  const recoloured = drawOn(template, BACKGROUND).replaceAll('stroke="#119fd9"', 'stroke="#f80"');
  assert.deepEqual(summary(await read(recoloured)), ['warning template-lines front', 'warning template-lines back']);
});

test('preflight: linked, unreadable and coarse pictures', async () => {
  const picture = (href, x = 50) => `${BACKGROUND}<image x="${x}" y="200" width="25.4" height="25.4" href="${href}"/>`;
  const linked = await read(drawOn(template, picture('file:///home/sample/crest.png', 400)));
  assert.deepEqual(summary(linked), ['error linked-image back']);
  assert.match(linked.findings[0].message, /“crest\.png” on “back”.*Embed/);
  assert.deepEqual(await findingsOn(picture('data:image/png;base64,AAAA')), ['error content-removed front']);
  assert.deepEqual(await findingsOn(picture(await pngAddress(150, 150))), []);
  assert.match(
    (await read(drawOn(template, picture(await pngAddress(149, 149))))).findings[0].message,
    /“front” has 149 dpi/,
  );
  assert.deepEqual(await findingsOn(picture(await pngAddress(1, 1))), ['warning low-resolution front']);
  const html =
    '<foreignObject x="50" y="50" width="50" height="50"><img xmlns="http://www.w3.org/1999/xhtml" src="a.png"/></foreignObject>';
  assert.deepEqual(await findingsOn(BACKGROUND + html), ['error content-removed front']);
  const asFigma = `<pattern id="p" patternContentUnits="objectBoundingBox" width="1" height="1"><use href="#i" transform="scale(.01)"/></pattern>
    <defs><image id="i" width="100" height="100" href="${await pngAddress(100, 100)}"/></defs><rect x="50" y="200" width="50.8" height="50.8" fill="url(#p)"/>`;
  assert.match((await read(drawOn(template, BACKGROUND + asFigma))).findings[0].message, /“front” has 50 dpi/);
});

test('preflight: fonts', async () => {
  const withFont = { catalog: catalogOf({ M: pattern }, { fonts: ['demo/kit/BarlowCondensed-Bold.ttf'] }) };
  const name = (font) =>
    `${BACKGROUND}<text x="530" y="150" text-anchor="middle" style="font: bold 60px ${font}">{{Name}}</text>`;
  assert.deepEqual(await findingsOn(name("'Barlow Condensed'"), withFont), []);
  const { findings } = await read(drawOn(template, name('Papyrus, serif')), withFont);
  assert.deepEqual(summary({ findings }), ['warning missing-font back']);
  assert.match(findings[0].message, /“Papyrus”.*as live text.*Barlow Condensed/);
  const remedy = async (artwork) => (await read(drawOn(template, artwork))).findings[0].message;
  assert.doesNotMatch(await remedy(name('Papyrus')), /outlines/);
  assert.match(await remedy(name('Papyrus').replace('{{Name}}', 'Club')), /into outlines/);
});

test('preflight: empty panels and the bleed', async () => {
  const front = (margin) =>
    `<rect x="${30 - margin}" y="${30 - margin}" width="${280 + 2 * margin}" height="${390 + 2 * margin}"/>`;
  const cases = [
    [front(10), []],
    [front(4), ['warning short-of-bleed front']],
    [
      `<clipPath id="c">${front(0)}</clipPath><g clip-path="url(#c)">${BACKGROUND}</g>`,
      ['warning short-of-bleed front'],
    ],
    ['<path d="M0 300 350 100" stroke="red" stroke-width="3"/>', []],
    [
      '<rect x="-999" y="-999" width="3000" height="3000" fill="#fff"/><circle cx="150" cy="250" r="5"/>',
      ['info short-of-bleed front'],
    ],
  ];
  for (const [artwork, expected] of cases) {
    assert.deepEqual((await findingsOn(artwork)).sort(), [...expected, 'warning empty-panel back'].sort(), artwork);
  }
});
