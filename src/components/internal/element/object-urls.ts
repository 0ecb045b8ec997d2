import type { ReactiveControllerHost } from 'lit';
import { whileConnected } from './while-connected.js';

/** An element's object URLs. One lives until its key gets another Blob, or the element is removed. */
export class ObjectUrls {
  readonly #host: ReactiveControllerHost & Node;
  readonly #kept = new Map<string, { blob: Blob; url: string }>();

  constructor(host: ReactiveControllerHost & Node) {
    this.#host = host;
    whileConnected(host, (signal) => {
      host.requestUpdate();
      signal.addEventListener('abort', () => this.revokeAll());
    });
  }

  /** For a view: Lit also renders a removed element, which must not make its URLs again until it is put back. */
  shown(key: string, blob: Blob): string | undefined {
    return this.#host.isConnected ? this.of(key, blob) : undefined;
  }

  /** The same Blob keeps its URL. */
  of(key: string, blob: Blob): string {
    const kept = this.#kept.get(key);
    if (kept?.blob === blob) return kept.url;
    if (kept) URL.revokeObjectURL(kept.url);
    const url = URL.createObjectURL(blob);
    this.#kept.set(key, { blob, url });
    return url;
  }

  revokeAll(): void {
    for (const { url } of this.#kept.values()) URL.revokeObjectURL(url);
    this.#kept.clear();
  }
}
