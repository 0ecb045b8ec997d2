import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import jpeg from 'jpeg-js';
import { readJpeg } from '../../src/codecs/jpeg/jpeg-reader.ts';
import { readPlainPng } from '../../src/codecs/png/png-reader.ts';
import { writePng } from '../../src/codecs/png/png-writer.ts';
import { shrink } from '../../src/codecs/shrink.ts';
import { paint, unlikeness } from '../garment/preview/support.js';

const fileOf = (name) => new Uint8Array(readFileSync(new URL(`pictures/${name}`, import.meta.url)));
const meanError = (a, b) => a.data.reduce((sum, value, at) => sum + Math.abs(value - b.data[at]), 0) / a.data.length;

test('a JPEG is decoded as jpeg-js decodes it, at its own size and at smaller ones', () => {
  for (const name of ['turned.jpg', 'progressive.jpg', 'grey-restarts.jpg']) {
    const { width, height, data } = jpeg.decode(fileOf(name), { useTArray: true });
    for (const reduction of [1, 2, 4, 8]) {
      const [ours, theirs] = [
        readJpeg(fileOf(name), reduction),
        shrink({ width, height, data: new Uint8ClampedArray(data) }, reduction),
      ];
      assert.deepEqual([ours.width, ours.height], [theirs.width, theirs.height]);
      assert.ok(
        meanError(ours, theirs) < (reduction === 1 ? 1 : 6),
        `${name} by ${reduction}: ${meanError(ours, theirs)}`,
      );
    }
  }
});

test('a CMYK JPEG has the colours of the RGB picture that it was made from', () => {
  assert.ok(unlikeness(readJpeg(fileOf('cmyk.jpg')), readJpeg(fileOf('progressive.jpg'))) < 0.02);
});

test('a JPEG with any byte of its data changed gives pixels or nothing', () => {
  const original = fileOf('progressive.jpg');
  const property = fc.property(fc.integer({ min: 200, max: original.length - 1 }), fc.nat(255), (at, byte) => {
    assert.equal(readJpeg(original.with(at, byte), 2)?.width ?? 101, 101);
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

test('a PNG is shrunk as it is read, and clear pixels do not tint their neighbours', async () => {
  const png = new Uint8Array(
    await writePng(paint(5, 3, (x) => (x % 2 ? [0, 255, 0, 0] : [200, 0, 0, 255]))).arrayBuffer(),
  );
  const { width, height, data } = await readPlainPng(png, 2);
  assert.deepEqual(
    [width, height, ...data.subarray(0, 4), ...data.subarray(-4)],
    [3, 2, 200, 0, 0, 128, 200, 0, 0, 255],
  );
});
