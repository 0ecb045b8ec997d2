import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { unzipSync } from 'fflate';
import { createTemplate, mergeRoster } from '../../../dist/node.js';
import { readPlainPng } from '../../../src/codecs/png/png-reader.ts';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import { needs, run, scratchFolder } from '../../support/programs.js';
import { drawOn, read, summary } from '../design/support.js';
import { assertNear, bibCatalog, designOf, FONT, FONT_FILE, picture, printed, RED } from '../print/support.js';
import { keepPictures, squareCatalog, strayPixels } from './pictures.js';

const folder = scratchFolder();
const square = squareCatalog([]);
const asLogo = {
  catalog: {
    version: 2,
    products: [{ ...square.products[0], placements: { all: { panel: 'front', x: 0, y: 0, width: 400, height: 400 } } }],
  },
  placement: 'all',
};

/** A page of 100 points a side. */
async function pdfOf(content, resources = () => ({}), finish = () => undefined) {
  const document = await PDFDocument.create();
  const { context } = document;
  const { node } = document.addPage([100, 100]);
  node.set(PDFName.of('Contents'), context.register(context.flateStream(content)));
  node.set(PDFName.of('Resources'), context.obj(resources(context, document)));
  finish(document);
  return document.save();
}

const frontOf = async (file) => (await read(file, asLogo)).panels[0].blob.text();

test('CMYK values, spot inks and overprint stay with the artwork', async () => {
  const tint = { FunctionType: 2, Domain: [0, 1], C0: [0, 0, 0, 0], C1: [0, 1, 0.8, 0], N: 1 };
  const resources = () => ({
    ColorSpace: { S: ['Separation', 'Club Red', 'DeviceCMYK', tint] },
    ExtGState: { O: { op: true } },
  });
  const front = await frontOf(await pdfOf('1 .5 0 .1 k 0 0 50 99 re f /O gs /S cs .5 scn 50 0 49 99 re f', resources));
  assert.match(front, /data-fill-ink="device-cmyk\(1,0.5,0,0.1\)"\/>/);
  assert.match(front, /icc-named-color\(spot,&quot;Club Red&quot;,0.5\)" data-overprint="fill"/);
});

test('a hidden layer stays hidden, and a mesh is a finding', async () => {
  const resources = (context, { catalog }) => {
    const layer = context.register(context.obj({ Type: 'OCG' }));
    catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: [layer], D: { OFF: [layer] } }));
    return { Properties: { L: layer }, Shading: { M: { ShadingType: 6, ColorSpace: 'DeviceRGB' } } };
  };
  const design = await read(
    await pdfOf('0 0 1 rg 0 0 50 50 re f /OC /L BDC 1 0 0 rg 0 0 9 9 re f EMC /M sh', resources),
    asLogo,
  );
  assert.deepEqual((await design.panels[0].blob.text()).match(/fill="#\w+"/g), ['fill="#0000ff"']);
  assert.match(design.findings[0].message, /mesh gradient/);
});

test('a file that cannot be read says what it is', async () => {
  const whole = await pdfOf('0 0 9 9 re f');
  const noContent = await pdfOf(
    'BT /F 9 Tf (This is an Adobe Illustrator File that was saved without PDF Content.) Tj ET',
    () => ({ Font: { F: { Subtype: 'Type1', BaseFont: 'Helvetica' } } }),
  );
  const looping = await pdfOf('/X Do', (context) => ({
    XObject: { X: context.register(context.stream('/X Do', { Subtype: 'Form' })) },
  }));
  for (const [file, code, message] of [
    [whole.subarray(0, -40), 'corrupt', /damaged or cut off/],
    [await pdfOf('', undefined, (document) => document.encrypt({ userPassword: 'sample' })), 'encrypted', /password/],
    [noContent, 'unsupported-format', /PDF Compatible/],
    [looping, 'too-large', /nested/],
    ['%!PS-Adobe-3.0 EPSF-3.0', 'unsupported-format', /EPS.*export/],
    ['8BPS\0\x01', 'unsupported-format', /PSD.*export/],
    ['RIFF\0\0\0\0CDRA', 'unsupported-format', /CDR.*export/],
  ]) {
    await assert.rejects(read(file), { code, message });
  }
});

test(
  'a template that comes back as the second page of a PDF is identified, and its placeholder merges',
  needs('rsvg-convert'),
  async () => {
    const catalog = bibCatalog();
    const artwork = `<rect width="700" height="450" fill="#fc0"/><text x="530" y="150" text-anchor="middle" ${FONT} font-size="60" fill="red">No {{Name}}</text>`;
    const [blank, svg, pdf, fonts] = ['blank.svg', 'design.svg', 'design.pdf', 'fonts.conf'].map((name) =>
      join(folder, name),
    );
    writeFileSync(blank, '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
    writeFileSync(svg, drawOn(await (await createTemplate({ catalog, product: 'bib' })).text(), artwork));
    writeFileSync(
      fonts,
      `<fontconfig><dir>${join(FONT_FILE, '..')}</dir><include>/etc/fonts/fonts.conf</include><cachedir>${folder}</cachedir></fontconfig>`,
    );
    await run('rsvg-convert', ['-f', 'pdf', '-o', pdf, blank, svg], {
      env: { ...process.env, FONTCONFIG_FILE: fonts },
    });
    const design = await read(readFileSync(pdf), { catalog });
    assert.deepEqual([design.product, design.size, summary(design)], ['bib', 'M', []]);
    const inkOf = async (each) => picture((await printed(each, [{ Name: 'Quigley' }]))[0]).inkOf(RED);
    assertNear(await inkOf(design), await inkOf(await designOf(artwork, catalog)));
  },
);

test(
  'each real file is shown as Poppler draws it',
  { skip: needsCorpus.skip || needs('pdftocairo').skip },
  async () => {
    const unlike = [];
    for (const path of corpusFiles('pdf')) {
      // On a square page of its own, with a white sheet under it so that the whole page is the logo.
      const document = await PDFDocument.load(readFileSync(path));
      const page = document.getPage(0);
      const { x, y, width, height } = page.getCropBox();
      const side = Math.max(width, height);
      for (const box of ['setMediaBox', 'setCropBox']) page[box](x, y, side, side);
      page.node.normalize();
      page.node
        .Contents()
        .insert(0, document.context.register(document.context.stream(`q 1 g ${x} ${y} ${side} ${side} re f Q`)));
      const file = join(folder, 'real.pdf');
      writeFileSync(file, await document.save());
      // Poppler draws a line of no width as one pixel. At twice the size that is about the quarter point that it prints as.
      await run('pdftocairo', ['-png', '-singlefile', '-scale-to', '800', '-W', '800', '-H', '800', file, file]);
      const { previews, findings } = await read(readFileSync(file), asLogo);
      const pictures = await Promise.all(
        [readFileSync(`${file}.png`), await previews[0].blob.arrayBuffer()].map((bytes, at) =>
          readPlainPng(new Uint8Array(bytes), at === 0 ? 2 : 1),
        ),
      );
      await keepPictures(basename(path), pictures);
      const [stray, errors] = [strayPixels(...pictures), findings.filter(({ severity }) => severity === 'error')];
      if (stray > 160 || errors.length > 0) unlike.push(`${basename(path)}: ${stray} ${errors[0]?.message ?? ''}`);
    }
    assert.equal(unlike.join('\n'), '');
  },
);

test('a PDF template comes back with artwork in a spot ink, which reaches its own plate', needs('gs'), async () => {
  const catalog = bibCatalog();
  const template = await createTemplate({ catalog, product: 'bib', format: 'pdf' });
  const document = await PDFDocument.load(await template.arrayBuffer());
  assert.deepEqual(summary(await read(await document.save(), { catalog })), [
    'warning empty-panel front',
    'warning empty-panel back',
  ]);
  const { context } = document;
  const page = document.getPage(0);
  const tint = { FunctionType: 2, Domain: [0, 1], C0: [0, 0, 0, 0], C1: [0, 1, 0.8, 0], N: 1 };
  const resources = { ColorSpace: { S: ['Separation', 'Club Red', 'DeviceCMYK', tint] } };
  const form = context.stream('/S cs 1 scn 0 0 9000 9000 re f', {
    Subtype: 'Form',
    BBox: [0, 0, 9000, 9000],
    Resources: resources,
  });
  const name = page.node.newXObject('Art', context.register(form));
  page.node.Contents().insert(0, context.register(context.stream(`${name} Do`)));
  const design = await read(await document.save(), { catalog });
  assert.deepEqual(summary(design), []);
  const zip = await mergeRoster(design, [{ Name: 'Sample', Size: 'L' }], { format: 'pdf' });
  writeFileSync(join(folder, 'print.pdf'), unzipSync(new Uint8Array(await zip.arrayBuffer()))['01-Sample-L.pdf']);
  await run('gs', ['-q', '-sDEVICE=tiffsep', '-r10', '-sCompression=none', '-o', 'plate.tif', 'print.pdf'], {
    cwd: folder,
  });
  const plate = readFileSync(join(folder, 'plate(Club Red).tif'));
  assert.ok(plate.filter((value) => value === 0).length > 0.5 * plate.length);
});
