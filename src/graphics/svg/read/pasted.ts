import { isTraversal, type Selector } from 'css-what';
import { parseSelectors, shorthandName } from '../css/match-rules.js';
import type { Rule } from '../css/style-sheets.js';
import type { RuleScope } from '../css/styles.js';
import type { SvgElement } from '../document/dom.js';

const namesIn = (selector: Selector[], kind: 'class' | 'id'): string[] =>
  selector.flatMap((token) => shorthandName(token, kind) ?? []);

/** Keeps the rules of a file and of what was pasted into it to their own elements, where they would clash. */
export function keepApart(
  pasted: ReadonlySet<SvgElement>,
  rules: readonly Rule[],
  isSharedId: (id: string) => boolean,
): RuleScope {
  const classesOfSide = (isPasted: boolean): Set<string> =>
    new Set(
      rules
        .filter(({ sheet }) => pasted.has(sheet) === isPasted)
        .flatMap(({ selectors }) => parseSelectors(selectors.join()).flatMap((each) => namesIn(each, 'class'))),
    );
  const [ofPasted, ofHost] = [classesOfSide(true), classesOfSide(false)];
  return ({ sheet }, selector) => {
    const isPasted = pasted.has(sheet);
    const subject = selector.slice(selector.map(isTraversal).lastIndexOf(true) + 1);
    const isUnnamed = namesIn(subject, 'class').length + namesIn(subject, 'id').length === 0;
    const clashes =
      namesIn(selector, 'id').some(isSharedId) ||
      namesIn(selector, 'class').some((name) => ofPasted.has(name) && ofHost.has(name));
    return clashes || (isPasted && isUnnamed)
      ? (element) => !element.parentElement || pasted.has(element) === isPasted
      : undefined;
  };
}
