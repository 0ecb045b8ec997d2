import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('read', {
  empty: 'The file is empty. Check that it was saved, and choose it again.',
  unreadable: 'The file could not be opened. It may be a folder, or have been moved or changed. Choose it again.',
  cutOff: 'The file is cut off or damaged. Download or save it again.',
  damagedPart: 'The file is damaged, in its part “{part}”. Download or save it again.',
  damaged: 'The file is damaged and could not be read ({reason}). Save it again, as .xlsx or CSV.',
  encrypted: 'The file is protected by a password. Save a copy without one, and choose that.',
  noSheets: 'The workbook has no sheet with cells.',
  notSheet: 'This file is not a spreadsheet. Choose an Excel, OpenDocument, Numbers or CSV file.',
  otherKind: 'This is a {kind} file, not a spreadsheet. Choose an Excel, OpenDocument, Numbers or CSV file.',
  archive: 'This is an archive, not a spreadsheet. Unpack it, and choose the spreadsheet inside.',
  webPage: 'This is a web page (HTML), not a spreadsheet. It may be a login or error page: check the address.',
  zipMethod: 'The file is packed in a way that cannot be read. Open it in a spreadsheet program and save it again.',
  unclosedQuote: 'The quote that opens on line {line} is never closed. Close or remove it; or the file is cut off.',
  strayQuote: 'The quote that opens on line {line} may be a stray one: it joins several lines into one cell. Check it.',
  unpackedSize: 'The file unpacks to more than the unpacked size limit of {limit} bytes. Split it into smaller files.',
  cells: 'The file has more cells than the limit of {limit} cells. Split it into smaller files.',
  cellLength: 'A cell is longer than the cell length limit of {limit} characters. Shorten it.',
  nesting: 'The file’s markup is deeper than the nesting limit of {limit} levels. Save it again, as .xlsx or CSV.',
  formatSize: 'The file is past the size limit of {limit} bytes for its format. Save it as .xlsx or CSV.',
  rowSize: 'A row is longer than the limit of {limit} bytes. Check that the file is a table.',
  formatRows: 'The file is past the limit of {limit} rows for its format. Save it as CSV.',
  wrongEncoding: 'Some characters are not valid {encoding} and show as �. If that matters, choose another encoding.',
  ambiguousEncoding:
    'The file does not name its encoding. It was read as {encoding} (“{sample}”), but may be {other} (“{otherSample}”). If so, set the encoding.',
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
  unknownCodePage: 'The file’s text is in code page {codePage}, which cannot be read. Save it as .xlsx or CSV.',
  memoFields: 'The file’s memo fields are kept in a second file, so they are empty here.',
});
