import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('sheet-viewer', {
  loading: 'Loading…',
  again: 'Try again',
  noSuchSheet: 'There is no sheet named “{name}”, so “{shown}” is shown.',
});
