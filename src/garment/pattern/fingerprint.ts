import { attribute, descendants, names, SHAPES, type SvgElement } from '../../graphics/svg/document/dom.js';
import { checksum } from './checksum.js';

// Templates carry this fingerprint for years: a change to it would tell every designer that their pattern has changed.
const PLACED = new Set([...SHAPES, ...names('svg g use image text')]);
const GEOMETRY = [...names('viewBox transform d points x y width height cx cy r rx ry x1 y1 x2 y2')];
const TOKEN = /([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)|[a-z%]/gi;

/**
 * A hash of the pattern's geometry. Comments, ids, styles, wording, encoding, layout of the file and what `remove`
 * selects do not count, apart from the outlines of panels.
 */
export function fingerprintOf(root: SvgElement, removed: ReadonlySet<SvgElement>, seams: SvgElement[]): string {
  const kept = descendants(root, (element) => removed.has(element));
  const lines = [...new Set([...kept, ...seams])].flatMap((element) => {
    const values = GEOMETRY.flatMap((name) => {
      const tokens = [...(attribute(element, name) ?? '').matchAll(TOKEN)];
      return tokens.length > 0 ? [name, ...tokens.map(([token, number]) => (number ? Number(number) : token))] : [];
    });
    return PLACED.has(element.localName) && values.length > 0 ? [element.localName, ...values].join(' ') : [];
  });
  return checksum(lines.join('\n'));
}
