// Packs boxes across a roll, each as near to its start as it will go (the "skyline" method). Lengths are in mm.
import type { Size } from '../../codecs/pixels.js';

/** PDF's pages end at 5,080 mm. */
const PAGE_LENGTH = 5000;
/** Left between boxes, for the scissors. */
const GAP = 4;

export interface RollPage {
  length: number;
  /** `piece` counts within its garment. */
  places: { garment: number; piece: number; x: number; y: number }[];
}

/** A stretch across the roll, and how far the roll is used up there. */
interface Ledge {
  x: number;
  width: number;
  y: number;
}

/** Puts a box no nearer to the start than `least`, and gives its corner and the new skyline. */
function settle(skyline: Ledge[], { width, height }: Size, least: number): { x: number; y: number; skyline: Ledge[] } {
  const end = skyline.at(-1)!.x + skyline.at(-1)!.width;
  const [across, down] = [width + GAP, height + GAP];
  let best = { x: 0, y: Infinity };
  for (const { x } of skyline) {
    if (x > 0 && x + across > end) break;
    const y = Math.max(
      least,
      ...skyline.filter((each) => each.x < x + across && each.x + each.width > x + 1e-6).map((each) => each.y),
    );
    if (y < best.y) best = { x, y };
  }
  const right = best.x + across;
  const after = skyline
    .filter(({ x, width }) => x + width > right)
    .map((each) => {
      const x = Math.max(each.x, right);
      return { x, width: each.x + each.width - x, y: each.y };
    });
  return {
    ...best,
    skyline: [...skyline.filter(({ x }) => x < best.x), { x: best.x, width: across, y: best.y + down }, ...after],
  };
}

/** No piece is turned, so all stay on the grain. A garment starts a new page rather than lie on two. */
export function packRoll(garments: readonly (readonly Size[])[], rollWidth: number): RollPage[] {
  const bare = [{ x: 0, width: rollWidth + GAP, y: 0 }];
  const pages: RollPage[] = [{ length: 0, places: [] }];
  let skyline = bare;
  const turnPage = (): void => {
    if (pages.at(-1)!.places.length > 0) pages.push({ length: 0, places: [] });
    skyline = bare;
  };
  garments.forEach((pieces, garment) => {
    const longestFirst = [...pieces.entries()].sort(([, a], [, b]) => b.height - a.height);
    const longest = longestFirst[0]?.[1].height ?? 0;
    // A small piece may fill a gap beside the garment before, but none farther back.
    const leastOn = (ledges: Ledge[]): number => Math.max(0, ...ledges.map(({ y }) => y - 2 * longest));
    let [trial, least] = [skyline, leastOn(skyline)];
    for (const [, size] of longestFirst) trial = settle(trial, size, least).skyline;
    if (trial.some(({ y }) => y - GAP > PAGE_LENGTH)) turnPage();
    least = leastOn(skyline);
    for (const [piece, size] of longestFirst) {
      if (settle(skyline, size, least).y + size.height > PAGE_LENGTH) turnPage();
      const { x, y, skyline: next } = settle(skyline, size, skyline === bare ? (least = 0) : least);
      const page = pages.at(-1)!;
      skyline = next;
      page.places.push({ garment, piece, x, y });
      page.length = Math.max(page.length, y + size.height);
    }
  });
  return pages;
}

/** Rounded up to the centimetre. */
export const metresOf = (mm: number): number => Math.ceil(mm / 10) / 100;
