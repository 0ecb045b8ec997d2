import { phrasebook } from '../common/phrase.js';

export const say = phrasebook('read', {
  unreadable: 'The file could not be opened. It may be a folder, or have been moved or changed. Choose it again.',
  cutOff: 'The file is cut off or damaged. Download or save it again.',
  damagedPart: 'The file is damaged, in its part “{part}”. Download or save it again.',
  encrypted: 'The file is protected by a password. Save a copy without one, and choose that.',
  zipMethod: 'The file is packed in a way that cannot be read. Open it in a spreadsheet program and save it again.',
  unpackedSize: 'The file unpacks to more than the unpacked size limit of {limit} bytes. Split it into smaller files.',
  cells: 'The file has more cells than the limit of {limit} cells. Split it into smaller files.',
  cellLength: 'A cell is longer than the cell length limit of {limit} characters. Shorten it.',
  nesting: 'The file’s markup is deeper than the nesting limit of {limit} levels. Save it again, as .xlsx or CSV.',
});
