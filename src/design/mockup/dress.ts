import type { Mesh } from '../../template/catalog.js';
import { type Blank, colouredClothLight } from './cloth.js';
import type { DrawnPanel } from './draw-panel.js';
import { OPAQUE, wordsOf } from './pixels.js';
import { type Plot, type Texture, warp } from './warp.js';

export interface PlacedPanel {
  texture: DrawnPanel;
  mesh: Mesh;
}

/** Added to the light of dark cloth, or its noise would be magnified into blotches. */
const DARK_FLOOR = 60;

/**
 * Prints panels onto the photo of a blank garment, in place. A later panel lies over an earlier one.
 *
 * White cloth is dyed: the artwork only takes light away, so pure white gives its own colours and a fold darkens them
 * as it darkens the cloth. Dye would not show on dark or coloured cloth, so there the artwork is an ink that covers it.
 */
export function dress(blank: Blank, panels: readonly PlacedPanel[]): void {
  const { photo, openings } = blank;
  const { data } = photo;
  const cloth = data.slice();
  const lights = panels.map(({ texture, mesh }) => colouredClothLight(blank, texture, mesh));
  // Each panel takes its share of a pixel from what those above have left, so no bare line shows where two meet.
  const taken = new Uint8Array(photo.width * photo.height);

  function claim(pixel: number, colour: number): number {
    const share = Math.min(colour >>> 24, OPAQUE - taken[pixel]!);
    taken[pixel]! += share;
    return (share * (openings ? openings[pixel]! : OPAQUE)) / (OPAQUE * OPAQUE * OPAQUE);
  }

  function dye(pixel: number, colour: number): void {
    const strength = claim(pixel, colour);
    if (strength === 0) return;
    const at = pixel * 4;
    data[at]! -= cloth[at]! * (~colour & 0xff) * strength;
    data[at + 1]! -= cloth[at + 1]! * ((~colour >> 8) & 0xff) * strength;
    data[at + 2]! -= cloth[at + 2]! * ((~colour >> 16) & 0xff) * strength;
  }

  function inker(texture: DrawnPanel, mesh: Mesh, fullLight: number): Plot {
    const covers = new Uint8Array(taken.length);
    warp(coverOf(texture), mesh, photo, (pixel, cover) => (covers[pixel] = cover));
    return (pixel, colour) => {
      const strength = claim(pixel, colour);
      const [at, cover] = [pixel * 4, covers[pixel]!];
      const shade = Math.min((cloth[at]! + cloth[at + 1]! + cloth[at + 2]! + DARK_FLOOR) / (fullLight + DARK_FLOOR), 1);
      for (let channel = 0; channel < 3; channel++) {
        const ink = ((colour >> (channel * 8)) & 0xff) - (OPAQUE - cover);
        data[at + channel]! += (ink * shade * OPAQUE - cloth[at + channel]! * cover) * strength;
      }
    };
  }

  for (const [index, { texture, mesh }] of [...panels.entries()].reverse()) {
    const light = lights[index];
    warp(texture, mesh, photo, light === undefined ? dye : inker(texture, mesh, light));
  }
}

/** A texture whose red is how much the artwork covers. */
function coverOf({ pixels, part, cover }: DrawnPanel): Texture {
  const covering = { ...pixels, data: new Uint8ClampedArray(pixels.data.length) };
  wordsOf(covering).set(cover);
  return { pixels: covering, part };
}
