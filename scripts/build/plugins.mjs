import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { transform, transformSync } from 'esbuild';
import { minify as terser } from 'terser';
import { tags, workers } from './entries.mjs';

export const BROWSER_FLOOR = ['chrome103', 'firefox113', 'safari16.4'];

export function deflatedModule(specifier) {
  const bytes = readFileSync(createRequire(resolve('package.json')).resolve(specifier));
  return `export default '${deflateRawSync(bytes, { level: 9 }).toString('base64')}';`;
}

/** The loader imports each tag's class, whose file has a hash in its name, and not the tag's entry, which may be stale. */
export function elementsModule(folder) {
  const imports = tags.map((tag) => {
    const name = tag.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
    return `'${tag}': async () => (await import(${JSON.stringify(resolve(folder, `components/${tag}/${tag}.js`))})).${name}`;
  });
  return `export default { ${imports.join(', ')} };`;
}

export function workersVersionModule() {
  const hash = createHash('sha256');
  for (const name of workers) hash.update(readFileSync(`dist/workers/${name}.js`));
  return `export default '${hash.digest('hex').slice(0, 8)}';`;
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
      if (id === '\0build:workers-version') return workersVersionModule();
      if (id === '\0build:placeholders') return placeholdersModule();
      return id === '\0build:elements' ? elementsModule(compiledFolder) : null;
    },
  };
}

/** Terser takes a further 3% off, which counts in what every visitor loads. It is too slow for the large libraries. */
const TERSER_UP_TO = 100_000;

/** The output is ASCII, so that a server's wrong `charset` cannot garble it. */
export function minify() {
  return {
    name: 'minify',
    async renderChunk(source, _, { format }) {
      const { code } = await transform(source, { minify: true, target: BROWSER_FLOOR, legalComments: 'none' });
      if (code.length > TERSER_UP_TO) return code;
      // Inlining a function at its one call can turn it into a closure that a hot loop makes over and over.
      const compress = { passes: 2, reduce_funcs: false };
      return (await terser(code, { module: format === 'es', ecma: 2020, compress, format: { ascii_only: true } })).code;
    },
  };
}
