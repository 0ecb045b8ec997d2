import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('sheet-exporter', {
  download: 'Download spreadsheet',
  send: 'Send spreadsheet',
  format: 'Format',
  making: 'Making {filename}…',
  ready: '{filename} is ready.',
  noSource: 'There is nothing to export. Set “for”, “src” or the “data” property.',
  notFound: 'There is no element with the id “{id}” to export.',
  notSheet: 'The element with the id “{id}” is neither a table nor a sheet element.',
  notLoaded: 'There is no spreadsheet to export yet. Load one first.',
  problems: {
    one: 'The rows were exported with {count} problem still to fix.',
    other: 'The rows were exported with {count} problems still to fix.',
  },
});
