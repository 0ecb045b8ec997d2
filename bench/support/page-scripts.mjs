import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** The most gzipped bytes of script that a drop without a schema may load. */
export const DROP_BUDGET = 85_000;

/** Notes what a page fetches from `/dist/`. The returned function gives each file's gzipped size, by path. */
export function watchScripts(page) {
  const paths = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  const sizeOf = (path) => gzipSync(readFileSync(new URL(`../..${path}`, import.meta.url))).length;
  return () => paths.filter((path) => path.startsWith('/dist/')).map((path) => ({ path, size: sizeOf(path) }));
}
