import { register } from '../internal/element/define-element.js';
import { RosterMerge } from './roster-merge.js';

export { RosterMerge };

register('roster-merge', RosterMerge);

declare global {
  interface HTMLElementTagNameMap {
    'roster-merge': RosterMerge;
  }
}
