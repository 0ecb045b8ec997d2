import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { root } from '../support/pages.js';
import { scratchFolder } from '../support/programs.js';

const PATIENCE_SECONDS = 600;

it('npm run dev rebuilds an element and its embedded worker on a change', async (test) => {
  // A copy, since the other tests are using dist/.
  const copy = scratchFolder();
  for (const path of ['src', 'scripts', 'patches', 'package.json', 'tsconfig.json', 'rollup.config.mjs']) {
    cpSync(join(root, path), join(copy, path), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  const watcher = spawn('npm', ['run', 'dev'], { cwd: copy, detached: true, stdio: ['pipe', 'ignore', 'pipe'] });
  test.after(() => process.kill(-watcher.pid, 'SIGKILL'));
  let printed = '';
  watcher.stderr.on('data', (text) => (printed += text));

  async function until(condition) {
    for (let second = 0; second < PATIENCE_SECONDS && !condition(); second++) await delay(1000);
    assert.ok(condition(), printed);
  }
  const read = (path) => readFileSync(join(copy, 'dist', path), 'utf8');
  const modules = () => ['sheet-viewer.js', ...readdirSync(join(copy, 'dist/chunks')).map((file) => `chunks/${file}`)];
  const isBuiltIn = (mark) => modules().some((path) => read(path).includes(mark));

  await until(() => existsSync(join(copy, 'dist/bobbin.classic.js')));
  appendFileSync(join(copy, 'src/worker-sources/sheet-reader.ts'), "console.log('changed worker');");
  appendFileSync(join(copy, 'src/components/sheet-viewer/define.ts'), "console.log('changed element');");
  await until(() => isBuiltIn('changed worker') && isBuiltIn('changed element'));
});
