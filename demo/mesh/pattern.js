// Asks the kit itself about a pattern, so that the editor sees the panels and previews that a site will.
import { createTemplate, readDesign } from '../bobbin/index.js';

const SVG = 'http://www.w3.org/2000/svg';
const CHECKS_ACROSS = 12;

const catalogOf = ({ pattern, selectors }, views = []) => ({
  products: [{ id: 'draft', sizes: { only: pattern }, panels: selectors, views }],
});

/** The panels of the manufacturing SVG at `sources.pattern`, each with its `name`, `outline` and `box`. */
export async function panelsOf(sources) {
  const catalog = catalogOf(sources);
  return (await readDesign(await createTemplate({ catalog, product: 'draft' }), { catalog })).panels;
}

/** A PNG of `view` with checks on every panel, which show where the mesh stretches the artwork. */
export async function testPrint(sources, panels, view) {
  const catalog = catalogOf(sources, [view]);
  const template = await createTemplate({ catalog, product: 'draft' });
  const design = new DOMParser().parseFromString(await template.text(), 'image/svg+xml');
  const side = Math.max(...panels.map(({ box }) => box.width)) / CHECKS_ACROSS;
  const draw = (attributes) => {
    const path = design.getElementById('artwork').appendChild(design.createElementNS(SVG, 'path'));
    for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, value);
  };
  for (const [index, { box }] of panels.entries()) {
    const hue = 200 + index * 75;
    draw({ d: `M${box.x},${box.y} h${box.width} v${box.height} h${-box.width}z`, fill: `hsl(${hue}, 90%, 85%)` });
    const stripes = { fill: 'none', stroke: `hsl(${hue}, 80%, 45%)`, opacity: 0.4, 'stroke-dasharray': side };
    draw({ ...stripes, d: `M${box.x},${box.y + box.height / 2} h${box.width}`, 'stroke-width': box.height });
    draw({ ...stripes, d: `M${box.x + box.width / 2},${box.y} v${box.height}`, 'stroke-width': box.width });
  }
  const { previews } = await readDesign(new Blob([new XMLSerializer().serializeToString(design)]), { catalog });
  return previews[0].blob;
}
