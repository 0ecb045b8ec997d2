// Applies the unified diffs in patches/ to the packages that are bundled. node_modules itself stays as published.
// Each hunk gives its reason after its line numbers, and a diff that does not apply whole fails the build.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch, parsePatch } from 'diff';
import { format } from 'prettier';

const FOLDER = 'patches';
/** These are published on one line. Their diffs are against the file as Prettier's defaults lay it out. */
const MINIFIED = /^(lit-html|@lit\/reactive-element)\//;

/** The changes to each file, by its path below node_modules. */
export function readPatches(folder = FOLDER) {
  const patches = readdirSync(folder).flatMap((name) => {
    const text = readFileSync(join(folder, name), 'utf8');
    const unexplained = /^@@[^@]+@@ *$/m.exec(text);
    if (unexplained) throw new Error(`${name} gives no reason for the hunk ${unexplained[0]}`);
    return parsePatch(text);
  });
  return new Map(patches.map((patch) => [patch.newFileName.replace(/^b\//, ''), patch]));
}

export async function patched(path, code, patch) {
  const source = MINIFIED.test(path) ? await format(code, { parser: 'babel' }) : code;
  const result = applyPatch(source, patch);
  if (result !== false) return result;
  const misfit = patch.hunks.find((hunk) => applyPatch(source, { ...patch, hunks: [hunk] }) === false);
  throw new Error(`The diff for ${path} does not apply${misfit ? ` at line ${misfit.oldStart}` : ''}.`);
}

export function patchPackages() {
  const patches = readPatches();
  return {
    name: 'patch-packages',
    transform(code, id) {
      const path = id.replaceAll('\\', '/').split('/node_modules/').at(-1);
      return patches.has(path) ? patched(path, code, patches.get(path)) : null;
    },
  };
}
