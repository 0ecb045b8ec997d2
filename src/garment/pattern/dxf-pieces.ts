import { BobbinError, warning, type Warning } from '../../common/errors.js';
import type { DxfEntity, DxfFile } from '../../graphics/dxf/read-dxf.js';
import { MIRROR, multiply, rotation, transformPoint, translation } from '../../graphics/geometry/matrix.js';
import { chainLines, isClosedWithin } from '../../graphics/geometry/outline.js';
import { areaOf, boxOfLines, lengthOf, type Polyline, transformLines } from '../../graphics/geometry/polylines.js';
import { MM_PER_UNIT, type PanelRule, panelRules } from '../catalog/catalog.js';
import { applyRule, type LoosePiece, movePiece, unfold } from './loose-piece.js';
import { notchTick } from './notches.js';
import type { PatternRules } from './pattern.js';
import { say } from './phrases.js';
// Pattern pieces in AAMA and ASTM D6673 files: a block for each piece and size, and a layer for each kind of line.

const Layer = {
  cut: ['1'],
  sew: ['14'],
  fold: ['6'],
  grain: ['7'],
  notches: ['4', '80', '81', '82', '83'],
  inner: ['8', '11'],
};
/** In mm: ends of lines that are this near are joined. */
const JOIN = 0.5;
/** In mm: what the largest piece of a garment measures. */
const LIKELY_LENGTH = { least: 150, most: 3000 };
/** In a file that states no units, no piece measures more inches than this. */
const MOST_INCHES = 100;
const MOST_COPIES = 20;

interface Block {
  piece: string;
  size: string;
  quantity?: string;
  entities: DxfEntity[];
}

const isSame = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();
const listOf = (names: string[]): string => [...new Set(names)].join(', ');

/** What a text such as `Piece Name: FRONT` says. */
function stated(entities: DxfEntity[], label: string): string | undefined {
  const pattern = new RegExp(`^${label}\\s*:\\s*(.+)`, 'i');
  return entities.flatMap((entity) => ('text' in entity && pattern.exec(entity.text)?.[1]) || [])[0];
}

function linesOn(entities: DxfEntity[], layers: string[]): Polyline[] {
  return entities.flatMap((entity) => ('line' in entity && layers.includes(entity.layer) ? [entity.line] : []));
}

/** Whether each copy is mirrored. `2` is a pair, and so is `1,1`, which counts rights and lefts. */
function copiesOf(quantity = '1'): boolean[] {
  const [plain = 1, mirrored] = (quantity.match(/\d+/g) ?? []).map((count) => Math.min(Number(count), MOST_COPIES));
  const isMirrored = (index: number): boolean =>
    mirrored === undefined ? index % 2 === 1 : plain > 0 && index >= plain;
  return Array.from({ length: plain + (mirrored ?? 0) }, (_, index) => isMirrored(index));
}

const bearingOf = (line: Polyline): number =>
  (Math.atan2(line.at(-1)![0] - line[0]![0], line[0]![1] - line.at(-1)![1]) * 180) / Math.PI;

/** The piece in mm, unfolded, with its grain running up the page. */
function pieceOf({ piece, entities }: Block, mmPerUnit: number, name: string): LoosePiece {
  const on = (layers: string[]): Polyline[] =>
    transformLines(linesOn(entities, layers), [mmPerUnit, 0, 0, -mmPerUnit, 0, 0]);
  const [fold, grain] = [Layer.fold, Layer.grain].map((layers) => on(layers).find((line) => lengthOf([line]) > 0));
  const toAxis = fold && multiply(rotation(-bearingOf(fold)), translation(-fold[0]![0], -fold[0]![1]));
  const endsOnFold = (line: Polyline): boolean =>
    !!toAxis && [line[0]!, line.at(-1)!].every((end) => Math.abs(transformPoint(toAxis, end)[0]) <= JOIN);
  const outlineOn = (layers: string[]): Polyline | undefined =>
    chainLines(
      on(layers).filter((line) => line.length > 1),
      JOIN,
    )
      // Some programs leave out the last edge of a single line, and do not mark it as closed.
      .filter((line) => isClosedWithin(line, lengthOf([line]) / 50) || endsOnFold(line) || on(layers).length === 1)
      .sort((a, b) => areaOf([b]) - areaOf([a]))[0];
  const [cut, sew] = [outlineOn(Layer.cut), outlineOn(Layer.sew)];
  if (!cut || areaOf([cut]) < lengthOf(on(Layer.cut)) ** 2 / 5000)
    throw new BobbinError('corrupt', say('openCutLine', { piece, name }));
  // A sew line may be drawn along only some edges.
  const seam =
    sew && areaOf([sew]) > areaOf([cut]) / 4 && (isClosedWithin(sew, lengthOf([sew]) / 50) || endsOnFold(sew))
      ? sew
      : cut;
  const notches = on(Layer.notches).map(([point]) => notchTick([seam], [cut], point!));
  const marks = [...notches, ...on(Layer.inner), ...(grain ? [grain] : [])];
  let made: LoosePiece = { seam: [seam], cut: seam === cut ? undefined : [cut], marks };
  if (toAxis) {
    const { x, width } = boxOfLines(transformLines([cut], toAxis))!;
    // A piece that is drawn whole may still have its mirror line.
    const isHalf = Math.min(-x, x + width) < width / 5;
    const whole = isHalf ? unfold(made, x + width / 2 < 0 ? multiply(MIRROR, toAxis) : toAxis) : made;
    if (!whole) throw new BobbinError('corrupt', say('noFoldEdge', { panel: piece, name }));
    made = whole;
  }
  const bearing = (grain ?? fold) ? bearingOf((grain ?? fold)!) : 0;
  // A piece that stands already stays that way up. One on its side has its top where the grain line ends.
  return movePiece(made, rotation(Math.abs(bearing) > 135 ? 180 - bearing : -bearing));
}

function chooseSize(blocks: Block[], wanted: string, isNamed: boolean, name: string, hasRules: boolean): string {
  const sizes = [...new Set(blocks.map(({ size }) => size))];
  const found = sizes.find((size) => size === wanted) ?? sizes.find((size) => isSame(size, wanted));
  if (found !== undefined) return found;
  if (!wanted || (!isNamed && sizes.length === 1)) return sizes[0]!;
  const values = { name, size: wanted, sizes: listOf(sizes) };
  throw new BobbinError('invalid-config', say(hasRules ? 'noSuchGrade' : 'noSuchSize', values));
}

export interface DxfChoice {
  name: string;
  /** The product's name for the size. */
  size: string;
  /** The file's name for it, from the address. */
  fragment: string;
}

/** The panels of one size. Without `panels`, there is one for each time that a piece is cut. */
export function dxfPieces(
  dxf: DxfFile,
  rules: PatternRules,
  { name, size, fragment }: DxfChoice,
): { pieces: Map<string, LoosePiece>; warnings: Warning[] } {
  const everything = [...dxf.entities, ...dxf.blocks.flatMap(({ entities }) => entities)];
  const sample = stated(everything, 'sample size') ?? '';
  const all = dxf.blocks
    .filter(({ entities }) => linesOn(entities, Layer.cut).some((line) => line.length > 1))
    .map(({ name, entities }): Block => {
      const [piece, size] = [stated(entities, 'piece name') ?? name, stated(entities, 'size(?: name)?') ?? sample];
      return { piece, size, quantity: stated(entities, 'quantity'), entities };
    });
  if (all.length === 0) throw new BobbinError('unsupported-format', say('noPieces', { name }));
  const hasRules =
    new Set(all.map((block) => block.size)).size === 1 &&
    everything.some((entity) => 'text' in entity && /^(#\s*\d|grade rule table\s*:\s*\S)/i.test(entity.text));
  const usual = all.some((block) => block.size === sample) ? sample : '';
  const chosen = chooseSize(all, fragment || size || usual, !!fragment, name, hasRules);
  // A piece that is the same in every size, such as a pocket, may be in the file once.
  const isUngraded = ({ piece }: Block): boolean => all.filter((block) => block.piece === piece).length === 1;
  const blocks = all.filter((block) => block.size === chosen || (block.size === sample && isUngraded(block)));
  const copies = ({ piece }: Block): boolean[] =>
    copiesOf(all.find((block) => block.piece === piece && block.quantity)?.quantity);

  const warnings = hasRules ? [warning('grade-rules', say('gradeRules', { name, size: chosen }))] : [];
  const units = /^(english|metric)/i.exec(stated(everything, 'units') ?? '')?.[0].toLowerCase();
  let mmPerUnit = rules.unit
    ? MM_PER_UNIT[rules.unit]
    : units
      ? MM_PER_UNIT[units === 'metric' ? 'mm' : 'in']
      : dxf.mmPerUnit;
  const longest = blocks.reduce((most, { entities }) => {
    const { width, height } = boxOfLines(linesOn(entities, Layer.cut))!;
    return Math.max(most, width, height);
  }, 0);
  if (!mmPerUnit) {
    const unit = longest > MOST_INCHES ? 'mm' : 'in';
    mmPerUnit = MM_PER_UNIT[unit];
    warnings.push(warning('pattern-units', say('noUnits', { name, unit })));
  }
  const length = Math.round(longest * mmPerUnit);
  if (!rules.unit && (length < LIKELY_LENGTH.least || length > LIKELY_LENGTH.most)) {
    warnings.push(warning('pattern-units', say('oddUnits', { name, length })));
  }

  const isAnyCut = blocks.some((block) => copies(block).length > 0);
  const everyCopy = (block: Block): [string, PanelRule][] =>
    (isAnyCut ? copies(block) : [false]).map((mirror, index) => [
      index === 0 ? block.piece : `${block.piece} (${index + 1})`,
      { seam: block.piece, mirror },
    ]);
  const panels = rules.panels ? panelRules(rules.panels) : blocks.flatMap(everyCopy);
  const pieces = panels.map(([panel, rule]) => {
    const block =
      blocks.find(({ piece }) => piece === rule.seam) ?? blocks.find(({ piece }) => isSame(piece, rule.seam));
    const values = { name, piece: rule.seam, size: chosen, pieces: listOf(blocks.map(({ piece }) => piece)) };
    if (!block) throw new BobbinError('invalid-config', say('noSuchPiece', values));
    const count = copies(block).length;
    if (panels.filter(([, other]) => isSame(other.seam, rule.seam)).length === 1 && count > 1) {
      warnings.push(warning('unpaired-piece', say('halfPair', { ...values, count })));
    }
    const fold = linesOn(block.entities, Layer.fold).length > 0 ? undefined : rule.fold;
    return [panel, applyRule(pieceOf(block, mmPerUnit, name), { ...rule, fold }, size, { panel, name })] as const;
  });
  return { pieces: new Map(pieces), warnings };
}
