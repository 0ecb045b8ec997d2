// Packs the plug-in, with the browser's part of dist/, as the zip that WordPress installs.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { elementsOf } from '../scripts/manifest/analyse.mjs';

const ZIP = '.build/bobbin-elements.zip';
const SOURCE = 'wordpress/bobbin-elements';
const NOT_FOR_BROWSERS = /^(types|react|frameworks|vscode|(node|cli|rollup)\.js$)/;

const PAGE_ATTRIBUTES = {
  id: { kind: 'text', description: 'A name by which another element can refer to this one.' },
  lang: { kind: 'text', description: 'The language, such as de. The default is the page’s.' },
  accent: { kind: 'colour', description: 'Colour of the main buttons, such as #2f55d4.' },
  'on-accent': { kind: 'colour', description: 'Colour of the text on them.' },
};

const json = (path) => JSON.parse(readFileSync(path, 'utf8'));

function attributesOf({ attributes }) {
  const own = attributes.map(({ name, type, description }) => [
    name,
    { kind: type?.text === 'boolean' ? 'switch' : 'text', description: description.replaceAll('`', '') },
  ]);
  return { ...Object.fromEntries(own), ...PAGE_ATTRIBUTES };
}

const { version } = json('package.json');
// The loader names each tag's files by their hashes, so it changes whenever they do.
const build = createHash('sha256')
  .update(readFileSync('dist/bobbin.js'))
  .update(readFileSync('dist/bobbin.css'))
  .digest('hex')
  .slice(0, 8);
const tags = elementsOf(json('custom-elements.json')).map((element) => [element.tagName, attributesOf(element)]);
const files = { 'tags.json': strToU8(JSON.stringify(Object.fromEntries(tags))), LICENSE: readFileSync('LICENSE') };
for (const name of readdirSync(SOURCE)) {
  files[name] = strToU8(
    readFileSync(`${SOURCE}/${name}`, 'utf8').replaceAll('{{version}}', version).replaceAll('{{build}}', build),
  );
}
for (const path of readdirSync('dist', { recursive: true })) {
  const file = `dist/${path.replaceAll('\\', '/')}`;
  if (statSync(file).isFile() && !NOT_FOR_BROWSERS.test(path)) files[file] = readFileSync(file);
}

mkdirSync('.build', { recursive: true });
writeFileSync(ZIP, zipSync({ 'bobbin-elements': files }, { level: 9 }));
console.log(`Wrote ${ZIP}`);
