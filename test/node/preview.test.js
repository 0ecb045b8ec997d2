import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import jpeg from 'jpeg-js';
import { createTemplate, meshPoint, readDesign } from '../../dist/node.js';
import { withArtwork } from '../../scripts/garments/artwork.mjs';
import { colourAt, decode, paint } from '../garment/preview/support.js';
import { bobbin, scratchFolder } from '../support/programs.js';

const kit = (name) => fileURLToPath(new URL(`../../demo/kit/${name}`, import.meta.url));
const folder = scratchFolder();

const preview = (...args) => bobbin(['preview', ...args]);

test('a brand’s own pattern and JPEG photo give a preview of the photo’s size, in the artwork’s colours', async () => {
  const pattern = `<svg xmlns="http://www.w3.org/2000/svg" width="600mm" height="500mm" viewBox="0 0 6000 5000">
    <g transform="translate(1000 500)"><rect data-panel="flag" width="4000" height="3000" fill="none" stroke="black"/></g></svg>`;
  writeFileSync(join(folder, 'flag.svg'), pattern);
  writeFileSync(
    join(folder, 'white.jpg'),
    jpeg.encode(
      paint(500, 400, () => [255, 255, 255]),
      100,
    ).data,
  );
  const mesh = [[[40, 60], [250, 20], [460, 60]], [[60, 340], [250, 380], [440, 340]]]; // prettier-ignore
  const views = ['second', 'first'].map((name) => ({ name, photo: 'white.jpg', panels: { flag: { mesh } } }));
  const catalog = join(folder, 'catalog.json');
  writeFileSync(catalog, JSON.stringify({ products: [{ id: 'flag', sizes: { one: 'flag.svg' }, views }] }));

  const template = await (await createTemplate({ catalog, product: 'flag' })).text();
  const artwork = `<rect x="0" y="0" width="2000" height="5000" fill="#e6194b"/>
    <text x="3000" y="3000" font-size="2000" font-family="Unheard Of" fill="#00f">I</text>`;
  const { previews } = await readDesign(new Blob([withArtwork(template, artwork)]), { catalog });
  assert.deepEqual(
    previews.map(({ name, blob }) => [name, blob.type]),
    [
      ['second', 'image/png'],
      ['first', 'image/png'],
    ],
  );
  const pixels = await decode(previews[0].blob);
  const colourOn = (u, v, right = 0) =>
    colourAt(pixels, ...meshPoint(mesh, u, v).map((at, axis) => Math.floor(axis ? at : at + right)));
  assert.deepEqual([pixels.width, pixels.height], [500, 400]);
  assert.deepEqual(colourOn(0.25, 0.5, -2), [0xe6, 0x19, 0x4b, 255]);
  assert.deepEqual(colourOn(0.25, 0.5, 2), [255, 255, 255, 255]);
  assert.deepEqual(colourOn(0, 0.5, -2), [255, 255, 255, 255]);
  assert.deepEqual(colourOn(0.57, 0.6), [0, 0, 255, 255], 'text shows with no font in the catalogue');
});

test('a mesh for a panel that the pattern lacks is named', async () => {
  const [tee] = JSON.parse(readFileSync(kit('catalog.json'), 'utf8')).products;
  const views = [{ name: 'front', photo: kit('tee-front.png'), panels: { hood: tee.views[0].panels.front } }];
  const catalog = { products: [{ id: 'tee', sizes: { M: kit('tee-m.svg') }, views }] };
  await assert.rejects(readDesign(kit('tee-design.svg'), { catalog }), { code: 'invalid-config', message: /hood/ });
});

test('the command makes a batch, and goes on past a bad file', async () => {
  const [out, bad] = [join(folder, 'new', 'out'), join(folder, 'bad.svg')];
  writeFileSync(bad, '<svg');
  const samples = ['tee', 'shorts', 'vest'].map((id) => kit(`${id}-design.svg`));
  const { status, stdout, stderr } = await preview(bad, ...samples, '--catalog', kit('catalog.json'), '--out', out);
  assert.equal(status, 1);
  assert.match(stderr, /^error \(corrupt\): .*bad\.svg.*\n.*1 of 4 designs.*\n$/, 'the samples have no findings');
  const names = ['shorts', 'tee', 'vest'].flatMap((id) => [`${id}-design-back.png`, `${id}-design-front.png`]);
  assert.deepEqual(readdirSync(out).sort(), names);
  assert.deepEqual(
    stdout.trim().split('\n').sort(),
    names.map((name) => join(out, name)),
  );

  // Wherever a mask is open, the sample's blue or its trim must have reached the cloth: the meshes leave no gap.
  for (const name of names) {
    const files = [join(out, name), kit(name.replace('-design', '').replace('.png', '-mask.png'))];
    const [{ data }, mask] = await Promise.all(files.map((path) => decode(new Blob([readFileSync(path)]))));
    const isGrey = (at) => data[at] === data[at + 1] && data[at] === data[at + 2];
    const isBareEdge = (at) => mask.data[at] === 255 && mask.data[at + 12] + mask.data[at - 12] < 510 && isGrey(at);
    let bare = 0;
    for (let at = 12; at < data.length - 12; at += 4) if (isBareEdge(at)) bare++;
    assert.equal(bare, 0, name);
  }
});

test('the command refuses to run without a catalogue, or to write one file twice', async () => {
  assert.match((await preview('a.svg')).stderr, /--catalog is missing/);
  const { status, stderr } = await preview('a/club.svg', 'b/Club.png', '-c', kit('catalog.json'));
  assert.deepEqual([status, /Two designs are named/.test(stderr)], [2, true]);
});
