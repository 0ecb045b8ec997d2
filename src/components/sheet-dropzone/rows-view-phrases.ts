import { phrasebook } from '../../common/phrase.js';

/** These load when a sheet has hidden or stray rows. */
export const say = phrasebook('sheet-dropzone', {
  askHidden: {
    one: 'Row {rows} is hidden or filtered out in the file. Does it count?',
    other: '{count} rows are hidden or filtered out in the file: rows {rows}. Do they count?',
  },
  leaveOut: 'Leave out',
  include: 'Include',
  putBack: 'Put back',
});
