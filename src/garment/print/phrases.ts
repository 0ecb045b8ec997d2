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
  otherFont:
    'The font “{font}” is not in the catalogue, so its text is printed in another. Turn it into outlines, or list the font.',
  noGlyph:
    'The font {font} lacks “{characters}”, so that line of the design cannot be printed as drawn. Turn it into outlines.',
  badChoice: '“{option}” cannot be “{value}”. Use one of {choices}.',
  badAmount: '“{option}” cannot be “{value}”. Give a number above 0, up to {limit}.',
  needsPdf: 'The layout “{layout}” is made as PDF only, and not as {format}.',
  noRollWidth: 'The layout “roll” needs the roll’s printable width in mm, as “rollWidth”.',
  widerThanRoll:
    '“{panel}” in size {size} is {width} mm wide with its bleed, and the roll only {rollWidth} mm. Use a wider roll.',
  tooManyPixels:
    'At {dpi} dpi, size {size} would be {width} × {height} pixels, which is too many. Lower “dpi”, or use PDF.',
  tooManyGarments: 'One PDF holds at most {limit} garments. Split the roster.',
  noLabel: 'The page of size {size} has no room for a label beside “{panel}”. The layout “roll” labels every piece.',
  crossesSeam:
    'Artwork that keeps its size runs into the seam of “{panel}” in size {size}. Move it inwards, or make it smaller.',
  rollLength: 'The order takes {metres} m of a roll {width} mm wide.',
  sheetTitle: 'Job sheet: {product}',
  sheetOrder: 'One file holds the order, with a page for each garment. Print it once.',
  sheetPlayerFiles: 'Each player has a file. Print it as often as its quantity says.',
  sheetTrueSize: 'Print at 100%, and do not fit to the page.',
  sheetResolution: 'Print at {dpi} dpi for true size.',
  sheetMirrored: 'The files are mirrored already.',
  sheetNotMirrored: 'The files are not mirrored.',
  sheetTotals: 'Totals by size',
  sheetTotal: 'Total',
  sheetSize: 'Size',
  sheetQuantity: 'Quantity',
  sheetFile: 'File',
  sheetInks: 'Inks',
  sheetSpot: 'Spot ink',
  sheetCutInk: 'Cut line: do not print',
  sheetOtherColours: 'All other colours are sRGB.',
  sheetWarnings: 'Warnings',
  sheetNoWarnings: 'None.',
  sheetPlayers: 'Players',
  emptyValue: '{place}: {field} is empty, so nothing is printed there.',
  smallText: '{place}: “{value}” is shrunk to {percent}% to fit. Shorten it if that is too small.',
});
