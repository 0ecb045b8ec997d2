import { normaliseValue } from '../fold.js';
import { withAsciiDigits } from './digits.js';

/** The kit's own languages, with the Levant's months, and others of Europe. The platform knows their names. */
const LANGUAGES = 'en de de-AT fr es ar ar-SY ar-DZ it pt nl sv da nb pl cs ro tr ru uk el'.split(' ');
/** The year before the first of each Japanese era. */
const ERAS: Record<string, number> = { 令和: 2018, 平成: 1988, 昭和: 1925, R: 2018, H: 1988, S: 1925 };
const CLOCK = /(?:T|[\s,]+(?:(?:at|um|à|a las)\s+)?)(\d\d?:\d\d.*?)(?:\s*Uhr)?$/i;
/** What stands between a date's parts: `the 14th of`, `1er`, `14 de`. */
const FILLER = /^(?:the|of|st|nd|rd|th|er|de|del|den|le|el|o|r|г)$/;
const WORDS = /[\p{L}\p{M}]+|\d+/gu;

let names: Map<string, number> | undefined;

/** The month, from 1, that each name means. A weekday is 0, and a name that means two months is NaN. */
function learnNames(): Map<string, number> {
  const learnt = new Map([
    ['sept', 9],
    ['mrz', 3],
    ['setiembre', 9],
  ]);
  for (const part of ['month', 'weekday'] as const) {
    for (const locale of LANGUAGES) {
      for (const length of ['long', 'short'] as const) {
        const format = new Intl.DateTimeFormat(locale, {
          day: 'numeric',
          [part]: length,
          calendar: 'gregory',
          timeZone: 'UTC',
        });
        for (let month = 1; month <= 12; month++) {
          const { value = '' } =
            format
              .formatToParts(Date.UTC(2024, part === 'month' ? month - 1 : 0, month))
              .find(({ type }) => type === part) ?? {};
          const name = normaliseValue(value).replace(/\P{L}/gu, '');
          if (part === 'month') learnt.set(name, (learnt.get(name) ?? month) === month ? month : NaN);
          else if (!learnt.has(name)) learnt.set(name, 0);
        }
      }
    }
  }
  return learnt;
}

/** From 1; 0 for a weekday; otherwise NaN. */
export function monthNamed(name: string): number {
  return (names ??= learnNames()).get(normaliseValue(name).replace(/\P{L}/gu, '')) ?? NaN;
}

function dayInWords(text: string): string | undefined {
  const words: string[] = text.match(WORDS) ?? [];
  const numbers = words.filter((word) => /\d/.test(word));
  const letters = words.filter((word) => !/\d/.test(word) && !FILLER.test(word.toLowerCase()));
  // Some Arabic months have two words, and `mar.` is a French Tuesday before it is March.
  const splits = [letters, letters.slice(1), letters.slice(0, -1)].filter(
    (rest, at) =>
      at === 0 ||
      monthNamed(letters.at(at === 1 ? 0 : -1)!) === 0 ||
      (at === 1 && /^mar/i.test(letters[0]!) && rest.length > 0),
  );
  const month = splits.map((rest) => monthNamed(rest.join(''))).find((found) => found > 0);
  if (!month || numbers.length !== 2) return undefined;
  const [day, year] = numbers[0]!.length === 4 ? numbers.reverse() : numbers;
  const fullYear = year!.length === 2 ? Number(year) + (Number(year) < 30 ? 2000 : 1900) : year;
  return `${fullYear}-${month}-${day}`;
}

/** Rewrites `Friday, March 14th, 2025`, `14. März 2025`, `令和7年3月14日` or `20250314` as `2025-3-14`. */
export function withPlainDate(written: string): string {
  const text = withAsciiDigits(written);
  const clock = CLOCK.exec(text);
  const day = text
    .slice(0, clock?.index)
    .replace(/\s*\(\p{L}{1,3}\)$|\s*\p{L}曜日$/u, '')
    .replace(/^(令和|平成|昭和|[RHS])\s*(\d\d?|元)(?=[年./])/, (_, era: string, year: string) =>
      String(ERAS[era]! + (Number(year) || 1)),
    )
    .replace(/^(\d{4})\s*[年년]\s*(\d\d?)\s*[月월]\s*(\d\d?)\s*[日일]$/, '$1-$2-$3')
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3');
  const withoutWeekday = (whole: string, word: string): string => (monthNamed(word) === 0 ? '' : whole);
  const plain = /\p{L}/u.test(day) ? (dayInWords(day) ?? day.replace(/^(\p{L}+)[.,\s]+/u, withoutWeekday)) : day;
  return clock ? `${plain} ${clock[1]}` : plain;
}
