import { type CSSResultGroup, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { JsonSource } from '../../api/load-json.js';
import { prepareReader } from '../../api/read-workbook.js';
import { asBobbinError } from '../../common/errors.js';
import { lazily } from '../../pool/lazily.js';
import type { Problem } from '../../sheet/import/problems/issue.js';
import type { Check } from '../../sheet/import/problems/own-checks.js';
import type { RowOptions } from '../../sheet/import/rows/choose-rows.js';
import type { SheetRecord } from '../../sheet/model/records.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Workbook } from '../../sheet/model/workbook.js';
import { button } from '../internal/controls/button.js';
import { DropzoneElement } from '../internal/dropzone/dropzone-element.js';
import type { DownloadEvents, UploadEvents } from '../internal/element/events.js';
import { sameSetting } from '../internal/element/same-setting.js';
import type { FormState } from '../internal/form/form-control-element.js';
import type { ChangeDetail } from '../internal/importer/import-host.js';
import { workbookStyles } from '../internal/workbook-view/styles.js';
import { type WorkbookDetail, WorkbookView } from '../internal/workbook-view/workbook-view.js';
import { DroppedSheet, type FileWork } from './dropped-sheet.js';
import { dropHint } from './file-rules.js';
import { ImporterLoader } from './importer-loader.js';
import { OptionsSection } from './options-section.js';
import { fileOfPastedCells } from './pasted-cells.js';
import { say } from './phrases.js';
import { sheetDropzoneStyles } from './styles.js';

interface SheetDropzoneEvents extends UploadEvents, DownloadEvents {
  'bobbin-load': WorkbookDetail;
  'bobbin-change': ChangeDetail;
}

/**
 * Takes a spreadsheet and shows it. With a `schema`, it matches the columns and has the visitor fix the values.
 *
 * @tagname sheet-dropzone
 * @fires {CustomEvent<WorkbookDetail>} bobbin-load - The whole file has been read.
 * @fires {CustomEvent<ChangeDetail>} bobbin-change - The records have changed: after reading, matching, a fix or removal.
 * @fires {CustomEvent<DownloadDetail>} bobbin-download - The blank file or the problem rows are ready. The file is saved unless this is prevented.
 * @csspart grid - The grid.
 * @csspart header - A column letter or row number.
 * @csspart cell - A cell.
 * @csspart title - A cell of the header row.
 * @csspart tabs - The list of sheet tabs.
 * @csspart tab - A sheet's tab.
 * @csspart selected-tab - The tab of the sheet on show.
 * @csspart search - The search field.
 * @csspart options - The panel with encoding, separator and header row.
 * @csspart select - A menu in that panel.
 * @csspart rows - The rows that are hidden or left out.
 * @csspart schema - The columns that a schema expects, shown before there is a file.
 * @csspart summary - How the import stands.
 * @csspart problems - The list of what to fix.
 * @cssprop --bobbin-grid-height - The most that the grid grows to, where the element has no height of its own.
 */
export class SheetDropzone extends DropzoneElement<SheetDropzoneEvents, FileWork> {
  static override styles: CSSResultGroup = [DropzoneElement.styles, workbookStyles, sheetDropzoneStyles];

  /** A Table Schema to import by: its URL, its JSON or the object. */
  @property() schema?: JsonSource;

  /** The page's own checks of the records. They need a `schema`. */
  @property({ attribute: false }) checks?: Check | readonly Check[];

  /** What the form or `action` is given. The default is `json` with a schema, and otherwise `file`. */
  @property({ attribute: 'submit-as' }) submitAs?: 'file' | 'json' | 'csv' | 'xlsx';

  /** The file types to take, as for a file input: `.csv,.xlsx`. */
  @property() accept?: string;

  /** The largest file to take: bytes, or a size such as `5MB`. */
  @property({ attribute: 'max-size' }) maxSize?: string | number;

  /** A language tag, such as `en-GB`: how dates and numbers are shown, and read where a text file leaves a doubt. */
  @property() locale?: string;

  /** Keeps matches and value choices in this browser for the next file, and unfinished work through a reload of the tab. */
  @property({ type: Boolean }) remember = false;

  /** Whether unfinished work is being kept. Unset until `remember` is. */
  #isKept?: boolean;

  /** The detail of the last `bobbin-change`. */
  #announced?: ChangeDetail;
  #comparingChecks?: { controller: AbortController; done: Promise<unknown> };

  readonly #options = new OptionsSection(this);

  readonly #view: WorkbookView = new WorkbookView(this, {
    t: (phrase) => this.t(phrase),
    disabled: () => this.inactive,
    lang: () => this.locale || this.language.locale,
    sheetChosen: () => this.#view.growing || this.#dropped.reopen(),
  });

  readonly #importers: ImporterLoader = new ImporterLoader({
    element: this,
    t: (phrase) => this.t(phrase),
    inactive: () => this.inactive,
    change: (label, work) => this.#dropped.change(label, work),
    download: (label, work) =>
      void this.jobs.run({
        key: 'download',
        label,
        leaves: this.workbook ? 'done' : 'idle',
        work,
        finish: ({ file, warnings }) => this.offer(file, warnings),
      }),
  });

  readonly #dropped: DroppedSheet = new DroppedSheet({
    element: this,
    jobs: this.jobs,
    view: this.#view,
    importers: this.#importers,
    started: (mayReturn) => {
      const isSameFile = this.workbook && this.formState().value === this.#dropped.file;
      if (!mayReturn && !isSameFile) this.#forgetUpload();
      this.syncForm();
    },
    finished: (loaded) => this.#announce(loaded),
  });

  constructor() {
    super();
    prepareReader(false);
    this.onFirstSignOfUse(() => prepareReader(true));
  }

  /** The workbook, once all of it has been read. */
  get workbook(): Workbook | undefined {
    return this.#dropped.workbook;
  }

  /** The sheet on show, which the records come from. */
  get currentSheet(): Sheet | undefined {
    return this.workbook && this.#view.sheet;
  }

  /** The rows below the header as objects: by field name with a schema, and otherwise by column title. */
  get records(): SheetRecord[] {
    return this.#dropped.result?.detail.records ?? [];
  }

  /** For each of `records`, the number that a spreadsheet program shows beside its row. */
  get rows(): number[] {
    return this.#dropped.result?.rows.map((row) => row + 1) ?? [];
  }

  /** Whether the visitor has yet to say if the file's hidden rows count. Until then they are among `records`. */
  get asksAboutRows(): boolean {
    return this.#dropped.asksAboutRows;
  }

  /** What the visitor has yet to fix. Without a schema there is nothing. */
  get problems(): Problem[] {
    return this.#dropped.result?.detail.problems ?? [];
  }

  /** Reads a file, as if it had been dropped. */
  load(file: Blob): Promise<WorkbookDetail> {
    return this.#dropped.read(file);
  }

  protected heldFile(): { file: File; work: FileWork } | undefined {
    const { file, work } = this.#dropped;
    return file && { file: file as File, work };
  }

  protected loadWith(file: File, work: FileWork): Promise<unknown> {
    return this.#dropped.read(file, work);
  }

  protected forgetFile(): void {
    this.#dropped.forget();
  }

  protected formState(): FormState {
    return this.#dropped.formState;
  }

  protected override fileFromPaste(data: DataTransfer): File | undefined {
    // Someone who pastes into the table does not mean to replace it.
    const inTable = this.shadowRoot?.activeElement?.closest('.sheet');
    return inTable ? undefined : fileOfPastedCells(data, this.t(say('pasted')));
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    const differs = (name: 'schema' | 'checks' | 'locale' | 'submitAs'): boolean =>
      changed.has(name) && !sameSetting(changed.get(name), this[name]);
    const dropped = this.#dropped;
    const isNew = differs('schema') || differs('checks') || differs('locale');
    if (differs('schema')) this.#prepareImporter();
    if (differs('schema') && !dropped.file && dropped.awaitingSchema) void dropped.read(dropped.awaitingSchema);
    else if (!dropped.file || (!dropped.workbook && !this.hasUpdated)) return;
    else if ((isNew || differs('submitAs')) && dropped.restartLoad()) return;
    else if (differs('locale') && dropped.textSettings) dropped.reread({});
    else if (isNew) dropped.reopen();
    else if (differs('submitAs')) void dropped.change(say('preparing'));
    else if (changed.has('checks')) this.#compareChecks();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    await this.#comparingChecks?.done;
    return isSettled;
  }

  /**
   * Functions with the same text may have closed over other values, but a framework also makes them anew on each render.
   * So they are tried unseen: announcing every new one would have the page render, and pass another, without end.
   */
  #compareChecks(): void {
    this.#comparingChecks?.controller.abort();
    const controller = new AbortController();
    const { signal } = controller;
    const compare = async (): Promise<void> => {
      const isOutOfDate = await this.#importers.current?.session?.isOutOfDate(signal).catch(() => true);
      if (isOutOfDate && !signal.aborted) this.#dropped.reopen();
    };
    this.#comparingChecks = { controller, done: compare() };
  }

  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
    if (this.remember && this.#isKept === undefined) void this.#keepUnfinishedWork();
    if (!this.#announced || this.#dropped.result || this.state === 'busy') return;
    this.#announced = undefined;
    if (!this.workbook) this.emit('bobbin-change', { records: [], problems: [] });
  }

  protected override render(): TemplateResult {
    const view = this.#view;
    const { file, filename, importing, warnings } = this.#dropped;
    const importer = this.#importers.current;
    return html`<div class="frame">
      ${this.renderDropArea({
        prompt: say('prompt'),
        hint: dropHint(this.accept, this.maxSize),
        accept: this.accept,
        filename: file && (filename || this.t(say('unnamed'))),
      })}
      ${this.#renderBar()}${this.renderWarnings(warnings)}${this.#options.render(this.#dropped, view, this.t, this.inactive)}
      ${this.#isKept === false && this.remember ? html`<p class="notice">${this.t(say('notKept'))}</p>` : nothing}
      ${this.#renderRows()} ${view.renderSheet(importing && !view.growing ? importer?.render() : undefined)}
      ${file || !this.schema ? nothing : html`<div class="offer">${importer?.render()}</div>`}
    </div>`;
  }

  #renderRows(): TemplateResult | typeof nothing {
    const dropped = this.#dropped;
    if (!dropped.result || !dropped.rowsView) return nothing;
    const choose = (options: RowOptions): void => dropped.chooseRows(options);
    return dropped.rowsView({
      result: dropped.result,
      options: dropped.sheetWork,
      t: this.t,
      disabled: this.inactive,
      choose,
    });
  }

  #renderWayBack(): TemplateResult | typeof nothing {
    const { replaced, workbook } = this.#dropped;
    if (!replaced || !workbook) return nothing;
    const label = say('backTo', { name: (replaced.file as File).name ?? this.t(say('unnamed')) });
    return button(this.t(label), () => this.#dropped.read(replaced.file, replaced.work), { disabled: this.inactive });
  }

  #renderBar(): TemplateResult {
    // An import counts its records, which the sheet's count of rows would seem to contradict.
    const summary = this.#dropped.importing ? undefined : this.#view.summary;
    const { file, workbook, resume } = this.#dropped;
    const busy = this.state === 'busy';
    return html`<div class=${workbook ? 'bar' : 'bar reading'}>
      ${this.#view.renderTabs()}
      ${workbook && summary ? html`<span class="summary">${this.t(summary)}</span>` : nothing}
      ${this.renderStatus(summary)}
      ${resume && !busy ? button(this.t(say('again')), resume, { disabled: this.inactive }) : nothing}
      ${this.#renderWayBack()} ${file && !this.schema ? this.#view.renderSearch() : nothing}
      ${file ? this.#options.renderButton(this.t, this.inactive) : nothing}
    </div>`;
  }

  /** Loaded ahead of a file, to offer the blank one and to show a bad schema at once. */
  #prepareImporter(): void {
    const { schema } = this;
    if (!this.#dropped.file) this.jobs.error = undefined;
    this.#importers.load(schema).catch((thrown: unknown) => {
      const isWanted = sameSetting(schema, this.schema) && asBobbinError(thrown).code !== 'aborted';
      if (isWanted && this.state !== 'busy' && !this.jobs.error) this.jobs.fail(asBobbinError(thrown));
    });
  }

  #announce(loaded?: WorkbookDetail): void {
    const { result } = this.#dropped;
    if (loaded?.workbook.warnings.some(({ code }) => code.startsWith('ambiguous-'))) this.#options.show(true);
    if (loaded) this.emit('bobbin-load', loaded);
    // A listener may have cleared the element or given it another file.
    if (result && result === this.#dropped.result) this.emit('bobbin-change', (this.#announced = result.detail));
    if (loaded && !this.uploads.has(this.formState().value)) this.#forgetUpload();
    if (this.state !== 'busy')
      this.valueChanged({ afterPause: !loaded, waits: this.#importers.current?.session?.isTyped });
    this.syncForm();
  }

  async #keepUnfinishedWork(): Promise<void> {
    const report = (isKept: boolean): void => {
      this.#isKept = isKept;
      this.requestUpdate();
    };
    this.#isKept = true;
    await lazily(import('./unfinished-work.js')).then(
      ({ keepUnfinishedWork }) => keepUnfinishedWork(this, () => this.heldFile(), report),
      () => report(false),
    );
  }

  #forgetUpload(): void {
    this.uploads.forget();
    this.jobs.cancelled = false;
  }
}
