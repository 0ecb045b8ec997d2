import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { test } from 'node:test';
import fc from 'fast-check';
import { BobbinError } from '../../../src/common/errors.ts';
import { openUpload } from '../../../src/garment/design/open-upload.ts';
import { SVG, svg } from '../template/support.js';
import { ARTWORK, assertPanelsShow, BACKGROUND, drawOn, pngAddress, read, summary, template } from './support.js';

test('nothing in an upload is fetched, and nothing active or outside is left in the panels', async (t) => {
  const requests = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url))));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close());
  const outside = `http://127.0.0.1:${server.address().port}/outside`;
  const box = 'x="50" y="200" width="50" height="50"';
  const inner = btoa(
    svg(`<script>run()</script><image href="${outside}"/><rect width="200" height="100" fill="red" onload="run()"/>`),
  );
  const artwork = `${BACKGROUND}<style>@import url(${outside}); .a { fill: u\\72l(${outside}); cursor: url(${outside}) }
      @font-face { font-family: a; src: url(${outside}) }</style>
    <script href="${outside}">run()</script><h:script xmlns:h="http://www.w3.org/1999/xhtml">run()</h:script>
    <a href="javascript:run()"><rect ${box} fill="blue" onclick="run()"><set attributeName="href" to="${outside}"/></rect></a>
    <rect ${box} class="a" fill="none" xml:base="${outside}" filter="url(${outside}#f)" style="mask: image-set('${outside}' 1x)"/>
    <use xmlns:l="http://www.w3.org/1999/xlink" l:href="${outside}#a"/><use href="data:image/svg+xml;base64,${inner}#a"/>
    <filter id="f"><feImage href="${outside}"/></filter><rect x="400" y="200" width="9" height="9" filter="url(#f)"/>
    <foreignObject ${box}><iframe xmlns="http://www.w3.org/1999/xhtml" src="${outside}">Text</iframe></foreignObject>
    <image x="50" y="300" width="100" height="50" href="data:image/svg+xml;base64,${inner}"/>`;
  const entity = `<!DOCTYPE svg SYSTEM "${outside}" [<!ENTITY far SYSTEM "${outside}">]><?xml-stylesheet href="${outside}"?>`;
  const file = drawOn(template, artwork).replace('<svg ', `${entity}<svg onload="run()" `);
  const design = await read(file);

  for (const { blob } of design.panels) {
    const unpacked = (await blob.text()).replace(/base64,([^"]*)/g, (_, base64) => atob(base64));
    assert.doesNotMatch(unpacked, /outside|run\(|script|foreignObject|<set|<a /);
  }
  assert.deepEqual([...new Set(summary(design))].sort(), [
    'error content-removed back',
    'error content-removed front',
    'error linked-image back',
    'error linked-image front',
    'warning content-removed',
  ]);
  await assertPanelsShow(
    design,
    `${BACKGROUND}<rect ${box} fill="blue"/><rect x="50" y="300" width="100" height="50" fill="red"/>`,
  );
  await assert.rejects(read(file.replace('<script', '&far;<script')), { code: 'corrupt' });
  assert.deepEqual(requests, []);
});

const levels = (count, make) => Array.from({ length: count }, (_, level) => make(level + 1, level)).join('');
const hugePng = Buffer.from((await pngAddress(1, 1)).split(',')[1], 'base64');
hugePng.writeUInt32BE(30_000, 16);
hugePng.writeUInt32BE(30_000, 20);
const clones = `<defs><path id="a0" d="M0 0h9v9z"/>${levels(12, (level, below) => `<g id="a${level}">${`<use href="#a${below}"/>`.repeat(10)}</g>`)}</defs><use href="#a12"/>`;

const tooLarge = {
  entities: [
    /entities/,
    `<!DOCTYPE svg [<!ENTITY a0 "ha">${levels(12, (level, below) => `<!ENTITY a${level} "${`&a${below};`.repeat(10)}">`)}]>${svg('<text>&a12;</text>')}`,
  ],
  'an entity that names itself': [/entities/, `<!DOCTYPE svg [<!ENTITY a "&a;">]>${svg('<text>&a;</text>')}`],
  nesting: [/nested deeper/, `<svg ${SVG}>${'<g>'.repeat(100_000)}`],
  'clones of clones': [/clones/, drawOn(template, clones)],
  'clones in an embedded SVG': [
    /clones/,
    drawOn(template, `<image href="data:image/svg+xml;base64,${btoa(svg(clones))}"/>`),
  ],
  'a long chain of clones': [
    /chain/,
    drawOn(
      template,
      `<path id="a0" d="M0 0h9v9z"/>${levels(5000, (level, below) => `<use id="a${level}" href="#a${below}"/>`)}`,
    ),
  ],
  'a loop of clones': [/loop/, drawOn(template, '<g id="a"><use href="#a"/></g>')],
  'masks of masks': [
    /masks/,
    drawOn(
      template,
      `${levels(12, (level, below) => `<mask id="a${level}">${`<path d="M0 0h9v9z" class="m${below}"/>`.repeat(10)}</mask><style>.m${level}{mask:url(#a${level})}</style>`)}<path d="M0 0h9v9z" class="m12"/>`,
    ),
  ],
  'a picture’s pixels': [/pixels/, hugePng],
  'an embedded picture’s pixels': [
    /pixels/,
    drawOn(template, `<image href="data:image/jpeg;base64,${hugePng.toString('base64')}"/>`),
  ],
};
for (const [name, [message, file]] of Object.entries(tooLarge)) {
  test(`past the limit: ${name}`, () => assert.rejects(read(file), { code: 'too-large', message }));
}

test('a file that is no design says what it is', async () => {
  await assert.rejects(read(''), { code: 'empty' });
  await assert.rejects(read('%PDF-1.7\n'), { code: 'corrupt', message: /PDF.*cut off/ });
  await assert.rejects(read('Name,Size\n'), { code: 'unsupported-format', message: /SVG, PNG or JPEG/ });
  await assert.rejects(read(template.slice(0, -9)), { code: 'corrupt', message: /cut off/ });
  await assert.rejects(read(hugePng.subarray(0, 12)), { code: 'corrupt' });
});

test('any changed byte gives a drawing or an error of the kit’s own', async () => {
  const original = new TextEncoder().encode(svg(`<style>.a>b{fill:url(#fade)}</style>${ARTWORK}<use href="#fade"/>`));
  const property = fc.asyncProperty(fc.nat(original.length - 1), fc.nat(255), async (at, byte) => {
    await openUpload({ name: 'design.svg', bytes: original.with(at, byte) }).catch((error) =>
      assert.ok(error instanceof BobbinError, error.stack),
    );
  });
  await fc.assert(property, { seed: 5, numRuns: 500 });
});
