import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { offsetLines, offsetWithClipper } from '../../../src/graphics/geometry/offset.ts';
import { isNear } from '../../../src/graphics/geometry/polylines.ts';

test('the quick offset agrees with Clipper’s, whichever way an outline runs and however it is notched', () => {
  const radii = fc.array(fc.integer({ min: 20, max: 300 }), { minLength: 3, maxLength: 14 });
  const property = fc.property(radii, fc.integer({ min: 1, max: 40 }), fc.constantFrom(1, -1), (each, margin, way) => {
    const star = each.map((radius, index) => {
      const angle = (way * 2 * Math.PI * index) / each.length;
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });
    const [quick, general] = [offsetLines([star], margin), offsetWithClipper([star], margin, 1000)];
    const liesOn = (lines, others) => lines.flat().every((point) => isNear(others, point, 0.5, true));
    assert.ok(liesOn(quick, general) && liesOn(general, quick));
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
