import { ENGLISH, type Wording } from '../common/phrase.js';

type Patterns = Wording['patterns'];

const SHIPPED = new Map<string, () => Promise<{ default: Patterns }>>([
  ['ar', () => import('./ar.js')],
  ['de', () => import('./de.js')],
  ['es', () => import('./es.js')],
  ['fr', () => import('./fr.js')],
  ['ja', () => import('./ja.js')],
]);

const loaded = new Map<string, Patterns>();
const registered = new Map<string, Patterns>();
const listeners = new Set<() => void>();

/** Pages write tags that Intl refuses, such as `de_DE`. */
function canonical(lang: string): string {
  try {
    return Intl.getCanonicalLocales(lang.replace('_', '-'))[0] ?? ENGLISH.lang;
  } catch {
    return ENGLISH.lang;
  }
}

const primary = (tag: string): string => tag.replace(/-.*/, '');

/** Adds a language, or replaces strings of one, for every element on the page. */
export function registerStrings(lang: string, patterns: Patterns): void {
  const tag = canonical(lang);
  registered.set(tag, { ...registered.get(tag), ...patterns });
  for (const listener of listeners) listener();
}

export function onStringsRegistered(listener: () => void, signal: AbortSignal): void {
  listeners.add(listener);
  signal.addEventListener('abort', () => listeners.delete(listener));
}

/** The wording as far as it is at hand. */
export function wordingFor(lang: string): Wording {
  const tag = canonical(lang);
  return {
    lang: tag,
    patterns: { ...loaded.get(primary(tag)), ...registered.get(primary(tag)), ...registered.get(tag) },
  };
}

/** A translation that cannot be fetched leaves English, which is better than no element. */
export async function loadWording(lang: string): Promise<Wording> {
  const language = primary(canonical(lang));
  const translation = await SHIPPED.get(language)?.().catch(() => undefined);
  if (translation) loaded.set(language, translation.default);
  return wordingFor(lang);
}
