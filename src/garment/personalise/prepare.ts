// What is the same for every player: which lines are placeholders, which panel each belongs to, and how wide it may get.
import type { DrawingNode, EmbeddedFont, LetteringNode } from '../../graphics/drawing/drawing.js';
import { unpack } from '../../graphics/drawing/pack.js';
import { hasLettering, mapContent, mapList, matrixOf, nodesOfKind, type Placed } from '../../graphics/drawing/walk.js';
import { IDENTITY, type Matrix, multiply } from '../../graphics/geometry/matrix.js';
import { flowBox } from '../../graphics/text/flow-box.js';
import { type FontBook, type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { mapSpans, spansOf, textOf, type TextSpan } from '../../graphics/text/lettering.js';
import type { Artwork, PackedArtwork, PanelDrawing } from '../design/artwork.js';
import { fieldsIn } from '../print/placeholders.js';
import { placeLine, type Seam } from './available-width.js';
import { joinTexts, linesOf } from './lines.js';

/** One place where a text with placeholders is drawn. */
export interface PlaceholderUse {
  lettering: LetteringNode;
  /** From its own units to the pattern's. Missing in a pattern's tile or a filter, where its place cannot be told. */
  matrix?: Matrix;
  /** The groups around it, without their children. */
  groups: Placed['groups'];
  /** Whether it lies on this panel, and does not only reach over its edge. */
  isHome: boolean;
}

export interface PreparedPanel extends PanelDrawing {
  placeholders: PlaceholderUse[];
}

export interface PreparedArtwork {
  panels: PreparedPanel[];
  /** Missing where the artwork has no text. */
  fonts?: FontBook;
  embeddedFonts: EmbeddedFont[];
}

/** Unpacks a design in a worker, ready for `personalise`. It needs the font files where the design has text. */
export async function openArtwork({ packed, hasText }: PackedArtwork, fontFiles?: FontFiles): Promise<PreparedArtwork> {
  const artwork = await unpack(packed);
  return prepareArtwork(artwork, hasText && fontFiles ? await openFonts(fontFiles, artwork.fonts) : undefined);
}

export function prepareArtwork({ panels, fonts: embeddedFonts }: Artwork, fonts?: FontBook): PreparedArtwork {
  return {
    panels: panels.map((panel) => (fonts ? preparePanel(panel, panels, fonts) : { ...panel, placeholders: [] })),
    fonts,
    embeddedFonts,
  };
}

function preparePanel(panel: PanelDrawing, seams: readonly Seam[], fonts: FontBook): PreparedPanel {
  const placeholders: PlaceholderUse[] = [];
  const prepareText = (
    node: LetteringNode,
    matrix: Matrix | undefined,
    groups: Placed['groups'],
  ): LetteringNode | undefined => {
    if (fieldsIn(textOf(node)).length === 0) return node;
    // What the designer has hidden is no placeholder.
    if (!node.runs.some(({ span }) => span.isVisible)) return undefined;
    const flowed = flowBox(node, fonts);
    let isHome = false;
    const stretched = new Set<TextSpan['length']>();
    const runs = linesOf(flowed, fonts).flatMap((line) => {
      if (!line.hasPlaceholder) return line.runs;
      const place = placeLine(line, !!node.vertical, matrix ?? IDENTITY, matrix ? seams : []);
      for (const span of spansOf(line)) stretched.add(span.length);
      isHome ||= place.panel === panel.name;
      return (place.panel ?? panel.name) === panel.name ? place.runs : [];
    });
    if (runs.length === 0) return undefined;
    const lettering = {
      ...flowed,
      runs: mapSpans(runs, (span) => (stretched.has(span.length) ? { ...span, length: undefined } : span)),
    };
    if (runs.some(({ line }) => line)) placeholders.push({ lettering, matrix, groups, isHome });
    return lettering;
  };
  const hasBraces = new Map<DrawingNode[], boolean>();
  const prepare = (nodes: DrawingNode[], outer: Matrix | undefined, groups: Placed['groups']): DrawingNode[] => {
    if (!hasLettering(nodes)) return nodes;
    if (!hasBraces.has(nodes))
      hasBraces.set(
        nodes,
        nodesOfKind(nodes, 'lettering').some((each) => textOf(each).includes('{')),
      );
    if (!hasBraces.get(nodes)) return nodes;
    return mapList(joinTexts(nodes), (node) => {
      const matrix = outer && matrixOf(node, outer);
      if (node.kind === 'lettering') return prepareText(node, matrix, groups);
      const inside =
        node.kind === 'group' && matrix ? [...groups, { group: { ...node, children: [] }, matrix }] : groups;
      const prepared = mapContent(node, (list, role, inner) =>
        prepare(
          list,
          matrix && role !== 'tile' && role !== 'image' ? multiply(matrix, inner) : undefined,
          role === 'children' ? inside : groups,
        ),
      );
      return prepared.kind === 'group' && prepared.children.length === 0 && prepared !== node ? undefined : prepared;
    });
  };
  return { ...panel, nodes: prepare(panel.nodes, IDENTITY, []), placeholders };
}
