import { Violation } from '../problems/violation.js';
import { wordFinder } from '../fold.js';
import { sayOfValue } from '../phrases.js';
import type { Notation } from '../schema/schema.js';
import type { Caster } from './typing.js';

export function booleanCaster({ trueValues, falseValues }: Notation): Caster {
  const fault = new Violation('type', sayOfValue('notBoolean', { yes: trueValues[0]!, no: falseValues[0]! }));
  const find = wordFinder([
    ...trueValues.map((word) => [word, true] as const),
    ...falseValues.map((word) => [word, false] as const),
  ]);
  const fromText = (text: string): boolean | Violation => find(text) ?? fault;
  return {
    fromText,
    fromValue: ({ value, text }) => (typeof value === 'boolean' ? value : (find(String(value)) ?? fromText(text()))),
  };
}
