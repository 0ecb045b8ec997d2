import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('roster-merge', {
  noSource: 'The “{attribute}” attribute must be the id of a <{tag}> on this page.',
  needs: 'What the print files need',
  addDesign: 'Add a design.',
  readingDesign: 'The design is being read…',
  designReady: 'Design: {product}, drawn in size {size}',
  addRoster: 'Add a roster.',
  readingRoster: 'The roster is being read…',
  fixRoster: { one: 'Fix the problem in the roster.', other: 'Fix the {count} problems in the roster.' },
  emptyRoster: 'The roster has no players. Choose another file or sheet.',
  rosterReady: { one: 'Roster: {count} player', other: 'Roster: {count} players' },

  download: 'Download print files',
  downloadCount: { one: 'Download {count} print file', other: 'Download {count} print files' },
  making: 'Making the print files…',
  made: 'The print files are ready.',
  problems: { one: '{count} thing to fix before printing', other: '{count} things to fix before printing' },
  moreProblems: { one: 'There is {count} more.', other: 'There are {count} more.' },

  player: 'Player',
  previous: 'Previous player',
  next: 'Next player',
  playerOption: '{player} ({size})',
  position: '{position} of {total}',
  drawing: 'Drawing the preview…',
  shown: 'Showing {player}, {position} of {total}.',
  printFile: 'Print file',
  viewOf: '{view} of the garment for {player}',
  printFileOf: 'The print file for {player}, in size {size}',
  notDrawn: 'This player has no preview until their size is corrected.',
});
