import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { ENGLISH, type Wording } from '../../common/phrase.js';

type Host = ReactiveControllerHost & HTMLElement & { strings?: Wording['patterns'] };

/** The words that an element speaks. */
export class LanguageController implements ReactiveController {
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  get wording(): Wording {
    return { ...ENGLISH, patterns: this.#host.strings ?? {} };
  }

  /** The wording once its language has loaded, for text that goes into a file. */
  settled(): Promise<Wording> {
    return Promise.resolve(this.wording);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }
}
