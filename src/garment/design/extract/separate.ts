import { encloses, grow } from '../../../graphics/geometry/box.js';
import { isSameColour, parseColour } from '../../../graphics/svg/css/colour.js';
import { attribute, descendants, squeeze, type SvgElement } from '../../../graphics/svg/document/dom.js';
import type { Figure, Paint } from '../../../graphics/svg/scene/figure.js';
import { BLEED_COLOUR, GUIDE_WIDTH, SEAM_COLOUR } from '../../template/guides.js';
import { moduleOf } from '../../template/layout.js';
import { codeBox, QUIET_MODULES } from '../../template/product-code.js';
import type { Identity } from '../identify/identify.js';
import { type Ink, isSameWidth, liesOn, paintsOf, zonesOfText } from './ink.js';
import { isDrawnLike, lookalikes } from './lookalikes.js';
import { repeatedFills } from './repeated-fills.js';
import { colourShifts, isSameBox, olderSeamInk, shifted } from './template-ink.js';

export interface Separation {
  artwork: Figure[];
  /** A shape of the template that the designer has painted keeps the designer's paint and loses this one. */
  templatePaints: Map<SvgElement, Paint>;
  /** Artwork that may well be the template's. */
  doubtful: Set<Figure>;
  /** Whether guides were found away from where they belong. */
  guidesMoved: boolean;
}

const GUIDE_COLOURS = [parseColour(SEAM_COLOUR), parseColour(BLEED_COLOUR)];
/** How far an editor's rounding may move a line, in modules. */
const SLACK = 0.15;

/** Tells the designer's figures from the template's by paint and geometry, since ids and layers may be gone. */
export function separate(figures: Figure[], root: SvgElement, identity: Identity, asMade: Ink[]): Separation {
  const { pattern, codes, codePaths } = identity;
  const module = codes[0]?.module ?? moduleOf(pattern);
  const tiles = codes.map((code) => grow(codeBox(code), (QUIET_MODULES + 1) * module));
  const isChanged = codes[0]?.fingerprint !== pattern.fingerprint;
  const slack = SLACK * module;
  const shifts = colourShifts(asMade, figures, slack);
  let inks: Ink[] = asMade.map((each) => ({ ...each, colour: shifted(each.colour, shifts) }));
  const guideColours = GUIDE_COLOURS.map((colour) => shifted(colour, shifts));
  const isGuideColour = (paint: string): boolean => {
    const colour = parseColour(paint);
    return guideColours.some((each) => isSameColour(each, colour));
  };
  const isGuide = (figure: Figure, [kind, paint]: [Paint, string]): boolean =>
    kind === 'stroke' && isGuideColour(paint) && isSameWidth(figure.strokeWidth, GUIDE_WIDTH * module);

  const guides = figures.filter((figure) => paintsOf(figure).some((paint) => isGuide(figure, paint)));
  const own = artworkLayer(root, [...guides.map(({ owner }) => owner), ...codePaths]);
  const strokes = inks.filter(({ kind }) => kind === 'stroke');
  const guidesMoved =
    !isChanged &&
    guides.some((guide) => !liesOn(strokes, guide, 'stroke', parseColour(guide.style.stroke ?? ''), module / 2));
  if (isChanged) inks.push(...olderSeamInk(guides, inks, pattern, slack));

  // Where a text is still live, shapes around it are not its outlines.
  const templateTexts = new Map(
    figures.filter((each) => each.isText && !own.has(each.owner)).map((text) => [text, zonesOfText(inks, text)]),
  );
  const settled = new Set([...templateTexts.values()].flat());
  inks = inks.filter((each) => !settled.has(each));

  const result: Separation = { artwork: [], templatePaints: new Map(), doubtful: new Set(), guidesMoved };
  const templateOwners = new Set<SvgElement>();
  const found: Figure[] = [];
  const stroked: Figure[] = [];
  const isRepeat = repeatedFills(inks, slack);
  const isPiece = ({ box }: Figure): boolean => pattern.panels.some((panel) => isSameBox(panel.box, box, slack));
  for (const figure of figures) {
    if (codePaths.has(figure.owner)) continue;
    const paints = paintsFor(figure);
    if (paints.length === 0 && figure.markers.length === 0) continue;
    if (own.has(figure.owner)) {
      result.artwork.push(figure);
      continue;
    }
    const isTemplates = ([kind, paint]: [Paint, string]): boolean =>
      figure.isText
        ? !!templateTexts.get(figure)?.length || (isGuideColour(paint) && isPanelName(figure, identity))
        : isGuide(figure, [kind, paint]) || liesOn(inks, figure, kind, parseColour(paint), slack);
    const templates = paints
      .filter(isTemplates)
      .filter(([kind, paint]) => !(kind === 'fill' && figure.isShape && isPiece(figure) && isRepeat(figure, paint)));
    const designers = paints.filter((paint) => !templates.includes(paint));
    if (templates.length > 0) found.push(figure);
    if (
      (designers.length === 0 && paints.length > 0) ||
      tiles.some((tile) => figure.box && encloses(tile, figure.box))
    ) {
      templateOwners.add(figure.owner);
      continue;
    }
    result.artwork.push(figure);
    if (templates[0] && figure.owner === figure.element) result.templatePaints.set(figure.element, templates[0][0]);
    if (designers.some(([, paint]) => isGuideColour(paint))) result.doubtful.add(figure);
    if (designers.some(([kind]) => kind === 'stroke')) stroked.push(figure);
  }
  // The pattern is drawn first. What lies among its lines may be a part that an editor has made unrecognisable.
  const last = [...found].reverse().find((figure) => !paintsOf(figure).some(([, paint]) => isGuideColour(paint)));
  const amongPattern = new Set(isChanged ? figures : figures.slice(0, last ? figures.indexOf(last) : 0));
  const mayBeMoved = lookalikes(strokes, found, slack);
  for (const figure of stroked) {
    if (amongPattern.has(figure) && strokes.some((ink) => isDrawnLike(ink, figure))) result.doubtful.add(figure);
    else if (mayBeMoved(figure)) result.doubtful.add(figure);
  }
  // A clone is kept or left out as a whole.
  for (const figure of result.artwork) if (templateOwners.has(figure.owner)) result.doubtful.add(figure);
  return result;
}

function isPanelName({ element }: Figure, { pattern }: Identity): boolean {
  return pattern.panels.some(({ name }) => squeeze(name) === squeeze(element.textContent));
}

/** The paints that show. A line with the default black fill has none, for want of an area. */
function paintsFor(figure: Figure): [Paint, string][] {
  if (figure.isText) return figure.runs.flatMap(paintsOf);
  if (!figure.isShape) return /^(hidden|collapse)$/.test(figure.style.visibility ?? '') ? [] : [['fill', 'picture']];
  const paints = paintsOf(figure);
  const isFlat = (): boolean =>
    !/^(rect|circle|ellipse)$/.test(figure.element.localName) && figure.lines.every((line) => line.length < 3);
  return paints.length === 2 && isFlat() ? paints.slice(1) : paints;
}

/** What is still on the template's own Artwork layer is the designer's, unless all layers were merged into that one. */
function artworkLayer(root: SvgElement, templates: SvgElement[]): Set<SvgElement> {
  const layer = descendants(root).find(
    (element) => element.localName === 'g' && /^artwork(_\d+_)?$/i.test(attribute(element, 'id') ?? ''),
  );
  const inside = new Set(layer ? descendants(layer) : []);
  return templates.some((element) => inside.has(element)) ? new Set() : inside;
}
