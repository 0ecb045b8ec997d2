import type { Style } from '../../../graphics/svg/css/style.js';
import type { SvgElement } from '../../../graphics/svg/document/dom.js';
import type { Figure } from '../../../graphics/svg/scene/figure.js';
import type { FontBook, TextStyle } from '../../../graphics/text/fonts.js';
import type { PatternPiece } from '../../pattern/piece.js';
import { fieldsIn } from '../../print/placeholders.js';
import { finding, type Finding } from '../design.js';
import type { Identity } from '../identify/identify.js';
import { say } from '../phrases.js';
import type { Upload } from '../upload/open-upload.js';
import type { Omission } from '../upload/sanitise.js';
import { type Coverage, edgesOf } from './coverage.js';
import { lowestDpi } from './resolution.js';

export interface PanelContent {
  panel: PatternPiece;
  figures: Figure[];
  /** Also those in patterns, masks and filters. */
  elements: ReadonlySet<SvgElement>;
  coverage: Coverage;
}

export function textStyleOf(style: Style): TextStyle {
  return { family: style['font-family'], weight: style['font-weight'], style: style['font-style'] };
}

/** What would go wrong in printing one panel. */
export function preflight(
  content: PanelContent,
  upload: Upload,
  { product, pattern }: Identity,
  fonts?: FontBook,
): Finding[] {
  const { figures, elements, coverage } = content;
  const panel = content.panel.name;
  const findings = [...upload.omissions].flatMap(([element, omission]) =>
    elements.has(element) ? omitted(omission, panel) : [],
  );

  const dpi = Math.round(lowestDpi(figures, upload, pattern.mmPerUnit));
  if (dpi < product.minDpi) {
    findings.push(
      finding('low-resolution', 'warning', say('lowResolution', { panel, dpi, minimum: product.minDpi }), panel),
    );
  }

  const texts = figures.flatMap(({ isText, element }) => (isText ? element : []));
  const withPlaceholder = new Set(texts.filter(({ textContent }) => fieldsIn(textContent).length > 0));
  const available = [...new Set(fonts?.catalogue.map(({ family }) => family))].join(', ');
  for (const { style, element } of figures.flatMap(({ runs, element }) =>
    runs.map(({ style }) => ({ style, element })),
  )) {
    if (fonts?.find(textStyleOf(style))) continue;
    const font = (style['font-family'] ?? 'serif').replace(/,.*|["']/gs, '').trim();
    // Outlines, the usual remedy, would be the end of a placeholder.
    const key = withPlaceholder.has(element) ? 'placeholderFont' : 'missingFont';
    const phrase = say(available ? `${key}WithChoice` : key, { panel, font, fonts: available });
    findings.push(finding('missing-font', 'warning', phrase, panel));
  }

  const { bleed } = product;
  const edges = coverage.isEmpty || bleed === 0 ? 'full' : edgesOf(content.panel, bleed / pattern.mmPerUnit, coverage);
  if (coverage.isEmpty) findings.push(finding('empty-panel', 'warning', say('emptyPanel', { panel }), panel));
  if (edges === 'short')
    findings.push(finding('short-of-bleed', 'warning', say('shortOfBleed', { panel, bleed }), panel));
  if (edges === 'clear') findings.push(finding('short-of-bleed', 'info', say('clearOfEdges', { panel, bleed }), panel));
  return [...new Map(findings.map((each) => [each.message, each])).values()];
}

function omitted(omission: Omission, panel: string): Finding {
  if (omission.kind !== 'linked') {
    return finding(
      'content-removed',
      'error',
      say(omission.kind === 'flowed' ? 'flowedText' : 'unreadableImage', { panel }),
      panel,
    );
  }
  const file = omission.address.split(/[?#]/, 1)[0]?.split(/[/\\]/).pop()?.slice(0, 80) ?? '';
  return finding('linked-image', 'error', say('linkedImage', { panel, file }), panel);
}
