/** Packs bits from the low end of each byte, as deflate does. */
export class BitWriter {
  readonly #view: DataView<ArrayBuffer>;
  #length = 0;
  #pending = 0;
  #pendingCount = 0;

  constructor(capacity: number) {
    this.#view = new DataView(new ArrayBuffer(capacity + 4));
  }

  /** Writes at most 24 bits. Storing a whole word each time saves a branch that cannot be predicted. */
  write(bits: number, count: number): void {
    const word = this.#pending | (bits << this.#pendingCount);
    const total = this.#pendingCount + count;
    this.#view.setInt32(this.#length, word, true);
    this.#length += total >> 3;
    this.#pending = word >> (total & ~7);
    this.#pendingCount = total & 7;
  }

  fillByte(): void {
    this.write(0, -this.#pendingCount & 7);
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#view.buffer, 0, this.#length);
  }
}
