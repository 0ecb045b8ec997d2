import { BobbinError } from '../../common/errors.js';
import type { MergeProblem } from './options.js';
import { say } from './phrases.js';

const LISTED_PROBLEMS = 10;

/** Nothing is made while there is a problem. `problems` has all of them, and the message the first few. */
export class MergeError extends BobbinError {
  constructor(readonly problems: MergeProblem[]) {
    const count = problems.length - LISTED_PROBLEMS;
    const phrases = problems.slice(0, LISTED_PROBLEMS).map(({ phrase }) => phrase);
    if (count > 0) phrases.push(say('moreProblems', { count }));
    super(
      'invalid-config',
      phrases.reduce((first, second) => say('twoProblems', { first, second })),
    );
  }
}
