import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('password', {
  label: 'Password',
  open: 'Open',
});
