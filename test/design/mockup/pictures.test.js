import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import jpeg from 'jpeg-js';
import { drawPicture, openPicture } from '../../../src/design/mockup/draw-picture.ts';
import { pictureInfo } from '../../../src/design/mockup/picture-info.ts';
import { readPlainPng } from '../../../src/design/mockup/png-reader.ts';
import { writePng } from '../../../src/design/mockup/png-writer.ts';
import { premultipliedPixels, withDrawing } from '../../../src/design/mockup/resvg.ts';
import { colourAt, decode, paint, svgOf, unlikeness } from './support.js';

const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());
/** Red at the top left, green at the top right, and black below. */
const FLAG = paint(64, 32, (x, y) => (y >= 16 ? [0, 0, 0] : x < 32 ? [255, 0, 0] : [0, 255, 0]));

function jpegTurned(orientation) {
  const tiff = [0x4d, 0x4d, 0, 42, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
  const exif = [0xff, 0xe1, 0, tiff.length + 8, ...Buffer.from('Exif\0\0'), ...tiff];
  const plain = jpeg.encode(FLAG, 95).data;
  return new Blob([plain.subarray(0, 2), new Uint8Array(exif), plain.subarray(2)]);
}

test('any pixels come back from a PNG as they went in', async () => {
  const runs = fc.array(fc.tuple(fc.uint8Array({ minLength: 4, maxLength: 4 }), fc.integer({ min: 1, max: 300 })), {
    minLength: 1,
    maxLength: 60,
  });
  const property = fc.asyncProperty(
    runs,
    fc.integer({ min: 1, max: 200 }),
    fc.boolean(),
    async (list, width, solid) => {
      const colours = list.flatMap(([colour, count]) => Array(count).fill(colour.subarray(0, solid ? 3 : 4)));
      const pixels = paint(
        width,
        Math.ceil(colours.length / width),
        (x, y) => colours[(y * width + x) % colours.length],
      );
      const png = await bytesOf(writePng(pixels));
      assert.deepEqual(await readPlainPng(png), pixels);
      assert.equal(inflateSync(png.subarray(41, -16)).length % pixels.height, 0);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 60 });
});

test('resvg reads the PNGs that are written here, and its own are read here', async () => {
  const picture = await openPicture(writePng(FLAG), 'flag.png');
  assert.deepEqual(await drawPicture(picture, picture, { x: 0, y: 0, width: 64, height: 32 }), FLAG);

  const svg = svgOf('<circle cx="50" cy="50" r="40" fill="teal" stroke="gold" stroke-width="9"/>');
  const png = withDrawing(svg, { background: 'white' }, (drawing) => drawing.render().asPng());
  assert.deepEqual(await readPlainPng(png), withDrawing(svg, { background: 'white' }, premultipliedPixels));
});

test('a JPEG is shown upright, as its EXIF orientation says', async () => {
  const redCorners = { 1: [0, 0], 2: [1, 0], 3: [1, 1], 4: [0, 1], 5: [0, 0], 6: [1, 0], 7: [1, 1], 8: [0, 1] };
  for (const [orientation, [right, low]] of Object.entries(redCorners)) {
    const pixels = await decode(jpegTurned(Number(orientation)));
    assert.deepEqual([pixels.width, pixels.height], orientation < 5 ? [64, 32] : [32, 64]);
    const [red, green] = colourAt(pixels, right * (pixels.width - 1), low * (pixels.height - 1));
    assert.ok(red > 240 && green < 16, `orientation ${orientation}`);
  }
  assert.equal(unlikeness(await decode(jpegTurned(1)), FLAG), 0);
});

test('a picture that is cut off, too large or no picture is refused by name', async () => {
  for (const whole of [writePng(FLAG), jpegTurned(1)]) {
    await assert.rejects(decode(whole.slice(0, whole.size - 40)), { code: 'corrupt', message: /test/ });
    await assert.rejects(openPicture(whole, 'big', 2000), { code: 'too-large', message: /64 × 32/ });
  }
  await assert.rejects(decode(new Blob(['<html>'])), { code: 'unsupported-format' });
});

test('a header that is cut anywhere gives the right size or nothing', async () => {
  for (const bytes of [await bytesOf(writePng(FLAG)), await bytesOf(jpegTurned(1))]) {
    for (let end = 0; end < bytes.length; end++) assert.equal(pictureInfo(bytes.subarray(0, end))?.width ?? 64, 64);
  }
});
