import type { Matrix } from '../../../graphics/geometry/matrix.js';
import { declaredStyle, inheritedPart, ownStyle, styleOf, styleText } from '../../../graphics/svg/css/style.js';
import {
  attribute,
  type Attributes,
  attributesOf,
  DEFINITIONS,
  SVG_NAMESPACE,
  type SvgElement,
  XLINK_NAMESPACE,
} from '../../../graphics/svg/document/dom.js';
import { mapReferences } from '../../../graphics/svg/document/references.js';
import { markup, serialize, tidy, XML_DECLARATION } from '../../../graphics/svg/document/serialize.js';
import type { Figure, Paint } from '../../../graphics/svg/scene/figure.js';
import { viewBoxText, viewportAttributes } from '../../../graphics/svg/scene/page.js';
import type { PatternPiece } from '../../pattern/piece.js';
import type { Upload } from '../upload/open-upload.js';

export interface PanelSource {
  upload: Upload;
  placement: Matrix;
  /** Whether the upload measures anything against its page. */
  needsViewport: boolean;
  templatePaints: ReadonlyMap<SvgElement, Paint>;
  mmPerUnit: number;
}

export interface WrittenPanel {
  svg: string;
  /** Every element of the upload that the panel draws or refers to. */
  elements: Set<SvgElement>;
}

/** An SVG of some of the upload's figures, with the groups around them and all that they refer to. */
export function writePanel(panel: PatternPiece, prefix: string, figures: Figure[], source: PanelSource): WrittenPanel {
  const { upload, placement, mmPerUnit } = source;
  const elements = new Set<SvgElement>();
  // Only what is referred to keeps an id, and that a new one: none can clash with the pattern's or another panel's.
  const newIds = new Map<string, string>();
  const rename = (id: string): string => {
    if (!newIds.has(id)) newIds.set(id, `${prefix}${newIds.size + 1}`);
    return newIds.get(id) as string;
  };
  const write = (element: SvgElement, content: string, more?: Attributes): string => {
    elements.add(element);
    if (upload.omissions.has(element)) return '';
    const attributes: Attributes = { ...Object.fromEntries(attributesOf(element)), id: undefined, ...more };
    for (const [name, value] of Object.entries(attributes)) {
      if (typeof value === 'string' && name !== 'id') attributes[name] = mapReferences(name, value, rename);
    }
    return markup(element.localName, attributes, content);
  };
  const writeWhole = (element: SvgElement, more?: Attributes): string => {
    const children = element.firstChild ? element.childNodes : [];
    return write(
      element,
      children.map((child) => (child.nodeType === 3 ? serialize(child) : writeWhole(child))).join(''),
      more,
    );
  };

  const owners = new Set(figures.map(({ owner }) => owner));
  const writeKept = (parent: SvgElement): string => {
    let content = '';
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (owners.has(child)) {
        const unwanted = source.templatePaints.get(child);
        content += writeWhole(child, unwanted && { style: styleText({ ...declaredStyle(child), [unwanted]: 'none' }) });
      } else {
        const inner = writeKept(child);
        if (inner) content += write(child, inner);
      }
    }
    return content;
  };

  const kept = writeKept(upload.root);
  const rootStyle = styleText({ ...ownStyle(upload.root), transform: undefined, overflow: undefined });
  const fromRoot = {
    style: mapReferences('style', rootStyle, rename) || undefined,
    'xml:space': attribute(upload.root, 'xml:space'),
  };

  let definitions = markup('clipPath', { id: `${prefix}bleed` }, markup('path', { d: panel.bleedOutline }));
  // Writing a definition can name further ones, which the iterator then visits too.
  for (const [id, newId] of newIds) {
    const target = upload.scene.ids.get(id);
    if (target) definitions += writeWhole(target, { id: newId, ...surroundings(target) });
  }

  const inViewport = source.needsViewport ? markup('svg', viewportAttributes(upload.viewport), kept) : kept;
  const transform = `matrix(${placement.map((value) => Number(value.toFixed(8))).join(' ')})`;
  const artwork = kept && markup('g', { transform, ...fromRoot }, inViewport);
  const { width, height } = panel.bleedBox;
  const page = {
    width: `${tidy(width * mmPerUnit)}mm`,
    height: `${tidy(height * mmPerUnit)}mm`,
    viewBox: viewBoxText(panel.bleedBox),
  };
  const content = markup('defs', {}, definitions) + markup('g', { 'clip-path': `url(#${prefix}bleed)` }, artwork);
  return {
    svg: XML_DECLARATION + markup('svg', { xmlns: SVG_NAMESPACE, 'xmlns:xlink': XLINK_NAMESPACE, ...page }, content),
    elements,
  };
}

/** A pattern, marker or clip path inherits from where it is defined, and not from where it is used. */
function surroundings(definition: SvgElement): Attributes {
  if (!DEFINITIONS.has(definition.localName) || definition.localName === 'symbol') return {};
  const inherited = inheritedPart(styleOf(definition));
  return { style: styleText({ ...declaredStyle(definition), ...inherited }) || undefined };
}
