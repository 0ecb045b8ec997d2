import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { BobbinError, messageOf } from '../common/errors.js';
import { say } from '../common/phrases.js';

/** Writes beside `path` and then renames, so that a failure leaves an existing file as it was. */
export async function replaceFile(file: Blob, path: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.bobbin-${randomUUID()}.tmp`);
  const content = file.stream() as unknown as AsyncIterable<Uint8Array>;
  try {
    // A device or a pipe has to be written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    await writeFile(draft, content, { mode: existing?.mode });
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    const reason = messageOf(cause).replace(draft, path);
    throw new BobbinError('invalid-config', say('unwritablePath', { name: path, reason }), { cause });
  }
}
