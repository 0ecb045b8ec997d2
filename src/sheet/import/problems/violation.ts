import type { Phrase } from '../../../common/phrase.js';

/** A rule that a value breaks. All cells that break it share one, and their own text fills its `{value}`. */
export class Violation {
  constructor(
    readonly code: string,
    readonly phrase: Phrase,
  ) {}
}
