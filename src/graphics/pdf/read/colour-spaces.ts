// ISO 32000-1, section 8.6. A profile counts only by its number of channels.
import { binaryString } from '../../../codecs/bytes.js';
import type { Cmyk, Colour, Rgb } from '../../drawing/paint.js';
import { readColour } from '../../svg/css/read-colour.js';
import { clamp } from '../../svg/css/values.js';
import { Dictionary, listOf, type PdfValue } from './dictionary.js';
import { type PdfFunction, readFunction } from './functions.js';

export interface ColourSpace {
  channels: number;
  /** Nothing for the ink `None`. */
  colourOf(values: number[]): Colour | undefined;
  /** Its values are places in a table. */
  isIndexed?: boolean;
  /** It mixes spot inks, which a colour of a drawing cannot hold. */
  mixesSpots?: boolean;
  /** Of a pattern space: that of its uncoloured patterns. */
  under?: ColourSpace;
}

const PROCESS_INKS = ['Cyan', 'Magenta', 'Yellow', 'Black'];
/** How each mixture of solid inks looks on coated paper, from none to all four, with black as the lowest bit. */
const SOLIDS = [
  0xffffff, 0x231f20, 0xfff200, 0x1c1a00, 0xec008c, 0x240000, 0xed1c24, 0x220000, 0x00adef, 0x000f24, 0x00a650,
  0x001300, 0x2e3192, 0x000002, 0x363639, 0,
];

export function inkColour(cmyk: Cmyk): Colour {
  const sums = [0, 0, 0];
  SOLIDS.forEach((solid, mixture) => {
    const weight = cmyk.reduce((product, ink, at) => product * (mixture & (8 >> at) ? ink : 1 - ink), 1);
    for (let channel = 0; channel < 3; channel++) sums[channel]! += weight * ((solid >> (16 - 8 * channel)) & 0xff);
  });
  return { kind: 'colour', rgb: sums.map(Math.round) as unknown as Rgb, cmyk };
}

const channelOf = (value = 0): number => Math.round(255 * clamp(value));

export const DEVICE_GREY: ColourSpace = {
  channels: 1,
  colourOf: ([grey]) => DEVICE_RGB.colourOf([grey!, grey!, grey!]),
};
export const DEVICE_RGB: ColourSpace = {
  channels: 3,
  colourOf: ([red, green, blue]) => ({ kind: 'colour', rgb: [channelOf(red), channelOf(green), channelOf(blue)] }),
};
export const DEVICE_CMYK: ColourSpace = {
  channels: 4,
  colourOf: (inks) => inkColour(PROCESS_INKS.map((_, at) => clamp(inks[at] ?? 0)) as unknown as Cmyk),
};

/** A name holds bytes, which by custom are UTF-8. */
function inkName(name: PdfValue): string {
  const bytes = Uint8Array.from(typeof name === 'string' ? name : '', (character) => character.charCodeAt(0));
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd') ? binaryString(bytes) : text;
}

export function readColourSpace(value: PdfValue, resources?: Dictionary): ColourSpace {
  const [kind, first, second, third] = listOf(value);
  const named = typeof value === 'string' ? resources?.dictionary('ColorSpace')?.get(value) : undefined;
  if (named) return readColourSpace(named);
  if (kind === 'ICCBased')
    return { 1: DEVICE_GREY, 4: DEVICE_CMYK }[(first as Dictionary).number('N') ?? 3] ?? DEVICE_RGB;
  if (kind === 'Lab')
    return {
      channels: 3,
      colourOf: (lab) => readColour(`lab(${lab.map((each) => each.toFixed(3)).join(' ')})`)?.colour,
    };
  if (kind === 'Pattern')
    return { channels: 0, colourOf: () => undefined, under: first ? readColourSpace(first, resources) : undefined };
  if (kind === 'Separation' || kind === 'DeviceN')
    return inks(listOf(first).map(inkName), readColourSpace(second), readFunction(third));
  if (kind === 'Indexed' || kind === 'I') {
    const base = readColourSpace(first, resources);
    const table = third instanceof Dictionary ? third.bytes() : (third as Uint8Array);
    const entry = (index: number): number[] =>
      Array.from(table.subarray(index * base.channels, (index + 1) * base.channels), (byte) => byte / 255);
    return {
      ...base,
      channels: 1,
      isIndexed: true,
      colourOf: ([index = 0]) => base.colourOf(entry(Math.round(index))),
    };
  }
  if (kind === 'DeviceCMYK' || kind === 'CMYK') return DEVICE_CMYK;
  return kind === 'DeviceRGB' || kind === 'CalRGB' || kind === 'RGB' ? DEVICE_RGB : DEVICE_GREY;
}

function inks(names: string[], alternate: ColourSpace, toAlternate: PdfFunction): ColourSpace {
  const real = names.filter((name) => name !== 'None');
  const spots = real.filter((name) => !PROCESS_INKS.includes(name));
  const colourOf = (tints: number[]): Colour | undefined => {
    const tintOf = (name: string): number => clamp(tints[names.indexOf(name)] ?? 0);
    const shown = real.length > 0 ? alternate.colourOf(toAlternate(tints)) : undefined;
    if (shown && spots.length === 0) return { ...shown, cmyk: PROCESS_INKS.map(tintOf) as unknown as Cmyk };
    return shown && real.length === 1 ? { ...shown, spot: { name: real[0]!, tint: tintOf(real[0]!) } } : shown;
  };
  return { channels: names.length, colourOf, mixesSpots: spots.length > 0 && real.length > 1 };
}
