import { warning, type Warning } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import type { EmbeddedFont } from '../../graphics/drawing/drawing.js';
import { pack, type Packed } from '../../graphics/drawing/pack.js';
import { nodesOfKind } from '../../graphics/drawing/walk.js';
import { type FontFault, fontFaults } from '../../graphics/text/font-faults.js';
import { type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { textOf } from '../../graphics/text/lettering.js';
import { packArtwork, type PackedArtwork, type PanelDrawing, readPanels } from '../design/artwork.js';
import type { DesignPanel } from '../design/design.js';
import { prepareArtwork } from '../personalise/prepare.js';
import { type CheckedUse, usesToCheck } from './check-players.js';
import { say } from './phrases.js';
import { EXAMPLE, fieldsIn, PLACEHOLDER } from './placeholders.js';

/** What is checked for each player. It is small, whatever else the design holds. */
export interface PersonalParts {
  uses: CheckedUse[];
  fonts: EmbeddedFont[];
}

export interface ReadArtwork {
  artwork: PackedArtwork;
  panels: (Omit<PanelDrawing, 'nodes'> & { placeholders: number })[];
  personal: Packed<PersonalParts>;
  /** The names between the braces. */
  fields: string[];
  warnings: Warning[];
  /** What is left of each placeholder that cannot be filled in. */
  broken: Phrase[];
}

const QUOTED_LENGTH = 40;

/** Reads a design's panels back into a drawing, and finds its placeholders. */
export async function readArtwork(
  written: readonly DesignPanel[],
  loadFonts: () => Promise<FontFiles>,
  outlinesAll: boolean,
): Promise<ReadArtwork> {
  const read = await readPanels(written);
  const artwork = packArtwork(read);
  const fonts = artwork.hasText ? await openFonts(await loadFonts(), read.fonts) : undefined;
  const prepared = prepareArtwork(read, fonts).panels;
  const panels = prepared.map(({ name, outline, box, bleedOutline, placeholders }) => {
    return { name, outline, box, bleedOutline, placeholders: placeholders.length };
  });
  const uses = prepared.flatMap(usesToCheck);
  return {
    artwork,
    panels,
    personal: pack({ uses, fonts: read.fonts }),
    fields: uses.flatMap(({ lettering }) => fieldsIn(textOf(lettering))),
    warnings: fonts
      ? prepared.flatMap(({ nodes }) => fontFaults(nodes, fonts).flatMap((fault) => fontWarning(fault, outlinesAll)))
      : [],
    broken: prepared.flatMap(brokenPlaceholder),
  };
}

function brokenPlaceholder({ name, nodes }: PanelDrawing): Phrase | [] {
  const fixedText = nodesOfKind(nodes, 'lettering')
    .flatMap(({ runs }) => runs.filter(({ span }) => span.isVisible).map(({ text }) => text.replace(PLACEHOLDER, '')))
    .join('');
  const remains = /\{\s*\{.*|.*\}\s*\}/.exec(fixedText)?.[0].slice(0, QUOTED_LENGTH);
  return remains ? say('brokenPlaceholder', { panel: name, text: remains, example: EXAMPLE }) : [];
}

function fontWarning(fault: FontFault, outlinesAll: boolean): Warning | [] {
  const { font } = fault;
  if (fault.kind === 'unknown-font')
    return warning('missing-font', say(outlinesAll ? 'otherFont' : 'liveFont', { font }));
  return fault.kind === 'missing-glyph'
    ? warning('missing-font', say(outlinesAll ? 'noGlyph' : 'liveGlyph', { font, characters: fault.characters }))
    : [];
}
