import { register } from '../shared/register.js';
import { RosterMerge } from './roster-merge.js';

export { RosterMerge };

register('roster-merge', RosterMerge);

declare global {
  interface HTMLElementTagNameMap {
    'roster-merge': RosterMerge;
  }
}
