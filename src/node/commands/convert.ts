import { readWorkbook } from '../../api/read-workbook.js';
import { type WriteOptions, writeWorkbook } from '../../api/write-workbook.js';
import type { Warning } from '../../common/errors.js';
import type { Progress } from '../../common/progress.js';
import { extensionOf, findFormat, FORMAT_NAMES } from '../../sheet/formats/formats.js';
import { type Command, type Invocation, separatorOption, UsageError } from '../command.js';
import { isSameFile, overwriteError } from '../out-path.js';
import { READ_FLAGS, readSettings, sheetName, sourceOf } from '../read-flags.js';
import { replaceFile } from '../replace-file.js';

export const command: Command = {
  summary: 'Convert a spreadsheet to the format of OUT’s extension (- is standard input or output)',
  operands: ['IN', 'OUT'],
  flags: {
    format: { value: 'NAME', short: 'f', help: `In place of OUT’s extension: ${FORMAT_NAMES.join(', ')}` },
    sheet: { value: 'NAME', help: 'The one sheet to write, by name or by number from 1' },
    separator: { value: 'TEXT', help: 'What separates fields in OUT, or "tab"' },
    codepage: { value: 'N', help: 'The Windows code page of OUT, for CSV and formats without Unicode' },
    'no-bom': { help: 'Leave out the byte-order mark of CSV and text' },
    'no-guard': { help: 'Do not put an apostrophe before text that a spreadsheet would run' },
    formatted: { help: 'In CSV and text, write numbers and dates as their formats show them' },
    macros: { help: 'Keep macros, in xlsm, xlsb and xls' },
    strict: { help: 'Fail, in place of warning, where OUT would lose something' },
    ...READ_FLAGS,
  },

  async run(invocation) {
    const { operands, option, signal, onProgress, warn, print } = invocation;
    const [input, out] = operands as [string, string];
    const options = writeOptions(invocation, out);
    /** Reading is the first half of the bar, and writing the second. */
    const half =
      (index: number) =>
      ({ done, total }: Progress): void =>
        onProgress({ done: index * total + done, total: 2 * total });

    const workbook = await readWorkbook(await sourceOf(input, signal), {
      ...readSettings(invocation),
      signal,
      onProgress: half(0),
    });
    let warningCount = 0;
    const onWarning = (warning: Warning): void => {
      warningCount++;
      warn(warning);
    };
    workbook.warnings.forEach(onWarning);
    const file = await writeWorkbook<'file'>(workbook, {
      ...options,
      sheet: sheetName(workbook, option('sheet')),
      signal,
      onProgress: half(1),
      onWarning,
    });
    const losesSheets = option('sheet') !== undefined && workbook.sheets.length > 1;
    // Types, number formats and widths go without a warning where the new format lacks them.
    const losesTypes = workbook.delimiter === undefined && findFormat(options.format!) !== workbook.format;
    if ((warningCount > 0 || losesSheets || losesTypes) && (await isSameFile(input, out))) {
      throw overwriteError(out, 'it is the input, and writing over it would lose some of it');
    }
    await (out === '-' ? print(new Uint8Array(await file.arrayBuffer())) : replaceFile(file, out));
  },
};

function writeOptions(invocation: Invocation, out: string): Omit<WriteOptions, 'type'> {
  const { option, isSet } = invocation;
  const format = option('format') ?? extensionOf(out);
  if (!findFormat(format)) {
    const fault = format ? `“${format}” is not a format that can be written` : 'OUT has no extension';
    throw new UsageError(`${fault}. Give --format, with one of: ${FORMAT_NAMES.join(', ')}.`);
  }
  const codepage = option('codepage');
  if (codepage !== undefined && !/^\d+$/.test(codepage))
    throw new UsageError('--codepage takes a number, such as 1252.');
  return {
    format,
    FS: separatorOption(invocation, 'separator'),
    codepage: codepage === undefined ? undefined : Number(codepage),
    bom: !isSet('no-bom'),
    guardFormulas: !isSet('no-guard'),
    rawNumbers: !isSet('formatted'),
    bookVBA: isSet('macros'),
    WTF: isSet('strict'),
  };
}
