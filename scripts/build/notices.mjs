import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { readPatches } from './patches.mjs';

const PACKAGE_FOLDER = /(?:node_modules[/\\]|deflated:)((?:@[^/\\]+[/\\])?[^/\\]+)[/\\](?!.*node_modules)/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice|ofl)/i;

const bundledFolders = new Set();

function notice(folder) {
  const { name, version, license, homepage, repository } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => `\`\`\`\`\n${readFileSync(join(folder, file), 'utf8').trim()}\n\`\`\`\`\n`);
  const source = repository?.url ?? repository ?? homepage ?? `the npm package ${name}`;
  const isModified = [...readPatches().keys()].some((path) =>
    resolve('node_modules', path).startsWith(resolve(folder) + sep),
  );
  const changes = isModified
    ? ['This copy is modified. The changes, each with its reason, are in `patches/` of Bobbin’s source.\n']
    : [];
  return [`## ${name} ${version}\n`, `Licence: ${license}. Source: ${source}\n`, ...changes, ...texts].join('\n');
}

/** Notes the packages whose code is in a bundle. With `fileName`, it also writes the notices of all bundles so far. */
export function notices(fileName) {
  return {
    name: 'notices',
    generateBundle(_, bundle) {
      for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
        const match = PACKAGE_FOLDER.exec(id);
        if (!match) continue;
        const installed = id.slice(0, match.index + match[0].length).replace('\0', '');
        bundledFolders.add(id.includes('deflated:') ? join('node_modules', match[1]) : installed);
      }
      if (!fileName) return;
      const sections = [...new Set([...bundledFolders].map(notice))].sort();
      const source = [
        '# Third-party notices\n',
        'The files of this folder hold code and data of these packages.\n',
        ...sections,
      ];
      this.emitFile({ type: 'asset', fileName, source: source.join('\n') });
    },
  };
}
