/** The bytes were not UTF-8 after all. */
export class NotUtf8 extends Error {}

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return decoder.decode(bytes);
  } catch {
    throw new NotUtf8();
  }
}

/**
 * Gathers many cells' UTF-8 and decodes it in one call, since a call for each cell costs more than all the scanning.
 * Scanners copy into `bytes` themselves, and keep `byteCount` and `length` up to date.
 */
export class TextCollector {
  bytes = new Uint8Array(0);
  byteCount = 0;
  /** In UTF-16 units, as the decoded text will be. */
  length = 0;
  #decoded = '';

  /** Makes room for that many more bytes. */
  reserve(count: number): void {
    if (this.byteCount + count <= this.bytes.length) return;
    this.#flush();
    if (count > this.bytes.length) this.bytes = new Uint8Array(count);
  }

  append(text: string): void {
    this.#flush();
    this.#decoded += text;
    this.length += text.length;
  }

  take(): string {
    this.#flush();
    const decoded = this.#decoded;
    this.clear();
    return decoded;
  }

  clear(): void {
    this.#decoded = '';
    this.length = this.byteCount = 0;
  }

  #flush(): void {
    if (this.byteCount > 0) this.#decoded += decodeUtf8(this.bytes.subarray(0, this.byteCount));
    this.byteCount = 0;
  }
}
