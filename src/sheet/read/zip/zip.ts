import { BobbinError } from '../../../common/errors.js';
import { type ByteFile, type Chunks, viewOf } from '../byte-file.js';
import { type Limits, tooLarge } from '../options.js';
import { say } from '../phrases.js';
import { cutOff, readDirectory, type ZipEntry } from './directory.js';

const STORED = 0;
const DEFLATED = 8;
const HEADER_SIGNATURE = 0x04034b50;
const HEADER_BYTES = 30;
/** A stream inflates all that it is given before it can be read, so it is given little. A stored block holds no more. */
const FEED_BYTES = 0x8000;
const GZIP_HEADER = [0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0];
const LAST_STORED_BLOCK = [1, 0, 0, 0xff, 0xff];

export function damagedPart(part: string, cause?: unknown): BobbinError {
  return new BobbinError('corrupt', say('damagedPart', { part }), { cause });
}

/** Not a zip library: the platform's inflater is several times as fast as one in JavaScript, and costs no download. */
export class Zip {
  readonly entries: ZipEntry[];
  /** How many bytes have come out so far. */
  unpacked = 0;
  private readonly file: ByteFile;
  private readonly limits: Limits;
  private readonly byName: Map<string, ZipEntry>;

  private constructor(file: ByteFile, entries: ZipEntry[], limits: Limits) {
    this.file = file;
    this.entries = entries;
    this.limits = limits;
    this.byName = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  }

  static async open(file: ByteFile, limits: Limits): Promise<Zip> {
    const entries = await readDirectory(file);
    if (entries.some((entry) => entry.encrypted)) throw new BobbinError('encrypted', say('encrypted'));
    if (entries.reduce((sum, { size }) => sum + size, 0) > limits.unpackedSize) throw tooLarge(limits, 'unpackedSize');
    return new Zip(file, entries, limits);
  }

  /** Names match in any letter case. */
  find(name: string): ZipEntry | undefined {
    return this.byName.get(name.toLowerCase());
  }

  /** An entry's bytes. It throws, at the latest after the last of them, unless their size and checksum are right. */
  async *chunks(entry: ZipEntry): Chunks {
    if (entry.method !== STORED && entry.method !== DEFLATED)
      throw new BobbinError('unsupported-format', say('zipMethod'));
    if (entry.packedSize === 0 && entry.size === 0) return;
    const feed = this.asGzip(entry);
    const source = new ReadableStream<BufferSource>({
      async pull(controller): Promise<void> {
        const { value } = await feed.next();
        if (value) controller.enqueue(value as BufferSource);
        else controller.close();
      },
    });
    const reader = source.pipeThrough<Uint8Array>(new DecompressionStream('gzip')).getReader();
    let size = 0;
    try {
      for (let read = await reader.read(); !read.done; read = await reader.read()) {
        // Entries may overlap or be read twice, so the directory's sizes alone do not bound the work.
        if ((this.unpacked += read.value.length) > this.limits.unpackedSize)
          throw tooLarge(this.limits, 'unpackedSize');
        if ((size += read.value.length) > entry.size) break;
        yield read.value;
      }
    } catch (error) {
      throw error instanceof BobbinError ? error : damagedPart(entry.name, error);
    } finally {
      reader.cancel().catch(() => undefined);
    }
    if (size !== entry.size) throw damagedPart(entry.name);
  }

  /** Dresses an entry as a gzip file, whose trailer makes the inflater check the CRC at no extra cost. */
  private async *asGzip({ method, crc, size, packedSize, headerOffset }: ZipEntry): Chunks {
    if (headerOffset + HEADER_BYTES + packedSize > this.file.size) throw cutOff();
    const header = viewOf(await this.file.read(headerOffset, headerOffset + HEADER_BYTES));
    if (header.getUint32(0, true) !== HEADER_SIGNATURE) throw cutOff();
    const start = headerOffset + HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
    yield Uint8Array.from(GZIP_HEADER);
    for await (const chunk of this.file.chunks(start, start + packedSize)) {
      for (let at = 0; at < chunk.length; at += FEED_BYTES) {
        const piece = chunk.subarray(at, at + FEED_BYTES);
        const { length } = piece;
        if (method === STORED) yield Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8);
        yield piece;
      }
    }
    if (method === STORED) yield Uint8Array.from(LAST_STORED_BLOCK);
    yield Uint8Array.from([crc, size].flatMap((word) => [word, word >> 8, word >> 16, word >> 24]));
  }
}
