import type { DrawingNode, Leaf, Omission } from '../../../graphics/drawing/drawing.js';
import { mapLeaves } from '../../../graphics/drawing/walk.js';
import { encloses, grow } from '../../../graphics/geometry/box.js';
import { squeeze } from '../../../graphics/svg/document/dom.js';
import { textOf } from '../../../graphics/text/lettering.js';
import { GUIDE_WIDTH } from '../../template/guides.js';
import { moduleOf } from '../../template/layout.js';
import { codeBox, QUIET_MODULES } from '../../template/product-code.js';
import type { Identity } from '../identify/identify.js';
import { type Coat, type Figure, figuresOf, GUIDE_COLOURS, isSameColour } from './figure.js';
import { type Ink, isSameWidth, liesOn, zonesOfText } from './ink.js';
import { isDrawnLike, lookalikes } from './lookalikes.js';
import { repeatedFills } from './repeated-fills.js';
import { colourShifts, isSameBox, olderSeamInk, shifted } from './template-ink.js';

/** What the template was made of. */
export interface Template {
  inks: Ink[];
  omissions: Omission[];
  tolerance: number;
}

export interface Separation {
  artwork: DrawingNode[];
  /** Artwork that may well be the template's. */
  doubtful: Set<DrawingNode>;
  /** Whether guides were found away from where they belong. */
  guidesMoved: boolean;
}

/** How far an editor's rounding may move a line, in modules. */
const SLACK = 0.15;

/** Tells the designer's figures from the template's by paint and geometry, since ids and layers may be gone. */
export function separate(nodes: DrawingNode[], identity: Identity, template: Template): Separation {
  const { pattern, codes, codeShapes } = identity;
  const figures = figuresOf(nodes, template.tolerance);
  const module = codes[0]?.module ?? moduleOf(pattern);
  const tiles = codes.map((code) => grow(codeBox(code), (QUIET_MODULES + 1) * module));
  const isChanged = codes[0]?.fingerprint !== pattern.fingerprint;
  const slack = SLACK * module;
  const shifts = colourShifts(template.inks, figures, slack);
  let inks: Ink[] = template.inks.map((each) => ({ ...each, colour: shifted(each.colour, shifts) }));
  const guideColours = GUIDE_COLOURS.map((colour) => shifted(colour, shifts));
  const isGuideColour = ({ colour }: Coat): boolean => guideColours.some((each) => isSameColour(each, colour));
  const isGuide = (figure: Figure, coat: Coat): boolean =>
    coat.kind === 'stroke' && isGuideColour(coat) && isSameWidth(figure.strokeWidth, GUIDE_WIDTH * module);

  const guides = figures.filter((figure) => figure.coats.some((coat) => isGuide(figure, coat)));
  // What is still on the template's own Artwork layer is the designer's, unless all layers were merged into that one.
  const isMerged = [...guides, ...figures.filter(({ node }) => codeShapes.has(node))].some(isOnArtworkLayer);
  const others = isMerged ? figures : figures.filter((figure) => !isOnArtworkLayer(figure));
  const strokes = inks.filter(({ kind }) => kind === 'stroke');
  const guidesMoved = !isChanged && guides.some((guide) => !liesOn(strokes, guide, guide.stroke!, module / 2));
  if (isChanged) inks.push(...olderSeamInk(guides, inks, pattern, slack));

  // Where a text is still live, shapes around it are not its outlines.
  const texts = others.filter(({ node }) => node.kind === 'lettering');
  const templateTexts = new Map(texts.map((text) => [text, zonesOfText(inks, text)]));
  const settled = new Set([...templateTexts.values()].flat());
  inks = inks.filter((each) => !settled.has(each));

  const isRepeat = repeatedFills(inks, slack);
  const isPiece = ({ box }: Figure): boolean => pattern.panels.some((panel) => isSameBox(panel.box, box, slack));
  const isTemplates = (figure: Figure, coat: Coat): boolean => {
    const { node } = figure;
    if (node.kind === 'lettering') {
      const isLabel = isGuideColour(coat) && pattern.panels.some(({ name }) => squeeze(name) === squeeze(textOf(node)));
      return isLabel || !!templateTexts.get(figure)?.length;
    }
    if (node.kind === 'omission' && !node.box) return template.omissions.some(({ name }) => name === node.name);
    if (!isGuide(figure, coat) && !liesOn(inks, figure, coat, slack)) return false;
    return !(coat.kind === 'fill' && isPiece(figure) && isRepeat(figure, coat));
  };

  const leftOut = new Set<Figure>();
  /** A shape of the template that the designer has painted keeps the designer's paint and loses the other. */
  const repainted = new Map<Leaf, Leaf>();
  const doubtful = new Set<Figure>();
  const found: Figure[] = [];
  const stroked: Figure[] = [];
  /** Whether the last shape's line was the template's, and with it the markers that follow it. */
  let followsTemplateLine = false;
  for (const figure of others) {
    const { node, coats, box } = figure;
    const designers: Coat[] =
      figure.isMarker && followsTemplateLine ? [] : coats.filter((coat) => !isTemplates(figure, coat));
    if (!figure.isMarker) followsTemplateLine = !!figure.stroke && !designers.includes(figure.stroke);
    const templates = coats.find((coat) => !designers.includes(coat));
    if (templates) found.push(figure);
    if (
      (templates && designers.length === 0) ||
      codeShapes.has(node) ||
      tiles.some((tile) => box && encloses(tile, box))
    ) {
      leftOut.add(figure);
      continue;
    }
    if (templates && node.kind === 'shape') repainted.set(node, { ...node, [templates.kind]: undefined });
    if (designers.some(isGuideColour)) doubtful.add(figure);
    if (designers.some(({ kind }) => kind === 'stroke')) stroked.push(figure);
  }
  // The pattern is drawn first. What lies among its lines may be a part that an editor has made unrecognisable.
  const last = found.filter(({ coats, node }) => !coats.some(isGuideColour) && node.kind !== 'omission').at(-1);
  const amongPattern = new Set(isChanged ? figures : figures.slice(0, last ? figures.indexOf(last) : 0));
  const mayBeMoved = lookalikes(strokes, found, slack);
  for (const figure of stroked) {
    const isAmong = amongPattern.has(figure) && strokes.some((ink) => isDrawnLike(ink, figure));
    if (isAmong || mayBeMoved(figure)) doubtful.add(figure);
  }

  let index = 0;
  const artwork = mapLeaves(nodes, ({ node }) =>
    leftOut.has(figures[index++]!) ? undefined : (repainted.get(node) ?? node),
  );
  return {
    artwork,
    doubtful: new Set([...doubtful].map(({ node }) => repainted.get(node) ?? node)),
    guidesMoved,
  };
}

function isOnArtworkLayer({ groups }: Figure): boolean {
  return groups.some(({ group: { source } }) => source?.element === 'g' && /^artwork(_\d+_)?$/i.test(source.id ?? ''));
}
