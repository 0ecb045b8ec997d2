import type { Mesh } from '../../graphics/raster/mesh.js';
import { type Blank, colouredClothLight } from './cloth.js';
import type { DrawnPanel } from './draw-panel.js';
import { OPAQUE } from '../../codecs/pixels.js';
import { type Patch, type Texture, warp } from '../../graphics/raster/warp.js';

export interface PlacedPanel {
  texture: DrawnPanel;
  mesh: Mesh;
}

/** Added to the light of dark cloth, or its noise would be magnified into blotches. */
const DARK_FLOOR = 60;
const PER_OPAQUE_CUBED = 1 / (OPAQUE * OPAQUE * OPAQUE);

/**
 * Prints panels onto the photo of a blank garment, in place. A later panel lies over an earlier one.
 *
 * White cloth is dyed: the artwork only takes light away, so pure white gives its own colours and a fold darkens them
 * as it darkens the cloth. Dye would not show on dark or coloured cloth, so there the artwork is an ink that covers it.
 */
export function shadeOntoPhoto(blank: Blank, panels: readonly PlacedPanel[]): void {
  const { photo } = blank;
  const lights = panels.map(({ texture, mesh }) => colouredClothLight(blank, texture, mesh));
  const printer = new Printer(blank);
  for (const [index, { texture, mesh }] of [...panels.entries()].reverse()) {
    const artwork = warp(texture, mesh, photo);
    const light = lights[index];
    const covers = light === undefined ? undefined : warp(coverOf(texture), mesh, photo);
    for (let row = 0; row < artwork.height; row++) {
      if (covers) printer.inkRow(artwork, row, covers, light!);
      else printer.dyeRow(artwork, row);
    }
  }
}

class Printer {
  readonly #photo: Uint8ClampedArray;
  readonly #width: number;
  readonly #cloth: Uint8ClampedArray;
  readonly #openings?: Uint8Array;
  /** Each panel takes its share of a pixel from what those above have left, so no bare line shows where two meet. */
  readonly #taken: Uint8Array;

  constructor({ photo, openings }: Blank) {
    this.#photo = photo.data;
    this.#width = photo.width;
    this.#cloth = photo.data.slice();
    this.#openings = openings;
    this.#taken = new Uint8Array(photo.width * photo.height);
  }

  dyeRow({ x, y, width, words }: Patch, row: number): void {
    const photo = this.#photo;
    const cloth = this.#cloth;
    for (let column = 0, pixel = (y + row) * this.#width + x; column < width; column++, pixel++) {
      const colour = words[row * width + column]!;
      if (colour >>> 24 === 0) continue;
      const strength = this.#claim(pixel, colour);
      const at = pixel * 4;
      photo[at]! -= cloth[at]! * (~colour & 0xff) * strength;
      photo[at + 1]! -= cloth[at + 1]! * ((~colour >> 8) & 0xff) * strength;
      photo[at + 2]! -= cloth[at + 2]! * ((~colour >> 16) & 0xff) * strength;
    }
  }

  inkRow({ x, y, width, words }: Patch, row: number, covers: Patch, fullLight: number): void {
    const cloth = this.#cloth;
    for (let column = 0, pixel = (y + row) * this.#width + x; column < width; column++, pixel++) {
      const colour = words[row * width + column]!;
      const cover = covers.words[row * width + column]! >>> 24;
      const strength = this.#claim(pixel, colour);
      const at = pixel * 4;
      const shade = Math.min((cloth[at]! + cloth[at + 1]! + cloth[at + 2]! + DARK_FLOOR) / (fullLight + DARK_FLOOR), 1);
      for (let channel = 0; channel < 3; channel++) {
        const ink = ((colour >> (channel * 8)) & 0xff) - (OPAQUE - cover);
        this.#photo[at + channel]! += (ink * shade * OPAQUE - cloth[at + channel]! * cover) * strength;
      }
    }
  }

  /** How much of `colour` reaches the pixel, in 255ths. */
  #claim(pixel: number, colour: number): number {
    const share = Math.min(colour >>> 24, OPAQUE - this.#taken[pixel]!);
    this.#taken[pixel]! += share;
    return share * (this.#openings ? this.#openings[pixel]! : OPAQUE) * PER_OPAQUE_CUBED;
  }
}

/** A texture whose alpha is how much the artwork covers. */
function coverOf({ pixels, part, cover }: DrawnPanel): Texture {
  const data = new Uint8ClampedArray(pixels.data.length);
  cover.forEach((alpha, pixel) => (data[pixel * 4 + 3] = alpha));
  return { pixels: { ...pixels, data }, part };
}
