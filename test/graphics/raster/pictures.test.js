import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import jpeg from 'jpeg-js';
import { crc32 } from '../../../src/codecs/zip/crc32.ts';
import { drawPicture, openPicture } from '../../../src/graphics/raster/draw-picture.ts';
import { pictureInfo, PNG_SIGNATURE } from '../../../src/codecs/picture-info.ts';
import { readPlainPng } from '../../../src/codecs/png/png-reader.ts';
import { writePng } from '../../../src/codecs/png/png-writer.ts';
import { premultipliedPixels, withDrawing } from '../../../src/graphics/raster/resvg.ts';
import { colourAt, decode, paint, svgOf, unlikeness } from '../../garment/preview/support.js';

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

/** A PNG of two equal rows, in any of the format's depths and colour types. */
function pngWith(depth, colourType, row, more = {}) {
  const word = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
  const chunks = {
    IHDR: [...word(2), ...word(2), depth, colourType, 0, 0, 0],
    ...more,
    IDAT: deflateSync(new Uint8Array([0, ...row, 0, ...row])),
    IEND: [],
  };
  const bytes = Object.entries(chunks).flatMap(([type, content]) => {
    const named = new Uint8Array([...Buffer.from(type), ...content]);
    return [...word(content.length), ...named, ...word(crc32(named))];
  });
  return new Blob([new Uint8Array([...PNG_SIGNATURE, ...bytes])]);
}

test('every kind of PNG that an editor saves gives its own colours', async () => {
  const PLTE = [200, 30, 40, 255, 255, 255];
  const wide = (...samples) => samples.flatMap((sample) => [sample, sample]);
  const [red, white, grey, black] = [[200, 30, 40, 255], [255, 255, 255, 255], [90, 90, 90, 255], [0, 0, 0, 255]]; // prettier-ignore
  const kinds = {
    'one bit': [pngWith(1, 0, [0b01000000]), black, white],
    'grey, 16 bits': [pngWith(16, 0, wide(90, 255)), grey, white],
    'grey with alpha': [pngWith(8, 4, [90, 255, 255, 128]), grey, [255, 255, 255, 128]],
    'RGB, 16 bits': [pngWith(16, 2, wide(...PLTE)), red, white],
    'RGBA, 16 bits': [pngWith(16, 6, wide(...red, 255, 255, 255, 128)), red, [255, 255, 255, 128]],
    'palette, 4 bits': [pngWith(4, 3, [0x01], { PLTE }), red, white],
    'palette with alpha': [pngWith(8, 3, [0, 1], { PLTE, tRNS: [255, 0] }), red, [255, 255, 255, 0]],
    'colour key': [pngWith(8, 2, PLTE, { tRNS: [0, 255, 0, 255, 0, 255] }), red, [255, 255, 255, 0]],
  };
  for (const [kind, [png, ...colours]] of Object.entries(kinds)) {
    const pixels = await decode(png);
    assert.deepEqual([colourAt(pixels, 0, 1), colourAt(pixels, 1, 1)], colours, kind);
  }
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

test('a picture that is cut off, too large, in CMYK or no picture is refused by name', async () => {
  for (const whole of [writePng(FLAG), jpegTurned(1)]) {
    await assert.rejects(decode(whole.slice(0, whole.size - 40)), { code: 'corrupt', message: /test/ });
    await assert.rejects(openPicture(whole, 'big', 2000), { code: 'too-large', message: /64 × 32/ });
  }
  await assert.rejects(decode(new Blob(['<html>'])), { code: 'unsupported-format' });
  const fourInks = new Uint8Array([0xff, 0xd8, 0xff, 0xc0, 0, 20, 8, 0, 32, 0, 64, 4]);
  await assert.rejects(decode(new Blob([fourInks])), { code: 'unsupported-format', message: /CMYK/ });
});

test('a header that is cut anywhere gives the right size or nothing', async () => {
  for (const bytes of [await bytesOf(writePng(FLAG)), await bytesOf(jpegTurned(1))]) {
    for (let end = 0; end < bytes.length; end++) assert.equal(pictureInfo(bytes.subarray(0, end))?.width ?? 64, 64);
  }
});
