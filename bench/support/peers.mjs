import { buildSync } from 'esbuild';
import { DATA_FOLDER } from './data.mjs';

/** Bundles `bench/peers/NAME.js` to a classic worker script, and gives its URL on the benchmark's page. */
export function peerScript(name) {
  const outfile = `${DATA_FOLDER}/peers/${name}.js`;
  buildSync({ entryPoints: [`bench/peers/${name}.js`], outfile, bundle: true, minify: true, logLevel: 'error' });
  return `/data/peers/${name}.js`;
}
