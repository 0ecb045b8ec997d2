import { BobbinError, type Warning } from '../../common/errors.js';
import { type JobSource, sourceName } from '../../common/open-source.js';
import { isDxf, readDxf } from '../../graphics/dxf/read-dxf.js';
import { encloses, grow, type Point } from '../../graphics/geometry/box.js';
import { joinOutline, outlinePolylines, transformOutline } from '../../graphics/geometry/outline.js';
import { areaOf, boxOfLines, isInside, isNear, pointsAlong, type Polyline } from '../../graphics/geometry/polylines.js';
import { attribute, descendants, lineage, select, SHAPES, type SvgElement } from '../../graphics/svg/document/dom.js';
import { loadBytes, type NamedBytes } from '../../graphics/svg/document/load-bytes.js';
import { readSvg } from '../../graphics/svg/document/load.js';
import type { Figure } from '../../graphics/svg/scene/figure.js';
import { openSvg, type OpenSvg } from '../../graphics/svg/scene/page.js';
import { figuresIn, rootSetting } from '../../graphics/svg/scene/scene.js';
import { boxOutline, shapeData } from '../../graphics/svg/scene/shapes.js';
import { type PanelRule, panelRules, type Product } from '../catalog/catalog.js';
import { say } from '../template/phrases.js';
import { dxfPieces } from './dxf-pieces.js';
import { fingerprintOf } from './fingerprint.js';
import { crowdingWarnings, onePanelWarning } from './layout-checks.js';
import { applyRule, type LoosePiece, movePiece, turnOf } from './loose-piece.js';
import { layOutAnew } from './new-layout.js';
import { say as sayOfPattern } from './phrases.js';
import { patternPiece, type PatternPiece } from './piece.js';

/** A manufacturing SVG as it came or laid out anew, with what its product says about it. */
export interface SewingPattern extends OpenSvg {
  panels: PatternPiece[];
  /** What the product's `remove` selects. */
  factoryMarks: ReadonlySet<SvgElement>;
  fingerprint: string;
  warnings: Warning[];
}

export type PatternRules = Pick<Product, 'version' | 'panels' | 'remove' | 'bleed' | 'unit'>;

export interface PatternOptions {
  /** What `source` holds, where that has been loaded already. */
  file?: NamedBytes;
  /** Changes an SVG before it is read. */
  prepare?: (root: SvgElement) => void;
  /** A designer gets a turned piece upright. A print file can leave it as the factory laid it. */
  keepTurned?: boolean;
}

/** The name of the one panel of a pattern that marks none. */
const WHOLE_PAGE = 'page';
/** In mm: how far a piece's marks may stick out of it. */
const MARK_OVERHANG = 10;

/** Opens an SVG or a DXF file. `size` is the product's name for it. */
export async function openPattern(
  source: JobSource,
  rules: PatternRules,
  size = '',
  options: PatternOptions = {},
): Promise<SewingPattern> {
  const file = options.file ?? (await loadBytes(source));
  if (isDxf(file.bytes)) {
    const choice = { name: sourceName(source) || 'DXF', size, fragment: fragmentOf(source) };
    const { pieces, warnings } = dxfPieces(readDxf(file), rules, choice);
    return layOutAnew(pieces, rules.bleed, warnings);
  }
  const root = await readSvg(file);
  options.prepare?.(root);
  return readPattern(root, rules, sourceName(source) || 'SVG', size, options.keepTurned);
}

function fragmentOf(source: JobSource): string {
  const fragment = typeof source === 'string' ? new URL(source).hash.slice(1) : '';
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

export function readPattern(
  root: SvgElement,
  rules: PatternRules,
  name: string,
  size = '',
  keepTurned = false,
): SewingPattern {
  const drawing = openSvg(root);
  const { page, mmPerUnit } = drawing;
  const bleed = rules.bleed / mmPerUnit;
  const factoryMarks = new Set(rules.remove.trim() ? selectOrExplain(root, rules.remove, 'remove') : []);
  if (factoryMarks.has(root)) throw new BobbinError('invalid-config', say('removesAll', { selector: rules.remove }));
  const found = findPanels(drawing, rules.panels, name);
  const outlines = found.flatMap(({ seam, cut = [] }) => [...seam, ...cut]);
  const fingerprint = (): string =>
    fingerprintOf(
      root,
      factoryMarks,
      outlines.flatMap(({ owner, element }) => [...lineage(owner), element]),
    );
  if (found.length === 0) {
    const panels = [patternPiece(WHOLE_PAGE, boxOutline(page), undefined, bleed)];
    const warnings = onePanelWarning(shapesOf(drawing), page, WHOLE_PAGE, name);
    return { ...drawing, panels, factoryMarks, fingerprint: fingerprint(), warnings };
  }
  const panels = found.map(({ panel, rule, seam, cut }) =>
    checked(patternPiece(panel, outlineOf(seam), cut && outlineOf(cut), bleed, turnOf(rule, size)), name),
  );
  const merged = found.flatMap(({ panel, seam }) => onePanelWarning(seam, page, panel, name));
  const crowding = crowdingWarnings(panels, drawing, name);
  const needsLayout =
    crowding.length > 0 ||
    new Set(panels.map(({ outline }) => outline)).size < panels.length ||
    found.some(({ rule }) => rule.fold !== undefined || rule.mirror) ||
    (!keepTurned && panels.some(({ turn }) => turn !== 0));
  if (rules.version !== 2 || !needsLayout) {
    return { ...drawing, panels, factoryMarks, fingerprint: fingerprint(), warnings: [...merged, ...crowding] };
  }
  const marks = strokesOf(drawing);
  const pieces = panels.map((piece, index) => {
    const loose = movePiece(liftPiece(piece, marks, mmPerUnit), [mmPerUnit, 0, 0, mmPerUnit, 0, 0]);
    return [piece.name, applyRule(loose, found[index]!.rule, size, { panel: piece.name, name })] as const;
  });
  return layOutAnew(new Map(pieces), rules.bleed, merged);
}

function checked(piece: PatternPiece, name: string): PatternPiece {
  const { lines, box, cutBox } = piece;
  const where = { panel: piece.name, name };
  if (!lines.some((line) => areaOf([line]) > (box.width + box.height) ** 2 / 1e6)) {
    throw new BobbinError('invalid-config', say('flatOutline', where));
  }
  if (!encloses(grow(cutBox, (box.width + box.height) / 500), box)) {
    throw new BobbinError('invalid-config', sayOfPattern('cutInsideSeam', where));
  }
  return piece;
}

function shapesOf({ root, viewport, scene }: OpenSvg, withHidden = false): Figure[] {
  const shapes = { ...scene, withHidden, only: ({ localName }: SvgElement) => SHAPES.has(localName) };
  return figuresIn(root, rootSetting(root, viewport, shapes), shapes);
}

/** Every line that the pattern draws. */
export function strokesOf(drawing: OpenSvg): Polyline[] {
  return shapesOf(drawing).flatMap((figure) => (figure.strokeWidth > 0 ? figure.lines : []));
}

function liftPiece({ lines, cutLines, cutBox }: PatternPiece, marks: Polyline[], mmPerUnit: number): LoosePiece {
  const around = grow(cutBox, MARK_OVERHANG / mmPerUnit);
  const isOnPiece = (point: Point): boolean =>
    isInside(cutLines, point) || isNear(cutLines, point, 1 / mmPerUnit, true);
  // An outline that lies on a fold would become a line down the middle.
  const isOutline = (mark: Polyline): boolean =>
    pointsAlong([mark], 12).every((point) => isNear([...lines, ...cutLines], point, 0.2 / mmPerUnit, true));
  const own = marks.filter((mark) => encloses(around, boxOfLines([mark])!) && mark.some(isOnPiece) && !isOutline(mark));
  return { seam: lines, cut: cutLines === lines ? undefined : cutLines, marks: own };
}

function selectOrExplain(root: SvgElement, selector: string, field: string): SvgElement[] {
  try {
    // The engine takes a dangling combinator for `*`, which would select far more than was meant.
    if (/(^|,)\s*[>+~]|[>+~,]\s*(,|$)/.test(selector.replace(/"[^"]*"|'[^']*'/g, ''))) throw new SyntaxError(selector);
    return select(root, selector);
  } catch (cause) {
    throw new BobbinError('invalid-config', say('badSelector', { selector, field }), { cause });
  }
}

interface FoundPanel {
  panel: string;
  rule: PanelRule;
  seam: Figure[];
  cut?: Figure[];
}

function findPanels(drawing: OpenSvg, rules: Product['panels'], name: string): FoundPanel[] {
  const { root } = drawing;
  const nameOf = (element: SvgElement): string => attribute(element, 'data-panel')?.trim() ?? '';
  const marked = rules ? [] : descendants(root).filter(nameOf);
  if (!rules && marked.length === 0) return [];
  const shapes = shapesOf(drawing, true);
  const figuresOf = (panel: string, selector: string): Figure[] => {
    const elements = rules
      ? selectOrExplain(root, selector, `panels.${panel}`)
      : marked.filter((each) => nameOf(each) === panel);
    const within = new Set(elements.flatMap((element) => descendants(element)));
    const direct = shapes.filter(({ owner }) => within.has(owner));
    const figures = direct.length > 0 ? direct : shapes.filter(({ element }) => within.has(element));
    if (figures.length === 0) throw new BobbinError('invalid-config', say('noOutline', { selector, panel, name }));
    return figures;
  };
  const byAttribute = (panel: string): [string, PanelRule] => [panel, { seam: `[data-panel="${panel}"]` }];
  return (rules ? panelRules(rules) : [...new Set(marked.map(nameOf))].map(byAttribute)).map(([panel, rule]) => ({
    panel,
    rule,
    seam: figuresOf(panel, rule.seam),
    cut: rule.cut === undefined ? undefined : figuresOf(panel, rule.cut),
  }));
}

/** A selector may take in a whole piece, with its notches and darts. The outline is then the largest shape in it. */
function outlineOf(figures: Figure[]): string {
  const pieces = figures.map(({ element, setting }) =>
    transformOutline(shapeData(element, setting.viewport), setting.matrix),
  );
  if (pieces.length === 1) return joinOutline(pieces.join(''));
  const joined = joinOutline(pieces.join('')).split(/(?=M)/);
  const sized = [...pieces, ...joined].map((data) => ({ data, area: areaOf(outlinePolylines(data)) }));
  // A piece that is as good as the largest wins, since it still has its curves.
  const largest = sized.reduce((most, { area }) => Math.max(most, area), 0);
  return sized.find(({ area }) => area >= largest * 0.999)?.data ?? '';
}
