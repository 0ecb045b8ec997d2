/** How a locale writes what a number format leaves to the reader's own settings. */
export interface LocaleNotation {
  tag: string;
  decimal: string;
  group: string;
  /** The format code that stands in for Excel's short date. */
  shortDate: string;
}

/** What Excel stores for "the reader's short date", alone or with a time. */
export const SHORT_DATE = /^(?:m\/d\/yy|mm-dd-yy)(?= h:mm$|$)/;
export const NEUTRAL: LocaleNotation = { tag: 'en', decimal: '.', group: ',', shortDate: 'm/d/yy' };

// A page's first `Intl.NumberFormat` takes tens of milliseconds, which the commonest locale can do without.
const notations = new Map([['en-US', { ...NEUTRAL, shortDate: 'm/d/yyyy' }]]);

function lookUp(tag: string): LocaleNotation {
  const parts = new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).formatToParts(1_234_567.5);
  const [decimal = '.', group = ','] = ['decimal', 'group'].map(
    (type) => parts.find((part) => part.type === type)?.value,
  );
  const fields = { year: 'numeric', month: '2-digit', day: '2-digit', calendar: 'gregory' } as const;
  const date = new Intl.DateTimeFormat(tag, fields).formatToParts(0);
  const codes: Record<string, string> =
    date[0]?.type === 'month' ? { month: 'm', day: 'd' } : { month: 'mm', day: 'dd' };
  const code = ({ type, value }: Intl.DateTimeFormatPart): string =>
    type === 'year' ? 'yyyy' : (codes[type] ?? `"${value.replace(/\p{Cf}/gu, '')}"`);
  return { tag, decimal, group, shortDate: date.map(code).join('') };
}

export function notationOf(locale?: string): LocaleNotation {
  if (!locale) return NEUTRAL;
  try {
    if (!notations.has(locale)) notations.set(locale, lookUp(locale.replace('_', '-')));
  } catch {
    // A page's `lang` may be no language tag.
    notations.set(locale, NEUTRAL);
  }
  return notations.get(locale)!;
}
