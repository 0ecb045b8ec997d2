import { defineElement } from '../internal/element/define-element.js';
import { RosterMerge } from './roster-merge.js';

export { RosterMerge };

defineElement('roster-merge', RosterMerge);

declare global {
  interface HTMLElementTagNameMap {
    'roster-merge': RosterMerge;
  }
}
