// The sample designs: threads that wind round the garment, meeting at its seams.
import { readFileSync } from 'node:fs';
import { create } from 'fontkitten';
import { grown, linePath, polygonOf, round } from './curves.mjs';
import { layOut } from './pattern.mjs';
import { FONT, kitFile } from './products.mjs';

const NAVY = '#14277a';
const CORAL = '#ff5a47';
const GOLD = '#ffc83d';
const OVERPRINT = 14;
const THREADS = 22;

const gradient = (
  id,
  top,
  bottom,
  colours,
) => `<linearGradient id="${id}" gradientUnits="userSpaceOnUse" x1="0" x2="0" y1="${top}" y2="${bottom}">
  ${colours.map((colour, at) => `<stop offset="${at / (colours.length - 1)}" stop-color="${colour}"/>`).join('')}</linearGradient>`;

const blend = (from, to, share) =>
  `#${[1, 3, 5]
    .map((at) => [from, to].map((colour) => parseInt(colour.slice(at, at + 2), 16)))
    .map(([a, b]) =>
      Math.round(a + (b - a) * share)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;

const band = (top, height, fill) => `<rect x="-400" y="${top}" width="800" height="${height}" fill="${fill}"/>`;

const text = (x, y, size, content, more = '') =>
  `<text x="${x}" y="${y}" font-family="Barlow Condensed" font-weight="700" font-size="${size}" text-anchor="middle" fill="#fff"${more}>${content}</text>`;

/** Fixed lettering is outlined, as the template asks. */
function wordmark(baseline, size) {
  const font = create(readFileSync(kitFile(FONT)));
  const tracking = font.unitsPerEm * 0.06;
  let end = -tracking;
  const letters = font.glyphsForString('BOBBIN').map(({ path, advanceWidth }) => {
    const start = end + tracking;
    end = start + advanceWidth;
    return path.translate(start, 0).toSVG();
  });
  const scale = size / font.unitsPerEm;
  return `<path fill="#fff" transform="matrix(${scale} 0 0 ${-scale} ${round((-end * scale) / 2)} ${baseline})" d="${letters.join('')}"/>`;
}

/** `angleAt(x)` says how far round the garment a place is, so that the threads go on across a seam. */
function threads(angleAt, level, swing) {
  const xs = Array.from({ length: 61 }, (_, step) => step * 12.5 - 375);
  const heightAt = (angle, share) =>
    level + swing * (Math.sin(angle + share * 1.1) + 0.32 * Math.sin(2 * angle - share * 3.2) + (share - 0.5) * 1.25);
  const line = (share) => xs.map((x) => [x, heightAt(angleAt(x), share)]);
  const strands = Array.from({ length: THREADS }, (_, thread) => {
    const share = thread / (THREADS - 1);
    const width = round(1 + 3.4 * Math.sin(Math.PI * share) ** 2);
    return `<path d="${linePath(line(share))}" stroke="${blend(GOLD, CORAL, share)}" stroke-width="${width}"/>`;
  });
  return `<g fill="none" stroke-linejoin="round">\n${strands.join('\n')}\n</g>`;
}

const crest = (x, y, scale) => `<g transform="translate(${x} ${y}) scale(${scale})">
  <path d="M-30,-34 Q0,-42 30,-34 V4 Q30,28 0,42 Q-30,28 -30,4 Z" fill="${NAVY}" stroke="#fff" stroke-width="3.2"/>
  <path d="M-14,-22 h28 l-5,6 h-18 Z M-14,20 h28 l-5,-6 h-18 Z" fill="#fff"/>
  <path d="M-9,-10 l18,-2.5 M-9,-4.4 l18,-2.5 M-9,1.2 l18,-2.5 M-9,6.8 l18,-2.5 M-9,12 l18,-2.2" stroke="${GOLD}" stroke-width="3.4" stroke-linecap="round"/></g>`;

const bodice = (turn) => band(-50, 850, 'url(#body-blue)') + threads((x) => (x / 520 + turn) * Math.PI + 5.75, 560, 70);
const sleeve = band(-50, 350, 'url(#sleeve-blue)') + band(207, 50, CORAL) + band(198, 4.5, GOLD);
/** On the shorts, the threads run down the side of the leg. */
const leg = (side) =>
  band(-50, 550, 'url(#leg-blue)') +
  `<g transform="matrix(0 1 ${side} 0 0 220)">${threads((x) => x / 150 + 4.4, 0, 62)}</g>` +
  band(411, 4.5, GOLD) +
  band(420, 50, CORAL);

const BODY_BLUE = gradient('body-blue', 0, 710, ['#1fa2f5', '#1f62ee', '#1a33b4']);

const DESIGNS = {
  tee: {
    paints: [BODY_BLUE, gradient('sleeve-blue', 0, 230, ['#1f55dd', '#1a33b4'])],
    front: bodice(0) + crest(100, 190, 1) + text(-100, 214, 72, '{{Number}}') + wordmark(370, 104),
    back: bodice(1) + text(0, 165, 76, '{{Name}}', ' letter-spacing="4"') + text(0, 410, 280, '{{Number}}'),
    'left-sleeve': sleeve,
    'right-sleeve': sleeve,
  },
  vest: {
    paints: [BODY_BLUE],
    front: bodice(0) + crest(0, 225, 0.9) + wordmark(380, 100),
    back: bodice(1) + text(0, 190, 64, '{{Name}}', ' letter-spacing="4"') + text(0, 420, 250, '{{Number}}'),
  },
  shorts: {
    paints: [gradient('leg-blue', 0, 440, ['#1a33b4', '#1f62ee', '#1f8cf0'])],
    'left-leg': leg(1) + text(-180, 372, 92, '{{Number}}'),
    'right-leg': leg(-1) + crest(180, 338, 0.95),
  },
};

/** What a designer would draw on the Artwork layer of the template for size M. */
export function artwork(id) {
  const { paints, ...panels } = DESIGNS[id];
  const pieces = layOut(id, 'M').pieces.map(
    ({
      name,
      edges,
      origin,
    }) => `<clipPath id="${name}-area"><path d="${linePath(grown(polygonOf(edges), OVERPRINT))} Z"/></clipPath>
<g clip-path="url(#${name}-area)"><g transform="translate(${origin.map(round)})">\n${panels[name]}\n</g></g>`,
  );
  return `\n<defs>${paints.join('\n')}</defs>\n${pieces.join('\n')}\n`;
}

const EMPTY_LAYER = /(<g\b[^>]*\bid="artwork"[^>]*?)(?:\/>|><\/g>)/;

export function withArtwork(template, markup) {
  if (!EMPTY_LAYER.test(template)) throw new Error('The template has no empty Artwork layer.');
  return template.replace(EMPTY_LAYER, (_, start) => `${start}>${markup}</g>`);
}
