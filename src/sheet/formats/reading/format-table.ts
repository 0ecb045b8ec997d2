const MAX_FORMATS = 2 ** 16;

/** Numbers a workbook's distinct format codes. */
export class FormatTable {
  readonly codes = ['General'];
  readonly #indexes = new Map<string, number>();

  indexOf(code: string): number {
    if (code === 'General' || /^(general|standard)?$/i.test(code)) return 0;
    if (!this.#indexes.has(code) && this.codes.length < MAX_FORMATS) this.#indexes.set(code, this.codes.push(code) - 1);
    return this.#indexes.get(code) ?? 0;
  }
}
