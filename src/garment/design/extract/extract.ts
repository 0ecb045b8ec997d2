import { type Box, encloses, grow, overlaps } from '../../../graphics/geometry/box.js';
import type { Figure } from '../../../graphics/svg/scene/figure.js';
import { transformBox } from '../../../graphics/geometry/matrix.js';
import { dependsOnViewport } from '../../../graphics/svg/scene/page.js';
import { figuresIn, rootSetting } from '../../../graphics/svg/scene/scene.js';
import { SVG_TYPE } from '../../../graphics/svg/document/serialize.js';
import { fontSizeOf } from '../../../graphics/svg/css/style.js';
import { estimateWidth, type MeasureText } from '../../../graphics/svg/scene/text-runs.js';
import { codeBox } from '../../template/product-code.js';
import { type DesignPanel, type Finding, finding } from '../design.js';
import type { Identity } from '../identify/identify.js';
import type { FontBook } from '../../../graphics/text/fonts.js';
import type { Pixels } from '../../../codecs/pixels.js';
import { say } from '../phrases.js';
import { coverageOfFigures, coverageOfPixels } from '../preflight/coverage.js';
import { preflight, textStyleOf } from '../preflight/preflight.js';
import type { Upload } from '../upload/open-upload.js';
import { checkPixels } from '../upload/pictures.js';
import { indexByVisibleArea } from './visible-area.js';
import { separate } from './separate.js';
import { templateInk } from './template-ink.js';
import { writePanel } from './write-panel.js';

/** Artwork is only measured here, not drawn, so its curves may be rougher than the pattern's. */
const COARSENESS = 3;

export interface Extraction {
  panels: DesignPanel[];
  findings: Finding[];
  hasText: boolean;
}

export interface ExtractOptions {
  /** Called only where the artwork has text. */
  loadFonts: () => Promise<FontBook>;
  /** The upload's page, where it had to be drawn to find the codes. */
  pixels?: Pixels;
}

/** Cuts the artwork into panels, and checks each. */
export async function extract(
  upload: Upload,
  identity: Identity,
  { loadFonts, pixels }: ExtractOptions,
): Promise<Extraction> {
  const { pattern, placement } = identity;
  const { root, viewport } = upload;
  const scene = { ...upload.scene, tolerance: pattern.scene.tolerance * COARSENESS };
  const figures = figuresIn(root, rootSetting(root, viewport, scene, placement), scene);
  const pixelsOf = ({ element }: Figure): number =>
    (upload.pictures.get(element)?.width ?? 0) * (upload.pictures.get(element)?.height ?? 0);
  checkPixels(
    figures.reduce((sum, figure) => sum + pixelsOf(figure), 0),
    'total',
  );

  const templateInks = templateInk(pattern);
  const { artwork: separated, templatePaints, doubtful, guidesMoved } = separate(figures, root, identity, templateInks);
  const onSomePanel = ({ box }: Figure): boolean =>
    !!box && pattern.panels.some(({ bleedBox }) => overlaps(withRoomForFont(box), bleedBox));
  const fonts = separated.some((figure) => figure.isText && onSomePanel(figure)) ? await loadFonts() : undefined;
  const artwork = fonts
    ? separated.map((figure) => (figure.isText ? figure.measuredWith(measurer(fonts)) : figure))
    : separated;
  const doubtfulOwners = new Set([...doubtful].map(({ owner }) => owner));

  const findings: Finding[] = [];
  const coversCode = ({ box }: Figure): boolean => identity.codes.some((code) => box && encloses(box, codeBox(code)));
  const isFlat = upload.isPicture || (!!pixels && artwork.some((figure) => pixelsOf(figure) > 0 && coversCode(figure)));
  if (isFlat) findings.push(finding('template-lines', 'warning', say('flatPicture')));
  if (guidesMoved) findings.push(finding('position-uncertain', 'warning', say('guidesMoved')));
  if (upload.hadActiveContent) findings.push(finding('content-removed', 'warning', say('activeContent')));

  const source = {
    upload,
    placement,
    templatePaints,
    needsViewport: dependsOnViewport(root),
    mmPerUnit: pattern.mmPerUnit,
  };
  const page = transformBox(placement, upload.page);
  const figuresOn = indexByVisibleArea(artwork);
  let hasText = false;
  const panels = pattern.panels.map((panel, index): DesignPanel => {
    const { name, outline, box } = panel;
    const shown = figuresOn(panel.bleedLines, panel.bleedBox);
    const { svg, elements } = writePanel(panel, `art${index}-`, shown, source);
    hasText ||= [...elements].some(({ localName }) => localName === 'text');
    const coverage =
      pixels && isFlat
        ? coverageOfPixels(panel, { pixels, page: upload.page, placement, templateInks })
        : coverageOfFigures(panel, shown, grow(page, -page.width / 100));
    findings.push(...preflight({ panel, figures: shown, elements, coverage }, upload, identity, fonts));
    if (shown.some(({ owner }) => doubtfulOwners.has(owner))) {
      findings.push(finding('template-lines', 'warning', say('templateLines', { panel: name }), name));
    }
    return { name, blob: new Blob([svg], { type: SVG_TYPE }), outline, box };
  });
  return { panels, findings, hasText };
}

/** A text's box is an estimate until its font is known. */
function withRoomForFont({ x, y, width, height }: Box): Box {
  return { x: x - width / 4, y: y - height / 4, width: width * 1.5, height: height * 1.5 };
}

function measurer(fonts: FontBook): MeasureText {
  return (text, style) =>
    fonts.find(textStyleOf(style))?.widthOf(text, fontSizeOf(style)) ?? estimateWidth(text, style);
}
