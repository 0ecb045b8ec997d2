import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { test } from 'node:test';
import jpeg from 'jpeg-js';
import { createTemplate } from '../../../dist/node.js';
import { readPlainPng } from '../../../src/codecs/png/png-reader.ts';
import { needsCorpus } from '../../support/corpus.js';
import { needs } from '../../support/programs.js';
import { read } from '../design/support.js';
import { TEAGAN } from '../pattern/support.js';
import { merged, output, pageSizes, plates, poppler, saved, textOf } from './pdf-support.js';
import { assertNear, bibCatalog, designOf, FONT, FONT_FILE, inspect, RED, version2 } from './support.js';

const tools = needs('qpdf', 'pdftocairo', 'gs');
const NAME = `<text x="530" y="200" font-size="50" text-anchor="middle" ${FONT}>{{Name}}</text>`;
const TEAM = [
  { Name: 'Okafor', Number: 7, Size: 'M', Qty: 2 },
  { Name: 'Müller', Number: 10, Size: 'Large', Qty: 1 },
];

test('a PDF is at true size, with outlined lettering and a label on each piece', tools, async () => {
  const design = await designOf(`<rect x="60" y="70" width="80" height="40" fill="#f00"/>${NAME}`);
  const files = await merged(design, TEAM);
  assert.deepEqual(Object.keys(files), ['01-Okafor-7-M-x2.pdf', '02-Müller-10-L.pdf', 'job-sheet.pdf', 'players.csv']);
  assert.deepEqual(await pageSizes(files.first), [[900, 560]]);
  const { inkOf, colourAt } = inspect(await poppler(files.first));
  assertNear(inkOf(RED), { left: 60, top: 70, width: 80, height: 40 }, 1);
  assert.deepEqual(colourAt(45, 415), [255, 255, 255], 'The factory’s mark is hidden.');
  assert.match(await textOf(files.first), /bib · M · front · Okafor 7\s+bib · M · back · Okafor 7/);
  assert.doesNotMatch(await output('pdffonts', files.first), /TrueType|Type 1|CID/);
  assert.equal((await output('pdfimages', '-list', files.first)).trim().split('\n').length, 2);
  const mirrored = inspect(await poppler((await merged(design, TEAM, { mirror: true })).first));
  assertNear(mirrored.inkOf(RED), { right: 840, top: 70 }, 1);
  const sheet = await textOf(files['job-sheet.pdf']);
  for (const part of [/M 2\s+L 1\s+Total 3/, /Müller 10 L 1/, /#ff0000/]) assert.match(sheet, part);
  assert.deepEqual((await pageSizes(files['job-sheet.pdf']))[0], [210, 297]);
});

test('inks reach their plates, also under transparency, and the cut line overprints', tools, async () => {
  const colours = [
    { name: 'Club Red #1', rgb: '#c8102e', cmyk: [2, 100, 85, 6], spot: true },
    { name: 'Navy', rgb: '#001f5b', cmyk: [100, 80, 0, 40] },
  ];
  const artwork = `<rect x="10" y="10" width="320" height="100" fill="#001f5b"/><rect x="50" y="150" width="50" height="50" fill="#c8102e"/>
    <rect x="150" y="150" width="50" height="50" style="fill:#fc0 device-cmyk(0, 0.2, 0.9, 0)"/>
    <rect x="50" y="250" width="50" height="50" fill="#c8102e" opacity=".5"/>
    <linearGradient id="g"><stop stop-color="#c8102e"/><stop offset="1" stop-color="#001f5b"/></linearGradient>
    <rect x="50" y="330" width="200" height="50" fill="url(#g)"/>`;
  const files = await merged(await designOf(artwork, version2(bibCatalog(), { colours })), [{}], { cutLine: true });
  await pageSizes(files.first);
  const inks = await plates(files.first);
  const at = (x, y) => ['Cyan', 'Magenta', 'Yellow', 'Black', 'Club Red #1'].map((ink) => inks[ink](x, y));
  assertNear(at(100, 60), [100, 80, 0, 40, 0], 1);
  assertNear(at(75, 175), [0, 0, 0, 0, 100], 1);
  assertNear(at(175, 175), [0, 20, 90, 0, 0], 1);
  assertNear(at(75, 275), [0, 0, 0, 0, 50], 1);
  assertNear(at(150, 350), [50, 40, 0, 20, 50], 2);
  assert.deepEqual([inks.CutContour(30, 60), inks.CutContour(35, 60)], [100, 0]);
  assert.match(await textOf(files['job-sheet.pdf']), /Club Red #1 Spot ink C 2\s+M 100\s+Y 85\s+K 6/);
});

test('an order holds a photo once and unchanged, and only a blur becomes pixels', tools, async () => {
  const data = Buffer.alloc(600 * 400 * 4).map((_, at) => (at * at) % 251);
  const photo = jpeg.encode({ width: 600, height: 400, data }, 90).data;
  const design =
    await designOf(`<image width="700" height="466" href="data:image/jpeg;base64,${photo.toString('base64')}"/>
    <filter id="b"><feGaussianBlur stdDeviation="1"/></filter><circle cx="100" cy="100" r="20" filter="url(#b)"/>${NAME}`);
  const team = Array.from({ length: 10 }, () => TEAM).flat();
  const { first } = await merged(design, team, { layout: 'order' });
  assert.equal((await pageSizes(first)).length, 30);
  assert.ok(readFileSync(first).includes(photo));
  assert.ok(statSync(first).size < photo.length + 250_000, `${statSync(first).size} bytes`);
  const images = (await output('pdfimages', '-list', first)).split('\n').map((line) => line.trim().split(/\s+/));
  const blurs = images.filter((row) => row[2] === 'image' && row[8] !== 'jpeg');
  assert.ok(
    blurs.length >= 30 && blurs.every((row) => row[3] < 400 && row[12] >= 150 && row[13] >= 150),
    blurs.join('\n'),
  );
});

test(
  'Teagan goes from the file as supplied to a roll with four labelled pieces a shirt',
  { skip: tools.skip || needsCorpus.skip },
  async () => {
    const catalog = {
      version: 2,
      products: [{ ...TEAGAN, fonts: [FONT_FILE], print: { layout: 'roll', rollWidth: 1600 } }],
    };
    const design = await designOf(
      `<rect width="1300" height="1090" fill="#f00"/><text x="940" y="250" font-size="70" text-anchor="middle" ${FONT}>{{Name}}</text>`,
      catalog,
    );
    const team = [
      { Name: 'Okafor', Size: '2XL', Qty: 2 },
      { Name: 'Li', Size: 'Medium', Qty: 4 },
    ];
    const [warnings, lengths] = [[], []];
    const files = await merged(design, team, {
      onWarning: ({ code }) => warnings.push(code),
      onRollLength: (mm) => lengths.push(mm),
    });
    assert.deepEqual(warnings, []);
    const pages = await pageSizes(files['teagan-roll.pdf']);
    assert.ok(pages.length === 2 && pages.every(([width, length]) => width === 1600 && length <= 5080), String(pages));
    assertNear(lengths, [pages[0][1] + pages[1][1]]);
    assert.match(await textOf(files['job-sheet.pdf']), new RegExp(`takes ${Math.ceil(lengths[0] / 10) / 100} m`));
    const labels = (await textOf(files.first)).match(/Teagan · \w+ · [\w-]+ · \w+/g);
    for (const piece of Object.keys(TEAGAN.panels)) {
      assert.equal(labels.filter((label) => label.endsWith(`XXL · ${piece} · Okafor`)).length, 2);
      assert.equal(labels.filter((label) => label.endsWith(`M · ${piece} · Li`)).length, 4);
    }
    const { colourAt } = inspect(await poppler(files.first));
    // The first front: its seam ends 40 mm above the end of its bleed.
    for (const y of [400, 800, 828]) assert.deepEqual(colourAt(360, y), RED);
  },
);

test('a PNG has true size, a clear ground and no join between its strips', tools, async () => {
  const design = await designOf('<rect x="10" y="10" width="320" height="440" fill="#f00"/>');
  const files = await merged(design, [{}], { format: 'png', dpi: 127, mirror: true });
  const bytes = readFileSync(files['01-M.png']);
  assert.equal(bytes.readUInt32BE(bytes.indexOf('pHYs') + 4), 5000);
  const { width, height, data } = await readPlainPng(new Uint8Array(bytes));
  assert.deepEqual([width, height, data[3]], [4500, 2800, 0]);
  for (let y = 200; y < 2100; y++)
    assert.deepEqual([...data.subarray((y * width + 3500) * 4).subarray(0, 4)], [255, 0, 0, 255]);
  assert.ok(files['job-sheet.pdf']);
});

test('a PDF template has the SVG’s page, named layers and readable codes', tools, async () => {
  const catalog = bibCatalog();
  const [svg, pdf] = await Promise.all(['svg', 'pdf'].map((format) => createTemplate({ catalog, format, lang: 'de' })));
  assert.deepEqual([pdf.name, pdf.type], ['bib-M-template.pdf', 'application/pdf']);
  const path = saved(Buffer.from(await pdf.arrayBuffer()), 'template.pdf');
  assertNear((await pageSizes(path))[0], /width="([\d.]+)mm" height="([\d.]+)mm"/.exec(await svg.text()).slice(1), 1);
  const json = await output('qpdf', '--json', path);
  for (const [, layer] of (await svg.text()).matchAll(/data-name="([^"]+)"/g))
    assert.ok(json.includes(`"u:${layer}"`), layer);
  await output('pdftocairo', '-svg', path, `${path}.svg`);
  const design = await read(readFileSync(`${path}.svg`), { catalog });
  assert.deepEqual(
    [design.product, design.size, ...design.findings.map(({ code }) => code)].filter((code) => code !== 'empty-panel'),
    ['bib', 'M'],
  );
});
