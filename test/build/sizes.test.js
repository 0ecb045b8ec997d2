import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../support/pages.js';

/** Gzipped KB of each file with all that it imports at once. What an entry loads on need is mostly a worker. */
const BUDGETS = {
  'bobbin.js': 2.5,
  'bobbin.classic.js': 0.5,
  'bobbin.css': 0.5,
  'design-dropzone.js': 42,
  'template-downloader.js': 45,
  'sheet-dropzone.js': 57,
  'sheet-viewer.js': 48,
  'sheet-exporter.js': 53,
  'roster-merge.js': 45,
  'index.js': 330,
  'node.js': 330,
  'cli.js': 10,
  'worker.js': 2,
  'rollup.js': 1,
  'workers/design.js': 430,
  'workers/decrypter.js': 15,
  'workers/encoding-detector.js': 10,
  'workers/function-host.js': 2,
  'workers/printer.js': 235,
  'workers/pdf-reader.js': 345,
  'workers/row-finder.js': 13,
  'workers/sheet-importer.js': 28,
  'workers/sheet-reader.js': 31,
  'workers/sheet-writer.js': 32,
  'workers/sheetjs.js': 255,
  'workers/template-maker.js': 220,
};

const dist = join(root, 'dist');
const files = ['.', 'workers'].flatMap((folder) =>
  readdirSync(join(dist, folder))
    .filter((file) => /\.(js|css)$/.test(file))
    .map((file) => (folder === '.' ? file : `${folder}/${file}`)),
);
const { inputs } = buildSync({
  absWorkingDir: dist,
  entryPoints: files.filter((file) => !file.startsWith('workers/')),
  bundle: true,
  splitting: true,
  format: 'esm',
  packages: 'external',
  outdir: 'unused',
  write: false,
  metafile: true,
  logLevel: 'silent',
}).metafile;

function gzippedKilobytes(entry) {
  const loaded = new Set([entry]);
  for (const file of loaded) {
    for (const { path, kind, external } of inputs[file]?.imports ?? []) {
      if (kind === 'import-statement' && !external) loaded.add(path);
    }
  }
  return [...loaded].reduce((sum, file) => sum + gzipSync(readFileSync(join(dist, file))).length, 0) / 1000;
}

it('every entry and every worker has a budget, and keeps to it', () => {
  const over = files
    .map((file) => ({ file, size: gzippedKilobytes(file), budget: BUDGETS[file] }))
    .filter(({ size, budget }) => !(size <= budget));
  assert.deepEqual(over, []);
});
