import type { Mesh } from '../../template/catalog.js';
import { OPAQUE, type Pixels } from './pixels.js';
import { type Texture, warp } from './warp.js';

export interface PlacedPanel {
  /** The artwork on white cloth; alpha is the panel's outline. */
  texture: Texture;
  mesh: Mesh;
}

/** White lets the artwork through. So does a dark shape on a transparent ground, which would otherwise hide it all. */
export function openingsOf({ data }: Pixels): Uint8Array {
  const openings = new Uint8Array(data.length / 4);
  let hasLight = false;
  let hasClear = false;
  for (let pixel = 0, at = 0; at < data.length; pixel++, at += 4) {
    const alpha = data[at + 3]!;
    const opening = ((data[at]! + data[at + 1]! + data[at + 2]!) * alpha) / (3 * OPAQUE);
    openings[pixel] = opening;
    hasLight ||= opening > OPAQUE / 2;
    hasClear ||= alpha === 0;
  }
  return hasClear && !hasLight ? openings.map((_, pixel) => data[pixel * 4 + 3]!) : openings;
}

/**
 * Prints panels onto the photo of a blank garment, in place. Like dye, the artwork only takes light away: white cloth
 * gives its own colours, and a fold darkens them as it darkens the cloth. A later panel lies over an earlier one.
 */
export function dress(photo: Pixels, panels: readonly PlacedPanel[], openings?: Uint8Array): void {
  const { data, width, height } = photo;
  const blank = data.slice();
  // Each panel takes its share of a pixel from what those above have left, so no white line shows where two meet.
  const taken = new Uint8ClampedArray(width * height);

  function dye(pixel: number, colour: Float32Array): void {
    const share = Math.min(colour[3]!, OPAQUE - taken[pixel]!);
    if (share === 0) return;
    taken[pixel]! += share;
    const strength = (share * (openings ? openings[pixel]! : OPAQUE)) / (OPAQUE * OPAQUE * OPAQUE);
    for (let channel = 0, at = pixel * 4; channel < 3; channel++, at++) {
      data[at]! -= blank[at]! * (OPAQUE - colour[channel]!) * strength;
    }
  }

  for (const { texture, mesh } of [...panels].reverse()) warp(texture, mesh, photo, dye);
}
