import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Phrase } from '../../common/phrase.js';
import type { Catalog, Product } from '../../garment/catalog/catalog.js';
import type { Design, LogoOptions } from '../../garment/design/design.js';
import { centreOf, type Point } from '../../graphics/geometry/box.js';
import { menu } from '../internal/controls/menu.js';
import type { Translate } from '../internal/element/language-controller.js';
import { say } from './phrases.js';
import type { ProductChoice } from './product-chooser.js';

type Position = NonNullable<LogoOptions['position']>;

const WHITE = '#ffffff';
/** In mm: a press of a key, and one with Shift. */
const [STEP, LARGE_STEP, LEAST_WIDTH] = [2, 10, 5];
const KEY_STEPS = new Map<string, Partial<Position>>([
  ['ArrowLeft', { x: -1 }],
  ['ArrowRight', { x: 1 }],
  ['ArrowUp', { y: -1 }],
  ['ArrowDown', { y: 1 }],
  ['+', { width: 1 }],
  ['=', { width: 1 }],
  ['-', { width: -1 }],
]);

export const takesLogos = ({ placements = {} }: Product): boolean => Object.keys(placements).length > 0;

/** A logo at a product's first placement, on its base design or on white. */
export function firstPlacement({ id, placements, base }: Product): ProductChoice {
  return { product: id, placement: Object.keys(placements!)[0], background: base ? undefined : WHITE };
}

export interface LogoView {
  /** The last that was made, which may lag behind the choice. */
  design: Design;
  choice: ProductChoice;
  catalog: Catalog;
  disabled: boolean;
  change: (choice: ProductChoice) => void;
}

/** Lets a visitor say where a bare logo goes, and move and resize it on an outline of its panel. */
export class LogoControls {
  readonly #host: ReactiveControllerHost;
  /** While a pointer is down: where it and the logo started, and where the logo is now. */
  #drag?: { from: Point; start: Position; now: Position; resizes: boolean };

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  render(view: LogoView, t: Translate): TemplateResult {
    const { design, choice, catalog, disabled, change } = view;
    const { box, panelSize, hasWhiteGround } = design.logo!;
    const product = catalog.products.find(({ id }) => id === choice.product) ?? design.catalogEntry;
    const [x, y] = centreOf(box);
    const position = this.#drag?.now ?? choice.position ?? { x, y, width: box.width };
    const size = t(
      say('logoSize', {
        width: Math.round(position.width),
        height: Math.round((position.width * box.height) / box.width),
      }),
    );
    const valueOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;
    const changeProduct = (id: string): void => {
      const fresh = firstPlacement(catalog.products.find((each) => each.id === id)!);
      change({ ...fresh, background: choice.background ?? fresh.background, removeWhite: choice.removeWhite });
    };
    const tick = (label: Phrase, isOn: boolean, set: (isOn: boolean) => void): TemplateResult =>
      html`<label class="tick"
        ><input
          type="checkbox"
          .checked=${live(isOn)}
          @change=${(event: Event) => set(valueOf(event).checked)}
        />${t(label)}</label
      >`;
    const products = catalog.products.filter(takesLogos).map(({ id, name }): [string, string] => [id, name]);
    const placements = Object.keys(product.placements ?? {}).map((name): [string, string] => [name, name]);
    return html`<div class="logo" part="logo">
      ${this.#renderPanel(view, position, t)}
      <fieldset class="chooser" ?disabled=${disabled}>
        <legend>${t(say('logo'))}</legend>
        <label>${t(say('product'))} ${menu(products, product.id, changeProduct)}</label>
        <label
          >${t(say('placement'))}
          ${menu(placements, choice.placement, (placement) => change({ ...choice, placement, position: undefined }))}</label
        >
        <label
          >${t(say('colour'))}
          <input
            type="color"
            .value=${live(choice.background ?? WHITE)}
            @change=${(event: Event) => change({ ...choice, background: valueOf(event).value })}
        /></label>
        <label
          >${size}
          <input
            type="range"
            min=${LEAST_WIDTH}
            max=${Math.ceil(panelSize.width)}
            .value=${live(String(Math.round(position.width)))}
            aria-label=${t(say('logoWidth'))}
            aria-valuetext=${size}
            @input=${(event: Event) => change({ ...choice, position: { ...position, width: valueOf(event).valueAsNumber } })}
          />
        </label>
        ${product.base ? tick(say('useBase'), choice.background === undefined, (isOn) => change({ ...choice, background: isOn ? undefined : WHITE })) : nothing}
        ${hasWhiteGround ? tick(say('removeWhite'), !!choice.removeWhite, (removeWhite) => change({ ...choice, removeWhite })) : nothing}
      </fieldset>
    </div>`;
  }

  /** Its units are millimetres from the top left of the seam's box. */
  #renderPanel({ design, choice, disabled, change }: LogoView, position: Position, t: Translate): TemplateResult {
    const { box, panelSize, panel: name } = design.logo!;
    const panel = design.panels.find((each) => each.name === name)!;
    const { x, y, width } = position;
    const height = (width * box.height) / box.width;
    const grip = Math.max(panelSize.width, panelSize.height) / 30;
    const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
    const moved = (from: Position, by: Partial<Position>, times = 1): Position => ({
      x: within(from.x + (by.x ?? 0) * times, 0, panelSize.width),
      y: within(from.y + (by.y ?? 0) * times, 0, panelSize.height),
      width: within(from.width + (by.width ?? 0) * times, LEAST_WIDTH, panelSize.width),
    });
    const pointOf = ({ clientX, clientY, currentTarget }: PointerEvent): Point => {
      const point = new DOMPoint(clientX, clientY).matrixTransform(
        (currentTarget as SVGSVGElement).getScreenCTM()?.inverse(),
      );
      return [point.x, point.y];
    };
    const onDown = (event: PointerEvent): void => {
      if (disabled || event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      this.#drag = {
        from: pointOf(event),
        start: position,
        now: position,
        resizes: (event.target as Element).localName === 'circle',
      };
    };
    const onMove = (event: PointerEvent): void => {
      const drag = this.#drag;
      if (!drag) return;
      const [toX, toY] = pointOf(event);
      const [across, down] = [toX - drag.from[0], toY - drag.from[1]];
      const slope = box.height / box.width;
      drag.now = moved(
        drag.start,
        drag.resizes ? { width: (2 * (across + down * slope)) / (1 + slope ** 2) } : { x: across, y: down },
      );
      this.#host.requestUpdate();
    };
    const onEnd = ({ type }: PointerEvent): void => {
      const drag = this.#drag;
      this.#drag = undefined;
      this.#host.requestUpdate();
      if (drag && type === 'pointerup' && drag.now !== drag.start) change({ ...choice, position: drag.now });
    };
    const onKey = (event: KeyboardEvent): void => {
      const step = KEY_STEPS.get(event.key);
      if (!step || disabled || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      change({ ...choice, position: moved(position, step, event.shiftKey && !step.width ? LARGE_STEP : STEP) });
    };
    const scale = panelSize.width / panel.box.width;
    return html`<svg
      part="logo-panel"
      viewBox="${-grip} ${-grip} ${panelSize.width + 2 * grip} ${panelSize.height + 2 * grip}"
      role="application"
      tabindex=${disabled ? -1 : 0}
      aria-label=${t(say('moveLogo'))}
      @pointerdown=${onDown}
      @pointermove=${onMove}
      @pointerup=${onEnd}
      @pointercancel=${onEnd}
      @keydown=${onKey}
    >
      <path d=${panel.outline} transform="scale(${scale}) translate(${-panel.box.x} ${-panel.box.y})" />
      <rect x=${x - width / 2} y=${y - height / 2} width=${width} height=${height} />
      <circle cx=${x + width / 2} cy=${y + height / 2} r=${grip} />
    </svg>`;
  }
}
