import { stat } from 'node:fs/promises';
import { say } from '../common/file-phrases.js';
import { BobbinError } from '../common/errors.js';
import type { Catalog } from '../garment/catalog/catalog.js';

/** Whether OUT is the file to write, and not a folder to write into: it has the extension, and no folder has its name. */
export async function namesFile(out: string, extension: string): Promise<boolean> {
  return out.toLowerCase().endsWith(extension) && !(await stat(out).catch(() => undefined))?.isDirectory();
}

/** Whether two paths or `file:` URLs lead to one file, also through a link. */
export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [first, second] = await Promise.all(
    [one, other].map((path) =>
      stat(path.startsWith('file:') ? new URL(path) : path, { bigint: true }).catch(() => undefined),
    ),
  );
  return !!first?.isFile() && first.ino === second?.ino && first.dev === second.dev;
}

/** A command must not write over a file that it reads from. */
export async function refuseOverwriting(outputs: string[], inputs: (string | undefined)[]): Promise<void> {
  for (const out of outputs) {
    for (const input of inputs) {
      if (input && (await isSameFile(out, input)))
        throw overwriteError(out, 'it is one of the files that this command reads');
    }
  }
}

export function overwriteError(name: string, reason: string): BobbinError {
  return new BobbinError('invalid-config', say('unwritablePath', { name, reason: `${reason}. Choose another name.` }));
}

/** The addresses of all that a catalogue names. */
export function filesOf({ products }: Catalog): (string | undefined)[] {
  return products.flatMap(({ sizes, fonts, views, thumbnail }) => [
    ...Object.values(sizes),
    ...fonts,
    ...views.flatMap(({ photo, mask }) => [photo, mask]),
    thumbnail,
  ]);
}
