import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { it } from 'node:test';
import { root } from '../support/pages.js';

const folder = join(root, 'src/components');

/** The files of the folder that a file imports, for their types or on need too. */
function importsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)\.js'/g)]
    .map(([, path]) => join(dirname(file), `${path}.ts`))
    .filter((path) => path.startsWith(folder));
}

it('no files of the elements import each other in a ring', () => {
  const cleared = new Set();
  const visit = (file, trail) => {
    assert.ok(!trail.includes(file), [...trail, file].map((each) => relative(folder, each)).join(' → '));
    if (cleared.has(file)) return;
    for (const next of importsOf(file)) visit(next, [...trail, file]);
    cleared.add(file);
  };
  for (const file of readdirSync(folder, { recursive: true })) if (file.endsWith('.ts')) visit(join(folder, file), []);
});
