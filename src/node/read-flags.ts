import { stdin } from 'node:process';
import { blob } from 'node:stream/consumers';
import type { Source } from '../api/source.js';
import { unlessAborted } from '../common/signals.js';
import type { ReadSettings } from '../sheet/formats/reading/options.js';
import { chooseRows, type RowOptions } from '../sheet/import/rows/choose-rows.js';
import { rowWarnings } from '../sheet/import/rows/row-warnings.js';
import { type SheetRecord, sheetRecords } from '../sheet/model/records.js';
import type { Sheet } from '../sheet/model/sheet.js';
import type { Workbook } from '../sheet/model/workbook.js';
import { type Flag, type Invocation, separatorOption, UsageError } from './command.js';

/** The flags of every command that reads a spreadsheet. */
export const READ_FLAGS: Record<string, Flag> = {
  encoding: { value: 'NAME', help: 'The encoding of a text file, such as windows-1250 (default: found)' },
  delimiter: { value: 'CHAR', help: 'The separator of a text file, or "tab" (default: found)' },
  locale: { value: 'TAG', help: 'A language tag, such as en-GB, that settles 03/04/2025 and 1,234' },
  'header-row': { value: 'N', help: 'The row of column names, from 1, or 0 for none (default: found)' },
};

/** The flags of the commands that make records. */
export const ROW_FLAGS: Record<string, Flag> = {
  'skip-hidden': { help: 'Leave out rows that are hidden or filtered out' },
  'keep-rows': { value: 'LIST', help: 'Rows to keep that look like totals or notes: "all", or numbers such as 7,12' },
};

export function rowOptions({ option, isSet }: Invocation): RowOptions {
  const list = option('keep-rows');
  if (list !== undefined && !/^(all|\d+(,\d+)*)$/.test(list))
    throw new UsageError('--keep-rows takes "all", or numbers such as 7,12.');
  return { skipHidden: isSet('skip-hidden'), keepRows: list === 'all' || list?.split(',').map(Number) };
}

/** A sheet's records where there is no schema, and their rows from 1. */
export function plainRecords(sheet: Sheet, invocation: Invocation): { records: Iterable<SheetRecord>; rows: number[] } {
  const [header, options] = [sheet.header(), rowOptions(invocation)];
  const chosen = chooseRows(sheet, header, options);
  rowWarnings(chosen, options).forEach(invocation.warn);
  return { records: sheetRecords(sheet, header, chosen.rows), rows: chosen.rows.map((row) => row + 1) };
}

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
export async function sourceOf(operand: string, signal: AbortSignal): Promise<Source> {
  if (operand !== '-') return operand;
  signal.addEventListener('abort', () => stdin.destroy());
  return unlessAborted(blob(stdin) as Promise<Blob>, signal);
}

/** `--sheet` takes a name or a number from 1. A name comes first, since a sheet may be called `2025`. */
export function sheetName(workbook: Workbook, given?: string): string | undefined {
  return given === undefined || workbook.sheet(given) ? given : (workbook.sheetNames[Number(given) - 1] ?? given);
}
