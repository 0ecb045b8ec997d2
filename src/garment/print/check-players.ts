import type { FontBook } from '../../graphics/text/fonts.js';
import { faceOf, fitLine, inCase, type Line, textOf } from './line.js';
import type { MergeProblem } from './options.js';
import { fieldKey, fieldsIn } from './placeholders.js';
import { type Player, playerProblem } from './players.js';

/** A name that has to be smaller than this is worth a look. */
const SMALL_SCALE = 0.5;

export interface PlayerChecks {
  problems: MergeProblem[];
  warnings: MergeProblem[];
}

/** Finds the letters that a font lacks, and the names that get very small. Each is told once for a player's value. */
export function checkPlayers(
  players: readonly Player[],
  lines: readonly Line[],
  columnOf: ReadonlyMap<string, string>,
  fonts: FontBook,
): PlayerChecks {
  const uses = lines
    .flatMap(({ runs }) => runs)
    .flatMap((run) => fieldsIn(run.text).map((name) => ({ key: fieldKey(name), run, face: faceOf(run, fonts) })));
  const checks: PlayerChecks = { problems: [], warnings: [] };
  for (const player of players) {
    const lacking = new Map<string, MergeProblem>();
    for (const { key, run, face } of uses) {
      const value = player.values.get(key) ?? '';
      const characters = face?.lacks(inCase(value, run.font)).join('');
      if (!face || !characters) continue;
      const details = { field: columnOf.get(key)!, font: face.family, characters, value };
      lacking.set(key, playerProblem(player, 'missing-glyph', 'missingGlyph', details));
    }
    checks.problems.push(...lacking.values());

    const small = new Map<string, MergeProblem>();
    for (const line of lines) {
      const { line: fitted, scale } = fitLine(line, player.values, fonts);
      if (scale >= SMALL_SCALE) continue;
      const field = columnOf.get(fieldKey(fieldsIn(textOf(line))[0]!)) ?? '';
      const details = { field, value: textOf(fitted), percent: Math.round(scale * 100) };
      small.set(field, playerProblem(player, 'small-text', 'smallText', details));
    }
    checks.warnings.push(...small.values());
  }
  return checks;
}
