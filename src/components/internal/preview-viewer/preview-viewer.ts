import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Translate } from '../element/language-controller.js';
import { tabsView } from '../controls/tabs.js';
import { button } from '../controls/button.js';
import { say } from './phrases.js';

export interface Picture {
  name: string;
  url?: string;
  /** What `url` stands for. It is painted on a canvas where the page's policy forbids `blob:` pictures. */
  blob?: Blob;
  description: string;
}

const ZOOMS = [1, 1.75, 3];

/** A garment's previews, with a tab for each view, zoom and dragging. Its host needs `previewStyles`. */
export class PreviewViewer {
  /** The view that is shown. */
  index = 0;
  #zoomStep = 0;
  #urlsAreBlocked = false;
  #painting?: Blob;
  readonly #host: ReactiveControllerHost;
  readonly #stage = createRef<HTMLElement>();

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  reset(): void {
    this.index = 0;
    this.#zoomTo(0);
  }

  /** `actions` go at the end of the toolbar. */
  render(pictures: Picture[], t: Translate, disabled: boolean, actions: unknown = nothing): TemplateResult {
    const picture = pictures[this.index];
    if (!picture) return html``;
    const zoomButton = (title: string, sign: string, step: number): TemplateResult =>
      button(sign, () => this.#zoomTo(step), { className: 'step', title, disabled, unavailable: !(step in ZOOMS) });
    const tabs = tabsView({
      label: t(say('views')),
      names: pictures.map(({ name }) => name),
      selected: this.index,
      controls: 'stage',
      disabled,
      onSelect: (index) => {
        this.index = index;
        this.#host.requestUpdate();
      },
    });

    return html`<div class="toolbar">
        ${tabs}
        <div class="actions">
          ${zoomButton(t(say('zoomOut')), '−', this.#zoomStep - 1)}
          ${zoomButton(t(say('zoomIn')), '+', this.#zoomStep + 1)} ${actions}
        </div>
      </div>
      <div
        ${ref(this.#stage)}
        id="stage"
        class=${this.#zoomStep > 0 ? 'stage zoomed' : 'stage'}
        part="stage"
        role="tabpanel"
        tabindex="0"
        aria-label=${picture.name}
        @dblclick=${this.#onDoubleClick}
        @pointerdown=${this.#onPointerDown}
        @pointermove=${this.#onPointerMove}
      >
        ${this.#renderPicture(picture)}
      </div>`;
  }

  #renderPicture({ url, blob, description }: Picture): unknown {
    if (this.#urlsAreBlocked && blob) {
      const paint = (canvas?: Element): unknown => canvas && this.#paint(canvas as HTMLCanvasElement, blob);
      return html`<canvas
        ${guard([blob], () => ref(paint))}
        part="preview"
        role="img"
        aria-label=${description}
      ></canvas>`;
    }
    return html`<img
      part="preview"
      src=${url ?? nothing}
      alt=${description}
      draggable="false"
      decoding="async"
      @load=${this.#onLoad}
      @error=${(event: Event) => this.#onError(event)}
    />`;
  }

  async #paint(canvas: HTMLCanvasElement, blob: Blob): Promise<void> {
    this.#painting = blob;
    const bitmap = await createImageBitmap(blob);
    if (this.#painting !== blob) return bitmap.close();
    [canvas.width, canvas.height] = [bitmap.width, bitmap.height];
    this.#takeShape(bitmap.width, bitmap.height);
    canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
    bitmap.close();
  }

  #takeShape(width: number, height: number): void {
    this.#stage.value?.style.setProperty('--_shape', String(width / height));
  }

  /** The spot at `anchor`, given as shares of the stage, stays where it is. */
  #zoomTo(step: number, anchor = { x: 0.5, y: 0.5 }): void {
    const zoom = ZOOMS[step];
    if (zoom === undefined) return;
    const growth = zoom / ZOOMS[this.#zoomStep]!;
    this.#zoomStep = step;
    this.#host.requestUpdate();
    const stage = this.#stage.value;
    if (!stage) return;
    const [x, y] = [stage.clientWidth * anchor.x, stage.clientHeight * anchor.y];
    const target = { left: (stage.scrollLeft + x) * growth - x, top: (stage.scrollTop + y) * growth - y };
    stage.style.setProperty('--_zoom', String(zoom));
    stage.scrollTo(target);
  }

  readonly #onDoubleClick = ({ clientX, clientY, currentTarget }: MouseEvent): void => {
    const { left, top, width, height } = (currentTarget as HTMLElement).getBoundingClientRect();
    const anchor = { x: (clientX - left) / width, y: (clientY - top) / height };
    this.#zoomTo(this.#zoomStep > 0 ? 0 : ZOOMS.length - 1, anchor);
  };

  /** A finger scrolls by itself, and so does a mouse on the scroll bar, which is outside the picture. */
  readonly #onPointerDown = ({ pointerType, pointerId, target, currentTarget }: PointerEvent): void => {
    if (pointerType === 'mouse' && target !== currentTarget) (target as Element).setPointerCapture(pointerId);
  };

  readonly #onPointerMove = ({ pointerType, pointerId, target, movementX, movementY }: PointerEvent): void => {
    if (pointerType !== 'mouse' || !(target as Element).hasPointerCapture(pointerId)) return;
    this.#stage.value?.scrollBy(-movementX, -movementY);
  };

  readonly #onLoad = ({ target }: Event): void => {
    const { naturalWidth, naturalHeight } = target as HTMLImageElement;
    this.#takeShape(naturalWidth, naturalHeight);
  };

  #onError({ target }: Event): void {
    // Removing the element revokes the URL, which is no fault.
    if (!(target as Element).isConnected) return;
    this.#urlsAreBlocked = true;
    this.#host.requestUpdate();
  }
}
