import { BobbinError, warning, type Warning } from '../../common/errors.js';
import type { Drawing, DrawingNode } from '../../graphics/drawing/drawing.js';
import { pack, type Packed } from '../../graphics/drawing/pack.js';
import type { Box } from '../../graphics/geometry/box.js';
import { rotation } from '../../graphics/geometry/matrix.js';
import { offsetLines } from '../../graphics/geometry/offset.js';
import { outlineData, outlinePolylines } from '../../graphics/geometry/outline.js';
import { boxOfLines, transformLines } from '../../graphics/geometry/polylines.js';
import { pixelSize } from '../../graphics/raster/draw-png.js';
import type { FontFiles } from '../../graphics/text/fonts.js';
import type { Product } from '../catalog/catalog.js';
import { turnedWarning } from '../pattern/layout-checks.js';
import { openPattern } from '../pattern/pattern.js';
import type { PatternPiece } from '../pattern/piece.js';
import { type DrawnPanel, fitPanel, type PanelFit } from './fit-panel.js';
import { makeFrame } from './frame.js';
import { type LabelPlace, placeLabels } from './labels.js';
import { drawMarks } from './marks.js';
import { say } from './phrases.js';
import type { PrintSettings } from './settings.js';
/** A piece of one size, in that size's units. */
export interface PrintPiece extends Pick<PatternPiece, 'name' | 'outline' | 'cutOutline' | 'bleedOutline' | 'turn'> {
  /** Missing where the design has no such panel. */
  fit?: PanelFit;
  /** On the pattern's own page. */
  label?: LabelPlace;
  /** On a roll: the outline of all that is printed of it, and its box once it is upright. */
  roll?: { outline: string; box: Box };
}

/** One size's pattern, ready for artwork. */
export interface SizePattern extends Pick<Drawing, 'page' | 'mmPerUnit'> {
  pieces: PrintPiece[];
  /** For SVG. */
  frame?: [before: Blob, after: Blob];
  /** For the other formats. */
  marks?: Packed<DrawingNode[]>;
  warnings: Warning[];
  problems: Warning[];
}

export interface SizeJob {
  product: Product;
  size: string;
  designSize: string;
  panels: DrawnPanel[];
  settings: PrintSettings;
  /** Not needed for SVG. */
  fonts?: FontFiles;
}

/** In mm: a cut line on the very edge of the bleed is printed whole. */
const LINE_ROOM = 0.5;
/** A PNG with more pixels would take many minutes. */
const MOST_PIXELS = 1_500_000_000;

function onRoll({ bleedLines, turn }: PatternPiece, mmPerUnit: number): NonNullable<PrintPiece['roll']> {
  const lines = offsetLines(bleedLines, LINE_ROOM / mmPerUnit);
  return { outline: outlineData(lines), box: boxOfLines(transformLines(bleedLines, rotation(-turn)))! };
}

function problemsOf(
  { pieces, ...page }: Pick<SizePattern, 'pieces' | 'page' | 'mmPerUnit'>,
  { size, settings }: SizeJob,
): Warning[] {
  const { format, dpi, rollWidth } = settings;
  const { width, height } = pixelSize(page, dpi);
  if (format === 'png' && width * height > MOST_PIXELS)
    return [warning('too-many-pixels', say('tooManyPixels', { size, width, height, dpi }))];
  return pieces.flatMap(({ name, roll }) => {
    const across = Math.ceil((roll?.box.width ?? 0) * page.mmPerUnit - 0.01);
    return across > rollWidth
      ? warning('wider-than-roll', say('widerThanRoll', { panel: name, size, width: across, rollWidth }))
      : [];
  });
}

export async function openSize(job: SizeJob): Promise<SizePattern> {
  const { product, size, designSize, panels, settings } = job;
  const pattern = await openPattern(product.sizes[size]!, product, size, { keepTurned: true });
  const { page, mmPerUnit } = pattern;
  const lacking = panels.find(({ name }) => !pattern.panels.some((piece) => piece.name === name));
  if (lacking) throw new BobbinError('invalid-config', say('panelMissing', { size, panel: lacking.name }));
  // Each size's file may have units of its own. Turning a piece upright changes them to millimetres.
  const drawnOn =
    product.grading && Object.hasOwn(product.sizes, designSize)
      ? await openPattern(product.sizes[designSize]!, product, designSize)
      : pattern;
  const hasLabels = settings.format !== 'svg' && settings.layout !== 'roll';
  const labels = hasLabels ? placeLabels(pattern) : [];
  const warnings = [...pattern.warnings];
  const pieces = pattern.panels.map((piece, index): PrintPiece => {
    const { name, outline, cutOutline, bleedOutline, turn } = piece;
    const drawn = panels.find((panel) => panel.name === name);
    const upright = transformLines(piece.lines, rotation(-turn));
    if (!drawn) warnings.push(warning('empty-panel', say('emptyPanel', { panel: name, size })));
    else if (size !== designSize) warnings.push(...turnedWarning(outlinePolylines(drawn.outline), upright, name, size));
    if (hasLabels && !labels[index]) warnings.push(warning('no-label', say('noLabel', { panel: name, size })));
    const fit = drawn && fitPanel(drawn, piece, product.bleed / mmPerUnit, drawnOn.mmPerUnit / mmPerUnit);
    const roll = settings.layout === 'roll' ? onRoll(piece, mmPerUnit) : undefined;
    return { name, outline, cutOutline, bleedOutline, turn, fit, label: labels[index], roll };
  });
  const drawing =
    settings.format === 'svg'
      ? { frame: makeFrame(pattern, settings) }
      : { marks: pack(await drawMarks(pattern, settings.cleanPanels, job.fonts!)) };
  return { page, mmPerUnit, pieces, ...drawing, warnings, problems: problemsOf({ page, mmPerUnit, pieces }, job) };
}
