import { attribute } from '../../../graphics/svg/document/dom.js';
import type { Figure } from '../../../graphics/svg/scene/figure.js';
import { MM_PER_INCH, toUserUnits } from '../../../graphics/svg/css/length.js';
import {
  fitBox,
  invert,
  type Matrix,
  multiply,
  parseTransform,
  scaleOf,
  transformBox,
} from '../../../graphics/geometry/matrix.js';
import { hrefChain, urlTarget } from '../../../graphics/svg/document/references.js';
import { figuresIn } from '../../../graphics/svg/scene/scene.js';
import { frameOf, viewBoxOf } from '../../../graphics/svg/scene/shapes.js';
import type { Upload } from '../upload/open-upload.js';

/** The fewest dots an inch of the pictures that these figures show, or are filled with as Figma does it. */
export function lowestDpi(figures: Figure[], { pictures }: Upload, mmPerUnit: number): number {
  if (pictures.size === 0) return Infinity;
  return figures
    .flatMap((figure) => [figure, ...patternContent(figure)])
    .reduce((lowest, { element, setting }) => {
      const pixels = pictures.get(element);
      if (!pixels) return lowest;
      const fit = fitBox(
        { x: 0, y: 0, ...pixels },
        frameOf(element, setting.viewport),
        attribute(element, 'preserveAspectRatio'),
      );
      return Math.min(lowest, MM_PER_INCH / (scaleOf(multiply(setting.matrix, fit)) * mmPerUnit));
    }, Infinity);
}

/** One tile, at the right scale but not in its right place. */
function patternContent({ style, scene, setting, box }: Figure): Figure[] {
  const pattern = urlTarget(style.fill, scene.ids);
  if (pattern?.localName !== 'pattern' || !box) return [];
  const chain = hrefChain(pattern, scene.ids);
  const inherited = (name: string): string | undefined =>
    chain.map((each) => attribute(each, name)).find((value) => value !== undefined);
  const bounds = transformBox(invert(setting.matrix), box);
  const side = (name: 'width' | 'height'): number =>
    inherited('patternUnits') === 'userSpaceOnUse'
      ? (toUserUnits(inherited(name), setting.viewport[name]) ?? 0)
      : (toUserUnits(inherited(name), 1) ?? 0) * bounds[name];
  const viewBox = chain.map(viewBoxOf).find(Boolean);
  const scale = inherited('patternContentUnits') === 'objectBoundingBox' ? bounds : { width: 1, height: 1 };
  const tile: Matrix = viewBox
    ? fitBox(viewBox, { x: 0, y: 0, width: side('width'), height: side('height') }, inherited('preserveAspectRatio'))
    : [scale.width, 0, 0, scale.height, 0, 0];
  const matrix = multiply(setting.matrix, parseTransform(inherited('patternTransform')), tile);
  return figuresIn(
    chain.find((each) => each.firstElementChild) ?? pattern,
    { ...setting, matrix, style: {}, effects: [] },
    scene,
  );
}
