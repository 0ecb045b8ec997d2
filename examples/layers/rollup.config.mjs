import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { inlineWorker } from 'bobbin-elements/rollup';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  input: here('main.js'),
  output: { dir: here('dist') },
  plugins: [inlineWorker(), nodeResolve({ browser: true })],
};
