import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { crc32, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { finishZip, MAX_FILES, packFiles } from '../../src/codecs/zip/writer.js';
import { combineCrc } from '../../src/codecs/zip/combine-crc.js';
import { GuidedDeflater } from '../../src/codecs/deflate/guided-deflater.js';
import { codeLengths } from '../../src/codecs/deflate/huffman.js';
import { makeSegment } from '../../src/codecs/zip/segment.js';

const run = fc.oneof(
  fc.uint8Array({ maxLength: 300 }),
  fc.tuple(fc.string(), fc.nat(20_000)).map(([text, count]) => Buffer.from(text.repeat(count))),
  fc.nat(30_000).map((length) => Buffer.from(Array.from({ length }, (_, index) => (index * index) % 9973).join())),
);

test('guided deflating gives the same bytes back, whatever hints it gets', () => {
  const hints = fc.array(fc.tuple(fc.nat(300), fc.integer({ min: -5, max: 40_000 })), { maxLength: 400, size: 'max' });
  fc.assert(
    fc.property(run, hints, (bytes, steps) => {
      fc.pre(bytes.length > 0);
      const deflater = new GuidedDeflater(bytes, new Int32Array(bytes.length));
      for (const [gap, distance] of steps) {
        const start = deflater.position + gap;
        deflater.repeat(start - distance, start, deflater.repeatLength(start - distance, start, bytes.length));
      }
      const open = deflater.finish();
      assert.ok(inflateRawSync(Buffer.concat([open, open, Buffer.from([3, 0])])).equals(Buffer.concat([bytes, bytes])));
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('no code is longer than deflate allows, however uneven the counts', () => {
  const lengths = codeLengths(Uint32Array.from({ length: 30 }, (_, index) => 2 ** index));
  assert.ok(Math.max(...lengths) <= 15);
  assert.equal(
    [...lengths].reduce((sum, length) => sum + 2 ** -length, 0),
    1,
  );
});

test('two checksums combine into that of the whole', () => {
  fc.assert(
    fc.property(run, run, (first, second) => {
      assert.equal(combineCrc(crc32(first), crc32(second), second.length), crc32(Buffer.concat([first, second])));
    }),
    { seed: 2 },
  );
});

for (const deflate of [true, false]) {
  test(`packs of ${deflate ? 'deflated' : 'stored'} segments make a zip that another reader opens`, async () => {
    const noise = randomBytes(200_000);
    const [shared, own, none] = [noise, 'Zoë', ''].map((content) => makeSegment(content, deflate));
    const zip = finishZip([
      packFiles([{ name: '東京/a.txt', segments: [own, shared, none, own] }], deflate),
      packFiles([{ name: 'empty', segments: [] }], deflate),
    ]);
    const bytes = Buffer.from(await zip.arrayBuffer());
    const files = unzipSync(bytes);
    const whole = Buffer.concat([Buffer.from('Zoë'), noise, Buffer.from('Zoë')]);
    assert.deepEqual(Object.keys(files), ['東京/a.txt', 'empty']);
    assert.ok(whole.equals(files['東京/a.txt']));
    assert.equal(bytes.readUInt32LE(14), crc32(whole));
    assert.equal(files.empty.length, 0);
  });
}

test('a zip that would need zip64 is too large, not broken', () => {
  const huge = { data: new Uint8Array(1), crc: 0, size: 2 ** 32 };
  assert.throws(() => packFiles([{ name: 'a', segments: [huge] }]), { code: 'too-large' });
  const { blob, listings } = packFiles([{ name: 'a', segments: [] }]);
  assert.throws(() => finishZip([{ blob, listings: Array(MAX_FILES + 1).fill(listings[0]) }]), { code: 'too-large' });
});
