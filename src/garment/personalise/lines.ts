// Editors cut one line of text into spans as they like, and may place each letter. That fits the placeholder's own
// letters only, so the line is put together again here.
import type { DrawingNode } from '../../graphics/drawing/drawing.js';
import { IDENTITY, invert, multiply } from '../../graphics/geometry/matrix.js';
import type { FontBook } from '../../graphics/text/fonts.js';
import {
  type Lettering,
  lineageOf,
  mapSpans,
  pathOf,
  shareLeftOf,
  textOf,
  type TextRun,
} from '../../graphics/text/lettering.js';
import { measureRuns } from '../../graphics/text/shape-runs.js';
import { PLACEHOLDER } from '../print/placeholders.js';

/** Text that flows on from one point. */
export interface Line {
  /** The first has the line's position. */
  runs: TextRun[];
  hasPlaceholder: boolean;
  /** Where it is anchored, as a row: along the line or its path, and across. */
  along: number;
  across: number;
  /** As the designer saw it. */
  width: number;
  /** What its text box or its `textLength` allows. */
  availableWidth: number;
}

interface Letter extends TextRun {
  /** Set on all letters of a placeholder: the first of them. */
  opening?: Letter;
}

/** It ends inside a placeholder. */
const UNFINISHED = /\{\s*(\{[^{}]*(\}\s*)?)?$/;
const SAME = 1e-3;

/** A PDF knows no lines, only runs of letters, so a drawing that has been one may hold `{{Na` and `me}}` as two texts. */
export function joinTexts(nodes: DrawingNode[]): DrawingNode[] {
  const joined: DrawingNode[] = [];
  for (const node of nodes) {
    const first = joined.at(-1);
    const goesOn = first?.kind === 'lettering' && node.kind === 'lettering' && UNFINISHED.test(textOf(first));
    const [a, b, c, d, x, y] = goesOn
      ? multiply(invert(first.transform ?? IDENTITY), node.transform ?? IDENTITY)
      : IDENTITY;
    if (!goesOn || !(Math.hypot(a - 1, b, c, d - 1) < SAME)) {
      joined.push(node);
      continue;
    }
    const root = lineageOf(first.runs[0]!.span)[0];
    const runs = mapSpans(node.runs, (span) => ({ ...span, parent: span.parent ?? root })).map((run, index) => {
      const moved = (value: number | undefined, by: number): number | undefined =>
        value === undefined && index > 0 ? value : (value ?? 0) + by;
      return { ...run, position: { ...run.position, x: moved(run.position?.x, x), y: moved(run.position?.y, y) } };
    });
    joined[joined.length - 1] = { ...first, runs: [...first.runs, ...runs] };
  }
  return joined;
}

function lettersOf(runs: readonly TextRun[]): Letter[] {
  const letters = runs.flatMap((run) =>
    [...run.text].map((text, index): Letter => ({
      ...run,
      text,
      position: index === 0 ? run.position : { rotate: run.position?.rotate },
    })),
  );
  // One code unit for each letter, so that a match's index is a letter's.
  for (const { index, 0: match } of letters
    .map(({ text }) => text[0])
    .join('')
    .matchAll(PLACEHOLDER)) {
    for (const letter of letters.slice(index, index + match.length)) letter.opening = letters[index];
  }
  return letters;
}

/** Neighbours in one span become one run, unless the later has a place of its own. */
function runsOf(letters: readonly TextRun[]): TextRun[] {
  const runs: TextRun[] = [];
  for (const { text, span, position } of letters) {
    const last = runs.at(-1);
    const { x, y, dx, dy, rotate } = position ?? {};
    if (last?.span === span && x === undefined && y === undefined && !dx && !dy && rotate === last.position?.rotate)
      last.text += text;
    else runs.push({ text, span, position });
  }
  return runs;
}

/** The lines of a text that has no box. Those with a placeholder flow freely; the others keep each letter's place. */
export function linesOf({ runs, vertical }: Lettering, fonts: FontBook): Line[] {
  const [main, cross] = vertical ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const measure = (letters: Letter[]): number => measureRuns(runsOf(letters), fonts, vertical);
  const drafts: { letters: Letter[]; along: number; across: number }[] = [];
  let [along, across] = [0, 0];
  // A placed letter starts a line, unless it only goes on where the last one ended, as after kerning.
  for (const letter of lettersOf(runs)) {
    const { position = {}, span, opening, line } = letter;
    const [first, path] = [drafts.at(-1)?.letters[0], pathOf(span)];
    const changesPath = first ? path !== pathOf(first.span) : !!path;
    if (changesPath && path) [along, across] = [0, 0];
    const newAlong = (position[main] ?? along) + (position[`d${main}`] ?? 0);
    const newAcross = (path ? across : (position[cross] ?? across)) + (position[`d${cross}`] ?? 0);
    const { size } = span.font;
    const jumps = shareLeftOf(span) > 0 || Math.abs(newAcross - across) > size / 3 || Math.abs(newAlong - along) > size;
    const breaks = changesPath || line !== first?.line || (!path && position[main] !== undefined && jumps);
    if (!first || (breaks && (opening ?? letter) === letter))
      drafts.push({ letters: [letter], along: newAlong, across: newAcross });
    else drafts.at(-1)!.letters.push(letter);
    [along, across] = [newAlong + measure([letter]), newAcross];
  }

  return drafts.map(({ letters, ...start }) => {
    const first = letters[0]!;
    const hasPlaceholder = letters.some(({ opening }) => opening);
    const path = pathOf(first.span);
    const position = {
      [main]: start.along,
      [path ? `d${cross}` : cross]: start.across,
      rotate: first.position?.rotate,
    };
    const flowing = letters.map((letter, index) => {
      // A value looks like the name between the braces.
      const { span } =
        (letter.opening && letters.find((each) => each.opening === letter.opening && /[^{\s]/.test(each.text))) ??
        letter;
      const { rotate, [`d${cross}` as const]: shift } = (letter.opening ?? letter).position ?? {};
      const own = hasPlaceholder
        ? { rotate, [`d${cross}`]: letter.opening && letter.opening !== letter ? undefined : shift }
        : letter.position;
      return { text: letter.text, span, position: index === 0 ? position : own };
    });
    // From the last letter that has a place of its own, since that is exact even where the font is unknown.
    const placed = letters.reduce((last, each, index) => (each.position?.[main] === undefined ? last : index), 0);
    const shifts = letters.slice(placed + 1).reduce((sum, each) => sum + (each.position?.[`d${main}`] ?? 0), 0);
    const extent =
      (placed > 0 ? letters[placed]!.position![main]! - start.along : 0) + shifts + measure(letters.slice(placed));
    const length = lineageOf(first.span).reduce<number | undefined>(
      (outer, span) => span.length?.value ?? outer,
      undefined,
    );
    return {
      runs: runsOf(flowing),
      hasPlaceholder,
      along: start.along + (path?.offset ?? 0),
      across: start.across,
      width: length ?? extent,
      // On a placeholder, a length is the designer's limit. Stretching `Li` to it would be no use.
      availableWidth: Math.min(length ?? Infinity, first.line?.availableWidth ?? Infinity),
    };
  });
}
