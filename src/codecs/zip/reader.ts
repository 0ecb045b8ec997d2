import { BobbinError } from '../../common/errors.js';
import { type ByteFile, type Chunks, joinChunks } from '../byte-file.js';
import { viewOf } from '../bytes.js';
import { BadDeflate } from '../deflate/code-table.js';
import { inflate } from '../deflate/inflate.js';
import { cutOff, damagedPart, encrypted, type Limits, tooLarge } from '../errors.js';
import { say } from '../phrases.js';
import { crc32 } from './crc32.js';
import { readDirectory, type ZipEntry } from './directory.js';

const STORED = 0;
const DEFLATED = 8;
const HEADER_SIGNATURE = 0x04034b50;
const HEADER_BYTES = 30;

/** Not a zip library: those hold all of an entry in memory, or trust its local header. */
export class ZipReader {
  readonly entries: ZipEntry[];
  /** How many bytes have come out so far. */
  unpacked = 0;
  readonly #file: ByteFile;
  readonly #limits: Limits;
  readonly #byName: Map<string, ZipEntry>;

  constructor(file: ByteFile, entries: ZipEntry[], limits: Limits) {
    this.#file = file;
    this.entries = entries;
    this.#limits = limits;
    this.#byName = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  }

  static async open(file: ByteFile, limits: Limits): Promise<ZipReader> {
    const entries = await readDirectory(file);
    if (entries.some((entry) => entry.encrypted)) throw encrypted();
    if (entries.reduce((sum, { size }) => sum + size, 0) > limits.unpackedSize) throw tooLarge(limits, 'unpackedSize');
    return new ZipReader(file, entries, limits);
  }

  /** Names match in any letter case. */
  find(name: string): ZipEntry | undefined {
    return this.#byName.get(name.toLowerCase());
  }

  /** All of an entry's bytes at once. */
  read(entry: ZipEntry): Promise<Uint8Array> {
    return joinChunks(this.chunks(entry));
  }

  /** An entry's bytes. It throws, at the latest after the last of them, unless their size and checksum are right. */
  async *chunks(entry: ZipEntry): Chunks {
    if (entry.method !== STORED && entry.method !== DEFLATED)
      throw new BobbinError('unsupported-format', say('zipMethod'));
    if (entry.packedSize === 0 && entry.size === 0) return;
    const packed = await this.#packedChunks(entry);
    let [size, crc] = [0, 0];
    try {
      for await (const chunk of entry.method === STORED ? packed : inflate(packed)) {
        // Entries may overlap or be read twice, so the directory's sizes alone do not bound the work.
        if ((this.unpacked += chunk.length) > this.#limits.unpackedSize) throw tooLarge(this.#limits, 'unpackedSize');
        if ((size += chunk.length) > entry.size) break;
        crc = crc32(chunk, crc);
        yield chunk;
      }
    } catch (error) {
      throw error instanceof BadDeflate ? damagedPart(entry.name, error) : error;
    }
    if (size !== entry.size || crc !== entry.crc) throw damagedPart(entry.name);
  }

  async #packedChunks({ packedSize, headerOffset }: ZipEntry): Promise<Chunks> {
    if (headerOffset + HEADER_BYTES + packedSize > this.#file.size) throw cutOff();
    const header = viewOf(await this.#file.read(headerOffset, headerOffset + HEADER_BYTES));
    if (header.getUint32(0, true) !== HEADER_SIGNATURE) throw cutOff();
    const start = headerOffset + HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
    return this.#file.chunks(start, start + packedSize);
  }
}
