import { html, nothing, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { MergePlan } from '../../api/merge/plan.js';
import { asBobbinError } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import type { Player } from '../../garment/print/players.js';
import { button } from '../internal/controls/button.js';
import { type Choice, menu } from '../internal/controls/menu.js';
import type { Translate } from '../internal/element/language-controller.js';
import type { ObjectUrls } from '../internal/element/object-urls.js';
import { type Picture, PreviewViewer } from '../internal/preview-viewer/preview-viewer.js';
import { loadMerging } from './load-merging.js';
import { say } from './phrases.js';

/** The menu lists this many players to each side of the one on show, and the first and the last. */
const LISTED_EACH_SIDE = 100;
const KEPT_PICTURES = 24;

interface Opened {
  plan: MergePlan;
  signal: AbortSignal;
  /** By `keyOf`: a picture, or why there is none. */
  drawn: Map<string, Blob | Phrase>;
  isDrawing: boolean;
}

const keyOf = (player: number, view: number): string => `${player} ${view}`;

/** Pages through pictures of the players. They are not drawn as the element's jobs, so a download does not wait. */
export class PlayerPager implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #urls: ObjectUrls;
  readonly #viewer: PreviewViewer;
  #open?: Opened;
  #index = 0;
  /** It stays on show, dimmed, until the next is drawn, so that the page does not jump. */
  #last?: Blob;

  constructor(host: ReactiveControllerHost, urls: ObjectUrls) {
    this.#host = host;
    this.#urls = urls;
    this.#viewer = new PreviewViewer(host);
    host.addController(this);
  }

  /** `signal` ends the drawing. */
  open(plan: MergePlan, signal: AbortSignal): void {
    if (plan.design !== this.#open?.plan.design) {
      this.#last = undefined;
      this.#viewer.reset();
      this.#viewer.index = mostPersonalView(plan);
    }
    this.#open = { plan, signal, drawn: new Map(), isDrawing: false };
    this.#go(this.#index < plan.players.length ? this.#index : 0);
  }

  close(): void {
    this.#open = this.#last = undefined;
    this.#index = 0;
  }

  render(t: Translate, disabled: boolean): TemplateResult | typeof nothing {
    if (!this.#open) return nothing;
    const { players } = this.#open.plan;
    const index = this.#index;
    const player = players[index]!;
    const place = { position: index + 1, total: players.length };
    const drawn = this.#open.signal.aborted ? undefined : this.#open.drawn.get(keyOf(index, this.#viewer.index));
    const isCurrent = drawn instanceof Blob;
    const failure = isCurrent ? undefined : drawn;
    if (drawn) this.#last = isCurrent ? drawn : undefined;
    const step = (by: number, label: Phrase, sign: string): TemplateResult =>
      button(sign, () => this.#go((this.#index + by + players.length) % players.length), {
        className: 'step',
        title: t(label),
        disabled: disabled || players.length < 2,
      });
    const listed = [
      0,
      ...Array.from({ length: 2 * LISTED_EACH_SIDE }, (_, at) => index - LISTED_EACH_SIDE + at),
      place.total - 1,
    ];
    const choices = [...new Set(listed)]
      .filter((at) => at in players)
      .map((at): Choice => [
        String(at),
        t(say('playerOption', { player: nameOf(players[at]!), size: players[at]!.size })),
      ]);

    return html`<div class="pager" part="pager">
        ${step(-1, say('previous'), '‹')}
        ${menu(choices, String(index), (value) => this.#go(Number(value)), { name: t(say('player')), disabled })}
        ${step(1, say('next'), '›')}
        <span>${t(say('position', place))}</span>
      </div>
      <div role="status" class=${failure ? 'notice' : 'visually-hidden'}>
        ${t(failure ?? (isCurrent ? say('shown', { ...place, player: nameOf(player) }) : say('drawing')))}
      </div>
      <div class=${isCurrent ? 'pictures' : 'pictures stale'}>
        ${this.#viewer.render(this.#pictures(this.#open.plan, player, t), t, disabled)}
        ${drawn ? nothing : html`<span class="spinner"></span>`}
      </div>`;
  }

  hostUpdated(): void {
    if (this.#open) void this.#draw(this.#open);
  }

  /** The viewer shows one at a time, so each has the address of the last that was drawn. */
  #pictures({ design }: MergePlan, player: Player, t: Translate): Picture[] {
    const who = { player: nameOf(player), size: player.size };
    const url = this.#last && this.#urls.shown('picture', this.#last);
    return [
      ...design.catalogEntry.views.map(({ name }) => ({ name, phrase: say('viewOf', { ...who, view: name }) })),
      { name: t(say('printFile')), phrase: say('printFileOf', who) },
    ].map(({ name, phrase }) => ({ name, url, blob: this.#last, description: url ? t(phrase) : '' }));
  }

  #go(index: number): void {
    this.#index = index;
    this.#host.requestUpdate();
  }

  /**
   * Draws the view on show, and then the same of the next player. A drawing is left to finish when the visitor pages on,
   * since stopping it would end the workers that the next one needs.
   */
  async #draw(open: Opened): Promise<void> {
    const { plan, signal, drawn } = open;
    const view = this.#viewer.index;
    const index = [this.#index, this.#index + 1].find((at) => at in plan.players && !drawn.has(keyOf(at, view)));
    if (index === undefined || open.isDrawing || signal.aborted) return;
    const player = plan.players[index]!;
    open.isDrawing = true;
    const picture = plan.kit.sizes.has(player.size)
      ? loadMerging().then(({ previewPlayer }) =>
          previewPlayer(plan, player, plan.design.catalogEntry.views[view], signal),
        )
      : Promise.resolve(say('notDrawn'));
    drawn.set(keyOf(index, view), await picture.catch((thrown: unknown) => asBobbinError(thrown).phrase));
    if (drawn.size > KEPT_PICTURES) drawn.delete(drawn.keys().next().value!);
    open.isDrawing = false;
    this.#host.requestUpdate();
  }
}

function nameOf({ listed, row }: Player): string {
  return listed.filter(Boolean).join(' ') || String(row);
}

/** The view with the most placeholders, which is mostly the back. */
function mostPersonalView({ design, panels }: MergePlan): number {
  const counts = design.catalogEntry.views.map((view) =>
    panels.reduce((sum, { name, placeholders }) => sum + (Object.hasOwn(view.panels, name) ? placeholders : 0), 0),
  );
  return Math.max(0, counts.indexOf(Math.max(...counts)));
}
