import { BobbinError } from '../common/errors.js';
import { say } from './phrases.js';

/** Past one of these, reading stops with `too-large`. */
export interface Limits {
  /** Bytes in the file. */
  fileSize: number;
  /** Bytes that a zipped file unpacks to. */
  unpackedSize: number;
  /** Cells that hold a value, in all sheets. */
  cells: number;
  /** Characters in one cell. */
  cellLength: number;
  /** Levels of XML or HTML elements. */
  nesting: number;
}

export function tooLarge(limits: Limits, name: Exclude<keyof Limits, 'fileSize'>): BobbinError {
  return new BobbinError('too-large', say(name, { limit: limits[name] }));
}

export function cutOff(): BobbinError {
  return new BobbinError('corrupt', say('cutOff'));
}

export function damagedPart(part: string, cause?: unknown): BobbinError {
  return new BobbinError('corrupt', say('damagedPart', { part }), { cause });
}

export function encrypted(cause?: unknown): BobbinError {
  return new BobbinError('encrypted', say('encrypted'), { cause });
}
