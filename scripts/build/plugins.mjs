import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { transform, transformSync } from 'esbuild';
import { tags } from './entries.mjs';

const BROWSER_FLOOR = ['chrome103', 'firefox113', 'safari16.4'];

export function deflatedModule(specifier) {
  const bytes = readFileSync(createRequire(resolve('package.json')).resolve(specifier));
  return `export default '${deflateRawSync(bytes, { level: 9 }).toString('base64')}';`;
}

export function elementsModule(folder) {
  const imports = tags.map(
    (tag) => `'${tag}': () => import(${JSON.stringify(resolve(folder, `components/${tag}/define.js`))})`,
  );
  return `export default { ${imports.join(', ')} };`;
}

const placeholderCss = () =>
  transformSync(readFileSync('src/bobbin.css', 'utf8'), { loader: 'css', minify: true }).code;

export function placeholdersModule() {
  return `export default ${JSON.stringify(placeholderCss())};`;
}

export function placeholdersFile() {
  return {
    name: 'placeholders-file',
    buildStart() {
      this.addWatchFile('src/bobbin.css');
      this.emitFile({ type: 'asset', fileName: 'bobbin.css', source: placeholderCss() });
    },
  };
}

/** Serves the modules that `src/embedded.d.ts` declares. */
export function embedded(compiledFolder) {
  return {
    name: 'embedded',
    resolveId(id) {
      if (id.startsWith('worker:')) return resolve(`dist/workers/${id.slice('worker:'.length)}.js`);
      return /^(deflated|build):/.test(id) ? `\0${id}` : null;
    },
    load(id) {
      if (id.startsWith('\0deflated:')) return deflatedModule(id.slice('\0deflated:'.length));
      if (id === '\0build:placeholders') return placeholdersModule();
      return id === '\0build:elements' ? elementsModule(compiledFolder) : null;
    },
  };
}

/** The output is ASCII, so that a server's wrong `charset` cannot garble it. */
export function minify() {
  return {
    name: 'minify',
    renderChunk: async (code) =>
      (await transform(code, { minify: true, target: BROWSER_FLOOR, legalComments: 'none' })).code,
  };
}
