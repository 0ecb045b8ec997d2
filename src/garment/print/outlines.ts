import svgpath from 'svgpath';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from '../../graphics/svg/document/dom.js';
import { IDENTITY, type Matrix, multiply, parseTransform } from '../../graphics/geometry/matrix.js';
import { markup } from '../../graphics/svg/document/serialize.js';
import type { SimpleNode } from '../../graphics/raster/simple-svg.js';
import { simplifySvg } from '../../graphics/raster/simplify-svg.js';
import type { FontBook } from '../../graphics/text/fonts.js';
import { type Line, lineMarkup, mirrored, type Run, sizeOf, spacingOf } from './line.js';

/** Points are kept to about this share of the font size. */
const PRECISION = 1 / 2000;
const NON_JOINER = '\u200c';

/**
 * The path data of each run of each line. resvg sets the text, with kerning, ligatures and joining, as in the previews.
 * It reads its fonts anew for each drawing, so many lines go into one, and each run is told by a colour of its own.
 */
export function outlineLines(lines: readonly Line[], fonts: FontBook): string[][] {
  if (lines.length === 0) return [];
  let count = 0;
  const colours = lines.map(({ runs }) => runs.map(() => `#${(++count).toString(16).padStart(6, '0')}`));
  const paths = new Map(lines.flatMap(({ path }) => (path ? [[path.id, path.data]] : [])));
  const definitions = [...paths].map(([id, d]) => markup('path', { id, d })).join('');
  const texts = lines.map((line, index) => lineMarkup(forResvg(line, colours[index]!))).join('');
  const root = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': XLINK_NAMESPACE, width: 1, height: 1 };

  const shapes = new Map<string, { data: string; matrix: Matrix }[]>();
  const collect = ({ name, attributes: { d, fill = '', transform }, children }: SimpleNode, outer: Matrix): void => {
    const matrix = transform ? multiply(outer, parseTransform(transform)) : outer;
    if (d) shapes.set(fill, [...(shapes.get(fill) ?? []), { data: d, matrix }]);
    if (name !== 'defs') for (const child of children) collect(child, matrix);
  };
  collect(simplifySvg(markup('svg', root, markup('defs', {}, definitions) + texts), fonts), IDENTITY);

  return lines.map((line, index) => {
    const decimals = Math.max(0, Math.ceil(-Math.log10(sizeOf(line) * PRECISION)));
    const compact = ({ data, matrix }: { data: string; matrix: Matrix }): string =>
      svgpath(data)
        .matrix([...matrix])
        .round(decimals)
        .toString();
    return colours[index]!.map((colour) => shapes.get(colour)?.map(compact).join('') ?? '');
  });
}

/** Editors set spaced-out letters with no ligatures, and resvg would keep `ffi` close. */
function apart(run: Run): Run[] {
  if (spacingOf(run.font, 'letter-spacing') === 0) return [run];
  const [first, ...rest] = run.text.split(/(?<=f)(?=[bfhijklt])/);
  const gap = { ...run, text: NON_JOINER, font: { ...run.font, 'letter-spacing': '0' }, position: {} };
  return [{ ...run, text: first! }, ...rest.flatMap((text) => [gap, { ...run, text, position: {} }])];
}

/** resvg knows no `direction`, and takes `start` for the left end. */
function forResvg(line: Line, colours: string[]): Line {
  const runs = line.runs.flatMap((run, index) => apart({ ...run, paint: { fill: colours[index] } }));
  return { ...line, runs, anchor: runs[0]!.font.direction === 'rtl' ? mirrored(line.anchor) : line.anchor };
}
