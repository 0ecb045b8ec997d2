import { exposeJobs } from '../pool/expose.js';
import { ByteFile } from '../codecs/byte-file.js';
import { type DetectedEncoding, detectEncoding } from '../codecs/encodings/detect.js';

function detect({ blob, locale }: { blob: Blob; locale?: string }): Promise<DetectedEncoding> {
  return detectEncoding(new ByteFile(blob), locale);
}

const jobs = { detect };
exposeJobs(jobs);
export type Jobs = typeof jobs;
