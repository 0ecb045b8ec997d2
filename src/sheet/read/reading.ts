import type { Crew } from './crew.js';
import type { Delivery } from './delivery.js';
import type { Settings } from './options.js';
import type { Slabs } from './slabs.js';

/** What a streaming reader works with. */
export interface Reading {
  settings: Settings;
  delivery: Delivery;
  slabs: Slabs;
  crew: Crew;
}
