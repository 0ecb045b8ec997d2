import type { Crew } from './parallel-reader.js';
import type { Delivery } from './delivery.js';
import type { Settings } from './options.js';
import type { Slabs } from './chunks.js';

/** What a streaming reader works with. */
export interface ReadContext {
  settings: Settings;
  delivery: Delivery;
  slabs: Slabs;
  crew: Crew;
}
