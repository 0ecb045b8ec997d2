// Writes the demo as a folder that any static host can serve, at any path. After a build: build-demo.mjs [FOLDER]
import { cp, rm } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { generate } from './demo/generate.mjs';

const USUAL_FOLDER = '.build/demo';
const NOT_FOR_BROWSERS = /^(types|react|frameworks|vscode|(node|cli|rollup)\.js)$/;

const [folder = USUAL_FOLDER] = process.argv.slice(2);
// A folder that the caller names may hold other things, so it is only written over.
if (folder === USUAL_FOLDER) await rm(folder, { recursive: true, force: true });
await cp('demo', folder, { recursive: true });
await cp('dist', join(folder, 'bobbin'), {
  recursive: true,
  filter: (path) => !NOT_FOR_BROWSERS.test(relative('dist', path)),
});
await generate(join(folder, 'generated'));
console.log(`Wrote the demo to ${folder}`);
