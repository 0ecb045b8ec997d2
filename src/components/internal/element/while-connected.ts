import type { ReactiveControllerHost } from 'lit';

/** Calls `start` each time the element is put in a page, with a signal that aborts when it is taken out. */
export function whileConnected(host: ReactiveControllerHost, start: (signal: AbortSignal) => void): void {
  let connection: AbortController | undefined;
  host.addController({
    hostConnected: () => start((connection = new AbortController()).signal),
    hostDisconnected: () => connection?.abort(),
  });
}

/** Calls `removed` when the element has left the page. Moving it takes it out too, but puts it back at once. */
export function whenRemoved(host: ReactiveControllerHost & Node, removed: () => void): void {
  host.addController({ hostDisconnected: () => queueMicrotask(() => host.isConnected || removed()) });
}
