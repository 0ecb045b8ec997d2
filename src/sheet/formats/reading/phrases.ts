import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('read', {
  empty: 'The file is empty. Check that it was saved, and choose it again.',
  damaged: 'The file is damaged, or has a part that cannot be read. Open it and save it again, as .xlsx or CSV.',
  missingSheet: 'The cells of the sheet “{name}” are missing from the file, so it was left out.',
  backslashQuote: 'Line {line} has a quote after a backslash, which may have moved its columns. Check it.',
  noSheets: 'The workbook has no sheet with cells.',
  notSheet: 'This file is not a spreadsheet. Choose an Excel, OpenDocument, Numbers or CSV file.',
  otherKind: 'This is a {kind} file, not a spreadsheet. Choose an Excel, OpenDocument, Numbers or CSV file.',
  archive: 'This is an archive, not a spreadsheet. Unpack it, and choose the spreadsheet inside.',
  unclosedQuote: 'The quote that opens on line {line} is never closed. Close or remove it; or the file is cut off.',
  strayQuote: 'The quote that opens on line {line} may be a stray one: it joins several lines into one cell. Check it.',
  formatSize: 'The file is past the size limit of {limit} bytes for its format. Save it as .xlsx or CSV.',
  rowSize: 'A row is longer than the limit of {limit} bytes. Check that the file is a table.',
  wrongEncoding: 'Some characters are not valid {encoding} and show as �. If that matters, choose another encoding.',
  ambiguousDelimiter: 'The columns could also be separated by “{other}”. If they look wrong, set the delimiter.',
  ambiguousDate:
    'In column {column}, “{sample}” could have the day or the month first, so the dates were kept as text. Set the locale to settle it.',
  mixedDates: 'Column {column} has dates with the day first and dates with the month first, so they were kept as text.',
  shortYear: 'In column {column}, “{sample}” has a two-digit year, which was read as one from 1930 to 2029.',
  ambiguousNumber:
    'In column {column}, “{sample}” could have decimals or thousands, so the numbers were kept as text. Set the locale to settle it.',
  assumedDecimals: 'In column {column}, “{sample}” was read as having decimals. If it has thousands, set the locale.',
  mixedNumbers: 'Column {column} has both decimal points and decimal commas, so its numbers were kept as text.',
  ambiguousHeader: 'Row {row} was taken for the column names. If that is wrong, set the header row (headerRow).',
  uncalculated:
    'Some formulas were saved without their results, so their cells are empty. Open the file in a spreadsheet program and save it again.',
});
