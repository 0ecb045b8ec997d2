import { stat } from 'node:fs/promises';

/** Whether OUT is the file to write, and not a folder to write into: it has the extension, and no folder has its name. */
export async function namesFile(out: string, extension: string): Promise<boolean> {
  return out.toLowerCase().endsWith(extension) && !(await stat(out).catch(() => undefined))?.isDirectory();
}
