import type { DrawingNode } from '../../graphics/drawing/drawing.js';
import type { Grading } from '../catalog/catalog.js';

/** The grading that a node's name asks for. Editors add to a name and escape it, as in `Crest_x20_keep-size_1_`. */
export function gradingNamed({ source }: DrawingNode): Grading | undefined {
  if (!source?.label && !source?.id) return undefined;
  const name = `${source.label ?? ''} ${source.id ?? ''}`.replace(/_x[\da-f]{2,4}_/gi, ' ').toLowerCase();
  return /(?:^|[^a-z])(keep[-_ ]size|keep[-_ ]shape|stretch)(?![a-z])/.exec(name)?.[1]?.replace(/[_ ]/, '-') as
    Grading | undefined;
}

/** What a panel's file must keep for grading: such names, and the designer's own groups. */
export function nameForGrading(node: DrawingNode): string | undefined {
  const isGroup =
    node.kind === 'group' && node.source?.element === 'g' && node.source.id !== 'artwork' && node.children.length > 1;
  return gradingNamed(node) ?? (isGroup && !node.transform && !node.blend && !node.clip ? '' : undefined);
}
