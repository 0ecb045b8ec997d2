import { randomUUID } from 'node:crypto';
import { constants, rmSync, type Stats } from 'node:fs';
import { access, chmod, chown, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { BobbinError, messageOf } from '../common/errors.js';
import { say } from '../common/file-phrases.js';

const WRITE_BITS = 0o222;

/** Renaming needs no right to write to the file, so that is asked for apart. The superuser has it even for a read-only one. */
async function checkWritable(path: string, { mode }: Stats): Promise<void> {
  if ((mode & WRITE_BITS) === 0) throw new Error('it is read-only');
  await access(path, constants.W_OK);
}

/** Writes beside `path` and then renames, so that a failure leaves an existing file as it was. */
export async function replaceFile(file: Blob | AsyncIterable<Uint8Array>, path: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.bobbin-${randomUUID()}.tmp`);
  const content = file instanceof Blob ? (file.stream() as unknown as AsyncIterable<Uint8Array>) : file;
  const removeDraft = (): void => rmSync(draft, { force: true });
  process.on('exit', removeDraft);
  try {
    // A device or a pipe has to be written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    if (existing) await checkWritable(target, existing);
    await writeFile(draft, content, { mode: existing?.mode });
    // The mode that a new file gets is cut down by the umask. Only the superuser can keep another's ownership.
    if (existing) await chown(draft, existing.uid, existing.gid).catch(() => undefined);
    if (existing) await chmod(draft, existing.mode);
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    // The content may be made as it is written, and fail for reasons of its own.
    if (cause instanceof BobbinError) throw cause;
    const reason = messageOf(cause).replace(draft, path);
    throw new BobbinError('invalid-config', say('unwritablePath', { name: path, reason }), { cause });
  } finally {
    process.off('exit', removeDraft);
  }
}
