import type { Pixels } from '../../../codecs/pixels.js';
import type { DrawingNode, Omission, OmissionReason, Picture } from '../../../graphics/drawing/drawing.js';
import { everyNode, nodesOfKind, picturesIn } from '../../../graphics/drawing/walk.js';
import { encloses, grow } from '../../../graphics/geometry/box.js';
import { transformBox } from '../../../graphics/geometry/matrix.js';
import { opacityOf } from '../../../graphics/raster/decode-picture.js';
import { MM_PER_INCH } from '../../../graphics/svg/css/length.js';
import { type FontFault, fontFaults } from '../../../graphics/text/font-faults.js';
import type { FontBook } from '../../../graphics/text/fonts.js';
import type { PatternPiece } from '../../pattern/piece.js';
import { fieldsIn } from '../../print/placeholders.js';
import { codeBox } from '../../template/product-code.js';
import type { Extraction } from '../extract/extract.js';
import { figuresOf } from '../extract/figure.js';
import { note, type Note } from '../findings.js';
import type { Identity } from '../identify/identify.js';
import type { Upload } from '../open-upload.js';
import { type Coverage, coverageOfNodes, coverageOfPixels, edgesOf } from './coverage.js';
import { InkFinder } from './inked.js';
import { largestPixel } from './resolution.js';

export interface PreflightContext {
  upload: Upload;
  identity: Identity;
  /** Missing where the artwork has no text. */
  fonts?: FontBook;
  /** The upload's page, where it had to be drawn to find the codes. */
  pixels?: Pixels;
}

const NAME_LENGTH = 80;
const OMISSION_PHRASES: Record<OmissionReason, Note['phrase']> = {
  'linked-picture': 'linkedImage',
  'linked-file': 'linkedFile',
  'damaged-picture': 'unreadableImage',
  'picture-format': 'pictureFormat',
  html: 'html',
  'converted-inks': 'convertedInks',
  'mesh-gradient': 'meshGradient',
  element: 'unknownElement',
  declaration: 'unknownStyle',
  rule: 'unknownStyle',
};

/** What would go wrong in printing. */
export async function preflight(extraction: Extraction, context: PreflightContext): Promise<Note[]> {
  const { artwork, template, doubtful, guidesMoved } = extraction;
  const { upload, identity, fonts, pixels } = context;
  const { pattern, product, placement } = identity;
  const { page, hadActiveContent } = upload.drawing;
  const everything = artwork.panels.flatMap(({ nodes }) => nodes);
  const flat = pixels && (upload.isPicture || hasPictureOfCode(everything, identity)) ? pixels : undefined;
  const notes: Note[] = [];
  if (flat) notes.push(note('warning', 'template-lines', 'flatPicture'));
  if (guidesMoved) notes.push(note('warning', 'position-uncertain', 'guidesMoved'));
  if (hadActiveContent) notes.push(note('warning', 'content-removed', 'activeContent'));

  const opacities = new Map<Picture, Awaited<ReturnType<typeof opacityOf>>>();
  for (const picture of flat ? [] : picturesIn(everything)) opacities.set(picture, await opacityOf(picture));
  const finder = new InkFinder(opacities, template.tolerance);
  const sheet = transformBox(placement, page);
  pattern.panels.forEach((piece, index) => {
    const { nodes } = artwork.panels[index]!;
    const own = nodesOfKind(nodes, 'omission').map(omissionNote);
    const pixel = picturesIn(nodes).length > 0 ? largestPixel(nodes) : 0;
    const dpi = Math.round(MM_PER_INCH / (pixel * pattern.mmPerUnit));
    if (dpi < product.minDpi)
      own.push(note('warning', 'low-resolution', 'lowResolution', { dpi, minimum: product.minDpi }));
    if (fonts) own.push(...fontFaults(nodes, fonts).map((fault) => fontNote(fault, fonts)));
    const coverage = flat
      ? coverageOfPixels(piece, { pixels: flat, page, placement, templateInks: template.inks })
      : coverageOfNodes(piece, nodes, grow(sheet, -sheet.width / 100), finder);
    own.push(...coverageNotes(piece, coverage, identity));
    if (doubtful.size > 0 && [...everyNode(nodes)].some((node) => doubtful.has(node))) {
      own.push(note('warning', 'template-lines', 'templateLines'));
    }
    for (const each of own) notes.push({ ...each, panel: piece.name });
  });
  return notes;
}

/** An SVG can hold no more than a picture of the whole template. */
function hasPictureOfCode(nodes: DrawingNode[], { codes }: Identity): boolean {
  return figuresOf(nodes, Infinity).some(
    ({ node, box }) => node.kind === 'picture' && codes.some((code) => box && encloses(box, codeBox(code))),
  );
}

function omissionNote({ reason, name }: Omission): Note {
  const phrase = OMISSION_PHRASES[reason];
  if (reason === 'converted-inks') return note('warning', 'inks-converted', phrase);
  if (!reason.startsWith('linked-'))
    return note('error', 'content-removed', phrase, { name: name.slice(0, NAME_LENGTH) });
  const file = name.split(/[?#]/, 1)[0]?.split(/[/\\]/).pop()?.slice(0, NAME_LENGTH) ?? '';
  return note('error', reason === 'linked-picture' ? 'linked-image' : 'content-removed', phrase, { file });
}

function fontNote(fault: FontFault, { families }: FontBook): Note {
  const { font } = fault;
  const said = (phrase: Note['phrase'], values: Note['values']): Note =>
    note('warning', 'missing-font', phrase, values);
  if (fault.kind === 'missing-weight') return said('missingWeight', { font, weight: String(fault.weight) });
  if (fault.kind === 'missing-italic') return said('missingItalic', { font });
  if ('characters' in fault) {
    return said(fault.kind === 'missing-glyph' ? 'missingGlyph' : 'colourGlyph', { characters: fault.characters });
  }
  // Outlines, the usual remedy, would be the end of a placeholder.
  const key = fieldsIn(fault.text).length > 0 ? 'placeholderFont' : 'missingFont';
  return said(families.length > 0 ? `${key}WithChoice` : key, { font, fonts: families.join(', ') });
}

function coverageNotes(piece: PatternPiece, coverage: Coverage, { product: { bleed }, pattern }: Identity): Note[] {
  if (coverage.isEmpty) return [note('warning', 'empty-panel', 'emptyPanel')];
  const edges = bleed === 0 ? 'full' : edgesOf(piece, bleed / pattern.mmPerUnit, coverage);
  if (edges === 'short') return [note('warning', 'short-of-bleed', 'shortOfBleed', { bleed })];
  return edges === 'clear' ? [note('info', 'short-of-bleed', 'clearOfEdges', { bleed })] : [];
}
