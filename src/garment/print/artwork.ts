import { warning, type Warning } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import type { DrawingNode, EmbeddedFont } from '../../graphics/drawing/drawing.js';
import { pack, type Packed } from '../../graphics/drawing/pack.js';
import { nodesOfKind } from '../../graphics/drawing/walk.js';
import { fontFaces, SvgWriter } from '../../graphics/svg/write/write-svg.js';
import { type FontFault, fontFaults } from '../../graphics/text/font-faults.js';
import { type FontBook, type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { inCase, textOf, type TextRun } from '../../graphics/text/lettering.js';
import type { SetOptions } from '../../graphics/text/set-lettering.js';
import { packArtwork, type PackedArtwork, type PanelDrawing, readPanels } from '../design/artwork.js';
import type { DesignPanel } from '../design/design.js';
import { splitSlots } from '../personalise/personalise.js';
import { prepareArtwork } from '../personalise/prepare.js';
import { type CheckedUse, usesToCheck } from './check-players.js';
import { GAP } from './fit-panel.js';
import { say } from './phrases.js';
import { EXAMPLE, fieldsIn, PLACEHOLDER } from './placeholders.js';
import { store, type Stored } from './stored.js';

/** A panel's artwork as markup with gaps. It is the same in every size. */
export interface PanelArt extends Omit<PanelDrawing, 'nodes'> {
  /** One more than there are slots: what comes before, between and after them. */
  parts: Stored[];
}

/** What is made or checked anew for each player. It is small, whatever else the design holds. */
export interface PersonalParts {
  /** For each panel. */
  slots: DrawingNode[][];
  uses: CheckedUse[];
  fonts: EmbeddedFont[];
}

export interface ReadArtwork {
  artwork: PackedArtwork;
  panels: PanelArt[];
  personal: Packed<PersonalParts>;
  /** The names between the braces. */
  fields: string[];
  warnings: Warning[];
  /** What is left of each placeholder that cannot be filled in. */
  broken: Phrase[];
}

const QUOTED_LENGTH = 40;

/** Text stays live where that is asked for, and where the catalogue's fonts cannot set it. */
export function svgSetOptions(fonts: FontBook, liveText?: boolean): SetOptions {
  const cannotSet = ({ text, span: { font } }: TextRun): boolean =>
    !!text.trim() && (!fonts.knows(font) || fonts.lacks(inCase(text, font), font).length > 0);
  return { keepsLive: ({ runs }) => !!liveText || runs.some(cannotSet) };
}

/** Cuts each panel's artwork at its placeholders, and turns its other text into outlines. */
export async function readArtwork(
  written: readonly DesignPanel[],
  loadFonts: () => Promise<FontFiles>,
  liveText?: boolean,
): Promise<ReadArtwork> {
  const read = await readPanels(written);
  const artwork = packArtwork(read);
  const fonts = artwork.hasText ? await openFonts(await loadFonts(), read.fonts) : undefined;
  const prepared = prepareArtwork(read, fonts).panels;
  const split = prepared.map(({ nodes }) =>
    fonts ? splitSlots(nodes, fonts, svgSetOptions(fonts, liveText)) : { nodes, slots: [] },
  );
  const standIns = new Map(split.flatMap(({ slots }) => slots.map((slot) => [slot, `<${GAP}/>`] as const)));
  // All panels go into one file, so they share a writer, and with it their pictures.
  const writer = new SvgWriter({ prefix: 'art0-', standIns, searchable: true });
  const panels = read.panels.map(({ name, outline, box, bleedOutline }, index) => {
    const content = (index === 0 && liveText ? fontFaces(read.fonts) : '') + writer.write(split[index]!.nodes);
    return { name, outline, box, bleedOutline, parts: content.split(`<${GAP}/>`).map(store) };
  });
  const uses = prepared.flatMap(usesToCheck);
  return {
    artwork,
    panels,
    personal: pack({ slots: split.map(({ slots }) => slots), uses, fonts: read.fonts }),
    fields: uses.flatMap(({ lettering }) => fieldsIn(textOf(lettering))),
    warnings: fonts ? prepared.flatMap(({ nodes }) => fontFaults(nodes, fonts).flatMap(fontWarning)) : [],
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

function fontWarning(fault: FontFault): Warning | [] {
  const { font } = fault;
  if (fault.kind === 'unknown-font') return warning('missing-font', say('liveFont', { font }));
  return fault.kind === 'missing-glyph'
    ? warning('missing-font', say('liveGlyph', { font, characters: fault.characters }))
    : [];
}
