// The garments' pieces, in mm, seen from outside, with x = 0 down the middle. Edges run clockwise.
// `grade` counts sizes up from M.
import { mirrored } from './curves.mjs';

export const GRADES = { S: -1, M: 0, L: 1 };

// prettier-ignore
function bodice({ neck, neckDrop, shoulder, slope, armhole, chest, length }) {
  const right = {
    shoulder: [[neck, 0], [shoulder, slope]],
    armhole,
    side: [armhole.at(-1), [chest - 8, length * 0.55], [chest - 8, length * 0.75], [chest - 2, length]],
  };
  return {
    edges: {
      neck: [[-neck, 0], [-neck + 4, neckDrop * 0.62], [-neck * 0.55, neckDrop], [0, neckDrop],
        [neck * 0.55, neckDrop], [neck - 4, neckDrop * 0.62], [neck, 0]],
      rightShoulder: right.shoulder,
      rightArmhole: right.armhole,
      rightSide: right.side,
      hem: [[chest - 2, length], [2 - chest, length]],
      leftSide: mirrored(right.side),
      leftArmhole: mirrored(right.armhole),
      leftShoulder: mirrored(right.shoulder),
    },
    notches: [['neck', 0.5], ['rightArmhole', 0.62], ['leftArmhole', 0.38], ['rightSide', 0.4], ['leftSide', 0.6]],
  };
}

// prettier-ignore
function teeBodice(grade, neckDrop, scoop) {
  const [shoulder, chest, depth] = [226 + 10 * grade, 260 + 15 * grade, 262 + 10 * grade];
  const armhole = [[shoulder, 58], [shoulder - scoop, 140], [shoulder - scoop - 8, depth - 14], [chest, depth]];
  return bodice({ neck: 92 + 3 * grade, neckDrop, shoulder, slope: 58, armhole, chest, length: 710 + 20 * grade });
}

// prettier-ignore
function vestBodice(grade, neckDrop, scoop) {
  const [shoulder, chest, depth] = [160 + 6 * grade, 250 + 15 * grade, 285 + 10 * grade];
  const armhole = [[shoulder, 22], [shoulder - scoop, 150], [shoulder + 4, depth - 10], [chest, depth]];
  return bodice({ neck: 100 + 3 * grade, neckDrop, shoulder, slope: 22, armhole, chest, length: 720 + 20 * grade });
}

// prettier-ignore
function sleeve(grade) {
  const [bicep, cuff, cap, length] = [196 + 10 * grade, 166 + 8 * grade, 108 + 4 * grade, 232 + 8 * grade];
  const rightCap = [[0, 0], [bicep * 0.45, 0], [bicep * 0.55, cap - 8], [bicep, cap]];
  const rightUnderarm = [[bicep, cap], [cuff, length]];
  return {
    edges: {
      rightCap,
      rightUnderarm,
      hem: [[cuff, length], [-cuff, length]],
      leftUnderarm: mirrored(rightUnderarm),
      leftCap: mirrored(rightCap),
    },
    notches: [['rightCap', 0.01], ['rightCap', 0.62], ['leftCap', 0.38]],
  };
}

/** One piece wraps the leg, with no side seam. The seat needs more cloth than the front, so its crotch reaches further. */
// prettier-ignore
function leg(grade, leftReach, rightReach) {
  const [waist, hip, rise, length] = [262 + 15 * grade, 280 + 15 * grade, 265 + 8 * grade, 440 + 12 * grade];
  const crotch = (reach) => [[waist, 0], [hip, rise * 0.6], [hip - 4, rise - 8], [hip + reach, rise]];
  const inseam = (reach) => [[hip + reach, rise], [hip + reach - 26, length]];
  return {
    edges: {
      waist: [[-waist, 0], [waist, 0]],
      rightCrotch: crotch(rightReach),
      rightInseam: inseam(rightReach),
      hem: [inseam(rightReach)[1], mirrored(inseam(leftReach))[0]],
      leftInseam: mirrored(inseam(leftReach)),
      leftCrotch: mirrored(crotch(leftReach)),
    },
    notches: [['waist', 0.5], ['rightCrotch', 0.55], ['leftCrotch', 0.45], ['hem', 0.5]],
  };
}

/** Each garment's pieces for a size, in the rows in which they lie on the page. */
export const DRAFTS = {
  tee: (grade) => [
    { front: teeBodice(grade, 104, 16), back: teeBodice(grade, 30, 10) },
    { 'right-sleeve': sleeve(grade), 'left-sleeve': sleeve(grade) },
  ],
  shorts: (grade) => [{ 'right-leg': leg(grade, 72, 44), 'left-leg': leg(grade, 44, 72) }],
  vest: (grade) => [{ front: vestBodice(grade, 150, 6), back: vestBodice(grade, 60, 14) }],
};

export const piecesOf = (id, size) => Object.assign({}, ...DRAFTS[id](GRADES[size]));
