import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createPool } from 'bobbin-elements';
import { inlineWorker } from 'bobbin-elements/rollup';
import { rollup, watch } from 'rollup';
import { createServer } from 'vite';
import { root, startBrowser } from '../support/pages.js';
import { scratchFolder } from '../support/programs.js';

const open = await startBrowser();

/** A project whose job uses TypeScript, an npm package and a module of its own. */
function project(main = "export { default } from './job.ts?inline-worker';") {
  const folder = scratchFolder();
  const write = (name, text) => writeFileSync(join(folder, name), text);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/bobbin-elements'));
  symlinkSync(join(root, 'node_modules/papaparse'), join(folder, 'node_modules/papaparse'));
  write('main.js', main);
  write('factor.ts', 'export const factor: number = 2;');
  write(
    'job.ts',
    `import { expose } from 'bobbin-elements/worker';
     import Papa from 'papaparse';
     import { factor } from './factor.ts';
     expose((line: string) => Papa.parse(line).data[0].length * factor);`,
  );
  return { folder, write, input: join(folder, 'main.js') };
}

async function answerOf(code) {
  const pool = createPool(
    (await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)).default,
  );
  return pool.run('a,b,c').finally(() => pool.close());
}

it('Rollup gets a string that holds the job and its dependencies', async () => {
  const bundle = await rollup({ input: project().input, plugins: [inlineWorker()] });
  assert.equal(await answerOf((await bundle.generate({})).output[0].code), 6);
});

it('a missing job is named', async () => {
  const { input } = project("export { default } from './jbo.ts?inline-worker';");
  await assert.rejects(rollup({ input, plugins: [inlineWorker()] }), /jbo\.ts/);
});

it('without esbuild, the plug-in says what to install', async () => {
  const { folder, write, input } = project();
  // Node would follow a link back to this checkout, and find esbuild there.
  cpSync(join(root, 'dist'), join(folder, 'copy'), { recursive: true });
  write('copy/package.json', '{ "type": "module" }');
  const copy = await import(pathToFileURL(join(folder, 'copy/rollup.js')));
  await assert.rejects(rollup({ input, plugins: [copy.inlineWorker()] }), /npm install --save-dev esbuild/);
});

it("Rollup's watch mode follows the job's imports, also through an error", { timeout: 120_000 }, async (test) => {
  const { folder, write, input } = project();
  const file = join(folder, 'out.js');
  const watcher = watch({ input, output: { file }, plugins: [inlineWorker()] });
  test.after(() => watcher.close());
  const next = (wanted) =>
    new Promise((resolve) => watcher.on('event', ({ code }) => code === wanted && resolve(true)));
  /** The watcher does not say when it has begun to watch, so the change is saved until it is noticed. */
  async function change(text, outcome) {
    const noticed = next(outcome);
    do write('factor.ts', text);
    while (!(await Promise.race([noticed, delay(1000)])));
  }
  await next('BUNDLE_END');
  await change('export const factor = ;', 'ERROR');
  await change('export const factor = 5;', 'BUNDLE_END');
  assert.equal(await answerOf(readFileSync(file, 'utf8')), 15);
});

it("Vite's dev server runs the job, and reloads when one of its imports changes", async (test) => {
  const { folder, write } = project(`
    import { createPool } from 'bobbin-elements';
    import source from './job.ts?inline-worker';
    document.title = await createPool(source).run('a,b,c');`);
  write('index.html', '<!doctype html><script type="module" src="/main.js"></script>');
  const options = { host: '127.0.0.1', port: 0, fs: { allow: [folder, root] } };
  const server = await createServer({ root: folder, logLevel: 'silent', plugins: [inlineWorker()], server: options });
  test.after(() => server.close());
  await server.listen();
  const page = await open(test, server.resolvedUrls.local[0]);
  await page.waitForFunction(() => document.title === '6');
  write('factor.ts', 'export const factor = 5;');
  await page.waitForFunction(() => document.title === '15');
  assert.deepEqual(page.faults, []);
});
