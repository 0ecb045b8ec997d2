import type { Phrase } from '../../../common/phrase.js';

/** What is wrong with a value. All cells with the same fault share one, and their own text fills its `{value}`. */
export class Fault {
  constructor(
    readonly code: string,
    readonly phrase: Phrase,
  ) {}
}
