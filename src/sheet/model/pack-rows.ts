import { BobbinError } from '../../common/errors.js';
import { BlockBuilder } from './block-builder.js';
import { type CellBlock, Kind, MAX_COLUMNS } from './cell-block.js';
import { say as sayOfLimit } from './limit-phrases.js';
import { say } from './phrases.js';
import { keysOf } from './record-keys.js';

/** An array of values, or a record. */
export type RowInput = readonly unknown[] | object;

/** Packs JavaScript values, given in reading order, into blocks. */
export class ValuePacker {
  #text = '';
  readonly builder = new BlockBuilder({
    take: (): string => {
      const text = this.#text;
      this.#text = '';
      return text;
    },
  });

  /** `null`, `undefined` and `''` are no value. `shown` replaces what the number format would show. */
  add(column: number, value: unknown, format = 0, shown = ''): void {
    if (value === null || value === undefined || value === '') return;
    if (column >= MAX_COLUMNS) throw new BobbinError('too-large', sayOfLimit('tooManyColumns', { limit: MAX_COLUMNS }));
    if (typeof value === 'string') this.addCell(column, Kind.Text, 0, format, value);
    else if (typeof value === 'number') this.addCell(column, Kind.Number, value, format, shown);
    else if (typeof value === 'boolean') this.addCell(column, Kind.Boolean, Number(value), format, shown);
    else if (value instanceof Date) this.addCell(column, Kind.Date, value.getTime(), format, shown);
    else if (isError(value)) this.addCell(column, Kind.Error, 0, format, value.error);
    else this.add(column, plainValue(value), format);
  }

  addCell(column: number, kind: number, number: number, format: number, text: string): void {
    this.#text += text;
    this.builder.add(column, kind, number, format, this.#text.length);
  }
}

function isError(value: object): value is { error: string } {
  return typeof (value as { error?: unknown }).error === 'string';
}

/** The nearest thing that a cell can hold, with nothing left out. */
function plainValue(value: object | bigint): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  // A Date from another frame is no instance of this one's.
  if (Object.prototype.toString.call(value) === '[object Date]') return new Date(value as Date);
  const json = JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part));
  return json?.startsWith('"') ? JSON.parse(json) : json;
}

/** Arrays stay as they are. Records become a header row of all their keys, and a row each. */
export function* asRows(data: Iterable<RowInput | null | undefined>, keys?: string[]): Generator<readonly unknown[]> {
  if (typeof data === 'string' || !data?.[Symbol.iterator]) throw new BobbinError('invalid-config', say('badRows'));
  const rest = data[Symbol.iterator]();
  for (let next = rest.next(); !next.done; next = rest.next()) {
    const row = next.value ?? [];
    if (typeof row !== 'object') throw new BobbinError('invalid-config', say('badRows'));
    if (Array.isArray(row)) yield row;
    else if (ArrayBuffer.isView(row)) yield Array.from(row as Uint8Array);
    else if (keys) yield keys.map((key) => (Object.hasOwn(row, key) ? (row as Record<string, unknown>)[key] : null));
    else {
      const records = [row, ...{ [Symbol.iterator]: () => rest }];
      const allKeys = new Set<string>();
      for (const record of records)
        if (!Array.isArray(record)) for (const key of keysOf(record ?? {})) allKeys.add(key);
      yield [...allKeys];
      yield* asRows(records, [...allKeys]);
    }
  }
}

/** Packs rows a block at a time, so that a page can pause between blocks. */
export function* packRows(rows: Iterable<readonly unknown[]>, firstRow = 0): Generator<CellBlock> {
  const packer = new ValuePacker();
  const { builder } = packer;
  let row = firstRow;
  for (const values of rows) {
    builder.startRow(row++);
    if (builder.blocks.length > 0) yield* builder.blocks.splice(0);
    for (let column = 0; column < values.length; column++) packer.add(column, values[column]);
  }
  yield* builder.finish();
}
