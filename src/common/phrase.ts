/** Text with `{name}` gaps. An object holds one text a plural category, chosen by the value named `count`. */
export type PhraseTemplate = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** A number is shown with the language's digit grouping; pass a string to show it as it is. */
export type PhraseValues = Record<string, string | number | Phrase>;

/** Something said to a visitor. It is plain data, so that a worker can make it and the page can translate it. */
export interface Phrase {
  key: string;
  english: PhraseTemplate;
  values: PhraseValues;
}

/** A language's patterns by phrase key. Keys that it lacks stay English. */
export interface Wording {
  lang: string;
  patterns: Readonly<Record<string, PhraseTemplate>>;
}

export const ENGLISH: Wording = { lang: 'en', patterns: {} };

export interface Phrasebook<Name extends string> {
  (name: Name, values?: PhraseValues): Phrase;
  topic: string;
  patterns: Record<Name, PhraseTemplate>;
}

/** Declares a topic's English. Phrasebooks live in files named `phrases.ts`, where translations are checked for gaps. */
/* @__NO_SIDE_EFFECTS__ */
export function phrasebook<Name extends string>(
  topic: string,
  patterns: Record<Name, PhraseTemplate>,
): Phrasebook<Name> {
  const say = (name: Name, values: PhraseValues = {}): Phrase => ({
    key: `${topic}.${name}`,
    english: patterns[name],
    values,
  });
  return Object.assign(say, { topic, patterns });
}

/** Intl objects take milliseconds to make, and a table can have a message for each of its rows. */
function cachedByLanguage<Rules>(make: (lang: string) => Rules): (lang: string) => Rules {
  const made = new Map<string, Rules>();
  return (lang) => {
    if (!made.has(lang)) made.set(lang, make(lang));
    return made.get(lang) as Rules;
  };
}

const numberFormat = cachedByLanguage((lang) => new Intl.NumberFormat(lang, { maximumFractionDigits: 20 }));
const pluralRules = cachedByLanguage((lang) => new Intl.PluralRules(lang));

/** A page's first `Intl.NumberFormat` takes 30 to 70 ms in Chromium, which a count in English can do without. */
function numberText(number: number, lang: string): string {
  const isPlain = lang === ENGLISH.lang && Number.isSafeInteger(number);
  return isPlain ? String(number).replace(/\B(?=(\d{3})+$)/g, ',') : numberFormat(lang).format(number);
}

export function phraseText({ key, english, values }: Phrase, wording: Wording = ENGLISH): string {
  const translated = wording.patterns[key];
  const pattern = translated ?? english;
  const lang = translated === undefined ? ENGLISH.lang : wording.lang;
  const text =
    typeof pattern === 'string' ? pattern : (pattern[pluralRules(lang).select(Number(values.count))] ?? pattern.other);
  return text.replace(/\{(\w+)\}/g, (gap, name: string) => {
    const value = values[name] ?? gap;
    if (typeof value === 'number') return numberText(value, lang);
    return typeof value === 'string' ? value : phraseText(value, wording);
  });
}
