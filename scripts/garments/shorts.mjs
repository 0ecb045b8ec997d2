// The shorts, as worn by an unseen mannequin.
import { along, flatten, linePath } from './curves.mjs';
import { piecesOf } from './drafts.mjs';
import { blurred, extended, field, inflated, MIDDLE, noise, SIDE, united } from './fields.mjs';
import { fold, foldHeights, gathers } from './folds.mjs';
import { bandPart, coverOf, panelPart } from './parts.mjs';
import { pinned } from './spline.mjs';

const HALF_WAIST = 322;
const BAND_HEIGHT = 72;

/** The waist seam, which dips towards the camera. */
const waistAt = (x) => 282 - 36 * ((x - MIDDLE) / HALF_WAIST) ** 2;

/** `side` is 1 for the leg at the right of the picture, and -1 for the other. Its far half lies off the garment. */
function onLeg({ edges }, side, swing) {
  const near = (edge) => flatten(edges[`${side > 0 ? 'left' : 'right'}${edge}`]).map(([x, y]) => [x * side, y]);
  const fromTop = (line) => (side > 0 ? line.toReversed() : line);
  const [crotch, inseam] = [fromTop(near('Crotch')), fromTop(near('Inseam'))];
  const [[waist], [cuff, length]] = [crotch[0], inseam[1]];
  const onWaist = (share, right) => [
    [waist * share, 0],
    [MIDDLE + right, waistAt(MIDDLE + right) - 3],
  ];
  // The leg at the right is tucked under the other, whose edge makes the seam.
  const overlap = (share) => (side > 0 ? 8 : 0) + (side > 0 ? 14 : 5) * share ** 4;
  const place = pinned([
    onWaist(1, -1),
    onWaist(0.5, 182),
    onWaist(0, HALF_WAIST),
    ...[0.25, 0.5, 0.7, 0.85, 1].map((share) => [
      along(crotch, share),
      [MIDDLE - overlap(share), 282 + 470 * share ** 0.92],
    ]),
    [along(inseam, 0.5), [MIDDLE + 24, 885]],
    [inseam[1], [MIDDLE + 50 + swing, 1016]],
    [
      [cuff * 0.5, length],
      [MIDDLE + 282 + swing, 1020 - swing / 2],
    ],
    [
      [0, length],
      [MIDDLE + 466 + swing, 962 - swing],
    ],
    [
      [0, length * 0.66],
      [MIDDLE + 428 + swing / 2, 716],
    ],
    [
      [0, length * 0.33],
      [MIDDLE + 386, 474],
    ],
    [
      [0, length * 0.1],
      [MIDDLE + 347, 310],
    ],
    [
      [cuff * 0.48, length * 0.5],
      [MIDDLE + 232, 642],
    ],
  ]);
  return ([x, y]) => {
    const [right, down] = place([x * side, y]);
    return [MIDDLE + (right - MIDDLE) * side, down + 4 * (y / length) ** 3 * Math.sin(x / 34 + swing)];
  };
}

// prettier-ignore
const LEG_FOLDS = [
  [[20, 790], [290, 500], { bow: 30, width: 13, height: 5, flare: 2.2 }],
  [[70, 760], [130, 1250], { bow: -6, width: 10, height: 6, flare: 2.2 }],
  [[250, 380], [350, 1450], { bow: -12, width: 15, height: 13, flare: 2.4 }],
  [[190, 640], [220, 1400], { bow: -14, width: 15, height: 9, flare: 2.2 }],
  [[340, 330], [470, 1150], { bow: 6, width: 9, height: 8, flare: 2 }],
];

function waistband(topAt, seamAt) {
  const xs = Array.from({ length: 161 }, (_, step) => MIDDLE + HALF_WAIST * (step / 80 - 1));
  const row = (share) =>
    xs.map((x) => [
      x - (x - MIDDLE) * 0.018 * share,
      seamAt(x) + (topAt(x) - seamAt(x)) * share + share * noise(x / 9, 0.5),
    ]);
  const band = bandPart(row(0), row(1), { ribDepth: 0 });
  const stitchRows = [0.27, 0.5, 0.73].map((share) => linePath(row(share))).join(' ');
  const stitches = blurred(coverOf(`<path d="${stitchRows}" fill="none" stroke="#000" stroke-width="2"/>`), 1);
  const ruffle = (x, y) => 1.7 * noise(x / 8.5, y / 30) + 1.2 * noise(x / 19, y / 60 + 7);
  return { ...band, relief: field((at, x, y) => band.relief[at] + ruffle(x, y) - 2.6 * stitches[at]) };
}

function cord() {
  const cover = coverOf(`<g fill="none" stroke="#000" stroke-linecap="round">
    <path d="M578,246 C566,290 574,340 560,410 M622,246 C636,300 622,350 640,432" stroke-width="10"/>
    <path d="M560,410 l-6,30 M640,432 l7,30" stroke-width="7"/></g>`);
  const round = blurred(cover, 2);
  const relief = field((at, x, y) => 7 * round[at] + 0.25 * Math.sin((x + y) * 1.1));
  return { cover, relief, castsShadow: true };
}

export function shorts(view) {
  const pieces = piecesOf('shorts', 'M');
  const isFront = view === 'front';
  const sides = [[isFront ? 'left-leg' : 'right-leg', 1], [isFront ? 'right-leg' : 'left-leg', -1]]; // prettier-ignore
  const legs = sides.map(([name, side]) => {
    const place = onLeg(pieces[name], side, name === 'left-leg' ? 0 : 7);
    const seams = side > 0 ? [] : ['rightCrotch'];
    return { ...panelPart(pieces[name], place, { seams, half: -side }), name, side };
  });

  const rim = (x) => waistAt(x) - BAND_HEIGHT;
  const farRim = (x) => rim(MIDDLE + HALF_WAIST) - 0.55 * (rim(x) - rim(MIDDLE + HALF_WAIST));
  const band = waistband(rim, waistAt);
  const farBand = waistband(farRim, (x) => farRim(x) + BAND_HEIGHT);
  const tubes = legs.map(({ cover, side }) => extended(cover, [0.16 * side, 1]));
  const whole = inflated(united([...tubes, extended(band.cover, [0, -1])]));
  for (const [index, leg] of legs.entries()) {
    const seed = 30 + index * 5 + (isFront ? 0 : 13);
    const onSide = ([x, y]) => [
      MIDDLE + x * leg.side + 22 * noise(y / 90, seed + 0.5),
      y + 30 * noise(x / 70, seed + 0.5),
    ];
    const folds = LEG_FOLDS.map(([from, to, shape]) =>
      fold(onSide(from), onSide(to), { ...shape, bow: shape.bow * leg.side }),
    );
    const pleats = gathers(MIDDLE - HALF_WAIST, SIDE - MIDDLE + HALF_WAIST, waistAt, seed);
    const own = inflated(tubes[index]);
    leg.form = field((at, _, y) => 0.6 * whole[at] + 0.3 * own[at] * (y / SIDE));
    leg.folds = foldHeights([...folds, ...pleats], seed);
  }
  const form = field((at) => 0.55 * whole[at]);
  return [
    { ...farBand, form: form.map((height) => -0.3 * height), isBehind: true },
    ...legs,
    { ...band, form },
    ...(isFront ? [{ ...cord(), form }] : []),
  ];
}
