import { phraseText } from '../../../src/common/phrase.ts';
import { checkSheet } from '../../../src/sheet/import/check-sheet.ts';
import { issuePhrase } from '../../../src/sheet/import/problems/issue.ts';
import { parseSchema } from '../../../src/sheet/import/schema/parse-schema.ts';
import { ValuePacker } from '../../../src/sheet/model/pack-rows.ts';
import { Sheet } from '../../../src/sheet/model/sheet.ts';
import { sheetData } from '../../../src/sheet/model/sheet-data.ts';

/** A cell with a number format. */
export const formatted = (value, format) => ({ value, format });

export const day = (iso) => new Date(iso);

export function sheetOf(rows) {
  const packer = new ValuePacker();
  const formats = ['General'];
  rows.forEach((cells, row) => {
    packer.builder.startRow(row);
    cells.forEach((cell, column) =>
      cell?.format ? packer.add(column, cell.value, formats.push(cell.format) - 1) : packer.add(column, cell),
    );
  });
  return new Sheet(sheetData('Sheet1', { blocks: packer.builder.finish(), formats }));
}

/** Checks rows without a worker. Each problem is `ROW FIELD CODE`, with `-` for the row of a column's. */
export function check(rows, json, options = {}) {
  const schema = parseSchema(json);
  const { outline, batches } = checkSheet(sheetOf(rows), { schema, fixes: [], ...options });
  const all = [...batches];
  const issues = [...outline.issues, ...all.flatMap((batch) => batch.issues)];
  const numbers = all.flatMap((batch) => batch.rows).map((row) => row + 1);
  return {
    schema,
    outline,
    issues,
    values: all.flatMap((batch) => batch.values),
    problems: issues.map(
      ({ record, field, fault }) => `${numbers[record] ?? '-'} ${schema.fields[field].name} ${fault.code}`,
    ),
    messages: issues.map((issue) => phraseText(issuePhrase(issue, schema))),
  };
}

/** One column under one field: each cell's value, or `!code` where it has a problem. */
export function column(field, cells, options) {
  const { values, issues } = check(
    [['A'], ...cells.map((cell) => [cell])],
    { fields: [{ name: 'A', ...field }] },
    options,
  );
  for (const { record, fault } of issues) values[record] = `!${fault.code}`;
  return values;
}
