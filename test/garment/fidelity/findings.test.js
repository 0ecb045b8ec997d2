import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mergeRoster } from '../../../dist/node.js';
import { writePng } from '../../../src/codecs/png/png-writer.ts';
import { pack, unpack } from '../../../src/graphics/drawing/pack.ts';
import { BACKGROUND, pngAddress, summary } from '../design/support.js';
import { nodesOf, paint } from '../preview/support.js';
import { bibCatalog, designOf, FONT, printed } from '../print/support.js';

const name = (attributes = '') =>
  `<text x="530" y="150" text-anchor="middle" ${FONT} font-size="60" ${attributes}>{{Name}}</text>`;
const messagesOf = async (artwork) =>
  (await designOf(BACKGROUND + artwork)).findings.map(({ severity, message }) => `${severity}: ${message}`).join('\n');
const onFront = (attributes) => `<rect x="50" y="50" width="99" height="99" ${attributes}/>`;

test('what cannot be drawn is an error that names it', async () => {
  const avif = btoa('\0\0\0\x1cftypavif\0\0\0\0');
  for (const [artwork, message] of [
    [`<image x="50" y="50" width="9" height="9" href="data:image/avif;base64,${avif}"/>`, /format AVIF.*PNG or JPEG/],
    [`<hatch id="h"/>${onFront('fill="url(#h)"')}`, /element “hatch” on “front”/],
    [onFront('style="outline:2px solid red"'), /style “outline: 2px solid red”/],
    [onFront('style="mask-image:conic-gradient(red,transparent)"'), /style “mask-image: conic/],
    [onFront('fill="url(swatches.svg#a)"'), /another file, “swatches.svg”/],
  ]) {
    assert.match(await messagesOf(artwork), new RegExp(`^error: .*${message.source}[^\\n]*$`));
  }
});

test('a colour that is not understood is no finding, and leaves the one before it', async () => {
  const { findings, panels } = await designOf(BACKGROUND + onFront('style="fill:#123456;fill:nonsense(1)"'));
  assert.deepEqual(findings, []);
  assert.match(await panels[0].blob.text(), /fill="#123456"/);
});

test('inks stay beside their sRGB colour, also through a panel’s file', async () => {
  const { panels } = await designOf(
    onFront('fill="#f00 device-cmyk(0,1,.9,0)" stroke="#00f icc-color(FOGRA39,1,.5,0,0)"'),
  );
  const [group] = await nodesOf(/<g clip-path[^>]*>(.*)<\/g>/s.exec(await panels[0].blob.text())[1]);
  const { fill, stroke } = group.children?.[0] ?? group;
  assert.deepEqual(
    [fill.paint.rgb, fill.paint.cmyk, stroke.paint.cmyk],
    [
      [255, 0, 0],
      [0, 1, 0.9, 0],
      [1, 0.5, 0, 0],
    ],
  );
});

test('a weight or an italic that the catalogue lacks is a finding', async () => {
  assert.match(await messagesOf(name().replace('700', '300')), /^warning: .*“Barlow Condensed”.*weight 300/);
  assert.match(await messagesOf(name('font-style="italic"')), /^warning: .*in italic/);
});

test('one fault on several panels is one finding, which lists them', async () => {
  const { findings } = await designOf(
    `<image width="700" height="450" preserveAspectRatio="none" href="${await pngAddress(70, 70)}"/>`,
  );
  assert.deepEqual(
    findings.map(({ code, panels }) => [code, panels]),
    [['low-resolution', ['front', 'back']]],
  );
  assert.match(findings[0].message, /“front”, “back”/);
});

test('a transparent part of a picture is not ink', async () => {
  const png = await writePng(
    paint(70, 45, (x, y) => [255, 0, 0, Math.hypot(x - 17, y - 22) < 5 ? 255 : 0]),
  ).arrayBuffer();
  const design = await designOf(
    `<image width="700" height="450" href="data:image/png;base64,${Buffer.from(png).toString('base64')}"/>`,
  );
  assert.deepEqual(
    summary(design).filter((each) => !/resolution/.test(each)),
    ['warning empty-panel back', 'info short-of-bleed front'],
  );
});

test('a value that would not show is a problem that names its row', async () => {
  const hidden = {
    unpainted: name('fill="none"'),
    clear: name('opacity="0"'),
    clipped: `<clipPath id="c"><rect x="480" width="100" height="400"/></clipPath>${name('clip-path="url(#c)"')}`,
    covered: `${name()}<rect x="580" y="80" width="90" height="99" fill="red"/>`,
    'off its panel': name().replace('y="150"', 'y="35"'),
  };
  for (const [how, artwork] of Object.entries(hidden)) {
    const error = await mergeRoster(await designOf(artwork), [{ Name: 'Samplename' }]).then(
      () => assert.fail(how),
      (thrown) => thrown,
    );
    assert.deepEqual(
      error.problems?.map(({ row, code }) => [row, code]),
      [[2, 'hidden-value']],
      how,
    );
    assert.match(error.message, /^Row 2.*“Samplename” would not show in full on “back”/);
  }
});

test('a value in two clipped halves, or over its own shadow, shows', async () => {
  const half = (x) =>
    `<clipPath id="c${x}"><rect x="${x}" width="140" height="400"/></clipPath>${name(`clip-path="url(#c${x})"`)}`;
  for (const artwork of [half(390) + half(530), name('fill="grey" dx="3"') + name()]) {
    assert.equal((await printed(await designOf(artwork), [{ Name: 'Sample' }])).length, 1);
  }
});

test('a name falls back to another font of the catalogue', async () => {
  const catalog = bibCatalog();
  const record = { Name: 'ИВАНОВ' };
  await assert.rejects(
    mergeRoster(await designOf(name(), catalog), [record]),
    ({ problems }) => problems[0].code === 'missing-glyph',
  );
  const [product] = catalog.products;
  const more = {
    products: [
      {
        ...product,
        fonts: [...product.fonts, 'node_modules/@expo-google-fonts/noto-sans/700Bold/NotoSans_700Bold.ttf'],
      },
    ],
  };
  assert.match((await printed(await designOf(name(), more), [record]))[0], /fill="none">ИВАНОВ</);
});

test('a pattern’s scripts and event attributes do not reach print files', async () => {
  const active =
    '<script>run()</script><a href="javascript:run()"><rect width="1" height="1" onclick="run()"><set attributeName="x" to="run()"/></rect></a>';
  assert.doesNotMatch((await printed(await designOf(name(), bibCatalog(active)), [{ Name: 'Sample' }]))[0], /run\(/);
});

test('a clone and a swatch are read, packed and written once, however often they are used', async () => {
  const shapes = (count) =>
    Array.from({ length: count }, (_, at) => `<circle cx="${at % 30}" cy="${at / 40}" r="1"/>`).join('');
  const spread = (count, make) =>
    Array.from({ length: count }, (_, at) => make(`x="${40 + (at % 20) * 11}" y="${40 + (at / 20) * 14}"`)).join('');
  const swatch = `<pattern id="p" width="1" height="1">${shapes(600)}</pattern>${spread(450, (place) => `<rect ${place} width="9" height="9" fill="url(#p)"/>`)}`;
  const crest = (count) =>
    `<defs><g id="crest">${shapes(900)}</g></defs>${spread(count, (place) => `<use href="#crest" ${place}/>`)}`;
  for (const artwork of [swatch, crest(301)]) assert.ok((await designOf(artwork)).panels[0].blob.size < 500_000);
  const [first, second] = await unpack(pack(await nodesOf(crest(2))));
  assert.equal(first.children, second.children);
});
