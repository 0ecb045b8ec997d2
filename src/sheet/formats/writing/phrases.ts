import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('write', {
  unknownFormat: '“{name}” is not a format that can be written. Choose one of: {names}.',
  badOption: 'The option “{name}” cannot be {value}.',
  badData: 'The data must be a workbook, a sheet, or a list of rows or of records.',
  badSheet: 'The data must be one sheet of a workbook.',
  badSheetJS: 'The data must be a SheetJS workbook, with “SheetNames” and “Sheets”.',
  noSheets: 'The workbook has no sheet to write.',
  noColumns: 'The sheet is empty, and a {format} file needs at least one column.',
  unchecked: 'The {format} file could not be read back to check that it holds every value: {reason}',
  payloadMissing: 'The part that writes Numbers files could not be loaded. Check the connection and try again.',
  needsPath: 'To save the file, give its “filename”.',
  notText: 'A {format} file is not text, so it cannot be given as a string.',
  tooManyRows:
    'Sheet “{sheet}” has {count} rows, but {format} ends at row {limit}. Choose a format with more room, such as csv.',
  tooManyColumns:
    'Sheet “{sheet}” has {count} columns, but {format} ends at column {limit}. Choose a format with more room, such as csv.',
  tooManyCells:
    'Sheet “{sheet}” spans {count} cells, more than the limit of {limit} for writing {format}. Choose xlsx instead.',
  failed: 'The workbook cannot be written as {format}: {reason}. Choose another format, such as xlsx.',
  sheetsLeftOut: {
    one: 'There is no room in {format} for the sheet {names}, so it was left out.',
    other: 'There is no room in {format} for the sheets {names}, so they were left out.',
  },
  sheetRenamed: 'The sheet name “{name}” is not possible in {format}, so it is now “{newName}”.',
  sheetShown: 'Sheet “{sheet}” cannot stay hidden in this {format} file, so it is visible.',
  columnsShown: 'The hidden columns of sheet “{sheet}”, such as {column}, are visible in {format}.',
  mergesLost: 'The merged cells of sheet “{sheet}”, such as {cell}, are separate cells in {format}.',
  formulas: 'The formulas of the original file are not kept, only their results.',
  styles: 'The styles of the original file, such as fonts, colours and borders, are not kept.',
  charts: 'The charts of the original file are not kept.',
  images: 'The pictures of the original file are not kept.',
  comments: 'The comments of the original file are not kept.',
  links: 'The links of the original file are not kept, only their text.',
  macros: 'The macros of the original file are not kept. To keep them, write xlsm, xlsb or xls with “bookVBA”.',
  'pivot-tables': 'The pivot tables of the original file are not kept, only the values that they show.',
  'cell-truncated': 'The text in {place} is longer than the {after} characters that {format} holds, and was cut.',
  'characters-lost': 'The text in {place} has characters that {format} cannot hold: “{before}” became “{after}”.',
  'value-changed': 'The value in {place} cannot be held by {format}: “{before}” became “{after}”.',
  'value-lost': 'The value in {place} cannot be held by {format}: “{before}” was left out.',
  'type-changed': 'The value in {place} has no type of its own in {format}, so it is now the text “{after}”.',
  'text-retyped':
    'The text in {place}, “{before}”, cannot be marked as text in {format}, so it reads back as a number, a date or the like.',
  'date-out-of-range': 'The date in {place}, {before}, is outside the years 1900 to 9999 that Excel can show.',
  'formula-guarded': 'The text in {place} could be run as a formula, so an apostrophe was put before it: {before}',
  place: { one: 'cell {cell} of “{sheet}”', other: 'cell {cell} of “{sheet}” (the first of {count})' },
});
