import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root, startBrowser, tool } from '../support/pages.js';
import { pack, projectWith, succeed } from './consumer.js';
import { ALL_WELL, runAll, startHostSite } from './host-site.js';

const tarball = await pack();
const open = await startBrowser();

const SERVER_SCRIPT = `
  import { createTemplate, readWorkbook } from 'bobbin-elements';
  for (const entry of ${JSON.stringify([...Object.keys(ALL_WELL), 'autoload', 'worker', 'rollup'])}) await import('bobbin-elements/' + entry);
  const template = await createTemplate({ catalog: process.argv[2], product: 'tee', size: 'M' });
  const { sheets } = await readWorkbook('out.ods');
  console.log(JSON.stringify([template.type, sheets[0].records(), typeof customElements]));`;

async function worksWhenInstalledFrom(test, spec) {
  const project = await projectWith(spec);
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  assert.ok('node_modules/bobbin-elements' in packages);
  assert.deepEqual(
    Object.keys(packages).filter((path) => path.includes('esbuild')),
    [],
  );
  writeFileSync(join(project, 'in.csv'), 'Item,Price\nCap,12\n');
  writeFileSync(join(project, 'server.js'), SERVER_SCRIPT);
  await succeed(join(project, 'node_modules/.bin/bobbin'), ['convert', 'in.csv', 'out.ods'], project);
  const printed = await succeed(process.execPath, ['server.js', join(root, 'demo/kit/catalog.json')], project);
  assert.deepEqual(JSON.parse(printed), ['image/svg+xml', [{ Item: 'Cap', Price: 12 }], 'undefined']);

  const dist = join(project, 'node_modules/bobbin-elements/dist');
  const site = await startHostSite({ '/bobbin/': dist });
  assert.deepEqual(await runAll(await open(test, site.page())), ALL_WELL);
  const notices = readFileSync(join(dist, 'THIRD-PARTY-NOTICES.md'), 'utf8');
  for (const name of ['lit-html', 'linkedom', 'xlsx', 'resvg-wasm', 'arimo'])
    assert.match(notices, RegExp(`^## \\S*${name} `, 'm'));
}

it('the functions, the command and the elements work from the packed package, which does not install esbuild', (test) =>
  worksWhenInstalledFrom(test, tarball));

it('and from a git URL', { skip: !existsSync(join(root, '.git')) && 'this is no git checkout' }, (test) =>
  worksWhenInstalledFrom(test, `git+${pathToFileURL(root)}`),
);

it('publint and attw find no fault', async () => {
  assert.match(await tool('publint', ['run', tarball, '--strict']), /All good/);
  // The package is ESM only. attw's summary still lists what that profile leaves out, so read each entry's verdict.
  const report = await tool('attw', [tarball, '--profile', 'esm-only']);
  const verdicts = [...report.matchAll(/^(?:node16 \(from ESM\)|bundler): (\S+)/gm)].map(([, verdict]) => verdict);
  assert.deepEqual(new Set(verdicts), new Set(['🟢', '(wildcard)']));
});
