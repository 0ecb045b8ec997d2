import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Other people's real files. They lie beside the checkout, and are never copied into it. */
export const corpusFolder = fileURLToPath(new URL('../../../shared/corpus', import.meta.url));

/** Test options that skip, saying why, where the corpus is absent. */
export const needsCorpus = { skip: !existsSync(corpusFolder) && '../shared/corpus is absent' };

/** The paths of the data files in `sheets`, `svg` or `patterns`. */
export function corpusFiles(kind) {
  if (needsCorpus.skip) return [];
  return readdirSync(join(corpusFolder, kind))
    .filter((name) => !/\.(md|expected\.json)$/.test(name))
    .map((name) => join(corpusFolder, kind, name));
}
