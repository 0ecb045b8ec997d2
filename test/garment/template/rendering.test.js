import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { decodeQRBatch } from 'qr/decode.js';
import { readCode } from '../../../src/garment/template/product-code.ts';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import { startBrowser } from '../../support/pages.js';
import { SVG, svg, templateOf } from './support.js';

const openPage = await startBrowser();

/**
 * Runs in the page. Both files are drawn as pictures, which load nothing from outside. The template keeps its grown
 * size, and is only shifted so that both lie on the same pixels.
 */
async function compareInPage(sourceBytes, template, remove) {
  const bytes = new Uint8Array(sourceBytes);
  const parse = (text) => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  const draw = async (root, width, height) => {
    root.setAttribute('width', width);
    root.setAttribute('height', height);
    root.setAttribute('preserveAspectRatio', 'xMinYMin');
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(root))}`;
    await image.decode();
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    return context;
  };
  const before = parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  if (!before.hasAttribute('viewBox')) {
    before.setAttribute('viewBox', `0 0 ${before.width.baseVal.value} ${before.height.baseVal.value}`);
  }
  // Hidden, not removed: what is left must look as it did with the marks still there.
  for (const mark of remove ? before.querySelectorAll(remove) : [])
    mark.style.setProperty('display', 'none', 'important');
  const after = parse(template);
  for (const id of ['guides', 'instructions', 'product-code']) after.querySelector(`:scope > #${id}`).style.opacity = 0;

  const [old, grown] = [before, after].map((root) =>
    root
      .getAttribute('viewBox')
      .split(/[\s,]+/)
      .map(Number),
  );
  const [width, scale] = [512, 512 / old[2]];
  const height = Math.floor(old[3] * scale);
  const [wide, high] = [Math.ceil(grown[2] * scale), Math.ceil(grown[3] * scale)];
  after.setAttribute('viewBox', `${old[0]} ${old[1]} ${wide / scale} ${high / scale}`);
  const [first, second] = await Promise.all([draw(before, width, height + 1), draw(after, wide, high)]);
  const [a, b] = [first, second].map((context) => new Uint8Array(context.getImageData(0, 0, width, height).data));
  const shown = (data, at) => (at % 4 === 3 ? data[at] : (data[at] * data[at - (at % 4) + 3]) / 255);
  const changed = new Set();
  for (let at = 0; at < a.length; at++) if (Math.abs(shown(a, at) - shown(b, at)) > 24) changed.add(at >> 2);
  const inked = (data) => data.filter((value, at) => at % 4 === 3 && value > 0).length;
  const outside =
    inked(second.getImageData(width + 8, 0, wide, high).data) +
    inked(second.getImageData(0, height + 8, wide, high).data);
  const grows = [0, 1].every(
    (axis) => grown[axis] < old[axis] && grown[axis] + grown[axis + 2] > old[axis] + old[axis + 2],
  );
  return { changed: changed.size, outside, grows, inked: inked(a) };
}

async function assertSameLook(page, source, remove) {
  const template = await templateOf(source, { remove });
  const { changed, outside, grows, inked } = await page.evaluate(
    compareInPage,
    [...Buffer.from(source)],
    template,
    remove,
  );
  assert.ok(inked > 0, 'the source draws something');
  assert.ok(grows, 'the page grows on every side');
  assert.equal(outside, 0, 'nothing shows beyond the old page');
  // Skia rounds a few edge pixels differently on a canvas of another size.
  assert.ok(changed <= inked / 2000, `${changed} of ${inked} pixels differ`);
}

test('every real file looks as before in its template', needsCorpus, async (t) => {
  const page = await openPage(t, 'about:blank');
  for (const path of [...corpusFiles('svg'), ...corpusFiles('patterns')]) {
    await t.test(basename(path), () => assertSameLook(page, readFileSync(path), ''));
  }
  for (const path of corpusFiles('patterns')) {
    await t.test(`${basename(path)}, less its marks`, () =>
      assertSameLook(page, readFileSync(path), 'use, .sa, path.note, .hidden'),
    );
  }
});

const BOX = '<rect x="20" y="20" width="60" height="40"/>';
const GRADIENT = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
const awkward = {
  percentages: svg('<rect x="10%" width="50%" height="100%"/><circle cx="80%" cy="50%" r="10%"/>'),
  'a gradient that spans the page unless told otherwise': svg(
    `<linearGradient id="g" gradientUnits="userSpaceOnUse">${GRADIENT}</linearGradient><g fill="url(#g)">${BOX}</g>`,
  ),
  'a symbol that fills the page': svg(`<symbol id="s" viewBox="0 0 100 100">${BOX}</symbol><use href="#s"/>`),
  'content off the page': svg('<circle cx="190" cy="90" r="50"/><text x="10" y="125">Scratch note</text>'),
  'no viewBox, and inches': svg(BOX, 'width="2in" height="1in"'),
  'opacity on the root': svg(BOX, 'viewBox="-50 -20 200 100" opacity=".5" fill="teal"'),
  'selectors by position': svg(
    `<style>rect:first-of-type{fill:red} svg>:last-child{fill:green} .mark+circle{fill:blue}</style>
     <rect class="mark" width="9" height="9"/><circle cx="150" cy="50" r="20"/>${BOX}<circle cx="110" cy="50" r="9"/>`,
  ),
  'a descendant selector, and content that needs wrapping': svg(
    `<style>g rect{fill:red}</style>${BOX}<g><rect x="150" width="99" height="99"/></g>`,
  ),
  'the ids of the kit': svg(
    `<style>#guides{fill:url(#artwork)}</style><linearGradient id="artwork">${GRADIENT}</linearGradient>
     <g id="guides">${BOX}</g><use id="product-code" xlink:href="#guides" x="90"/>`,
  ),
  'prefixed elements': `<s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink" viewBox="0 0 200 100">
    <s:style>rect{fill:red}</s:style><s:defs><s:rect id="r" width="50" height="50"/></s:defs><s:use l:href="#r"/></s:svg>`,
  'entities with markup and quotes': `<!DOCTYPE svg [<!ENTITY paint 'fill:red;font-family:"A"'><!ENTITY box "<rect width='50' height='50' style='&paint;'/>">]><svg ${SVG} viewBox="0 0 200 100">&box;</svg>`,
  'a style sheet inside a removed group': svg(`<g class="mark"><style>rect{fill:red}</style><circle r="9"/></g>${BOX}`),
  'text on a removed path': svg(
    '<path class="mark" id="p" d="M10 80Q100 0 190 80"/><text><textPath href="#p">Along a removed path</textPath></text>',
  ),
};
test('awkward patterns look as before in their templates', async (t) => {
  const page = await openPage(t, 'about:blank');
  for (const [name, source] of Object.entries(awkward)) await t.test(name, () => assertSameLook(page, source, '.mark'));
});

async function pixelsOf(page, text, width) {
  const draw = async (markup, across) => {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }));
    await image.decode();
    const down = Math.round((across * image.height) / image.width);
    const context = new OffscreenCanvas(across, down).getContext('2d');
    context.drawImage(image, 0, 0, across, down);
    return {
      height: down,
      bytes: context.getImageData(0, 0, across, down).data.reduce((all, byte) => all + String.fromCharCode(byte), ''),
    };
  };
  const { height, bytes } = await page.evaluate(draw, text, width);
  return { width, height, data: Buffer.from(bytes, 'latin1') };
}

test('the source’s styles reach neither the kit’s layers nor what a designer draws', async (t) => {
  const page = await openPage(t, 'about:blank');
  const hostile = svg(
    `<style>* { fill: none !important; stroke: red !important } g, text { opacity: .9 } #guides { display: none }</style>${BOX}`,
    'viewBox="0 0 200 100" width="200" height="100" stroke-width="9" stroke-dasharray="1" font-size="80" text-anchor="end"',
  );
  const withoutPattern = async (source) =>
    (await templateOf(source))
      .replace(/<rect [^>]*x="20".*?\/>/, '')
      .replace(/(<g id="artwork"[^>]*)\/>/, '$1><circle cx="50" cy="50" r="20"/></g>');
  const plain = svg(BOX, 'viewBox="0 0 200 100" width="200" height="100"');
  const [styled, expected] = [await withoutPattern(hostile), await withoutPattern(plain)];
  assert.ok((await pixelsOf(page, styled, 300)).data.equals((await pixelsOf(page, expected, 300)).data));
});

test('both codes are read back from the pixels, and say where they are', async (t) => {
  const template = await templateOf(svg(BOX), { product: 'tee/ü', size: 'XL' });
  const pixels = await pixelsOf(await openPage(t, 'about:blank'), template, 900);
  pixels.data.forEach((value, at) => at % 4 === 3 && value === 0 && pixels.data.fill(255, at - 3, at + 1));
  const [left, top, width] = /viewBox="([^"]*)"/.exec(template)[1].split(' ').map(Number);
  const found = [];
  await decodeQRBatch([pixels], {
    pointsOnDetect: ({ tl }, text) => typeof text === 'string' && found.push({ tl, code: readCode(text) }),
  });
  assert.equal(found.length, 2);
  for (const { tl, code } of found) {
    assert.deepEqual([code.product, code.size], ['tee%2F%C3%BC', 'XL']);
    const expected = [(code.column + 3.5) * code.module - left, (code.row + 3.5) * code.module - top].map(
      (units) => (units * 900) / width,
    );
    assert.ok(Math.hypot(tl.x - expected[0], tl.y - expected[1]) < 1.5, `${tl.x}, ${tl.y} is not at ${expected}`);
  }
});
