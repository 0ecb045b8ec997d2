import { ByteFile } from '../codecs/byte-file.js';
import { decryptWorkbook } from '../codecs/decryption/decrypt.js';
import { exposeJobs } from '../pool/expose.js';

async function decrypt({ blob, password }: { blob: Blob; password?: string }): Promise<Blob> {
  return new Blob([decryptWorkbook(await new ByteFile(blob).read(), password) as BlobPart]);
}

const jobs = { decrypt };

exposeJobs(jobs);

export type Jobs = typeof jobs;
