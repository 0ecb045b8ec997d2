import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('merge', {
  notDesign: 'Give the design as readDesign or <design-dropzone> gave it.',
  notRecords: 'Give the roster as a list of records, such as those of importRecords.',
  noPlayers: 'The roster has no players.',
  tooManyPlayers: 'One zip holds the files of at most {limit} players. Split the roster.',
  panelMissing:
    'The pattern of size {size} has no panel “{panel}”, so its artwork has no place. Correct the catalogue.',

  row: 'Row {row}',
  rowOfRecord: 'Row {row} (record {record})',
  unknownSize: '{place}: there is no size “{value}”. Use one of {sizes}.',
  emptySize: '{place}: the size is empty. Use one of {sizes}.',
  missingGlyph:
    '{place}: “{value}” cannot be printed, since the font {font} lacks “{characters}”. Change the spelling or the font.',
  hiddenValue:
    '{place}: “{value}” would not show in full on “{panel}”. In the design, move its placeholder inside the panel, and clear of whatever cuts or covers it.',
  errorCell: '{place}: {field} holds the error {value}. Correct the cell.',
  noColumn: '{place} and all after it: the roster has no column for {placeholder}. Its columns are {columns}.',
  rivalColumns: 'The columns {columns} all fit {placeholder}. Rename all but one.',
  brokenPlaceholder:
    'A placeholder on “{panel}” is incomplete or in several pieces: “{text}”. Type it again as one text, such as {example}.',
  twoProblems: '{first} {second}',
  moreProblems: { one: 'There is {count} more problem.', other: 'There are {count} more problems.' },

  noPlaceholders:
    'The design has no placeholder such as {example}, so no name or number is printed. A placeholder must stay live text, and not be turned into outlines.',
  emptyQuantity: '{place}: {field} is empty, so one garment is made.',
  zeroQuantity: '{place}: {field} is 0, so nothing is made.',
  badQuantity: '{place}: {field} is “{value}”. It must be a whole number, up to {limit}.',
  noSizeColumn: 'The roster has no Size column, so every file is in size {size}.',
  emptyPanel: 'The design has no artwork for “{panel}” of size {size}, which stays blank.',
  liveFont:
    'The font “{font}” is not in the catalogue. Its text stays editable, and prints as designed only where that font is installed.',
  liveGlyph:
    'The font {font} lacks “{characters}”, so that line of the design stays editable text and may print in another font. Turn it into outlines.',
  emptyValue: '{place}: {field} is empty, so nothing is printed there.',
  smallText: '{place}: “{value}” is shrunk to {percent}% to fit. Shorten it if that is too small.',
});
