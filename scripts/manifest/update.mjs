// Writes the manifest and the element reference. With --check, it fails where they are out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { analyse } from './analyse.mjs';
import { reference } from './reference.mjs';

const manifest = analyse();
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/elements.md': reference(manifest),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date. Run "npm run manifest".`);
    process.exitCode = 1;
  }
}
