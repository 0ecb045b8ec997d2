import type { Cmyk, Colour, Rgb } from '../drawing/paint.js';
import { numberText } from './content.js';
import { indirect, type Indirect, type PdfDictionary, stream } from './objects.js';
import { srgbProfile } from './srgb-profile.js';

/** Colours in one space, as a gradient needs them. */
export interface Tones {
  space: string | Indirect;
  values: (readonly number[])[];
}

const PROCESS_INKS = ['Cyan', 'Magenta', 'Yellow', 'Black'];
const NO_INK: Cmyk = [0, 0, 0, 0];

const shares = (rgb: Rgb): number[] => rgb.map((channel) => channel / 255);
const isWhite = ({ rgb }: Colour): boolean => rgb.every((channel) => channel === 255);
const unitRange = (count: number): number[] => Array.from({ length: 2 * count }, (_, index) => index % 2);

/** From the first values at 0 to the second at 1 (7.10.3). */
export function ramp(C0: readonly number[], C1: readonly number[]): PdfDictionary {
  return { FunctionType: 2, Domain: [0, 1], N: 1, C0, C1 };
}

/** CSS weighs the channels otherwise than PDF does, so a mask's colours are made grey here. */
export function greys(colours: Colour[]): Tones {
  return {
    space: 'DeviceGray',
    values: colours.map(({ rgb: [r, g, b] }) => [(0.2125 * r + 0.7154 * g + 0.0721 * b) / 255]),
  };
}

/** What a device that lacks a spot ink prints for all of it. */
function fullStrength({ rgb, cmyk, spot }: Colour): { rgb: number[]; cmyk: number[] } {
  const undiluted = (amount: number): number => Math.min(1, amount / (spot?.tint || 1));
  const taken = shares(rgb).map((channel) => undiluted(1 - channel));
  return { rgb: taken.map((amount) => 1 - amount), cmyk: cmyk ? cmyk.map(undiluted) : [...taken, 0] };
}

/** The colour spaces of a file: sRGB, process inks and spot inks. */
export class ColourSpaces {
  readonly srgb = indirect(['ICCBased', stream({ N: 3, Alternate: 'DeviceRGB' }, srgbProfile())]);
  readonly #spots = new Map<string, Indirect>();
  readonly #inkOf: (colour: Colour) => Colour;

  constructor(inkOf = (colour: Colour): Colour => colour) {
    this.#inkOf = inkOf;
  }

  /** In inks if every colour has them, or is white. */
  tones(given: Colour[]): Tones {
    const colours = given.map(this.#inkOf);
    const isInk = ({ cmyk, spot }: Colour): boolean => !!(cmyk ?? spot);
    if (!colours.some(isInk) || !colours.every((colour) => isInk(colour) || isWhite(colour))) {
      return { space: this.srgb, values: colours.map(({ rgb }) => shares(rgb)) };
    }
    const strongestLast = colours.filter(({ spot }) => spot).sort((a, b) => a.spot!.tint - b.spot!.tint);
    const spots = [...new Map(strongestLast.map((colour) => [colour.spot!.name, colour])).values()];
    const process = ({ cmyk, spot }: Colour): Cmyk => (!spot && cmyk) || NO_INK;
    if (spots.length === 0) return { space: 'DeviceCMYK', values: colours.map(process) };
    const tints = ({ spot }: Colour): number[] => spots.map((each) => (each.spot!.name === spot?.name ? spot.tint : 0));
    if (spots.length === 1 && colours.every((colour) => process(colour).every((ink) => ink === 0))) {
      return { space: this.#separation(spots[0]!), values: colours.map(tints) };
    }
    return { space: this.#severalInks(spots), values: colours.map((colour) => [...process(colour), ...tints(colour)]) };
  }

  /** 8.6.6.4. */
  #separation(colour: Colour): Indirect {
    const { name } = colour.spot!;
    if (!this.#spots.has(name)) {
      const { rgb, cmyk } = fullStrength(colour);
      const alternate = colour.cmyk ? ['DeviceCMYK', ramp(NO_INK, cmyk)] : [this.srgb, ramp([1, 1, 1], rgb)];
      this.#spots.set(name, indirect(['Separation', name, ...alternate]));
    }
    return this.#spots.get(name)!;
  }

  /** The process inks and then `spots` (8.6.6.5). A device that lacks one adds up what each would lay down. */
  #severalInks(spots: Colour[]): Indirect {
    const count = PROCESS_INKS.length + spots.length;
    const sums = PROCESS_INKS.map((_, ink) => {
      const terms = spots.map(
        (spot, index) => `${spots.length - index + ink} index ${numberText(fullStrength(spot).cmyk[ink]!)} mul add`,
      );
      return `${count - 1} index ${terms.join(' ')}`;
    });
    const program = `{${sums.join(' ')} ${count + 4} 4 roll ${'pop '.repeat(count)}}`;
    const mix = stream({ FunctionType: 4, Domain: unitRange(count), Range: unitRange(4) }, program);
    return indirect(['DeviceN', [...PROCESS_INKS, ...spots.map(({ spot }) => spot!.name)], 'DeviceCMYK', mix]);
  }
}
