import { test } from 'node:test';
import fc from 'fast-check';
import { properties } from './properties.js';

for (const [name, property] of Object.entries(properties)) {
  test(name, () => fc.assert(property, { seed: 20_250_403, numRuns: 100, includeErrorInReport: true }));
}
