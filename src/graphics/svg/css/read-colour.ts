import { color, serializeRGB } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import type { Cmyk, Colour, Rgb } from '../../drawing/paint.js';
import { numbersIn, toNumber } from './length.js';
import { clamp, parseCall, splitAt, unquote, wordsIn } from './values.js';

export interface ColourWithAlpha {
  colour: Colour;
  alpha: number;
}

/** The system colours of CSS Color 4, section 6.2, and the deprecated ones of its appendix A, in a light scheme. */
const SYSTEM_COLOURS: [RegExp, string][] = [
  [/^(canvas|field|window|menu|background|appworkspace|scrollbar|infobackground|(in)?activecaption)$/, '#fff'],
  [/^(canvas|field|button|mark|window|menu|caption|info)text$/, '#000'],
  [/^(buttonborder|windowframe|(in)?activeborder|threed(dark|light)?shadow|threedhighlight)$/, '#000'],
  [/^(button(face|highlight|shadow)|threedface)$/, '#efefef'],
  [/^(gray|inactivecaption)text$/, '#808080'],
  [/^linktext$/, '#00e'],
  [/^visitedtext$/, '#551a8b'],
  [/^activetext$/, '#f00'],
  [/^mark$/, '#ff0'],
];
const MAX_COLOUR_CHARACTERS = 1000;
const MAX_REMEMBERED = 10_000;

const remembered = new Map<string, ColourWithAlpha | undefined>();

/** Any colour of CSS Color 4 and 5 as sRGB, with the inks that may follow it. Gives nothing for what is no colour. */
export function readColour(text: string, current = '#000'): ColourWithAlpha | undefined {
  if (text.length > MAX_COLOUR_CHARACTERS) return undefined;
  const value = text.replace(/\bcurrentcolor\b/gi, () => current);
  if (!remembered.has(value)) {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(value, withInks(wordsIn(value)));
  }
  return remembered.get(value);
}

/** SVG 1.1, section 11.2, and SVG Color 1.2 put a profile's or a device's colour after an sRGB one. */
function withInks([first = '', ...others]: string[]): ColourWithAlpha | undefined {
  const plain = screenColour(first.toLowerCase());
  if (!plain || others.length === 0) return plain;
  const colour = { ...plain.colour };
  for (const word of others) {
    const { name, inside = '' } = parseCall(word) ?? {};
    const [, ink = '', tint] = splitAt(inside, ',');
    if (name === 'icc-named-color') colour.spot = { name: unquote(ink), tint: clamp(toNumber(tint) ?? 1) };
    else if (name === 'icc-color' || name === 'device-cmyk') {
      const cmyk = inksIn(name === 'icc-color' ? inside.slice(inside.indexOf(',') + 1) : inside);
      if (cmyk) colour.cmyk = cmyk;
    } else if (!/^(device-(gray|rgb|nchannel)|cielab|cielchab)$/.test(name ?? '')) return undefined;
  }
  return { colour, alpha: plain.alpha };
}

function inksIn(text: string): Cmyk | undefined {
  const inks = text.split(/[\s,]+/).flatMap((each) => toNumber(each) ?? []);
  return inks.length === 4 ? (inks.map((ink) => clamp(ink)) as unknown as Cmyk) : undefined;
}

function screenColour(word: string): ColourWithAlpha | undefined {
  if (/^#[\da-f]{6}$/.test(word)) {
    const value = Number.parseInt(word.slice(1), 16);
    return { colour: { kind: 'colour', rgb: [value >> 16, (value >> 8) & 255, value & 255] }, alpha: 1 };
  }
  const call = parseCall(word);
  if (call?.name === 'light-dark') return screenColour(splitAt(call.inside, ',')[0]!);
  if (call?.name === 'device-cmyk') return deviceCmyk(call.inside);
  const data = parsed(SYSTEM_COLOURS.find(([names]) => names.test(word))?.[1] ?? word);
  if (!data || typeof data.alpha !== 'number') return undefined;
  // Browsers clip a colour that sRGB cannot show, and do not map it into the gamut.
  const channels = numbersIn(serializeRGB(data, false).toString()).slice(0, 3);
  const rgb = channels.map((channel) => clamp(Math.round(channel), 0, 255)) as unknown as Rgb;
  return { colour: { kind: 'colour', rgb }, alpha: clamp(data.alpha || 0) };
}

function parsed(css: string): ReturnType<typeof color> {
  try {
    const value = parseComponentValue(tokenize({ css }));
    return value ? color(value) : false;
  } catch {
    return false;
  }
}

/** Without a fallback colour, this is the naive conversion of CSS Color 5, section 6.1. */
function deviceCmyk(inside: string): ColourWithAlpha | undefined {
  const [inks = '', alpha] = splitAt(inside, '/');
  const cmyk = inksIn(inks);
  if (!cmyk) return undefined;
  const rgb = cmyk.slice(0, 3).map((ink) => Math.round(255 * (1 - ink) * (1 - cmyk[3]))) as unknown as Rgb;
  const fallback = screenColour(splitAt(inks, ',')[4] ?? '')?.colour.rgb;
  return { colour: { kind: 'colour', rgb: fallback ?? rgb, cmyk }, alpha: clamp(toNumber(alpha) ?? 1) };
}
