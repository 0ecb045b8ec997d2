import { stdin } from 'node:process';
import { blob } from 'node:stream/consumers';
import type { Source } from '../api/source.js';
import type { ReadSettings } from '../sheet/formats/reading/options.js';
import type { Workbook } from '../sheet/model/workbook.js';
import { type Flag, type Invocation, separatorOption, UsageError } from './command.js';

/** The flags of every command that reads a spreadsheet. */
export const READ_FLAGS: Record<string, Flag> = {
  encoding: { value: 'NAME', help: 'The encoding of a text file, such as windows-1250 (default: found)' },
  delimiter: { value: 'CHAR', help: 'The separator of a text file, or "tab" (default: found)' },
  locale: { value: 'TAG', help: 'A language tag, such as en-GB, that settles 03/04/2025 and 1,234' },
  'header-row': { value: 'N', help: 'The row of column names, from 1, or 0 for none (default: found)' },
};

export function readSettings(invocation: Invocation): ReadSettings {
  const { option } = invocation;
  const row = option('header-row');
  if (row !== undefined && !/^\d+$/.test(row)) throw new UsageError('--header-row takes a row’s number, or 0.');
  return {
    encoding: option('encoding'),
    delimiter: separatorOption(invocation, 'delimiter'),
    locale: option('locale'),
    headerRow: row === undefined ? undefined : Number(row) - 1,
  };
}

/** `-` stands for standard input. */
export async function sourceOf(operand: string): Promise<Source> {
  return operand === '-' ? ((await blob(stdin)) as Blob) : operand;
}

/** `--sheet` takes a name or a number from 1. A name comes first, since a sheet may be called `2025`. */
export function sheetName(workbook: Workbook, given?: string): string | undefined {
  return given === undefined || workbook.sheet(given) ? given : (workbook.sheetNames[Number(given) - 1] ?? given);
}
