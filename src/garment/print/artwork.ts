import { type Warning, warning } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import { attribute, createElement, descendants, lineage, type SvgElement } from '../../graphics/svg/document/dom.js';
import { loadSvg } from '../../graphics/svg/document/load.js';
import { type OpenSvg, openSvg } from '../../graphics/svg/scene/page.js';
import { urlTarget } from '../../graphics/svg/document/references.js';
import { figuresIn, rootSetting, type Setting } from '../../graphics/svg/scene/scene.js';
import { serialize } from '../../graphics/svg/document/serialize.js';
import { styleOf, styleText } from '../../graphics/svg/css/style.js';
import type { DesignPanel } from '../design/design.js';
import type { FontBook } from '../../graphics/text/fonts.js';
import { GAP } from './fit-panel.js';
import { joinTexts } from './join-texts.js';
import { faceOf, type Line, type Run, textOf } from './line.js';
import { say } from './phrases.js';
import { EXAMPLE, fieldsIn, PLACEHOLDER } from './placeholders.js';
import { paintOf, readLines } from './read-lines.js';
import { placeLine, type Seam } from './available-width.js';
import { isOutlined, type Lettering, type Slot, writeSlots } from './slot.js';
import { type Stored, store } from './stored.js';

/** A panel's artwork as markup with gaps. It is the same in every size. */
export interface PanelArt extends Omit<DesignPanel, 'blob'> {
  bleedOutline: string;
  /** One more than there are slots: what comes before, between and after them. */
  parts: Stored[];
  slots: Slot[];
}

export interface ReadPanel {
  art: PanelArt;
  /** The names between the braces. */
  fields: string[];
  warnings: Warning[];
  /** What is left of a placeholder that cannot be filled in. */
  broken?: Phrase;
}

const QUOTED_LENGTH = 40;

/** Each place where a text shows: by itself, through a `<use>`, or as part of a clip path or mask. */
function settingsOfTexts({ root, viewport, scene }: OpenSvg): Map<SvgElement, Setting[]> {
  const settings = new Map<SvgElement, Setting[]>();
  const followed = new Set<SvgElement>();
  const add = (parent: SvgElement, outer: Setting): void => {
    for (const { element, isText, setting } of figuresIn(parent, outer, scene)) {
      if (isText) settings.set(element, [...(settings.get(element) ?? []), setting]);
      for (const { definition, matrix, frame } of setting.effects) {
        if (frame || followed.has(definition)) continue;
        followed.add(definition);
        add(definition, { ...setting, matrix, style: styleOf(definition), effects: [] });
      }
    }
  };
  add(root, rootSetting(root, viewport, scene));
  return settings;
}

/** Cuts a panel's SVG at its placeholders, and turns its other text into outlines. */
export async function readPanel(panel: DesignPanel, seams: readonly Seam[], lettering: Lettering): Promise<ReadPanel> {
  const { blob, ...shape } = panel;
  const { fonts } = lettering;
  const drawing = openSvg(await loadSvg(blob));
  const { root, scene } = drawing;
  joinTexts(root);
  const texts = descendants(root).filter(({ localName }) => localName === 'text');
  const settings = texts.length > 0 ? settingsOfTexts(drawing) : new Map<SvgElement, Setting[]>();
  const gaps: { slot: Slot; isFixed: boolean }[] = [];
  const warnings: Warning[] = [];
  let fixedText = '';

  for (const text of texts) {
    const shown = settings.get(text) ?? [];
    const { style = styleOf(text), viewport = drawing.viewport } = shown[0] ?? {};
    const read = readLines(text, { style, viewport, ids: scene.ids, fonts });
    const lines = read.flatMap((line): Line | [] => {
      if (!line.hasPlaceholder || shown.length === 0) return line;
      const places = shown.map(({ matrix }) => placeLine(line, matrix, seams));
      const here = places.filter((place) => (place.panel ?? panel.name) === panel.name);
      return here.sort((a, b) => a.line.availableWidth - b.line.availableWidth)[0]?.line ?? [];
    });
    warnings.push(...lines.flatMap(({ runs }) => runs.flatMap((run) => fontWarning(run, fonts) ?? [])));
    fixedText += read.map((line) => textOf(line).replace(PLACEHOLDER, '')).join('');
    const isFixed = !read.some(({ hasPlaceholder }) => hasPlaceholder);
    if (isFixed && !lines.some((line) => isOutlined(line, lettering))) continue;
    const attributes = {
      id: attribute(text, 'id'),
      transform: attribute(text, 'transform'),
      style: styleText(paintOf(text)) || undefined,
    };
    const inClip = lineage(text).some(({ localName }) => localName === 'clipPath');
    gaps.push({ slot: { attributes, inClip, lines }, isFixed });
    text.replaceWith(createElement(text, GAP));
  }

  const slotsThatAre = (fixed: boolean): Slot[] => gaps.flatMap(({ slot, isFixed }) => (isFixed === fixed ? slot : []));
  const fixed = writeSlots(slotsThatAre(true), [new Map()], lettering)[0]!;
  const bleedOutline = takeCut(drawing) ?? panel.outline;
  const [first, ...rest] = root.children.map(serialize).join('').split(`<${GAP}/>`);
  const parts = [first!];
  rest.forEach((after, index) => parts.push(gaps[index]!.isFixed ? parts.pop()! + fixed.shift()! + after : after));

  const slots = slotsThatAre(false);
  const remains = /\{\s*\{.*|.*\}\s*\}/.exec(fixedText)?.[0].slice(0, QUOTED_LENGTH);
  return {
    art: { ...shape, bleedOutline, parts: parts.map(store), slots },
    fields: slots.flatMap(({ lines }) => lines.flatMap((line) => fieldsIn(textOf(line)))),
    warnings,
    broken: remains ? say('brokenPlaceholder', { panel: panel.name, text: remains, example: EXAMPLE }) : undefined,
  };
}

function fontWarning(run: Run, fonts: FontBook): Warning | undefined {
  const face = faceOf(run, fonts);
  const font = face?.family ?? (run.font['font-family'] ?? 'serif').split(',')[0]!.replace(/["']/g, '');
  if (!face) return warning('missing-font', say('liveFont', { font }));
  const characters = face.lacks(run.text.replace(PLACEHOLDER, '')).join('');
  return characters ? warning('missing-font', say('liveGlyph', { font, characters })) : undefined;
}

/** Undoes the cut to the design's own bleed, and gives that outline. Another size cuts the artwork to its own shape. */
function takeCut({ root, scene }: OpenSvg): string | undefined {
  const artwork = root.children.at(-1);
  const cut = artwork && urlTarget(attribute(artwork, 'clip-path'), scene.ids);
  if (!cut?.firstElementChild) return undefined;
  artwork!.removeAttribute('clip-path');
  cut.remove();
  return attribute(cut.firstElementChild, 'd');
}
