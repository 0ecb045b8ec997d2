import { existsSync, readdirSync } from 'node:fs';

/** One worker for each file in `src/worker-sources/`. */
export const workers = readdirSync('src/worker-sources')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length));

/** One element for each folder in `src/components/` that has a `define.ts`. */
export const tags = readdirSync('src/components').filter((folder) => existsSync(`src/components/${folder}/define.ts`));

/** The modules of `dist/`, each with its source below `src/`. */
export const entries = {
  bobbin: 'autoload',
  index: 'index',
  worker: 'worker',
  node: 'node/index',
  cli: 'node/cli',
  rollup: 'node/rollup-plugin',
  ...Object.fromEntries(tags.map((tag) => [tag, `components/${tag}/define`])),
};
