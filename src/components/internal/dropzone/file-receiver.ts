import type { ReactiveControllerHost } from 'lit';
import { whileConnected } from '../element/while-connected.js';

interface FileListener {
  enabled(): boolean;
  take(files: File[]): void;
  /** Turns pasted content that is no file into one, or declines it. */
  fileFromPaste(data: DataTransfer): File | undefined;
}

function isTextField(target: EventTarget | undefined): boolean {
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type !== 'file');
}

/** Takes the files that a visitor drops, pastes or picks, and passes them all to one listener. */
export class FileReceiver {
  /** Whether a file is being held over the element. */
  dragging = false;
  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #listener: FileListener;
  /** One drop or paste reaches several of the listeners. */
  #lastEvent?: WeakRef<Event>;

  constructor(host: ReactiveControllerHost & HTMLElement, listener: FileListener) {
    this.#host = host;
    this.#listener = listener;
    whileConnected(host, (signal) => this.#listen({ signal }));
  }

  #listen(options: AddEventListenerOptions): void {
    const host = this.#host;
    host.addEventListener('dragenter', this.#onDragOver, options);
    host.addEventListener('dragover', this.#onDragOver, options);
    host.addEventListener('dragleave', () => this.#setDragging(false), options);
    host.addEventListener('drop', this.onDrop, options);
    host.addEventListener('paste', this.onPaste, options);
    // Firefox and Safari send a paste to the body unless a text field has the focus.
    const onPagePaste = (event: ClipboardEvent): unknown => host.matches(':focus-within') && this.onPaste(event);
    host.ownerDocument.addEventListener('paste', onPagePaste, options);
  }

  readonly onPick = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    // Otherwise picking the same file again would raise no event.
    input.value = '';
    this.#take(files);
  };

  readonly onDrop = (event: DragEvent): void => {
    this.#setDragging(false);
    this.#takeOnce(event, [...(event.dataTransfer?.files ?? [])]);
  };

  readonly onPaste = (event: ClipboardEvent): void => {
    const data = event.clipboardData;
    if (!data || event.defaultPrevented || isTextField(event.composedPath()[0])) return;
    const made = this.#listener.fileFromPaste(data);
    this.#takeOnce(event, made ? [made] : [...data.files]);
  };

  readonly #onDragOver = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Also when disabled: a browser would otherwise leave the page to open the dropped file.
    event.preventDefault();
    event.dataTransfer.dropEffect = this.#listener.enabled() ? 'copy' : 'none';
    this.#setDragging(this.#listener.enabled());
  };

  #takeOnce(event: Event, files: File[]): void {
    if (files.length === 0 || this.#lastEvent?.deref() === event) return;
    this.#lastEvent = new WeakRef(event);
    event.preventDefault();
    this.#take(files);
  }

  #take(files: File[]): void {
    if (files.length > 0 && this.#listener.enabled()) this.#listener.take(files);
  }

  #setDragging(dragging: boolean): void {
    if (this.dragging === dragging) return;
    this.dragging = dragging;
    this.#host.requestUpdate();
  }
}
