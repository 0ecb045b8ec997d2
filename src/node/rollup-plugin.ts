import { resolve } from 'node:path';
import { cwd } from 'node:process';
import type { BuildFailure, BuildOptions } from 'esbuild';

const QUERY = '?inline-worker';
const PREFIX = '\0inline-worker:';
/** Keeps other plug-ins from taking the finished module for TypeScript or JSX. */
const SUFFIX = '.js';

export interface InlineWorkerOptions {
  /** Options for esbuild, which bundles the job: `define`, `alias`, `minify`, `platform` and the rest. */
  esbuild?: BuildOptions;
}

/** The little that the plug-in uses, so that its type fits every version of Rollup and Vite. */
interface PluginContext {
  resolve(id: string, importer?: string): Promise<{ id: string } | null>;
  addWatchFile(path: string): void;
}

export interface InlineWorkerPlugin {
  name: string;
  enforce: 'pre';
  resolveId: { order: 'pre'; handler(this: PluginContext, id: string, importer?: string): Promise<string | null> };
  load(this: PluginContext, id: string): Promise<string | null>;
}

/** esbuild is an optional peer, since nothing else in the package needs its 11 MB. */
function explainMissing(cause: NodeJS.ErrnoException): never {
  if (cause.code !== 'ERR_MODULE_NOT_FOUND') throw cause;
  throw new Error('The inline-worker plug-in needs esbuild. Install it: npm install --save-dev esbuild', { cause });
}

/** Turns `import source from './job.ts?inline-worker'` into a string that holds the job and all that it imports. */
export function inlineWorker({ esbuild }: InlineWorkerOptions = {}): InlineWorkerPlugin {
  return {
    name: 'bobbin-inline-worker',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      async handler(id, importer) {
        if (!id.endsWith(QUERY)) return null;
        const entry = await this.resolve(id.slice(0, -QUERY.length), importer);
        if (!entry) throw new Error(`The worker "${id}" was not found from ${importer}.`);
        return PREFIX + entry.id + SUFFIX;
      },
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const entry = id.slice(PREFIX.length, -SUFFIX.length);
      const root = esbuild?.absWorkingDir ?? cwd();
      const watch = (path: string): void => this.addWatchFile(resolve(root, path));
      watch(entry);
      const { build } = await import('esbuild').catch(explainMissing);
      try {
        const { outputFiles, metafile } = await build({
          target: 'es2022',
          logLevel: 'silent',
          minifyWhitespace: true,
          ...esbuild,
          absWorkingDir: root,
          entryPoints: [entry],
          bundle: true,
          // Module Blob workers fail in sandboxed frames.
          format: 'iife',
          write: false,
          metafile: true,
        });
        // Names with a namespace, such as `(disabled):fs`, are no files.
        for (const path of Object.keys(metafile.inputs)) if (!/^[^/]{2,}:/.test(path)) watch(path);
        return `export default ${JSON.stringify(outputFiles[0]?.text)};`;
      } catch (error) {
        // Watch mode has to notice when the fault is mended.
        for (const { location } of (error as Partial<BuildFailure>).errors ?? []) if (location) watch(location.file);
        throw error;
      }
    },
  };
}

export default inlineWorker;
