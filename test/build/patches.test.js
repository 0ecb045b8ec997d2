import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { patched, readPatches } from '../../scripts/build/patches.mjs';
import { root } from '../support/pages.js';

const diffWith = (reason) => `--- a/sample/index.js
+++ b/sample/index.js
@@ -1,2 +1,2 @@ The first reason
-one
+ONE
 two
@@ -4,2 +4,2 @@${reason}
 four
-five
+FIVE
`;

function patchFrom(text) {
  const folder = mkdtempSync(join(tmpdir(), 'bobbin-patches-'));
  try {
    writeFileSync(join(folder, 'sample.diff'), text);
    return readPatches(folder).get('sample/index.js');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

it('a diff changes each place that it names', async () => {
  const result = await patched('sample/index.js', 'one\ntwo\nthree\nfour\nfive\n', patchFrom(diffWith(' Another')));
  assert.equal(result, 'ONE\ntwo\nthree\nfour\nFIVE\n');
});

it('a diff that applies only in part fails, and names the hunk', async () => {
  await assert.rejects(
    patched('sample/index.js', 'one\ntwo\nthree\nfour\nsix\n', patchFrom(diffWith(' Another'))),
    /sample\/index\.js does not apply at line 4/,
  );
});

it('a hunk without a reason fails', () => assert.throws(() => patchFrom(diffWith('')), /gives no reason/));

it('the notices call a package modified if, and only if, it has a diff', () => {
  const notices = readFileSync(join(root, 'dist/THIRD-PARTY-NOTICES.md'), 'utf8');
  const modified = [...notices.matchAll(/^## (\S+) .*\n\nLicence: .*\n\nThis copy is modified/gm)].map(
    ([, name]) => name,
  );
  const nameOf = (path) => {
    const [folder] = /^(@[^/]+\/)?[^/]+/.exec(path);
    return JSON.parse(readFileSync(join(root, 'node_modules', folder, 'package.json'), 'utf8')).name;
  };
  assert.deepEqual(new Set(modified), new Set([...readPatches(join(root, 'patches')).keys()].map(nameOf)));
});
