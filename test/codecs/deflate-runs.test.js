import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { deflateRuns } from '../../src/codecs/png/deflate-runs.ts';

const roundTrip = (bytes) => assert.ok(inflateSync(deflateRuns(bytes)).equals(bytes));

test('zlib inflates any mix of runs and lone bytes', () => {
  const runs = fc.array(fc.tuple(fc.nat(255), fc.oneof(fc.nat(4), fc.nat(600))), { maxLength: 200 });
  const property = fc.property(runs, (list) =>
    roundTrip(Buffer.concat(list.map(([byte, n]) => Buffer.alloc(n, byte)))),
  );
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test('a run of every length, and a million bytes of 255', () => {
  roundTrip(Buffer.concat(Array.from({ length: 530 }, (_, length) => Buffer.alloc(length, length % 256))));
  roundTrip(Buffer.alloc(1_000_000, 255));
});

test('counts that would make a Huffman tree too deep', () => {
  const pairs = Array.from({ length: 21 }, (_, rank) => Buffer.alloc(2 ** (rank + 1), Buffer.from([rank, 255])));
  roundTrip(Buffer.concat(pairs));
});
