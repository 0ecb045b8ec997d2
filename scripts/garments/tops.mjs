// The tee and the vest, as worn by an unseen mannequin.
import { along, flatten, mix, outward } from './curves.mjs';
import { piecesOf } from './drafts.mjs';
import { ease, extended, field, inflated, MIDDLE, SIDE, united } from './fields.mjs';
import { fold, foldHeights } from './folds.mjs';
import { bandPart, panelPart } from './parts.mjs';
import { pinned } from './spline.mjs';

const TOP = 122;
const SCALE = 1.36;
/** How far round the body the cloth has turned at the side seam, in radians. */
const TURN = 0.98;
const SHARES = Array.from({ length: 9 }, (_, step) => step / 8);

/** From a bodice's mm to the rendering. `sway` keeps the front and the back from hanging alike. */
function onTorso({ edges }, sway) {
  const [chest, length] = edges.hem[0];
  return ([x, y]) => {
    const [across, down] = [x / chest, y / length];
    const loose = ease((down - 0.35) / 0.65);
    const waist =
      1 - 0.03 * Math.sin(Math.PI * ease((down - 0.3) / 0.7)) + 0.012 * loose * Math.sin(11 * down + sway * across);
    const round = (Math.sin(TURN * across) * chest * SCALE * waist) / TURN;
    const sag = (1 - across ** 2) * 20 * ease((down - 0.1) / 0.9) + loose ** 2 * 4 * Math.sin(7.5 * across + sway);
    return [MIDDLE + round + loose * 4 * Math.sin(6 * across + 2 * sway + 2 * down), TOP + y * SCALE + sag - 14 * down];
  };
}

/** `side` is 1 for the sleeve at the right of the picture, and -1 for the other. Its far half lies off the garment. */
function onArm({ edges }, armhole, side, lift) {
  const [cuff, length] = edges.hem[0];
  const cap = flatten(edges.leftCap).toReversed();
  const tucked = (share) => mix(along(armhole, share), [MIDDLE, 420], 0.008 + 0.03 * share);
  const shoulder = armhole[0];
  const place = pinned([
    ...SHARES.slice(1).map((share) => [along(cap, share), tucked(share)]),
    [
      [0, 0],
      [shoulder[0] - 3, shoulder[1] - 1],
    ],
    [
      [0, length * 0.2],
      [shoulder[0] + 48, shoulder[1] + 43],
    ],
    [
      [0, length * 0.45],
      [shoulder[0] + 92 + lift / 3, shoulder[1] + 113],
    ],
    [
      [0, length * 0.72],
      [shoulder[0] + 135 + lift / 2, shoulder[1] + 190],
    ],
    [
      [0, length],
      [shoulder[0] + 178 + lift, shoulder[1] + 268 - lift],
    ],
    [
      [-cuff * 0.5, length],
      [shoulder[0] + 108 + lift, shoulder[1] + 319 - lift / 2],
    ],
    [
      [-cuff, length],
      [shoulder[0] + 33, shoulder[1] + 356],
    ],
  ]);
  return ([x, y]) => {
    const [right, down] = place([x * side, y]);
    return [MIDDLE + (right - MIDDLE) * side, down];
  };
}

const flipped = (folds) =>
  folds.map(({ from, to, bow, ...rest }) => ({
    ...rest,
    from: [SIDE - from[0], from[1]],
    to: [SIDE - to[0], to[1]],
    bow: -bow,
  }));

// prettier-ignore
const BODY_FOLDS = [
  fold([335, 400], [470, 760], { bow: 16, width: 11, height: 9, flare: 2.4 }),
  fold([305, 470], [420, 610], { bow: 10, width: 7, height: 5, flare: 1.8 }),
  fold([872, 410], [760, 720], { bow: -14, width: 10, height: 8, flare: 2.4 }),
  fold([895, 480], [800, 590], { bow: -8, width: 6, height: 4, flare: 1.8 }),
  fold([365, 600], [390, 1500], { bow: 18, width: 16, height: 11, flare: 2 }),
  fold([835, 560], [800, 1500], { bow: -16, width: 15, height: 11, flare: 2 }),
  fold([760, 640], [560, 1420], { bow: -30, width: 16, height: 11, flare: 2.2 }),
  fold([520, 720], [500, 1400], { bow: 8, width: 15, height: 7, flare: 2 }),
  fold([900, 760], [690, 1080], { bow: -22, width: 11, height: 4, flare: 2 }),
  fold([300, 700], [470, 1090], { bow: 24, width: 11, height: 4.5, flare: 2 }),
  fold([455, 130], [390, 400], { bow: -8, width: 12, height: 4, flare: 1.8 }),
  fold([750, 130], [805, 380], { bow: 8, width: 12, height: 3.5, flare: 1.8 }),
];

// prettier-ignore
const SLEEVE_FOLDS = [
  fold([865, 470], [965, 270], { bow: 16, width: 8, height: 5, flare: 2 }),
  fold([875, 480], [1030, 400], { bow: 12, width: 7, height: 4, flare: 2 }),
  fold([900, 230], [1050, 600], { bow: 6, width: 12, height: 5, flare: 1.8 }),
];

const edgeOn = ({ edges }, name, place) =>
  Array.from({ length: 61 }, (_, step) => place(along(flatten(edges[name]), step / 60)));

/** The rib stands up from the neck seam, and leans in towards the neck. */
function collar(seam) {
  const free = seam.map(([x, y]) => {
    const across = (x - MIDDLE) / (seam.at(-1)[0] - MIDDLE);
    return [x - 21 * across, y - 29 + 15 * across ** 4];
  });
  return bandPart(seam, free);
}

/** A strip folded over an edge. */
function binding(line, cloth) {
  // It runs past the corners, and is cut off with the cloth.
  const edge = [mix(line[1], line[0], 4), ...line, mix(line.at(-2), line.at(-1), 4)];
  const shiftedBy = (reach) =>
    edge.map(([x, y], at) => {
      const [right, down] = outward(edge[Math.max(at - 1, 0)], edge[Math.min(at + 1, edge.length - 1)]);
      return [x + right * reach, y + down * reach];
    });
  const band = bandPart(shiftedBy(-16), shiftedBy(3), { ribDepth: 0.12 });
  return { ...band, cover: band.cover.map((share, at) => Math.min(share, cloth[at])) };
}

function top(id, view, { trim, seams }) {
  const pieces = piecesOf(id, 'M');
  const isFront = view === 'front';
  const place = onTorso(pieces[view], isFront ? 1 : 3.3);
  const body = { ...panelPart(pieces[view], place, { seams }), name: view };
  const lining = panelPart(pieces.back, place, {}).cover;
  const armhole = edgeOn(pieces[view], 'rightArmhole', place);
  const arms = [[isFront ? 'left-sleeve' : 'right-sleeve', 1], [isFront ? 'right-sleeve' : 'left-sleeve', -1]]; // prettier-ignore
  const sleeves = arms
    .filter(([name]) => pieces[name])
    .map(([name, side]) => {
      const onIt = onArm(pieces[name], armhole, side, name === 'left-sleeve' ? 0 : 6);
      return { ...panelPart(pieces[name], onIt, { half: -side }), name, side };
    });

  const torso = extended(united([body.cover, lining]), [0, 1]);
  const tubes = sleeves.map(({ cover, side }) => extended(cover, [0.5 * side, 0.86]));
  const whole = inflated(united([torso, ...tubes]));
  const drape = (shape, folds, seed) => {
    const own = inflated(shape);
    return { form: field((at) => 0.4 * whole[at] + 0.36 * own[at]), folds: foldHeights(folds, seed) };
  };
  Object.assign(body, drape(torso, isFront ? BODY_FOLDS : flipped(BODY_FOLDS), isFront ? 3 : 11));
  for (const [index, sleeve] of sleeves.entries()) {
    const folds = sleeve.side > 0 ? SLEEVE_FOLDS : flipped(SLEEVE_FOLDS);
    Object.assign(sleeve, drape(tubes[index], folds, (isFront ? 22 : 20) + index));
  }

  const trimOf = (piece, cloth) => trim((name) => edgeOn(piece, name, place), cloth);
  const inner = field((at) => -0.25 * whole[at]);
  const inside = isFront ? [{ cover: lining, isInside: true }, ...trimOf(pieces.back, lining)] : [];
  return [
    ...inside.map((part) => ({ ...part, form: inner, isBehind: true })),
    ...sleeves,
    body,
    ...trimOf(pieces[view], body.cover).map((part) => ({ ...part, form: field((at) => 0.3 * whole[at]) })),
  ];
}

const SHOULDERS = ['leftShoulder', 'rightShoulder'];

export const tee = (view) =>
  top('tee', view, {
    seams: ['neck', 'leftArmhole', 'rightArmhole'],
    trim: (edge) => [collar(edge('neck').map(([x, y]) => [x, y + 1.5]))],
  });

export const vest = (view) =>
  top('vest', view, {
    seams: SHOULDERS,
    trim: (edge, cloth) => ['neck', 'leftArmhole', 'rightArmhole'].map((name) => binding(edge(name), cloth)),
  });
