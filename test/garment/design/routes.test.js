import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { optimize } from 'svgo';
import { createTemplate, loadCatalog } from '../../../dist/node.js';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import { startBrowser } from '../../support/pages.js';
import { needs, run, scratchFolder } from '../../support/programs.js';
import { ARTWORK, assertPanelsShow, drawOn, read, summary, template } from './support.js';

const folder = scratchFolder();
const design = drawOn(template, ARTWORK);
const openPage = await startBrowser();

/** Runs programs one after the other, each on the last one's output. A step is `[extension, program, ...arguments]`. */
async function convert(content, ...steps) {
  let input = join(folder, 'design.svg');
  writeFileSync(input, content);
  for (const [index, [extension, program, ...args]] of steps.entries()) {
    const output = join(folder, `step-${index}.${extension}`);
    const { status, stderr } = await run(program, [
      ...args,
      ...(program === 'pdftocairo' ? [input, output] : [input, '-o', output]),
    ]);
    assert.equal(status, 0, stderr);
    input = output;
  }
  return readFileSync(input);
}

const withoutNames = (text) =>
  text.replace(/ (id="(?!fade|arrow|drill)[^"]*"|(data-[\w-]+|inkscape:[\w-]+|sodipodi:\w+)="[^"]*")/g, '');
const wrapped = (text, root, transform) =>
  text.replace(/<svg ([^>]*?) width=[^>]*>(.*)<\/svg>/s, `<svg $1 ${root}><g transform="${transform}">$2</g></svg>`);

const routes = {
  'as it was saved': [[], (text) => text],
  'ids, names and text stripped': [[], (text) => withoutNames(text).replace(/<text.*?<\/text>/gs, '')],
  'UTF-16': [[], (text) => Buffer.from(`\ufeff${text.replace('UTF-8', 'UTF-16')}`, 'utf16le')],
  'a colour profile that shifts the template’s colours': [
    [],
    (text) =>
      withoutNames(text)
        .replaceAll('#e5197d', '#e21e7b')
        .replaceAll('#119fd9', '#1a9ed6')
        .replaceAll('stroke:#222', 'stroke:#2b2829'),
  ],
  'codes that were broken into loose squares': [
    [],
    (text) =>
      text.replace(/<path (transform="[^"]*" fill="#000") d="([^"]*)"\/>/g, (_, shared, data) => {
        return `<g ${shared}>${data.replace(/M[^M]*/g, '<path d="$&"/>')}</g>`;
      }),
  ],
  'the whole page as one clone': [
    [],
    (text) =>
      withoutNames(text).replace(
        /(<svg [^>]*>)(.*)<\/svg>/s,
        '$1<defs><g id="all">$2</g></defs><use href="#all" x="5"/></svg>',
      ),
  ],
  svgz: [[], (text) => gzipSync(text)],
  'a resized page at 100%': [
    [],
    (text) => wrapped(text, 'width="100%" height="100%" viewBox="0 0 9000 9000"', 'translate(900 2000) scale(7.3)'),
  ],
  'a turned and mirrored page': [
    [],
    (text) => wrapped(withoutNames(text), 'viewBox="-999 -999 2000 2000"', 'rotate(30) scale(-1 1)'),
  ],
  SVGO: [[], (text) => optimize(text, { multipass: true }).data],
  'SVGO with a turned page': [
    [],
    (text) => optimize(wrapped(text, 'viewBox="-999 -999 2000 2000"', 'rotate(90)'), { multipass: true }).data,
  ],
  'Inkscape’s plain SVG with outlined text': [
    ['inkscape'],
    (text) => convert(withoutNames(text), ['svg', 'inkscape', '-l', '-T']),
  ],
  'rsvg-convert': [['rsvg-convert'], (text) => convert(text, ['svg', 'rsvg-convert', '-f', 'svg'])],
  'rsvg-convert and SVGO': [
    ['rsvg-convert'],
    async (text) => optimize(String(await convert(text, ['svg', 'rsvg-convert', '-f', 'svg']))).data,
  ],
  'PDF, by Inkscape both ways': [['inkscape'], (text) => convert(text, ['pdf', 'inkscape'], ['svg', 'inkscape', '-l'])],
  'PDF, by librsvg and Poppler': [
    ['rsvg-convert', 'pdftocairo'],
    (text) => convert(text, ['pdf', 'rsvg-convert', '-f', 'pdf'], ['svg', 'pdftocairo', '-svg']),
  ],
};
for (const [name, [programs, route]] of Object.entries(routes)) {
  test(`only the artwork comes back, in its place, after: ${name}`, needs(...programs), async () => {
    const result = await read(await route(design));
    assert.deepEqual([result.product, result.size, summary(result)], ['bib', 'M', []]);
    await assertPanelsShow(result, ARTWORK);
    for (const { blob } of result.panels) assert.doesNotMatch(await blob.text(), /<text|<image/);
  });
}

async function exported(t, text, type, width) {
  const page = await openPage(t, 'about:blank');
  const encode = async (markup, mime, across) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(markup)}` });
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), {
      width: across,
      height: (across * image.height) / image.width,
    });
    const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'white' });
    if (mime === 'image/jpeg') context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL(mime, 0.6);
  };
  return page.evaluate(encode, text, type, width);
}

const bytesOf = (address) => Buffer.from(address.split(',')[1], 'base64');
const clean = design
  .replace('<g id="guides"', '<g display="none"')
  .replace(/<g transform="translate\(/g, '<g display="none" transform="translate(');

for (const [type, width] of [
  ['image/png', 700],
  ['image/png', 1300],
  ['image/jpeg', 900],
  ['image/jpeg', 3000],
]) {
  test(`a design is found and placed in ${type}, ${width} pixels wide`, async (t) => {
    const result = await read(bytesOf(await exported(t, clean, type, width)));
    const lowResolution = ['warning low-resolution front', 'warning low-resolution back'];
    assert.deepEqual(
      [result.product, result.size, summary(result)],
      ['bib', 'M', ['warning template-lines', ...lowResolution]],
    );
    await assertPanelsShow(result, ARTWORK, { strayPixels: 200 });
  });
}

test('a picture’s empty panel is found, guides and all', async (t) => {
  const oneSided = drawOn(
    template.replace(/<g transform="translate\(/g, '<g display="none" transform="translate('),
    '<rect x="30" y="30" width="280" height="390"/>',
  );
  const findings = summary(await read(bytesOf(await exported(t, oneSided, 'image/jpeg', 1500))));
  assert.deepEqual(
    findings.filter((each) => /empty|bleed/.test(each)),
    ['warning short-of-bleed front', 'warning empty-panel back'],
  );
});

test('an SVG that only holds a picture of the template is read from its pixels', async (t) => {
  const flattened = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1400 1400"><image href="${await exported(t, clean, 'image/png', 1400)}"/></svg>`;
  const result = await read(flattened);
  assert.deepEqual([result.product, summary(result)[0]], ['bib', 'warning template-lines']);
});

test(
  'nothing of a real pattern is taken for artwork',
  { skip: needsCorpus.skip || needs('rsvg-convert').skip },
  async () => {
    for (const path of corpusFiles('patterns')) {
      const seams = [...readFileSync(path, 'utf8').matchAll(/<path\s+class="fabric" id="([^"]+)"/g)];
      const panels = Object.fromEntries(seams.map(([, id]) => [id, `#${id}`]));
      const catalog = { products: [{ id: 'real', sizes: { M: path }, panels }] };
      const blank = await (await createTemplate({ catalog, product: 'real' })).text();
      for (const file of [blank, optimize(blank).data, await convert(blank, ['svg', 'rsvg-convert', '-f', 'svg'])]) {
        const expected = Object.keys(panels).map((panel) => `warning empty-panel ${panel}`);
        assert.deepEqual(summary(await read(file, { catalog })), expected, path);
      }
    }
  },
);

test('the demo’s designs are read alike after each program', needs('inkscape', 'rsvg-convert'), async () => {
  const kit = await loadCatalog('demo/kit/catalog.json');
  const catalog = { products: kit.products.map((product) => ({ ...product, views: [] })) };
  for (const { id } of catalog.products) {
    const saved = readFileSync(`demo/kit/${id}-design.svg`, 'utf8');
    const { size } = await read(saved, { catalog });
    const files = [
      optimize(saved).data,
      await convert(saved, ['svg', 'rsvg-convert', '-f', 'svg']),
      await convert(saved, ['pdf', 'inkscape', '-T'], ['svg', 'inkscape', '-l']),
    ];
    for (const file of files) {
      const result = await read(file, { catalog });
      assert.deepEqual([result.product, result.size, summary(result)], [id, size, []]);
    }
    const picture = await read(await convert(saved, ['png', 'rsvg-convert', '-w', '900']), { catalog });
    assert.deepEqual([picture.product, picture.size], [id, size]);
  }
});
