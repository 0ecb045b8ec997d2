import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/pages.js';
import { run, scratchFolder } from '../support/programs.js';

/** Without what the `npm test` around this has put into the environment. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|userconfig|cafile))|NODE_TEST)/.test(name),
  ),
);

export async function succeed(program, args, cwd) {
  const { status, stdout, stderr } = await run(program, args, { cwd, env });
  assert.equal(status, 0, `${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Packs the package as built. `npm pack` alone would rebuild dist/ under the other tests. */
export async function pack() {
  const folder = scratchFolder();
  const printed = await succeed('npm', ['pack', '--ignore-scripts', '--json', '--pack-destination', folder], root);
  return join(folder, JSON.parse(printed)[0].filename);
}

/** Someone's new project, outside the checkout, with these packages installed. */
export async function projectWith(...packages) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], folder);
  return folder;
}
