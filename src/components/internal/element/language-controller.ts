import type { ReactiveControllerHost } from 'lit';
import { ENGLISH, type Phrase, phraseText, type Wording } from '../../../common/phrase.js';
import { loadWording, onStringsRegistered, wordingFor } from '../../../locales/wordings.js';
import { whileConnected } from './while-connected.js';

export type Translate = (phrase: Phrase) => string;

type Host = ReactiveControllerHost & HTMLElement & { strings?: Wording['patterns'] | null };

interface Words {
  strings: Host['strings'];
  wording: Wording;
  translate: Translate;
}

/** The element, then the host of each shadow root around it. */
function* selfAndHosts(element: Element): Generator<Element> {
  yield element;
  const root = element.getRootNode();
  if (root instanceof ShadowRoot) yield* selfAndHosts(root.host);
}

/** The words that an element speaks: those of the nearest `lang`, with its own `strings` over them. */
export class LanguageController {
  readonly #host: Host;
  #lang = ENGLISH.lang;
  #loading: Promise<unknown> = Promise.resolve();
  #cached?: Words;

  constructor(host: Host) {
    this.#host = host;
    whileConnected(host, (signal) => this.#watch(signal));
  }

  get wording(): Wording {
    return this.#current().wording;
  }

  /** For numbers and dates: the language, with the browser's region where it has none. `en` alone would be American. */
  get locale(): string {
    const { lang } = this.wording;
    const regionOf = (tag: string): string | undefined => /-([A-Z]{2}|\d{3})\b/.exec(tag)?.[0];
    const preferred = [...navigator.languages.filter((tag) => tag.startsWith(`${lang}-`)), navigator.language];
    return regionOf(lang) ? lang : lang + (preferred.map(regionOf).find(Boolean) ?? '');
  }

  get translate(): Translate {
    return this.#current().translate;
  }

  /** The wording once its language has loaded, for text that goes into a file or an event. */
  async settled(): Promise<Wording> {
    this.#follow();
    await this.#loading;
    return this.wording;
  }

  #watch(signal: AbortSignal): void {
    const observer = new MutationObserver(() => this.#follow());
    for (const element of selfAndHosts(this.#host)) {
      observer.observe(element.getRootNode(), { attributeFilter: ['lang'], subtree: true });
    }
    signal.addEventListener('abort', () => observer.disconnect());
    onStringsRegistered(() => this.#refresh(), signal);
    this.#follow();
    this.#refresh();
  }

  #current(): Words {
    const { strings } = this.#host;
    if (this.#cached && this.#cached.strings === strings) return this.#cached;
    const { lang, patterns } = wordingFor(this.#lang);
    const wording = { lang, patterns: { ...patterns, ...strings } };
    return (this.#cached = { strings, wording, translate: (phrase) => phraseText(phrase, wording) });
  }

  #follow(): void {
    const marked = [...selfAndHosts(this.#host)].map((element) => element.closest('[lang]')).find(Boolean);
    const lang = marked?.getAttribute('lang') || ENGLISH.lang;
    if (lang === this.#lang) return;
    this.#lang = lang;
    this.#loading = loadWording(lang).then(() => this.#refresh());
  }

  #refresh(): void {
    this.#cached = undefined;
    this.#host.requestUpdate();
  }
}
