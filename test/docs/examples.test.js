import assert from 'node:assert/strict';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { it } from 'node:test';
import { root } from '../support/pages.js';
import { run, scratchFolder } from '../support/programs.js';
import { blocksOf, PAGES } from './manual.js';

const RUNNERS = {
  'js run': [process.execPath, 'example.mjs'],
  'sh run': ['bash', '-euo', 'pipefail', 'example.sh'],
};

/** A reader's folder: the package is installed there, and the demo's files are at hand. */
function readersFolder() {
  const folder = scratchFolder();
  const commands = join(folder, 'node_modules/.bin');
  mkdirSync(commands, { recursive: true });
  symlinkSync(root, join(folder, 'node_modules/bobbin-elements'));
  writeFileSync(join(commands, 'bobbin'), `#!/bin/sh\nexec "${process.execPath}" "${root}dist/cli.js" "$@"\n`, {
    mode: 0o755,
  });
  cpSync(join(root, 'demo'), join(folder, 'demo'), { recursive: true });
  return { cwd: folder, env: { ...process.env, PATH: commands + delimiter + process.env.PATH } };
}

for (const page of PAGES) {
  const examples = blocksOf(page).filter(({ kind }) => kind in RUNNERS);
  if (examples.length === 0) continue;
  it(`the examples of ${page} run, one after the other`, async () => {
    const options = readersFolder();
    for (const { kind, code } of examples) {
      const [program, ...args] = RUNNERS[kind];
      writeFileSync(join(options.cwd, args.at(-1)), code);
      const { status, stderr } = await run(program, args, options);
      assert.equal(status, 0, `${code}\n${stderr}`);
    }
  });
}
