import { calc } from '@csstools/css-calc';

export const MM_PER_INCH = 25.4;
export const MM_PER_PX = MM_PER_INCH / 96;

const PX_PER_UNIT = new Map(
  Object.entries({
    '': 1,
    px: 1,
    in: 96,
    pt: 96 / 72,
    pc: 16,
    mm: 1 / MM_PER_PX,
    cm: 10 / MM_PER_PX,
    q: 0.25 / MM_PER_PX,
  }),
);
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/gi;
const LENGTH = new RegExp(`^\\s*(${NUMBER.source})\\s*([a-z]*|%)\\s*$`, 'i');

export function numbersIn(text = ''): number[] {
  return text.match(NUMBER)?.map(Number) ?? [];
}

export function splitLength(text = ''): { amount: number; unit: string } | undefined {
  const [, amount, unit = ''] = LENGTH.exec(text) ?? [];
  return amount === undefined ? undefined : { amount: Number(amount), unit: unit.toLowerCase() };
}

/** What `rem` and the viewport units are measured against, in CSS pixels. */
export interface RootSizes {
  fontSize: number;
  width: number;
  height: number;
}

const DEFAULT_ROOT: RootSizes = { fontSize: 16, width: 300, height: 150 };
const DEGREES_PER_UNIT = new Map(Object.entries({ '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));
const DIMENSION = new RegExp(`(?<![\\w.])(${NUMBER.source})([a-z]+|%)`, 'gi');
const MAX_CALCULATION_CHARACTERS = 1000;

/** A number with a unit, or a calculation with such numbers. `factorOf` gives nothing for a unit of the wrong kind. */
function evaluate(text: string | undefined, factorOf: (unit: string) => number | undefined): number | undefined {
  if (!text) return undefined;
  let length = splitLength(text);
  if (!length && /^\s*[a-z]+\(/i.test(text) && text.length <= MAX_CALCULATION_CHARACTERS) {
    const plain = text.replace(DIMENSION, (whole, amount: string, unit: string) => {
      const factor = factorOf(unit.toLowerCase());
      return factor === undefined ? whole : String(Number(amount) * factor);
    });
    length = splitLength(calc(plain));
  }
  const value = length ? length.amount * (factorOf(length.unit) ?? NaN) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** `whole` is what 100% stands for. Without it, a percentage gives nothing. */
export function toUserUnits(
  text: string | undefined,
  whole?: number,
  fontSize = 16,
  root = DEFAULT_ROOT,
): number | undefined {
  return evaluate(text, (unit) => {
    if (unit === '%') return whole === undefined ? undefined : whole / 100;
    return PX_PER_UNIT.get(unit) ?? relativeUnit(unit, fontSize, root);
  });
}

function relativeUnit(unit: string, fontSize: number, root: RootSizes): number | undefined {
  // Without the font, these are the sizes that CSS Values, section 6.1.1, says to assume.
  const ems = /^r?(em|ic)$/.test(unit) ? 1 : /^r?(ex|ch)$/.test(unit) ? 0.5 : /^r?lh$/.test(unit) ? 1.2 : undefined;
  if (ems) return ems * (unit.startsWith('r') ? root.fontSize : fontSize);
  const side = /^(?:[sld]?v|cq)(w|i|h|b|min|max)$/.exec(unit)?.[1];
  if (side === 'min' || side === 'max') return Math[side](root.width, root.height) / 100;
  return side ? (side === 'w' || side === 'i' ? root.width : root.height) / 100 : undefined;
}

export function toDegrees(text: string | undefined): number | undefined {
  return evaluate(text, (unit) => DEGREES_PER_UNIT.get(unit));
}

/** A number, or a percentage as a share of 1. */
export function toNumber(text: string | undefined): number | undefined {
  return evaluate(text, (unit) => (unit === '%' ? 0.01 : unit ? undefined : 1));
}
