import { phraseText } from '../../../src/common/phrase.ts';
import { checkSheet } from '../../../src/sheet/import/check-sheet.ts';
import { batchRecords } from '../../../src/sheet/import/batch-records.ts';
import { relationsOf } from '../../../src/sheet/import/problems/relations.ts';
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
  const records = all.flatMap((batch) => batchRecords(batch, schema));
  const numbers = all.flatMap((batch) => batch.rows);
  const across = relationsOf(schema).flatMap((relation) => {
    const steps = relation.check({ schema, records, rows: numbers });
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
    }
  });
  const ofCells = all.flatMap((batch) => batch.issues);
  const isAlone = ({ row, field }) => !ofCells.some((issue) => issue.row === row && issue.field === field);
  const issues = [
    ...outline.issues,
    ...[...ofCells, ...across.filter(isAlone)].sort((a, b) => a.row - b.row || a.field - b.field),
  ];
  return {
    schema,
    outline,
    issues,
    rows: numbers,
    values: records.flatMap((record) => schema.fields.map(({ name }) => record[name])),
    problems: issues.map(
      ({ row, field, fault }) => `${row + 1 || '-'} ${schema.fields[field]?.name ?? '-'} ${fault.code}`,
    ),
    messages: issues.map((issue) => phraseText(issuePhrase(issue, schema))),
  };
}

/** One column under one field: each cell's value, or `!code` where it has a problem. */
export function column(field, cells, options) {
  const { values, issues, rows } = check(
    [['A'], ...cells.map((cell) => [cell])],
    { fields: [{ name: 'A', ...field }] },
    options,
  );
  for (const { row, fault } of issues) values[rows.indexOf(row)] = `!${fault.code}`;
  return values;
}
