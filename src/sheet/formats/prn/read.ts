import { textReader } from '../reading/read-whole.js';
import { TableBuilder } from '../reading/table-builder.js';
import { columnStarts } from './columns.js';

/** Not SheetJS, which takes every column to be ten characters wide and makes 501 of `00501`. */
export const readPrn = textReader((text, settings) => {
  const lines = text.split(/\r\n?|\n/);
  const starts = columnStarts(lines) ?? [0];
  const table = new TableBuilder(settings);
  lines.forEach((line, row) => {
    for (let column = 0; starts[column]! < line.length; column++)
      table.addField(row, column, line.slice(starts[column], starts[column + 1]).trim());
  });
  return table.workbook('prn');
});
