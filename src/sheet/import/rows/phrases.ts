import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('rows', {
  hiddenKept: {
    one: 'Row {rows} is hidden or filtered out in the file, and is included.',
    other: '{count} rows are hidden or filtered out in the file, and are included: rows {rows}.',
  },
  hiddenSkipped: {
    one: 'Row {rows} is hidden or filtered out in the file, and was left out.',
    other: '{count} rows are hidden or filtered out in the file, and were left out: rows {rows}.',
  },
  skipped: {
    one: 'Row {rows} is a total, note or heading, and was left out.',
    other: '{count} rows are totals, notes or headings, and were left out: rows {rows}.',
  },
  doubtful: {
    one: 'Row {rows} may be a total, note or heading, but is included. Check it.',
    other: '{count} rows may be totals, notes or headings, but are included. Check rows {rows}.',
  },
});
