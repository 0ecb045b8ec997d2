import { type CSSResultGroup, html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { MergePlan } from '../../api/merge/plan.js';
import { asBobbinError } from '../../common/errors.js';
import { unlessAborted } from '../../common/signals.js';
import type { PrintOptions } from '../../garment/catalog/catalog.js';
import type { Design } from '../../garment/design/design.js';
import { MergeError } from '../../garment/print/merge-error.js';
import type { MergeProblem, PlanOptions, RosterRecord } from '../../garment/print/options.js';
import { metresOf } from '../../garment/print/roll.js';
import { downloadButton, downloadStyles } from '../internal/controls/download-button.js';
import { BobbinElement } from '../internal/element/bobbin-element.js';
import type { DownloadDetail, DownloadEvents, UploadDetail, UploadEvents } from '../internal/element/events.js';
import { FormControlElement, type FormState } from '../internal/form/form-control-element.js';
import { previewStyles } from '../internal/preview-viewer/styles.js';
import { loadMerging } from './load-merging.js';
import { say } from './phrases.js';
import { PlayerPager } from './player-pager.js';
import { type Inputs, Sources } from './sources.js';
import { rosterMergeStyles } from './styles.js';
import { firstOf, needsView, problemsView } from './views.js';

const PLAN_OPTIONS = ['format', 'layout', 'rollWidth', 'dpi', 'mirror', 'cutLine', 'liveText', 'cleanPanels'] as const;

/** Without the attribute, the catalogue decides. */
const onOrOff = (text: string | null): boolean | undefined => (text === null ? undefined : text !== 'false');

/**
 * Makes a print file for every player from a design and a roster. It waits for both, checks them against each other,
 * and shows each player's garment before the download. With a `name`, in a form, its value is the zip.
 *
 * @tagname roster-merge
 * @fires {CustomEvent<DownloadDetail>} bobbin-download - The zip is ready. It is saved unless this is prevented, or there is an `action`.
 * @slot - Replaces the button's text.
 * @csspart sources - How the design and the roster stand.
 * @csspart problems - What must be fixed before printing.
 * @csspart pager - The choice of player.
 * @csspart tabs - The list of views.
 * @csspart tab - A view's tab.
 * @csspart selected-tab - The tab of the view on show.
 * @csspart stage - The frame around the preview.
 * @csspart preview - The preview's picture.
 * @csspart spinner - Turns in the button while the files are made.
 * @cssprop --bobbin-preview-height - The greatest height of the preview.
 */
export class RosterMerge extends FormControlElement<DownloadEvents & UploadEvents> {
  static override styles: CSSResultGroup = [BobbinElement.styles, downloadStyles, previewStyles, rosterMergeStyles];

  /** The id of a `<design-dropzone>`, or as a property also a design from `readDesign`. */
  @property() design?: string | Design;

  /** The id of a `<sheet-dropzone>`, or as a property also the records. */
  @property() roster?: string | readonly RosterRecord[];

  /** The zip's name. */
  @property() filename?: string;

  /** `svg`, `pdf` or `png`. This and the next five default to the product's `print`. */
  @property() format?: PrintOptions['format'];
  /** `player`: a file each. `order`: one PDF with a page for each garment. `roll`: one PDF of packed pieces. */
  @property() layout?: PrintOptions['layout'];
  /** The printable width of the roll, in mm. */
  @property({ type: Number, attribute: 'roll-width' }) rollWidth?: number;
  /** The resolution of a PNG. */
  @property({ type: Number }) dpi?: number;
  /** Flips each page from left to right. `false` overrules the catalogue. */
  @property({ converter: onOrOff }) mirror?: boolean;
  /** Adds each cut line in the spot ink `CutContour`. `false` overrules the catalogue. */
  @property({ converter: onOrOff, attribute: 'cut-line' }) cutLine?: boolean;
  /** In SVG, keeps text in the catalogue's fonts editable, in place of outlines. The printer then needs those fonts. */
  @property({ type: Boolean, attribute: 'live-text' }) liveText = false;
  /** Hides the pattern's lines and notes inside the seams. `false` prints them over the artwork. */
  @property({ converter: (text) => text !== 'false', attribute: 'clean-panels' }) cleanPanels = true;

  readonly #pager = new PlayerPager(this, this.urls);
  readonly #sources = new Sources(this, (inputs) => this.#startOver(inputs));
  /** The checks of the present design and roster. The visitor did not start them, so they get no Cancel button. */
  #planning?: { controller: AbortController; plan: Promise<MergePlan> };
  #plan?: MergePlan;
  /** The zip of the present plan, once it is made. */
  #zip?: File;
  #rollLength?: number;
  /** The options that the present plan was made with. */
  #plannedWith = '';

  /** With the layout `roll`, how many mm of it the order takes. It is known once the files are made. */
  get rollLength(): number | undefined {
    return this.#rollLength;
  }

  get #options(): PlanOptions {
    return Object.fromEntries(PLAN_OPTIONS.map((name) => [name, this[name] ?? undefined]));
  }

  /** What keeps the files from being made, such as an unknown size, each with its `row`. */
  get problems(): MergeProblem[] {
    return this.#plan?.problems.map((each) => ({ ...each, message: this.t(each.phrase) })) ?? [];
  }

  /**
   * Makes the zip and saves it. With `action` it sends it, and the result also has the server's answer. It waits for a
   * design or roster that is still being read.
   */
  download(): Promise<DownloadDetail & Partial<UploadDetail>> {
    this.uploads.forget();
    return this.#makeZip(async (file, { warnings }) => {
      const detail = this.offer(file, warnings, { key: 'zip', save: !this.action });
      return this.action ? { ...detail, ...(await this.uploads.start(file)) } : detail;
    });
  }

  #makeZip<Result>(use: (file: File, plan: MergePlan) => Result | Promise<Result>): Promise<Result> {
    return this.jobs.run({
      label: say('making'),
      work: async (options) => {
        const { signal } = options;
        // Properties that were only just set count too.
        await this.updateComplete;
        const inputs = await this.#sources.ready(signal);
        const planning = (this.#planning ??= this.#prepare(inputs));
        // Files of a design or roster that has since been replaced must not be handed out.
        const stop = (): void => {
          this.jobs.cancel();
          this.jobs.cancelled = false;
        };
        planning.controller.signal.addEventListener('abort', stop);
        try {
          const plan = await unlessAborted(planning.plan, signal);
          const [{ writeZip }, { lang }] = await Promise.all([loadMerging(), this.language.settled()]);
          const onRollLength = (length: number): void => void (this.#rollLength = length);
          return {
            plan,
            file: this.#zip ?? (await writeZip(plan, { ...options, filename: this.filename, lang, onRollLength })),
          };
        } finally {
          planning.controller.signal.removeEventListener('abort', stop);
        }
      },
      finish: ({ plan, file }) => {
        if (this.#isInForm) this.#zip = file;
        this.syncForm();
        return use(file, plan);
      },
    });
  }

  get #isInForm(): boolean {
    return !!this.form && (!!this.name || this.required);
  }

  protected formState(): FormState | undefined {
    if (!this.#isInForm) return undefined;
    const { needs, inputs } = this.#sources;
    const fault = this.#plan?.problems[0]?.phrase ?? this.jobs.error?.phrase;
    const unmade = fault ?? say(this.jobs.cancelled ? 'notMade' : 'making');
    const missing = needs.find(({ status }) => status !== 'ready')?.phrase;
    return { value: this.#zip ?? null, problem: inputs && !this.#zip ? unmade : undefined, missing };
  }

  protected get mainControl(): HTMLElement | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('.head button') ?? undefined;
  }

  /** A form's data is read at once when it is sent, so the zip has to be there by then. */
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
    const isWanted = this.#isInForm && !this.#zip && this.#plan?.problems.length === 0;
    if (isWanted && this.state !== 'busy' && !this.jobs.error && !this.jobs.cancelled)
      void this.#makeZip(() => undefined);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (changed.has('filename')) this.#zip = undefined;
    if (changed.has('design') || changed.has('roster')) this.#sources.refresh();
    if (this.#sources.inputs && this.#plannedWith !== JSON.stringify(this.#options))
      this.#startOver(this.#sources.inputs);
  }

  protected override render(): TemplateResult {
    const { t, inactive: disabled, action } = this;
    const { needs, inputs } = this.#sources;
    const { problems = [], warnings = [] } = this.#plan ?? {};
    const { layout = 'player', rollWidth = 0 } = this.#plan?.kit.settings ?? {};
    const length = this.#rollLength;
    const label =
      inputs && layout === 'player'
        ? say(action ? 'sendCount' : 'downloadCount', { count: (this.#plan?.players ?? inputs.records).length })
        : say(action ? 'send' : 'download');
    return html`<div class="head">
        ${needsView(needs, t)}
        ${downloadButton({
          content: html`<slot>${t(label)}</slot>`,
          busy: this.state === 'busy',
          disabled: disabled || !inputs || problems.length > 0,
          sends: Boolean(action),
          onClick: () => void this.download(),
        })}
      </div>
      <div class=${this.jobs.error instanceof MergeError ? 'visually-hidden' : ''}>
        ${this.renderStatus(length ? say('madeRoll', { metres: metresOf(length), width: rollWidth }) : say('made'))}
      </div>
      ${problemsView(problems, t)} ${this.renderWarnings(firstOf(warnings))}
      ${this.#pager.render(t, disabled || !this.#plan)}`;
  }

  #startOver(inputs?: Inputs): void {
    this.#planning?.controller.abort();
    this.#plan = this.#zip = this.#rollLength = undefined;
    this.uploads.forget();
    this.#planning = inputs && this.#prepare(inputs);
    if (this.state !== 'busy') this.jobs.reset();
    this.syncForm();
    // While a fix in the roster is checked, the last preview keeps its place.
    const [design, roster] = this.#sources.needs;
    if (!this.isConnected || design?.status !== 'ready' || roster?.status === 'missing') this.#pager.close();
  }

  #prepare({ design, records, rows }: Inputs): { controller: AbortController; plan: Promise<MergePlan> } {
    const controller = new AbortController();
    const { signal } = controller;
    const options = this.#options;
    this.#plannedWith = JSON.stringify(options);
    const plan = loadMerging().then(({ planMerge }) => planMerge(design, records, { ...options, rows, signal }));
    // A download that is waiting reports a failure itself.
    const report = (thrown: unknown): void => void (this.state === 'busy' || this.jobs.fail(asBobbinError(thrown)));
    plan.then(
      (made) => {
        if (signal.aborted) return;
        this.#pager.open((this.#plan = made), signal);
        if (made.problems.length > 0) report(new MergeError(made.problems));
      },
      (thrown: unknown) => {
        if (signal.aborted) return;
        // The button then tries again.
        this.#planning = undefined;
        report(thrown);
      },
    );
    return { controller, plan };
  }
}
