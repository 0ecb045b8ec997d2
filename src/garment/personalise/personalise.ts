import { contentOf } from '../../graphics/drawing/walk.js';
import type { DrawingNode, LetteringNode } from '../../graphics/drawing/drawing.js';
import { isRelative } from '../../graphics/drawing/resolve.js';
import { effectContent, hasLettering, mapContent, mapList } from '../../graphics/drawing/walk.js';
import { estimateWidth } from '../../graphics/text/estimate-box.js';
import type { FontBook } from '../../graphics/text/fonts.js';
import { type Font, innerSpan, type Lettering, textOf, type TextRun } from '../../graphics/text/lettering.js';
import { setLettering, type SetOptions, stretchesOf } from '../../graphics/text/set-lettering.js';
import { measureRuns } from '../../graphics/text/shape-runs.js';
import { fieldKey, fieldsIn, type Values } from '../print/placeholders.js';

const WITH_PLACEHOLDER = /(\{\s*\{[^{}]*[^{}\s][^{}]*\}\s*\})/;

/** A line with a player's values, and the share of its size to which it had to shrink. */
export interface FilledLine {
  runs: TextRun[];
  scale: number;
}

/** An empty value must leave no space that would push the rest off centre. */
function trimmed(runs: TextRun[]): TextRun[] {
  const kept = runs.filter(({ text }) => text);
  while (kept[0] && !(kept[0].text = kept[0].text.trimStart())) kept.shift();
  for (let last = kept.at(-1); last && !(last.text = last.text.trimEnd()); last = kept.at(-1)) kept.pop();
  return kept;
}

function fillLine(line: TextRun[], values: Values, fonts: FontBook, vertical: Lettering['vertical']): FilledLine {
  const { position, line: room } = line[0]!;
  if (!room) return { runs: line, scale: 1 };
  // A value that looks like a placeholder stays as it is.
  const runs = trimmed(
    line.flatMap((run) =>
      run.text.split(WITH_PLACEHOLDER).flatMap((part, index, parts): TextRun | [] => {
        const field = index % 2 ? fieldKey(fieldsIn(part)[0]!) : undefined;
        const isFirst = index === (parts[0] ? 0 : 1);
        return part
          ? {
              ...run,
              text: field === undefined ? part : (values.get(field) ?? ''),
              field,
              position: isFirst ? run.position : { rotate: run.position?.rotate },
            }
          : [];
      }),
    ),
  );
  if (runs[0]) runs[0].position = position;
  // The width of text in a font that the catalogue lacks can only be estimated.
  const isKnown = runs.every(({ span }) => fonts.knows(span.font));
  const width = isKnown
    ? measureRuns(runs, fonts, vertical)
    : runs.reduce((sum, { text, span }) => sum + estimateWidth(text, span.font), 0);
  const scale = Math.min(1, room.availableWidth / Math.max(width, Number.MIN_VALUE));
  if (scale === 1) return { runs, scale };
  const shrunk = (font: Font): Font => ({
    ...font,
    size: font.size * scale,
    letterSpacing: font.letterSpacing * scale,
    wordSpacing: font.wordSpacing * scale,
  });
  return { runs: runs.map((run) => ({ ...run, span: innerSpan(run.span, { font: shrunk(run.span.font) }) })), scale };
}

/** The lines of a prepared text with a player's values, each shrunk where it would be wider than it may be. */
export function fillLines({ runs, vertical }: Lettering, values: Values, fonts: FontBook): FilledLine[] {
  return stretchesOf(runs, ({ line }) => line).map((line) => fillLine(line, values, fonts, vertical));
}

const isPlaceholder = (node: DrawingNode): node is LetteringNode =>
  node.kind === 'lettering' &&
  node.runs.some(({ line, field }) => line && field === undefined) &&
  fieldsIn(textOf(node)).length > 0;

const personal = new WeakMap<DrawingNode[], boolean>();

/** Whether prepared nodes differ from player to player. */
export function isPersonal(nodes: DrawingNode[]): boolean {
  if (!personal.has(nodes))
    personal.set(
      nodes,
      hasLettering(nodes) && nodes.some((node) => isPlaceholder(node) || contentOf(node).some(isPersonal)),
    );
  return personal.get(nodes)!;
}

/** A prepared panel's nodes for one player, with all lettering set. What has no lettering stays the very same object. */
export function personalise(
  nodes: DrawingNode[],
  values: Values,
  fonts: FontBook,
  options?: SetOptions,
): DrawingNode[] {
  const fill = (list: DrawingNode[]): DrawingNode[] => (isPersonal(list) ? mapList(list, fillNode) : list);
  const fillNode = (node: DrawingNode): DrawingNode | undefined => {
    if (!isPlaceholder(node)) return mapContent(node, fill);
    const runs = fillLines(node, values, fonts).flatMap((line) => line.runs);
    return runs.length > 0 ? { ...node, runs } : undefined;
  };
  return setLettering(fill(nodes), fonts, options);
}

/**
 * Splits a prepared panel into what all players share, with its lettering set, and its slots: the least parts that have
 * to be made anew for each player. Each slot is the very same object among `nodes`.
 */
export function splitSlots(
  prepared: DrawingNode[],
  fonts: FontBook,
  options?: SetOptions,
): { nodes: DrawingNode[]; slots: DrawingNode[] } {
  const slots: DrawingNode[] = [];
  const split = (list: DrawingNode[]): DrawingNode[] => {
    if (!isPersonal(list)) return setLettering(list, fonts, options);
    return list.flatMap((node) => {
      if (!isPersonal([node])) return setLettering([node], fonts, options);
      const isPlain =
        node.kind === 'group' && !node.filters && !isRelative(node) && !effectContent(node).some(hasLettering);
      if (isPlain) return { ...node, children: split(node.children) };
      slots.push(node);
      return node;
    });
  };
  return { nodes: split(prepared), slots };
}
