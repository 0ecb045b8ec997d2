import { phraseText, type Wording } from '../../common/phrase.js';
import { type Box, grow } from '../../graphics/geometry/box.js';
import { type Attributes, createElement, setAttributes, type SvgElement } from '../../graphics/svg/document/dom.js';
import { tidy } from '../../graphics/svg/document/serialize.js';
import { INHERITED, ownStyle, styleText } from '../../graphics/svg/css/style.js';
import { drawGuides } from './guides.js';
import type { Layout } from './layout.js';
import type { SewingPattern } from '../pattern/pattern.js';
import { say } from './phrases.js';
import { codeBox, codeModules, type ProductCode, QUIET_MODULES, writeCode } from './product-code.js';

export const LAYER_IDS = ['artwork', 'guides', 'instructions', 'product-code'];
/** On the `product-code` layer. It only tells that a file is a template already: uploads are read by what is visible. */
export const TEMPLATE_MARK = 'data-bobbin-template';

/** Inkscape reads the first two; Illustrator names a top-level group's layer by `data-name`, or else by its id. */
export function layerAttributes(label: string): Attributes {
  return { 'inkscape:groupmode': 'layer', 'inkscape:label': label, 'data-name': label };
}

export function addLayers(pattern: SewingPattern, layout: Layout, wording?: Wording): void {
  const { root, scene } = pattern;
  const passedDown = ownStyle(root, scene.cascade);
  const style = styleText(Object.fromEntries(Object.entries(INHERITED).filter(([name]) => name in passedDown)));
  const addLayer = (id: string, label: Parameters<typeof say>[0], children: SvgElement[], more?: Attributes): void => {
    const attributes = { id, ...layerAttributes(phraseText(say(label), wording)), style: style || undefined, ...more };
    root.appendChild(createElement(root, 'g', attributes, children));
    root.appendChild(root.ownerDocument.createTextNode('\n'));
  };
  const locked = { 'sodipodi:insensitive': 'true' };
  const codes = layout.codes.flatMap((code) => drawCode(root, code));

  setAttributes(root, {
    'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
    'xmlns:sodipodi': 'http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
  });
  // Without this, Inkscape starts on the top layer, which is locked.
  const view = { pagecolor: '#ffffff', 'inkscape:current-layer': 'artwork', 'inkscape:document-units': 'mm' };
  root.appendChild(createElement(root, 'sodipodi:namedview', view));
  addLayer('artwork', 'artworkLayer', []);
  addLayer('guides', 'guidesLayer', drawGuides(pattern), locked);
  addLayer('instructions', 'instructionsLayer', drawInstructions(root, layout), {
    ...locked,
    'xml:lang': wording?.lang,
  });
  addLayer('product-code', 'codeLayer', codes, { ...locked, [TEMPLATE_MARK]: '1' });
}

function paper(root: SvgElement, { x, y, width, height }: Box): SvgElement {
  return createElement(root, 'rect', {
    x: tidy(x),
    y: tidy(y),
    width: tidy(width),
    height: tidy(height),
    fill: '#fff',
  });
}

function drawInstructions(root: SvgElement, { textBox, lines, module }: Layout): SvgElement[] {
  const texts = lines
    .filter(({ text }) => text)
    .map(({ text, size, y, bold, rightToLeft }) => {
      // Programs that ignore `direction` would run such a line off the page. All of them know anchors and embedding marks.
      const start = rightToLeft
        ? { x: tidy(textBox.x + textBox.width - QUIET_MODULES * module), 'text-anchor': 'end' }
        : { x: textBox.x };
      const shown = rightToLeft ? `\u202b${text}\u202c` : text;
      const font = { 'font-family': 'sans-serif', 'font-size': size, 'font-weight': bold ? 'bold' : undefined };
      // The space keeps the words of a wrapped sentence apart for whoever searches or hears the text.
      return createElement(root, 'text', { ...start, y, ...font, fill: '#23262e' }, [`${shown} `]);
    });
  return [paper(root, textBox), ...texts];
}

/** One path, so that no seams show between modules. The paper between the two codes keeps optimisers from merging them. */
function drawCode(root: SvgElement, code: ProductCode): SvgElement[] {
  const box = codeBox(code);
  let runs = '';
  codeModules(writeCode(code), code).forEach((modules, row) => {
    for (let start = modules.indexOf(true); start >= 0;) {
      let end = start;
      while (modules[end]) end++;
      runs += `M${start} ${row}h${end - start}v1h-${end - start}z`;
      start = modules.indexOf(true, end);
    }
  });
  const transform = `translate(${tidy(box.x)} ${tidy(box.y)}) scale(${code.module})`;
  return [
    paper(root, grow(box, QUIET_MODULES * code.module)),
    createElement(root, 'path', { transform, fill: '#000', d: runs }),
  ];
}
