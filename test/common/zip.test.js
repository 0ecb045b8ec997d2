import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { finishZip, MAX_FILES, packFiles } from '../../src/common/zip/archive.js';
import { combineCrc } from '../../src/common/zip/combine-crc.js';
import { leaveOpen } from '../../src/common/zip/leave-open.js';
import { makePiece, portable } from '../../src/common/zip/piece.js';

const run = fc.oneof(
  fc.uint8Array({ maxLength: 300 }),
  fc.tuple(fc.string(), fc.nat(20_000)).map(([text, count]) => Buffer.from(text.repeat(count))),
  fc.nat(30_000).map((length) => Buffer.from(Array.from({ length }, (_, index) => (index * index) % 9973).join())),
);

test('deflate streams that were left open join into one, whatever kinds of block they have', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(run, fc.nat(9)), { maxLength: 4 }), (runs) => {
      const open = runs.map(([bytes, level]) => leaveOpen(deflateRawSync(bytes, { level })));
      const joined = inflateRawSync(Buffer.concat([...open, Buffer.from([3, 0])]));
      assert.ok(joined.equals(Buffer.concat(runs.map(([bytes]) => bytes))));
    }),
    { seed: 1, numRuns: 150 },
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
  test(`packs of ${deflate ? 'deflated' : 'stored'} pieces make a zip that another reader opens`, async () => {
    const noise = randomBytes(200_000);
    const [shared, own, none] = await Promise.all([noise, 'Zoë', ''].map((content) => makePiece(content, deflate)));
    const zip = finishZip([
      packFiles([{ name: '東京/a.txt', pieces: [own, portable(shared), none, own] }], deflate),
      packFiles([{ name: 'empty', pieces: [] }], deflate),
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
  assert.throws(() => packFiles([{ name: 'a', pieces: [huge] }]), { code: 'too-large' });
  const { blob, listings } = packFiles([{ name: 'a', pieces: [] }]);
  assert.throws(() => finishZip([{ blob, listings: Array(MAX_FILES + 1).fill(listings[0]) }]), { code: 'too-large' });
});
