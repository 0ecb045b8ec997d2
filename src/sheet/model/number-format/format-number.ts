import type { LocaleNotation } from './locale.js';
import type { Token } from './sections.js';

/** What each placeholder shows where there is no digit for it. */
const FILLERS: Record<string, string> = { '0': '0', '?': ' ', '#': '' };
/** Spreadsheet programs show no more, which also hides the error of binary fractions: 1.005 rounds up. */
const SIGNIFICANT_DIGITS = 15;
const GENERAL_WIDTH = 11;
const MAX_DENOMINATOR_DIGITS = 4;

const isPlace = (token?: Token): boolean => FILLERS[token?.symbol ?? ''] !== undefined;
const indexOf = (tokens: Token[], ...symbols: string[]): number =>
  tokens.findIndex(({ symbol }) => symbols.includes(symbol!));
const literal = (tokens: Token[]): string => tokens.map(({ text }) => text).join('');

/** The digits before and after the point of `value` × 10^`shift`, with no zeros at either end. */
function digitsOf(value: number, decimals: number, shift = 0): [whole: string, fraction: string] {
  const [mantissa, exponent] = value.toExponential(SIGNIFICANT_DIGITS - 1).split('e') as [string, string];
  const kept = Number(exponent) + 1 + shift + decimals;
  const all = mantissa.replace('.', '').padEnd(kept + 1, '0');
  const rounded = kept < 0 ? 0 : BigInt(all.slice(0, kept)) + BigInt(all[kept]! >= '5');
  const digits = String(rounded).padStart(decimals, '0');
  const point = digits.length - decimals;
  return [digits.slice(0, point).replace(/^0+/, ''), digits.slice(point).replace(/0+$/, '')];
}

/** A number of zero or more under the format `General`. */
export function general(value: number, { decimal }: LocaleNotation): string {
  if (Number.isInteger(value) && value < 10 ** GENERAL_WIDTH) return String(value);
  const plain = (decimals: number, shift = 0): string => {
    const [whole, fraction] = digitsOf(value, decimals, shift);
    return (whole || '0') + (fraction && decimal + fraction);
  };
  const wholeDigits = Math.max(1, Math.floor(Math.log10(value)) + 1);
  const fixed = plain(Math.max(0, GENERAL_WIDTH - 1 - wholeDigits));
  if (fixed !== '0' && fixed.length <= GENERAL_WIDTH && (value >= 1e-4 || fixed === plain(GENERAL_WIDTH + 1)))
    return fixed;
  const exponent = Number(value.toExponential(5).split('e')[1]);
  return `${plain(5, -exponent)}E${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** Fills the placeholders from the right. The first takes all the digits that are left. */
function fillWhole(tokens: Token[], digits: string, group = ''): string {
  const first = tokens.findIndex(isPlace);
  let place = 0;
  const next = (filler: string): string => {
    const digit = digits[digits.length - ++place] ?? filler;
    return group && digit && place > 1 && place % 3 === 1 ? digit + (digit === ' ' ? ' ' : group) : digit;
  };
  return tokens.reduceRight((after, token, index) => {
    if (!isPlace(token)) return token.text + after;
    let text = next(FILLERS[token.symbol!]!) + after;
    while (index === first && place < digits.length) text = next('') + text;
    return text;
  }, '');
}

function fillDecimal(tokens: Token[], value: number, shift: number, group = ''): string {
  const point = indexOf(tokens, '.');
  const [before, after] = point < 0 ? [tokens, []] : [tokens.slice(0, point), tokens.slice(point)];
  const [whole, fraction] = digitsOf(value, after.filter(isPlace).length, shift);
  let place = 0;
  const decimals = after.map((token) => (isPlace(token) ? (fraction[place++] ?? FILLERS[token.symbol!]) : token.text));
  // `.00` still shows a whole part.
  const wholeTokens = before.some(isPlace) || point < 0 ? before : [...before, { text: '', symbol: '#' }];
  return fillWhole(wholeTokens, whole, group) + decimals.join('');
}

function fillScientific(tokens: Token[], mark: number, value: number): string {
  const mantissa = tokens.slice(0, mark);
  const point = indexOf([...mantissa, { text: '', symbol: '.' }], '.');
  const places = Math.max(1, mantissa.slice(0, point).filter(isPlace).length);
  const decimals = Math.min(SIGNIFICANT_DIGITS, mantissa.slice(point).filter(isPlace).length);
  const exponentOf = (number: number): number =>
    Math.floor(Number(number.toExponential().split('e')[1]) / places) * places;
  let exponent = exponentOf(value);
  if (digitsOf(value, decimals, -exponent)[0].length > places) exponent += places;
  const sign = exponent < 0 ? '-' : tokens[mark]!.symbol!.slice(1).replace('-', '');
  return `${fillDecimal(mantissa, value, -exponent)}E${sign}${fillWhole(tokens.slice(mark + 1), String(Math.abs(exponent)))}`;
}

function fillFraction(tokens: Token[], slash: number, value: number): string {
  let [start, end] = [slash, slash + 1];
  while (isPlace(tokens[start - 1])) start--;
  while (isPlace(tokens[end]) || /^\d$/.test(tokens[end]?.text ?? '')) end++;
  const [before, below] = [tokens.slice(0, start), literal(tokens.slice(slash + 1, end))];
  const isMixed = before.some(isPlace);
  let denominator = Number(below) || 1;
  const error = (divisor: number): number => Math.abs(Math.round((value % 1) * divisor) / divisor - (value % 1));
  const limit = Number(below) ? 0 : 10 ** Math.min(below.length, MAX_DENOMINATOR_DIGITS);
  for (let divisor = 2; divisor < limit; divisor++)
    if (error(divisor) < error(denominator) - 1e-12) denominator = divisor;
  const parts = Math.round(value * denominator);
  const [whole, numerator] = isMixed ? [Math.floor(parts / denominator), parts % denominator] : [0, parts];
  const fraction = `${fillWhole(tokens.slice(start, slash), String(numerator))}/${String(denominator).padEnd(below.replaceAll('#', '').length)}`;
  return (
    fillWhole(before, whole || !numerator ? String(whole) : '') +
    (isMixed && !numerator ? fraction.replace(/./g, ' ') : fraction) +
    literal(tokens.slice(end))
  );
}

/** A number of zero or more, by one section of a format (ECMA-376 Part 1, 18.8.31). */
export function formatNumber(value: number, given: Token[], notation: LocaleNotation): string {
  const section = given.map((token) => (token.symbol === '.' ? { ...token, text: notation.decimal } : token));
  if (indexOf(section, 'general', 'standard') >= 0) {
    return section
      .map(({ text, symbol }) => (/^(gen|sta)/.test(symbol ?? '') ? general(value, notation) : text))
      .join('');
  }
  let [shift, grouped] = [0, false];
  // A comma between placeholders groups thousands, and one after them divides by a thousand.
  const tokens = section.filter(({ symbol }, index) => {
    if (symbol === '%') shift += 2;
    if (symbol !== ',') return true;
    const isOther = (token: Token): boolean => token.symbol !== ',';
    if (!isPlace(section.slice(0, index).filter(isOther).at(-1))) return true;
    if (isPlace(section.slice(index).find(isOther))) grouped = true;
    else shift -= 3;
    return false;
  });
  const [mark, slash] = [indexOf(tokens, 'e+', 'e-'), indexOf(tokens, '/')];
  if (mark >= 0) return fillScientific(tokens, mark, value);
  const isFraction = isPlace(tokens[slash - 1]) && /^[#?1-9]/.test(literal(tokens.slice(slash + 1)));
  return isFraction
    ? fillFraction(tokens, slash, value)
    : fillDecimal(tokens, value, shift, grouped ? notation.group : '');
}
