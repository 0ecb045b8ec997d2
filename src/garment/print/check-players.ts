// No file is handed out before each character of each value is known to be a visible glyph inside its panel.
import { inkBox, unitTo } from '../../graphics/drawing/bounds.js';
import type { DrawingNode } from '../../graphics/drawing/drawing.js';
import { leavesOf, type Placed } from '../../graphics/drawing/walk.js';
import { type Box, overlaps, type Point } from '../../graphics/geometry/box.js';
import { multiply, transformPoint } from '../../graphics/geometry/matrix.js';
import { outlinePolylines } from '../../graphics/geometry/outline.js';
import { pathBox } from '../../graphics/geometry/path.js';
import { boxOfLines, isInside } from '../../graphics/geometry/polylines.js';
import type { FontBook } from '../../graphics/text/fonts.js';
import { clusterOutline, layOutText } from '../../graphics/text/lay-out-text.js';
import { textOf, type TextSpan } from '../../graphics/text/lettering.js';
import { UNDRAWN } from '../../graphics/text/typeface.js';
import { InkFinder } from '../design/preflight/inked.js';
import type { Seam } from '../personalise/available-width.js';
import { fillLines } from '../personalise/personalise.js';
import type { PlaceholderUse, PreparedPanel } from '../personalise/prepare.js';
import type { MergeProblem } from './options.js';
import { fieldKey, fieldsIn } from './placeholders.js';
import { type Player, playerProblem } from './players.js';

/** A name that has to be smaller than this is worth a look. */
const SMALL_SCALE = 0.5;
/** Where a glyph is looked for, in shares of its box. */
const PROBES = [0.5, 0.15, 0.85].flatMap((x) => [0.5, 0.15, 0.85].map((y): Point => [x, y]));

export interface PlayerChecks {
  problems: MergeProblem[];
  warnings: MergeProblem[];
}

/** A placeholder, with all that could keep it from showing. */
export interface CheckedUse extends PlaceholderUse {
  panel: Seam;
  /** Opaque shapes that are painted after it, in the pattern's coordinates. */
  covers: DrawingNode[];
}

export function usesToCheck({ name, outline, nodes, placeholders }: PreparedPanel): CheckedUse[] {
  const leaves = placeholders.length > 0 ? leavesOf(nodes) : [];
  const isOpaque = ({ node, groups }: Placed): boolean =>
    node.kind === 'shape' &&
    node.fill?.paint.kind === 'colour' &&
    node.fill.opacity === 1 &&
    !groups.some(
      ({ group }) => group.filters ?? group.mask ?? group.clip ?? group.blend ?? group.opacity !== undefined,
    );
  return placeholders.map((use) => {
    const index = leaves.findIndex(({ node }) => node === use.lettering);
    const around =
      use.matrix && index >= 0 ? inkBox({ ...use.lettering, transform: undefined }, use.matrix) : undefined;
    const above = around ? leaves.slice(index + 1).filter(isOpaque) : [];
    const covers = above
      .map(({ node, matrix }) => ({ ...node, transform: matrix }))
      .filter((node) => overlaps(inkBox(node)!, around!));
    return { ...use, panel: { name, outline }, covers };
  });
}

/** Gives a function that tells whether a glyph's box, in the text's units, shows on the panel. */
function visibilityOf({ matrix, groups, covers, panel }: CheckedUse): (box: Box) => boolean {
  if (!matrix) return () => true;
  if (groups.some(({ group }) => group.opacity === 0)) return () => false;
  const seam = outlinePolylines(panel.outline);
  const finder = new InkFinder(new Map(), boxOfLines(seam)!.width / 2000);
  const openings = groups.map((each) => finder.openingOf(each.group, each.matrix));
  const isCovered = finder.inkOf(covers);
  return (box) => {
    const points = PROBES.map((probe) => transformPoint(multiply(matrix, unitTo(box)), probe));
    return (
      isInside(seam, points[0]!, 'evenodd') &&
      points.some((point) => openings.every((isOpen) => isOpen(point)) && !isCovered(point))
    );
  };
}

const isPainted = ({ isVisible, paint }: TextSpan): boolean =>
  isVisible && !!(paint.fill?.opacity || paint.stroke?.opacity);

export interface CheckRules {
  /** The roster's column for each placeholder's key. */
  columnOf: ReadonlyMap<string, string>;
  /** Text in a font that the catalogue lacks is set in the fallback, and not left live, so its glyphs count too. */
  outlinesAll?: boolean;
}

/** Each fault is told once for a player's value. */
export function checkPlayers(
  players: readonly Player[],
  all: readonly CheckedUse[],
  { columnOf, outlinesAll }: CheckRules,
  fonts: FontBook,
): PlayerChecks {
  const keysOf = ({ lettering }: CheckedUse): string[] => fieldsIn(textOf(lettering)).map(fieldKey);
  const housed = new Set(all.filter(({ isHome }) => isHome).flatMap(keysOf));
  const uses = all.map((use) => ({ ...use, shows: visibilityOf(use) }));
  const checks: PlayerChecks = { problems: [], warnings: [] };
  for (const player of players) {
    const [problems, warnings] = [new Map<string, MergeProblem>(), new Map<string, MergeProblem>()];
    /** By panel and value: whether each of its glyphs shows. A shadow or a second colour is another copy of it. */
    const shown = new Map<string, { key: string; panel: string; glyphs: boolean[] }>();
    for (const { lettering, panel, isHome, shows } of uses) {
      const lines = fillLines(lettering, player.values, fonts);
      for (const { runs, scale } of lines.filter((line) => line.scale < SMALL_SCALE)) {
        const field = columnOf.get(runs.find((run) => run.field !== undefined)?.field ?? '') ?? '';
        warnings.set(
          field,
          playerProblem(player, 'small-text', 'smallText', {
            field,
            value: textOf({ runs }),
            percent: Math.round(scale * 100),
          }),
        );
      }
      const runs = lines.flatMap((line) => line.runs);
      const clusters = layOutText({ ...lettering, runs }, fonts);
      for (const run of runs) {
        const { field: key, text: value, span } = run;
        if (key === undefined) continue;
        const own = clusters.filter((cluster) => cluster.run === run && !UNDRAWN.test(cluster.text));
        const boxes = own.map((cluster) => pathBox(clusterOutline(cluster)));
        const { face = outlinesAll ? fonts.fallback : undefined } = fonts.stack(span.font);
        const lacking = own.filter(
          ({ glyphs, instance }, index) =>
            !boxes[index] || instance.face.isColoured || glyphs.some(({ id }) => id === 0),
        );
        if (face && lacking.length > 0) {
          const characters = [...new Set(lacking.map(({ text }) => text))].join('');
          problems.set(
            key,
            playerProblem(player, 'missing-glyph', 'missingGlyph', {
              field: columnOf.get(key)!,
              font: face.family,
              characters,
              value,
            }),
          );
        }
        if (!isHome && housed.has(key)) continue;
        const entry = shown.get(`${panel.name} ${key}`) ?? { key, panel: panel.name, glyphs: [] };
        const glyphs = own.map(
          ({ isOffPath }, index) => !isOffPath && isPainted(span) && (!boxes[index] || shows(boxes[index])),
        );
        // Copies in other fonts may have other ligatures.
        const isAlike = entry.glyphs.length === glyphs.length;
        if (isAlike || entry.glyphs.length === 0 || entry.glyphs.includes(false))
          entry.glyphs = glyphs.map((each, index) => each || (isAlike && entry.glyphs[index]!));
        shown.set(`${panel.name} ${key}`, entry);
      }
    }
    for (const { key, panel, glyphs } of shown.values()) {
      if (problems.has(key) || !glyphs.includes(false)) continue;
      problems.set(
        key,
        playerProblem(player, 'hidden-value', 'hiddenValue', {
          field: columnOf.get(key)!,
          value: player.values.get(key)!,
          panel,
        }),
      );
    }
    checks.problems.push(...problems.values());
    checks.warnings.push(...warnings.values());
  }
  return checks;
}
