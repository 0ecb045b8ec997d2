import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { MergePlan } from '../../api/merge/plan.js';
import { type PlayerPictures, previewPlayer } from '../../api/merge/preview-player.js';
import { asBobbinError } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import type { Player } from '../../design/merge/players.js';
import { type Picture, PreviewViewer } from '../design-dropzone/preview-viewer.js';
import type { ObjectUrls } from '../shared/object-urls.js';
import type { Translate } from '../shared/status-view.js';
import { say } from './phrases.js';

/** The menu lists this many players to each side of the one on show, and the first and the last. */
const MENU_REACH = 100;
const KEPT_PLAYERS = 12;

/** Pages through pictures of the players. Drawing them is no job of the element's: a download does not wait for it. */
export class PlayerPager {
  readonly #host: ReactiveControllerHost;
  readonly #urls: ObjectUrls;
  readonly #viewer: PreviewViewer;
  #open?: { plan: MergePlan; signal: AbortSignal; drawn: Map<Player, PlayerPictures>; isDrawing: boolean };
  #index = 0;
  /** It stays on show, dimmed, until the next is drawn, so that the page does not jump. */
  #shown?: { player: Player; pictures: PlayerPictures };
  #failure?: Phrase;

  constructor(host: ReactiveControllerHost, urls: ObjectUrls) {
    this.#host = host;
    this.#urls = urls;
    this.#viewer = new PreviewViewer(host, () => this.#fail(say('pictureBlocked')));
  }

  /** `signal` ends the drawing. */
  open(plan: MergePlan, signal: AbortSignal): void {
    if (plan.design !== this.#open?.plan.design) {
      this.#shown = undefined;
      this.#viewer.reset();
      this.#viewer.index = mostPersonalView(plan);
    }
    this.#open = { plan, signal, drawn: new Map(), isDrawing: false };
    this.#go(this.#index < plan.players.length ? this.#index : 0);
  }

  close(): void {
    this.#open = this.#shown = this.#failure = undefined;
    this.#index = 0;
  }

  render(t: Translate, disabled: boolean): TemplateResult | typeof nothing {
    if (!this.#open) return nothing;
    const { players } = this.#open.plan;
    const index = this.#index;
    const player = players[index]!;
    const place = { position: index + 1, total: players.length };
    const isCurrent = this.#shown?.player === player;
    const step = (by: number, label: Phrase, sign: string): TemplateResult =>
      html`<button
        type="button"
        class="step"
        part="button"
        title=${t(label)}
        aria-label=${t(label)}
        ?disabled=${disabled || players.length < 2}
        @click=${() => this.#go((this.#index + by + players.length) % players.length)}
      >
        ${sign}
      </button>`;
    const listed = [0, ...Array.from({ length: 2 * MENU_REACH }, (_, at) => index - MENU_REACH + at), place.total - 1];
    const option = (at: number): TemplateResult =>
      html`<option value=${at} .selected=${live(at === index)}>
        ${t(say('playerOption', { player: nameOf(players[at]!), size: players[at]!.size }))}
      </option>`;

    return html`<div class="pager" part="pager">
        ${step(-1, say('previous'), '‹')}
        <select
          aria-label=${t(say('player'))}
          ?disabled=${disabled}
          @change=${({ target }: Event) => this.#go(Number((target as HTMLSelectElement).value))}
        >
          ${[...new Set(listed)].filter((at) => at in players).map(option)}
        </select>
        ${step(1, say('next'), '›')}
        <span>${t(say('position', place))}</span>
        ${isCurrent || this.#failure ? nothing : html`<span class="spinner" title=${t(say('drawing'))}></span>`}
      </div>
      <div role="status" class=${this.#failure ? 'notice' : 'visually-hidden'}>
        ${t(this.#failure ?? (isCurrent ? say('shown', { ...place, player: nameOf(player) }) : say('drawing')))}
      </div>
      <div class=${isCurrent ? 'pictures' : 'pictures stale'}>
        ${this.#shown ? this.#viewer.render(this.#pictures(t), t, disabled) : nothing}
        ${
          this.#shown || this.#failure
            ? nothing
            : html`<div class="toolbar"></div>
                <div class="stage"></div>`
        }
      </div>`;
  }

  #pictures(t: Translate): Picture[] {
    const { player, pictures } = this.#shown!;
    const who = { player: nameOf(player), size: player.size };
    return [
      ...pictures.views.map(({ name, blob }) => ({ name, blob, phrase: say('viewOf', { ...who, view: name }) })),
      { name: t(say('printFile')), blob: pictures.printFile, phrase: say('printFileOf', who) },
    ].map(({ name, blob, phrase }, view) => ({
      name,
      url: this.#urls.shown(`view:${view}`, blob),
      description: t(phrase),
    }));
  }

  #go(index: number): void {
    this.#index = index;
    this.#failure = undefined;
    this.#host.requestUpdate();
    void this.#draw();
  }

  #fail(phrase: Phrase): void {
    this.#failure = phrase;
    this.#host.requestUpdate();
  }

  /** A drawing is left to finish when the visitor pages on, since stopping it would end the workers that the next needs. */
  async #draw(): Promise<void> {
    const open = this.#open!;
    const { plan, signal, drawn } = open;
    const player = plan.players[this.#index]!;
    const pictures = drawn.get(player);
    if (pictures) this.#shown = { player, pictures };
    else if (!plan.kit.frames.has(player.size)) this.#failure = say('notDrawn');
    if (pictures || this.#failure || open.isDrawing || signal.aborted) return;

    open.isDrawing = true;
    try {
      drawn.set(player, await previewPlayer(plan, player, signal));
      if (drawn.size > KEPT_PLAYERS) drawn.delete(drawn.keys().next().value!);
      open.isDrawing = false;
      if (!signal.aborted) this.#go(this.#index);
    } catch (thrown) {
      open.isDrawing = false;
      if (!signal.aborted) this.#fail(asBobbinError(thrown).phrase);
    }
  }
}

function nameOf({ listed, row }: Player): string {
  return listed.filter(Boolean).join(' ') || String(row);
}

/** The view with the most placeholders, which is mostly the back. */
function mostPersonalView({ design, kit }: MergePlan): number {
  const counts = design.catalogEntry.views.map(({ panels }) =>
    kit.panels.reduce((sum, { name, slots }) => sum + (Object.hasOwn(panels, name) ? slots.length : 0), 0),
  );
  return Math.max(0, counts.indexOf(Math.max(...counts)));
}
