import { importRecords } from '../../api/import-records.js';
import { loadSchema } from '../../api/import/load-schema.js';
import { readWorkbook } from '../../api/read-workbook.js';
import { BobbinError } from '../../common/errors.js';
import { say as sayCommon } from '../../common/phrases.js';
import { recordJson } from '../../sheet/model/record-keys.js';
import type { SheetRecord } from '../../sheet/model/records.js';
import { chooseSheet } from '../choose-sheet.js';
import type { Command, Invocation } from '../command.js';
import { plainRecords, READ_FLAGS, readSettings, ROW_FLAGS, rowOptions, sourceOf } from '../read-flags.js';

/** Characters gathered for one write: a write for each line takes several times as long. */
const BATCH_LENGTH = 2 ** 16;
/** An import reads the fields anew, by the schema, and itself reports what stays in doubt. */
const JUDGED_BY_IMPORT = ['ambiguous-date', 'ambiguous-number'];

export const command: Command = {
  summary: 'Print a spreadsheet’s records as JSON lines (FILE may be - for standard input)',
  operands: ['FILE'],
  flags: {
    schema: { value: 'S', help: 'A Table Schema, as a file, URL or JSON, to match and check the records by' },
    sheet: {
      value: 'NAME',
      help: 'The sheet’s name or number (default: the first visible one with cells, or the schema’s best match)',
    },
    ...READ_FLAGS,
    ...ROW_FLAGS,
    strict: { help: 'Fail if there is a warning or a problem' },
  },

  async run(invocation) {
    const { operands, option, isSet, signal, onProgress, print } = invocation;
    let doubts = 0;
    const warn: Invocation['warn'] = (warning) => {
      doubts++;
      invocation.warn(warning);
    };
    const settings = { ...readSettings(invocation), ...rowOptions(invocation) };
    const schema = option('schema');
    const fields = schema === undefined ? [] : (await loadSchema(schema, signal)).fields;
    const workbook = await readWorkbook(await sourceOf(operands[0]!, signal), { ...settings, signal, onProgress });
    const sheet = chooseSheet(workbook, option('sheet'), fields, warn);
    workbook.warnings.filter(({ code }) => schema === undefined || !JUDGED_BY_IMPORT.includes(code)).forEach(warn);
    if (schema === undefined) await printLines(plainRecords(sheet, { ...invocation, warn }).records, print);
    else {
      const { records, problems, warnings } = await importRecords(sheet, schema, { ...settings, signal, onProgress });
      warnings.forEach(warn);
      await printLines(records, print);
      for (const { row, field, code, message } of problems) {
        warn({ code, message: `Row ${row}${field && `, ${field}`}: ${message}` });
      }
    }
    if (doubts > 0 && isSet('strict')) {
      throw new BobbinError('job-failed', sayCommon('verbatim', { text: `Warnings and problems: ${doubts}.` }));
    }
  },
};

async function printLines(records: Iterable<SheetRecord>, print: Invocation['print']): Promise<void> {
  let batch = '';
  for (const record of records) {
    batch += `${recordJson(record)}\n`;
    if (batch.length < BATCH_LENGTH) continue;
    await print(batch);
    batch = '';
  }
  await print(batch);
}
