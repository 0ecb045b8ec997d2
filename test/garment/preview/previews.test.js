import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { drawPanel } from '../../../src/garment/preview/draw-panel.ts';
import { shadeOntoPhoto } from '../../../src/garment/preview/shade-onto-photo.ts';
import { meshPoint, refineMesh, showingOf, WHOLE_PANEL } from '../../../src/graphics/raster/mesh.ts';
import { decodeView, openingsOf } from '../../../src/garment/preview/photo.ts';
import { wordsOf } from '../../../src/codecs/pixels.ts';
import { writePng } from '../../../src/codecs/png/png-writer.ts';
import { warp } from '../../../src/graphics/raster/warp.ts';
import { colourAt, nodesOf, paint } from './support.js';

const BOX = { x: 200, y: 300, width: 100, height: 100 };
const SQUARE = 'M200,300 h100 v100 h-100 Z';
const WHITE = [255, 255, 255, 255];
const ORANGE = [250, 120, 10, 255];
const fill = (colour) => `<rect x="190" y="290" width="120" height="120" fill="rgb(${colour.slice(0, 3)})"/>`;
const quad = (left, top, right, bottom) => [top, bottom].map((y) => [left, right].map((x) => [x, y]));

async function preview(panels, { photo = paint(300, 300, () => WHITE), mask } = {}) {
  const placed = [];
  for (const { artwork, mesh, outline = SQUARE } of panels)
    placed.push({ mesh, texture: await drawPanel(await nodesOf(artwork), outline, BOX, showingOf([{ mesh, photo }])) });
  shadeOntoPhoto({ photo, openings: mask && openingsOf(mask) }, placed);
  return photo;
}

function centreOfInk({ width, data }) {
  let [sumX, sumY, sum] = [0, 0, 0];
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    const ink = 255 - data[pixel * 4];
    [sumX, sumY, sum] = [
      sumX + ink * ((pixel % width) + 0.5),
      sumY + ink * (Math.floor(pixel / width) + 0.5),
      sum + ink,
    ];
  }
  return [sumX / sum, sumY / sum];
}

const assertNear = ([x1, y1], [x2, y2], limit) =>
  assert.ok(Math.hypot(x2 - x1, y2 - y1) <= limit, `${[x1, y1, x2, y2]}`);

/** Meshes of 2 to 5 points a side, each point up to 12 pixels from its place in an even grid. */
const meshes = fc
  .tuple(fc.integer({ min: 2, max: 5 }), fc.integer({ min: 2, max: 5 }), fc.infiniteStream(fc.nat(24)))
  .map(([columns, rows, shifts]) =>
    refineMesh(quad(20, 20, 260, 260), columns - 1, rows - 1).map((row) =>
      row.map((point) => point.map((value) => value + shifts.next().value)),
    ),
  );

test('a mesh passes through its own points, and 2 × 2 is a plain quad', () => {
  const property = fc.property(meshes, (mesh) => {
    for (const [v, row] of mesh.entries()) {
      row.forEach((point, u) => assertNear(meshPoint(mesh, u / (row.length - 1), v / (mesh.length - 1)), point, 1e-9));
    }
  });
  fc.assert(property, { seed: 1 });
  const skewed = quad(0, 0, 100, 100).with(1, [[0, 100], [200, 300]]); // prettier-ignore
  assertNear(meshPoint(skewed, 0.25, 0.5), [37.5, 75], 1e-9);
});

test('a line has no kink where it crosses from one cell of the mesh to the next', () => {
  const arch = [0, 100].map((y) => [0, -40, 0].map((rise, column) => [column * 100, y + rise]));
  const slopeAt = (u) => (meshPoint(arch, u + 0.001, 0)[1] - meshPoint(arch, u - 0.001, 0)[1]) / 0.4;
  assert.ok(Math.abs(slopeAt(0.498) - slopeAt(0.502)) < 0.02);
});

test('a dot lands within half a pixel of where the mesh puts it', async () => {
  const place = fc.integer({ min: 5, max: 95 });
  const property = fc.asyncProperty(meshes, place, place, async (mesh, x, y) => {
    const artwork = `<circle cx="${200 + x}" cy="${300 + y}" r="1.5"/>`;
    assertNear(centreOfInk(await preview([{ artwork, mesh }])), meshPoint(mesh, x / 100, y / 100), 0.5);
  });
  await fc.assert(property, { seed: 2, numRuns: 15 });
});

test('no pixel inside a mesh is missed', () => {
  const texture = { pixels: paint(90, 70, () => ORANGE), part: WHOLE_PANEL };
  const property = fc.property(meshes, (mesh) => {
    const { x, y, width, words } = warp(texture, mesh, { width: 300, height: 300 });
    for (let row = 55; row < 250; row++) {
      const start = (row - y) * width - x;
      assert.deepEqual(new Set(words.subarray(start + 55, start + 250)), new Set(wordsOf(texture.pixels).slice(0, 1)));
    }
  });
  fc.assert(property, { seed: 3, numRuns: 20 });
});

test('white cloth keeps the artwork’s colours, and a shadow darkens them', async () => {
  const photo = paint(300, 300, (x) => (x < 150 ? WHITE : [128, 128, 128]));
  await preview([{ artwork: fill(ORANGE), mesh: quad(50, 50, 250, 250) }], { photo });
  assert.deepEqual(colourAt(photo, 50, 50), ORANGE);
  assert.deepEqual(colourAt(photo, 249, 249), [125, 60, 5, 255]);
  assert.deepEqual(colourAt(photo, 49, 100), WHITE);
  assert.deepEqual(colourAt(photo, 250, 100), [128, 128, 128, 255]);
});

test('dark or coloured cloth is covered, keeps its colour where unprinted, and still shows its folds', async () => {
  const artwork = `<rect x="190" y="290" width="40" height="120" fill="rgb(250,120,10)"/>
    <rect x="230" y="290" width="30" height="120" fill="white"/>`;
  for (const cloth of [
    [22, 22, 24],
    [20, 34, 96],
    [200, 30, 40],
    [250, 210, 40],
  ]) {
    // prettier-ignore
    const fold = cloth.map((channel) => channel / 2);
    const photo = paint(300, 300, (x, y) => (x < 50 ? WHITE : y < 200 ? cloth : fold));
    await preview([{ artwork, mesh: quad(50, 50, 250, 250) }], { photo });
    assert.deepEqual(
      [80, 140, 220].map((x) => colourAt(photo, x, 100)),
      [ORANGE, WHITE, [...cloth, 255]],
    );
    const [red, green, blue] = colourAt(photo, 140, 220);
    assert.ok(red === green && red === blue && red > 120 && red < 200, `white ink in a fold is ${[red, green, blue]}`);
  }
});

test('a photo’s transparent ground stays so, and does not make the cloth count as dark', async () => {
  const photo = paint(300, 300, (x) => (x < 60 ? [240, 240, 240] : [0, 0, 0, 0]));
  await preview([{ artwork: fill([255, 0, 255]), mesh: quad(40, 0, 300, 300) }], { photo });
  assert.deepEqual([colourAt(photo, 50, 50), colourAt(photo, 150, 50)[3]], [[240, 0, 240, 255], 0]);
});

test('artwork is cut to the outline and to the mask, whichever way the mask is drawn', async () => {
  const panels = [{ artwork: fill(ORANGE), mesh: quad(0, 0, 300, 300), outline: 'M200,300 h100 L200,400 Z' }];
  for (const [open, shut] of [
    [WHITE, [0, 0, 0]],
    [WHITE, [255, 255, 255, 0]],
    [[0, 0, 0], [0, 0, 0, 0]], // prettier-ignore
  ]) {
    const photo = await preview(panels, { mask: paint(300, 300, (x) => (x < 100 ? open : shut)) });
    const colours = [colourAt(photo, 50, 50), colourAt(photo, 150, 50), colourAt(photo, 90, 290)];
    assert.deepEqual(colours, [ORANGE, WHITE, WHITE]);
  }
});

test('a later panel hides an earlier one, and no white line shows where two meet', async () => {
  const photo = await preview([
    { artwork: fill(ORANGE), mesh: quad(0, 0, 100.5, 300) },
    { artwork: fill(ORANGE), mesh: quad(100.5, 0, 300, 300) },
    { artwork: '', mesh: quad(200, 0, 300, 300) },
  ]);
  assert.ok(colourAt(photo, 100, 50)[2] < 20);
  assert.deepEqual(colourAt(photo, 250, 50), WHITE);
});

test('a mirrored mesh mirrors the artwork', async () => {
  const artwork = '<circle cx="210" cy="350" r="3"/>';
  assertNear(centreOfInk(await preview([{ artwork, mesh: quad(300, 0, 0, 300) }])), [270, 150], 0.5);
});

test('only the part of a panel that lies on a photo is drawn', async () => {
  const photo = { width: 300, height: 300 };
  const { pixels } = await drawPanel([], SQUARE, BOX, showingOf([{ mesh: quad(-900, 0, 1500, 200), photo }]));
  assert.ok(pixels.width < 520 && pixels.height === 204, `${pixels.width} × ${pixels.height}`);
  assert.equal(showingOf([{ mesh: quad(400, 0, 500, 100), photo }]), undefined);
});

test('a mask of another size is stretched to its photo, but one of another shape is refused', async () => {
  const file = (name, width, height) => ({
    name,
    blob: writePng(paint(width, height, (x) => (x ? WHITE : [0, 0, 0]))),
  });
  const photo = file('photo.png', 40, 20);
  assert.equal((await decodeView({ photo, mask: file('half.png', 20, 10) })).openings.length, 800);
  await assert.rejects(decodeView({ photo, mask: file('odd.png', 20, 20) }), {
    code: 'invalid-config',
    message: /odd/,
  });
});
