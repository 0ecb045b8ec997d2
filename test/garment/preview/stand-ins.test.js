import assert from 'node:assert/strict';
import { test } from 'node:test';
import { standIns } from '../../../src/garment/preview/stand-ins.ts';

test('a placeholder shows as its name in capitals, or as two digits for a number', () => {
  assert.deepEqual(
    [...standIns(['Name', 'shirt no.', 'Number', 'R&d', 'Piano']).values()],
    ['NAME', '00', '00', 'R&D', 'PIANO'],
  );
});
