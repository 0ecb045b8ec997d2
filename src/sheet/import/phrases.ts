import { phrasebook } from '../../common/phrase.js';

export const sayOfSchema = phrasebook('schema', {
  notSchema: 'This is not a Table Schema: it must be a JSON object with a list of “fields”.',
  missing: 'The schema lacks “{part}”.',
  empty: 'In the schema, “{part}” must not be empty.',
  notObject: 'In the schema, “{part}” must be an object, in curly brackets.',
  notList: 'In the schema, “{part}” must be a list, in square brackets.',
  notText: 'In the schema, “{part}” must be text, in quotes.',
  notNumber: 'In the schema, “{part}” must be a number, with no quotes or unit.',
  notFlag: 'In the schema, “{part}” must be true or false, with no quotes.',
  notCount: 'In the schema, “{part}” must be a whole number, from 0.',
  notMark: 'In the schema, “{part}” must be one character, other than a digit or a sign.',
  unsupported:
    'In the schema, “{part}” is not supported. Supported there: {known}. Start a note of your own with “x-”.',
  unsupportedValue: 'In the schema, “{part}” is “{value}”, which is not supported. Supported there: {known}.',
  repeated: 'In the schema, “{part}” repeats “{value}”. Each must be different.',
  crossed: 'In the schema, “{part}” is greater than “{other}”, so no value could pass.',
  noSuchField: 'In the schema, “{part}” names “{value}”, which is not one of the fields.',
  wrongType: 'In the schema, “{part}” is {value}, which is not clearly of the type {type}.',
  badPattern: 'In the schema, “{part}” is not a supported regular expression: {reason}',
  badDatePattern:
    'In the schema, “{part}” is “{value}”, which is not supported. A date pattern has a day (%d), a month (%m, %b or %B) and a year (%Y or %y).',
});

/** `{field}` is the field's title and `{value}` the cell's text. */
export const sayOfValue = phrasebook('value', {
  required: '{field} is empty.',
  errorCell: '{field} holds the formula error {value}.',
  notNumber: '{field} “{value}” is not a number.',
  notInteger: '{field} “{value}” is not a whole number.',
  notBoolean: '{field} “{value}” must be “{yes}” or “{no}”.',
  notDate: '{field} “{value}” is not a date. Write it like {example}.',
  hasTime: '{field} “{value}” has a time of day, but only a day is wanted.',
  ambiguousDate: 'In {field} “{value}”, the day or the month could come first.',
  ambiguousNumber: 'In {field} “{value}”, the mark could stand for decimals or for thousands.',
  shortened: '{field} “{value}” looks like a long number that a spreadsheet has shortened. Type it in full.',
  tooManyDigits: '{field} “{value}” has more digits than a number can keep.',
  notEmail: '{field} “{value}” is not an email address.',
  notChoice: '{field} “{value}” is not one of {choices}.',
  notListed: '{field} “{value}” is not one of the {count} allowed values.',
  pattern: '{field} “{value}” is not written in the expected way.',
  patternLike: '{field} “{value}” is not written in the expected way, like “{example}”.',
  minLength: {
    one: '{field} “{value}” is too short. It needs at least {count} character.',
    other: '{field} “{value}” is too short. It needs at least {count} characters.',
  },
  maxLength: {
    one: '{field} “{value}” is too long. It may have at most {count} character.',
    other: '{field} “{value}” is too long. It may have at most {count} characters.',
  },
  minimum: '{field} {value} is too low. It must be {limit} or more.',
  maximum: '{field} {value} is too high. It must be {limit} or less.',
  exclusiveMinimum: '{field} {value} is too low. It must be more than {limit}.',
  exclusiveMaximum: '{field} {value} is too high. It must be less than {limit}.',
  minimumDate: '{field} {value} is too early. It must be {limit} or later.',
  maximumDate: '{field} {value} is too late. It must be {limit} or earlier.',
  exclusiveMinimumDate: '{field} {value} is too early. It must be after {limit}.',
  exclusiveMaximumDate: '{field} {value} is too late. It must be before {limit}.',
  repeated: '{field} “{value}” is already in row {otherRow}.',
  repeatedKey: 'Row {otherRow} already has the same values in {fields}.',
});

export const say = phrasebook('import', {
  column: '“{title}” (column {letter})',
  untitledColumn: 'column {letter}',
  missingColumn: 'No column was found for {field}.',
  missingColumnLike: 'No column was found for {field}. Is it {column}?',
  rivalColumns: 'More than one column could be {field}: {columns}. Choose one.',
  sharedColumn: '{column} could be {field} or another field. Choose which.',
  nothingMatches: 'No column is named like any of these: {fields}.',
  unknownHeader:
    'Row {row} is taken for the column names, and is not imported. If that is wrong, change the header row.',
  unusedColumns: 'Not imported: {columns}.',
  unusedColumnsAndMore: 'Not imported: {columns} and {count} more.',
  noRows: 'The sheet has no rows to import.',
  notSheet: 'Give one sheet to import, such as workbook.sheets[0].',
  badLocale: '“{locale}” is not a language tag such as “en-GB”.',
  noSuchField: '“{option}” names “{field}”, which is not one of the schema’s fields.',
  noSuchColumn: '“columns” names “{column}”, which is not a column of the sheet.',
  badChecks: '“checks” must be a list of functions, each giving a message, an object with a message, or nothing.',
  checkFailed: 'One of this page’s own checks failed on row {row}: {reason}',
});
