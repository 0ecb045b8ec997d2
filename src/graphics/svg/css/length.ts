export const MM_PER_INCH = 25.4;
export const MM_PER_PX = MM_PER_INCH / 96;

const PX_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, in: 96, pt: 96 / 72, pc: 16, mm: 1 / MM_PER_PX, cm: 10 / MM_PER_PX }),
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

/** `whole` is what 100% stands for. Without it, a percentage gives nothing. */
export function toUserUnits(text: string | undefined, whole?: number, fontSize = 16): number | undefined {
  const length = splitLength(text);
  if (!length) return undefined;
  const { amount, unit } = length;
  if (unit === '%') return whole === undefined ? undefined : (amount * whole) / 100;
  const factor = PX_PER_UNIT.get(unit) ?? { em: fontSize, ex: fontSize / 2, rem: 16 }[unit];
  return typeof factor === 'number' ? amount * factor : undefined;
}
