import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { publicSurface } from './surface.js';

const frozen = new URL('../frozen/', import.meta.url);
const today = await publicSurface();

/** Each name with the path to it, such as `elements › sheet-viewer › parts › grid`. */
function pathsOf(names, above = []) {
  if (Array.isArray(names)) return [above, ...names.map((name) => [...above, name])].map((path) => path.join(' › '));
  return Object.entries(names).flatMap(([key, below]) => pathsOf(below, [...above, key]));
}

for (const release of readdirSync(frozen).filter((folder) => folder.startsWith('release-'))) {
  const released = JSON.parse(readFileSync(new URL(`${release}/surface.json`, frozen), 'utf8'));
  for (const [kind, names] of Object.entries(released)) {
    it(`every name of ${release} remains: ${kind}`, () => {
      const present = new Set(pathsOf(today[kind]));
      assert.deepEqual(
        pathsOf(names).filter((path) => !present.has(path)),
        [],
      );
    });
  }
}
