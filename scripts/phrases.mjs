import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tsImport } from 'tsx/esm/api';

/** Every string's key with its English, as pairs, from the phrasebooks in `src/`. */
export async function englishPhrases() {
  const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('phrases.ts'));
  const modules = await Promise.all(
    files.sort().map((file) => tsImport(pathToFileURL(resolve('src', file)).href, import.meta.url)),
  );
  return modules
    .flatMap(Object.values)
    .filter(({ topic }) => topic)
    .flatMap(({ topic, patterns }) => Object.entries(patterns).map(([name, text]) => [`${topic}.${name}`, text]));
}
