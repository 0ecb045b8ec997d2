// Turns the lettering of a drawing into shapes, and works out all that was waiting for its size.
import { inkBoxOf, reachOf } from '../drawing/bounds.js';
import type { DrawingNode, Group, LetteringNode, Shape } from '../drawing/drawing.js';
import { resolveGroup, resolvePaints } from '../drawing/resolve.js';
import { hasLettering, mapContent, mapList, nodesOfKind } from '../drawing/walk.js';
import { type Box, boxAroundAll, grow } from '../geometry/box.js';
import { type Matrix, transformBox, transformPoint } from '../geometry/matrix.js';
import { boxPath, joinPaths, type Path, transformPath } from '../geometry/path.js';
import { distance } from '../geometry/polylines.js';
import { estimateBox } from './estimate-box.js';
import type { FontBook } from './fonts.js';
import { clusterOutline, layOutText, type PlacedCluster } from './lay-out-text.js';
import {
  type DecorationLine,
  inCase,
  type Lettering,
  lineageOf,
  mapSpans,
  pathOf,
  textOf,
  type TextRun,
  type TextSpan,
} from './lettering.js';

export interface SetOptions {
  /** Says which texts stay live. Their effects are still fitted to them. */
  keepsLive?: (lettering: Lettering) => boolean;
}

/** What has no lettering in it stays the very same object. */
export function setLettering(nodes: DrawingNode[], fonts: FontBook, { keepsLive }: SetOptions = {}): DrawingNode[] {
  const done = new Map<DrawingNode[], DrawingNode[]>();
  const setList = (list: DrawingNode[]): DrawingNode[] => {
    if (!hasLettering(list)) return list;
    return done.get(list) ?? done.set(list, mapList(list, setNode)).get(list)!;
  };
  const setNode = (node: DrawingNode): DrawingNode | undefined => {
    if (node.kind === 'lettering') {
      const outlined = outlineText(node, fonts);
      if (!outlined || !keepsLive?.(node)) return outlined && mapContent(outlined, setList);
      const isKnown = node.runs.every(({ span }) => fonts.knows(span.font));
      return {
        kind: 'group',
        transform: node.transform,
        frame: isKnown ? outlined.frame : estimateBox(node),
        children: [inOwnCase(node)],
      };
    }
    const set = mapContent(node, setList);
    if (set.kind !== 'group' || node.kind !== 'group') return set;
    const resolved = resolveGroup(set);
    const holdsValue =
      resolved?.filters &&
      nodesOfKind(node.children, 'lettering').some(({ runs }) => runs.some(({ field }) => field !== undefined));
    return holdsValue ? withRoomForFilters(resolved) : resolved;
  };
  return setList(nodes);
}

/** Editors measure a filter's region on the placeholder, so it may be too tight for a value. */
function withRoomForFilters(group: Group): Group {
  let ink = inkBoxOf(group.children);
  const filters = group.filters!.map((filter) => {
    ink &&= grow(ink, reachOf(filter));
    return { ...filter, region: boxAroundAll([filter.region, ink]) };
  });
  return { ...group, filters };
}

/** Few programs that print SVG know `text-transform`. */
function inOwnCase(lettering: LetteringNode): LetteringNode {
  const runs = lettering.runs.map((run) => ({ ...run, text: inCase(run.text, run.span.font) }));
  return {
    ...lettering,
    transform: undefined,
    runs: mapSpans(runs, (span) => ({ ...span, font: { ...span.font, letterCase: 'none' } })),
  };
}

function cellsOf(clusters: PlacedCluster[], fonts: FontBook): Box | undefined {
  return boxAroundAll(
    clusters.map(({ run, matrix, advance, size }) => {
      const { ascent, descent } = fonts.stack(run.span.font).instances[0]!;
      return transformBox(matrix, { x: 0, y: -ascent * size, width: advance, height: (ascent + descent) * size });
    }),
  );
}

function outlineText(lettering: LetteringNode, fonts: FontBook): Group | undefined {
  const clusters = layOutText(lettering, fonts).filter(({ isOffPath }) => !isOffPath);
  const frame = cellsOf(clusters, fonts);
  if (!frame) return undefined;
  const shapeOf = (path: Path, { paint }: TextSpan): Shape[] =>
    path.points.length > 0 ? [resolvePaints<Shape>({ kind: 'shape', path, ...paint }, frame)] : [];

  const draw = (own: PlacedCluster[], drawn: TextSpan[]): DrawingNode[] => {
    const effectsOf = ({ run }: PlacedCluster): TextSpan | undefined =>
      lineageOf(run.span).find((span) => span.effects && !drawn.includes(span));
    return stretchesOf(own, effectsOf).flatMap((part): DrawingNode | DrawingNode[] => {
      const span = effectsOf(part[0]!);
      if (span)
        return (
          resolveGroup({
            kind: 'group',
            ...span.effects,
            frame: cellsOf(part, fonts),
            children: draw(part, [...drawn, span]),
          }) ?? []
        );
      return stretchesOf(part, ({ run }) => run.span).flatMap((letters) => {
        const { span: inner } = letters[0]!.run;
        if (!inner.isVisible) return [];
        const lines = (kinds: DecorationLine[]): Shape[] =>
          lineageOf(inner).flatMap((each) =>
            each.decorations
              .filter((kind) => kinds.includes(kind))
              .flatMap((kind) => shapeOf(decoration(kind, letters, each, fonts), each)),
          );
        return [
          ...lines(['underline', 'overline']),
          ...shapeOf(joinPaths(letters.map(clusterOutline)), inner),
          ...lines(['line-through']),
        ];
      });
    });
  };
  const starts = ({ position }: TextRun, index: number): boolean => index > 0 && position?.y !== undefined;
  const words = textOf({
    runs: lettering.runs.map((run, index) => ({
      ...run,
      text: (starts(run, index) ? ' ' : '') + inCase(run.text, run.span.font),
    })),
  });
  return {
    kind: 'group',
    transform: lettering.transform,
    source: lettering.source,
    frame,
    words,
    children: draw(clusters, []),
  };
}

/** Neighbours with the same key. */
export function stretchesOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const stretches: Item[][] = [];
  items.forEach((item, index) =>
    index > 0 && keyOf(item) === keyOf(items[index - 1]!) ? stretches.at(-1)!.push(item) : stretches.push([item]),
  );
  return stretches;
}

/** As thick and as far from the baseline as Chromium draws it. Letters in a straight row share one bar. */
function decoration(kind: DecorationLine, letters: PlacedCluster[], { font }: TextSpan, fonts: FontBook): Path {
  const height = font.size / 10;
  const ascent = fonts.stack(font).instances[0]!.ascent * font.size;
  const y = { underline: 0.6 * height, overline: -ascent - height, 'line-through': -ascent / 3 - height / 2 }[kind];
  const bars: { matrix: Matrix; width: number }[] = [];
  for (const { matrix, advance, run } of letters) {
    const last = bars.at(-1);
    const goesOn =
      last &&
      !pathOf(run.span) &&
      distance(transformPoint(last.matrix, [last.width, 0]), [matrix[4], matrix[5]]) < font.size / 1000;
    if (goesOn) last.width += advance;
    else bars.push({ matrix, width: advance });
  }
  return joinPaths(bars.map(({ matrix, width }) => transformPath(boxPath({ x: 0, y, width, height }), matrix)));
}
