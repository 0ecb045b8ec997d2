import { BobbinError } from '../common/errors.js';
import { sheetScore } from '../sheet/import/columns/locate.js';
import type { SchemaField } from '../sheet/import/schema/schema.js';
import { say } from '../sheet/model/phrases.js';
import type { Sheet } from '../sheet/model/sheet.js';
import type { Workbook } from '../sheet/model/workbook.js';
import type { Invocation } from './command.js';
import { sheetName } from './read-flags.js';

/** The sheet that `--sheet` names, or else the one that best suits the fields. */
export function chooseSheet(
  workbook: Workbook,
  given: string | undefined,
  fields: readonly SchemaField[],
  warn: Invocation['warn'],
): Sheet {
  const { sheets, sheetNames } = workbook;
  const name = sheetName(workbook, given);
  if (name !== undefined) {
    const named = workbook.sheet(name);
    if (named) return named;
    throw new BobbinError('invalid-config', say('noSuchSheet', { name, names: sheetNames.join(', ') }));
  }
  const scores = sheets.map((sheet) => sheetScore(sheet, fields));
  const chosen = sheets[scores.indexOf(Math.max(...scores))]!;
  const others = sheets.filter((sheet) => sheet !== chosen && sheet.rowCount > 0).map((sheet) => `“${sheet.name}”`);
  if (others.length > 0) {
    const message = `These are the records of “${chosen.name}”. Use --sheet for those of ${others.join(', ')}.`;
    warn({ code: 'other-sheets', message });
  }
  return chosen;
}
