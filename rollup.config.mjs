import { rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { string } from 'rollup-plugin-string';
import { chunkOf } from './scripts/build/chunks.mjs';
import { entries, workers } from './scripts/build/entries.mjs';
import { formatParts } from './scripts/build/format-parts.mjs';
import { minifyLiterals } from './scripts/build/literals.mjs';
import { notices } from './scripts/build/notices.mjs';
import { patchPackages } from './scripts/build/patches.mjs';
import { embedded, minify, placeholdersFile } from './scripts/build/plugins.mjs';

// TypeScript is compiled once into this folder, since a compiler for each worker takes seconds to start.
const COMPILED = '.build/js';

for (const folder of [COMPILED, 'dist']) rmSync(folder, { recursive: true, force: true });

const packages = () => [
  patchPackages(),
  // Emscripten's glue reads and sets its own address, which a Blob worker does not have.
  {
    name: 'no-address',
    resolveImportMeta: (_, { moduleId }) => (moduleId.includes('@jsquash') ? "({ url: '' }).url" : null),
  },
  nodeResolve({ browser: true, preferBuiltins: false }),
  commonjs({ include: /node_modules/ }),
  json(),
];

function onwarn(warning, warn) {
  const inPackage = [warning.id, ...(warning.ids ?? [])].some((id) => id?.includes('node_modules'));
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  if (!inPackage) warn(warning);
}

const compile = {
  input: [...Object.values(entries), 'classic-loader', ...workers.map((name) => `worker-sources/${name}`)].map(
    (path) => `src/${path}.ts`,
  ),
  external: (id, importer) => importer !== undefined && !/^(\.|\/|[A-Z]:\\)/.test(id),
  treeshake: false,
  output: { dir: COMPILED, preserveModules: true, preserveModulesRoot: 'src' },
  // `npm run check` checks the types.
  plugins: [typescript({ noCheck: true, declaration: false, noEmit: false, outDir: COMPILED })],
};

const worker = (name) => ({
  input: `${COMPILED}/worker-sources/${name}.js`,
  // Module Blob workers fail in sandboxed frames.
  output: { file: `dist/workers/${name}.js`, format: 'iife', inlineDynamicImports: true },
  // pdf-lib does not say that its modules can be left out, and only its object model is used.
  treeshake: {
    moduleSideEffects: (id) => !/node_modules.(@cantoo|culori|node-html-better-parser|html-entities)/.test(id),
  },
  plugins: [embedded(COMPILED), formatParts(name), ...packages(), minify(), notices()],
  onwarn,
});

const modules = {
  input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, `${COMPILED}/${path}.js`])),
  external: [/^node:/, 'esbuild'],
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name]-[hash].js',
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
  },
  plugins: [
    embedded(COMPILED),
    formatParts('page'),
    string({ include: 'dist/workers/*.js' }),
    placeholdersFile(),
    minifyLiterals(),
    ...packages(),
    minify(),
    notices('THIRD-PARTY-NOTICES.md'),
  ],
  onwarn,
};

const classicLoader = {
  input: `${COMPILED}/classic-loader.js`,
  output: { file: 'dist/bobbin.classic.js', format: 'iife' },
  plugins: [minify()],
};

export default [compile, ...workers.map(worker), modules, classicLoader];
