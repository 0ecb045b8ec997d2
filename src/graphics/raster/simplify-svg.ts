// Has resvg flatten an SVG, and makes up for the two things that it loses on the way: text in a clip, and text's paints.
import type { ResvgRenderOptions } from '@resvg/resvg-wasm';
import { definitionsOf, type SimpleNode, readSimpleSvg, referencesOf } from './simple-svg.js';
import type { FontBook } from '../text/fonts.js';
import { nameFonts } from '../text/name-fonts.js';
import { withDrawing } from './resvg.js';

const HAS_TEXT = /<(?:[\w.-]+:)?text[\s>]/;
const CLIP_PATH = /<clipPath\s(?:[^>]*\s)?id="([^"]*)"[^>]*(?<!\/)>(.*?)<\/clipPath>/gs;
const NESTS_IN_CLIP = /<(?:text|use)[\s>]/;
const TWIN_PREFIX = 'twin-of-clip-';
const LOST_PAINT = 'url(#)';

export function simplifySvg(svg: string, fonts?: FontBook): SimpleNode {
  const book = HAS_TEXT.test(svg) ? fonts : undefined;
  const source = withClipTwins(book ? nameFonts(svg, book) : svg);
  const text = withDrawing(source, book ? fontOptions(book) : {}, String);
  const root = readSimpleSvg(text);
  if (text.includes(LOST_PAINT)) namePaints(root);
  fillClipsFromTwins(root);
  return root;
}

function fontOptions({ catalogue, fallback }: FontBook): ResvgRenderOptions {
  const fontBuffers = [fallback, ...catalogue].map(({ bytes }) => bytes);
  return { font: { fontBuffers, defaultFontFamily: fallback.family, defaultFontSize: 16 } };
}

/** Only shapes at the top of a clip are written. Its content is also added as an ordinary group, which is kept whole. */
function withClipTwins(svg: string): string {
  const twins = [...svg.matchAll(CLIP_PATH)]
    .filter(([, , content]) => NESTS_IN_CLIP.test(content!))
    .map(([, id, content]) => `<g id="${TWIN_PREFIX}${id}">${content}</g>`);
  const end = svg.lastIndexOf('</');
  return twins.length > 0 ? svg.slice(0, end) + twins.join('') + svg.slice(end) : svg;
}

function fillClipsFromTwins(root: SimpleNode): void {
  const references = referencesOf(root);
  root.children = root.children.filter((node) => {
    const { id } = node.attributes;
    if (!id?.startsWith(TWIN_PREFIX)) return true;
    const clip = references.get(`url(#${id.slice(TWIN_PREFIX.length)})`);
    const shapes = shapesOf(node, {});
    if (clip && shapes.length > clip.children.length) clip.children = shapes;
    return false;
  });
}

function shapesOf({ name, attributes, children }: SimpleNode, outer: Record<string, string>): SimpleNode[] {
  const own: Record<string, string> = { ...outer, transform: `${outer.transform ?? ''} ${attributes.transform ?? ''}` };
  if (attributes['clip-path']) own['clip-path'] = attributes['clip-path'];
  if (name !== 'path') return children.flatMap((child) => shapesOf(child, own));
  // The twin has lost its clip rule. The fill rule is the best guess, since editors write the two alike.
  return [
    { name, attributes: { ...own, d: attributes.d!, 'clip-rule': attributes['fill-rule'] ?? 'nonzero' }, children },
  ];
}

/** A gradient or pattern on text is copied for each run of letters. The copies have no id, and stand in order of use. */
function namePaints(root: SimpleNode): void {
  const nameless = definitionsOf(root).filter(({ attributes }) => !attributes.id);
  nameless.forEach(({ attributes }, index) => (attributes.id = `text-paint-${index}`));
  const references = referencesOf(root);
  let next = 0;
  const visit = ({ name, attributes, children }: SimpleNode): void => {
    for (const key of ['fill', 'stroke']) {
      if (attributes[key] === LOST_PAINT) attributes[key] = `url(#text-paint-${next++})`;
    }
    for (const key of ['mask', 'fill', 'stroke']) references.get(attributes[key] ?? '')?.children.forEach(visit);
    if (name !== 'defs') children.forEach(visit);
  };
  visit(root);
}
