import { BobbinError } from '../../common/errors.js';
import { type JobSource, sourceName } from '../../common/open-source.js';
import type { CallOptions } from '../../common/progress.js';
import type { Box } from '../../graphics/geometry/box.js';
import { attribute, descendants, lineage, select, SHAPES, type SvgElement } from '../../graphics/svg/document/dom.js';
import type { Figure } from '../../graphics/svg/scene/figure.js';
import { loadSvg } from '../../graphics/svg/document/load.js';
import { offsetLines } from '../../graphics/geometry/offset.js';
import { joinOutline, outlineData, outlinePolylines, transformOutline } from '../../graphics/geometry/outline.js';
import { type OpenSvg, openSvg } from '../../graphics/svg/scene/page.js';
import { areaOf, boxOfLines, type Polyline } from '../../graphics/geometry/polylines.js';
import { figuresIn, rootSetting } from '../../graphics/svg/scene/scene.js';
import { boxOutline, shapeData } from '../../graphics/svg/scene/shapes.js';
import type { Product } from '../catalog/catalog.js';
import { fingerprintOf } from './fingerprint.js';
import { say } from '../template/phrases.js';

/** All in the pattern's coordinates. */
export interface PatternPiece {
  name: string;
  /** The seam, as path data. */
  outline: string;
  /** The same, in straight pieces. */
  lines: Polyline[];
  box: Box;
  /** The seam moved outwards by the bleed. */
  bleedOutline: string;
  bleedLines: Polyline[];
  bleedBox: Box;
}

/** A manufacturing SVG as it came, with what its product says about it. */
export interface SewingPattern extends OpenSvg {
  panels: PatternPiece[];
  /** What the product's `remove` selects. */
  factoryMarks: ReadonlySet<SvgElement>;
  fingerprint: string;
}

export type PatternRules = Pick<Product, 'panels' | 'remove' | 'bleed'>;

/** The name of the one panel of a pattern that marks none. */
const WHOLE_PAGE = 'page';

export async function openPattern(
  source: JobSource,
  rules: PatternRules,
  options?: CallOptions,
): Promise<SewingPattern> {
  return readPattern(await loadSvg(source, options), rules, sourceName(source) || 'SVG');
}

export function readPattern(root: SvgElement, rules: PatternRules, name: string): SewingPattern {
  const drawing = openSvg(root);
  const factoryMarks = new Set(rules.remove.trim() ? selectOrExplain(root, rules.remove, 'remove') : []);
  if (factoryMarks.has(root)) throw new BobbinError('invalid-config', say('removesAll', { selector: rules.remove }));
  const seams = findSeams(drawing, rules.panels, name);
  const outlines = [...seams].map(([panel, figures]) => [panel, outlineOf(figures)] as const);
  const panels = (outlines.length > 0 ? outlines : [[WHOLE_PAGE, boxOutline(drawing.page)] as const]).map(
    ([panel, outline]): PatternPiece => {
      const lines = outlinePolylines(outline);
      const box = boxOfLines(lines);
      if (!box || !lines.some((line) => areaOf([line]) > (box.width + box.height) ** 2 / 1e6)) {
        throw new BobbinError('invalid-config', say('flatOutline', { panel, name }));
      }
      const bleedLines = offsetLines(lines, rules.bleed / drawing.mmPerUnit);
      const bleedOutline = rules.bleed === 0 ? outline : outlineData(bleedLines);
      return { name: panel, outline, lines, box, bleedOutline, bleedLines, bleedBox: boxOfLines(bleedLines) ?? box };
    },
  );
  const seamElements = [...seams.values()].flat().flatMap(({ owner, element }) => [...lineage(owner), element]);
  return { ...drawing, panels, factoryMarks, fingerprint: fingerprintOf(root, factoryMarks, seamElements) };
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

function findSeams(
  { root, viewport, scene }: OpenSvg,
  selectors: Product['panels'],
  name: string,
): Map<string, Figure[]> {
  const marked = selectors ? [] : descendants(root).filter((element) => attribute(element, 'data-panel')?.trim());
  const nameOf = (element: SvgElement): string => attribute(element, 'data-panel')?.trim() ?? '';
  const wanted = selectors
    ? Object.entries(selectors).map(([panel, selector]) => {
        return { panel, selector, elements: selectOrExplain(root, selector, `panels.${panel}`) };
      })
    : [...new Set(marked.map(nameOf))].map((panel) => {
        return {
          panel,
          selector: `[data-panel="${panel}"]`,
          elements: marked.filter((each) => nameOf(each) === panel),
        };
      });
  if (wanted.length === 0) return new Map();

  const everything = { ...scene, withHidden: true, only: ({ localName }: SvgElement) => SHAPES.has(localName) };
  const shapes = figuresIn(root, rootSetting(root, viewport, everything), everything);
  return new Map(
    wanted.map(({ panel, selector, elements }) => {
      const within = new Set(elements.flatMap((element) => descendants(element)));
      const direct = shapes.filter(({ owner }) => within.has(owner));
      const figures = direct.length > 0 ? direct : shapes.filter(({ element }) => within.has(element));
      if (figures.length === 0) throw new BobbinError('invalid-config', say('noOutline', { selector, panel, name }));
      return [panel, figures];
    }),
  );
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
