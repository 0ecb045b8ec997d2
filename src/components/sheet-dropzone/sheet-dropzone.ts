import { type CSSResultGroup, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { JsonSource } from '../../api/load-json.js';
import { asBobbinError } from '../../common/errors.js';
import { recordRows, type SheetRecord } from '../../sheet/model/records.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Workbook } from '../../sheet/model/workbook.js';
import { gridStyles } from '../internal/grid/styles.js';
import { DropzoneElement, type FormState } from '../internal/dropzone/dropzone-element.js';
import type { DownloadEvents, UploadEvents } from '../internal/element/events.js';
import { workbookStyles } from '../internal/workbook-view/styles.js';
import { type WorkbookDetail, WorkbookView } from '../internal/workbook-view/workbook-view.js';
import { dropHint } from './file-rules.js';
import { ImporterSlot, sameSetting } from './importer-slot.js';
import type { ChangeDetail, Problem } from './importer.js';
import { OptionsPanel } from './options-panel.js';
import { fileOfPastedCells } from './pasted-cells.js';
import { say } from './phrases.js';
import { SheetIntake } from './sheet-intake.js';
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
 * @csspart schema - The columns that a schema expects, shown before there is a file.
 * @csspart summary - How the import stands.
 * @csspart problems - The list of what to fix.
 * @cssprop --bobbin-grid-height - The most that the grid grows to, where the element has no height of its own.
 */
export class SheetDropzone extends DropzoneElement<SheetDropzoneEvents> {
  static override styles: CSSResultGroup = [DropzoneElement.styles, gridStyles, workbookStyles, sheetDropzoneStyles];

  /** A Table Schema to import by: its URL, its JSON or the object. */
  @property() schema?: JsonSource;

  /** The page's own checks of the records. They need a `schema`. */
  @property({ attribute: false }) checks?: unknown;

  /** What the form or `action` is given. The default is `json` with a schema, and otherwise `file`. */
  @property({ attribute: 'submit-as' }) submitAs?: 'file' | 'json' | 'csv' | 'xlsx';

  /** The file types to take, as for a file input: `.csv,.xlsx`. */
  @property() accept?: string;

  /** The largest file to take: bytes, or a size such as `5MB`. */
  @property({ attribute: 'max-size' }) maxSize?: string | number;

  /** A language tag, such as `en-GB`, that settles dates and numbers in a text file where the file does not. */
  @property() locale?: string;

  /** The last that `bobbin-change` told of, and that was uploaded. */
  #announced?: ChangeDetail;
  #uploaded?: FormState['value'];

  readonly #options = new OptionsPanel(this);

  readonly #view: WorkbookView = new WorkbookView(this, {
    t: (phrase) => this.t(phrase),
    disabled: () => this.inactive,
    lang: () => this.locale || this.language.wording.lang,
    sheetChosen: () => this.#view.growing || this.#intake.reopen(),
  });

  readonly #imports: ImporterSlot = new ImporterSlot({
    element: this,
    t: (phrase) => this.t(phrase),
    inactive: () => this.inactive,
    change: (label, work) => this.#intake.change(label, work),
    download: (label, work) =>
      void this.jobs.run({
        key: 'download',
        label,
        leaves: this.workbook ? 'done' : 'idle',
        work,
        finish: ({ file, warnings }) => this.offer(file, warnings),
      }),
  });

  readonly #intake: SheetIntake = new SheetIntake({
    element: this,
    jobs: this.jobs,
    view: this.#view,
    imports: this.#imports,
    started: () => {
      if (!this.workbook || this.formState().value !== this.#intake.file) this.#forgetUpload();
      this.syncForm();
    },
    finished: (loaded) => this.#announce(loaded),
  });

  /** The workbook, once all of it has been read. */
  get workbook(): Workbook | undefined {
    return this.#intake.workbook;
  }

  /** The sheet on show, which the records come from. */
  get currentSheet(): Sheet | undefined {
    return this.workbook && this.#view.sheet;
  }

  /** The rows below the header as objects: by field name with a schema, and otherwise by column title. */
  get records(): SheetRecord[] {
    return this.#intake.result?.records ?? [];
  }

  /** For each of `records`, the number that a spreadsheet program shows beside its row. */
  get rows(): number[] {
    const { result, importing } = this.#intake;
    const sheet = result && this.#view.sheet;
    if (!sheet) return [];
    return importing
      ? (this.#imports.importer?.rows ?? [])
      : Array.from(recordRows(sheet, sheet.header()), (row) => row + 1);
  }

  /** What the visitor has yet to fix. Without a schema there is nothing. */
  get problems(): Problem[] {
    return this.#intake.result?.problems ?? [];
  }

  /** Reads a file, as if it had been dropped. */
  load(file: Blob): Promise<WorkbookDetail> {
    return this.#intake.read(file);
  }

  protected forgetFile(): void {
    this.#intake.forget();
  }

  protected formState(): FormState {
    return this.#intake.formState;
  }

  protected override fileFromPaste(data: DataTransfer): File | undefined {
    // Someone who pastes into the table does not mean to replace it.
    const inTable = this.shadowRoot?.activeElement?.closest('.panel');
    return inTable ? undefined : fileOfPastedCells(data, this.t(say('pasted')));
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    const differs = (name: 'schema' | 'checks' | 'locale' | 'submitAs'): boolean =>
      changed.has(name) && !sameSetting(changed.get(name), this[name]);
    const intake = this.#intake;
    // A load that has only just begun takes the new values by itself.
    const file = this.#view.workbook && intake.file;
    if (file && differs('locale') && intake.text && !intake.importing) void intake.read(file, {});
    else if (file && (differs('schema') || differs('checks') || differs('locale'))) intake.reopen();
    else if (file && differs('submitAs')) void intake.change(say('preparing'));
    if (differs('schema')) this.#prepareImporter();
  }

  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
    if (!this.#announced || this.#intake.result || this.state === 'busy') return;
    this.#announced = undefined;
    if (!this.workbook) this.emit('bobbin-change', { records: [], problems: [] });
  }

  protected override render(): TemplateResult {
    const view = this.#view;
    const { file, filename, importing, warnings } = this.#intake;
    const { importer } = this.#imports;
    return html`<div class="frame">
      ${this.renderDropArea({
        prompt: say('prompt'),
        hint: dropHint(this.accept, this.maxSize),
        accept: this.accept,
        filename: file && (filename || this.t(say('unnamed'))),
      })}
      ${this.#renderBar()}${this.renderWarnings(warnings)}${this.#options.render(this.#intake, view, this.t, this.inactive)}
      ${view.renderPanel(importing && !view.growing ? importer?.render() : undefined)}
      ${file || !this.schema ? nothing : html`<div class="offer">${importer?.render()}</div>`}
    </div>`;
  }

  #renderBar(): TemplateResult {
    const { summary } = this.#view;
    const { file, workbook, resume } = this.#intake;
    const busy = this.state === 'busy';
    return html`<div class=${workbook ? 'bar' : 'bar reading'}>
      ${this.#view.renderTabs()}
      ${workbook && summary ? html`<span class="summary">${this.t(summary)}</span>` : nothing}
      ${this.renderStatus(summary)}
      ${resume && !busy ? html`<button type="button" part="button" ?disabled=${this.inactive} @click=${resume}>${this.t(say('again'))}</button>` : nothing}
      ${file && !this.schema ? this.#view.renderSearch() : nothing}
      ${file ? this.#options.renderButton(this.t, this.inactive) : nothing}
    </div>`;
  }

  /** Loaded ahead of a file, to offer the blank one and to show a bad schema at once. */
  #prepareImporter(): void {
    const { schema } = this;
    if (!this.#intake.file) this.jobs.error = undefined;
    this.#imports.for(schema).catch((thrown: unknown) => {
      if (sameSetting(schema, this.schema) && this.state !== 'busy' && !this.jobs.error)
        this.jobs.fail(asBobbinError(thrown));
    });
  }

  #announce(loaded?: WorkbookDetail): void {
    const { result } = this.#intake;
    // The update that the job's end asked for may have run before its result was kept.
    this.requestUpdate();
    if (loaded?.workbook.warnings.some(({ code }) => code.startsWith('ambiguous-'))) this.#options.show(true);
    if (loaded) this.emit('bobbin-load', loaded);
    // A listener may have cleared the element or given it another file.
    if (result && result === this.#intake.result) this.emit('bobbin-change', (this.#announced = result));
    const { value } = this.formState();
    if (this.state !== 'busy' && value !== this.#uploaded && this.uploadIfAsked()) this.#uploaded = value;
    this.syncForm();
  }

  #forgetUpload(): void {
    this.uploads.forget();
    this.jobs.cancelled = false;
    this.#uploaded = undefined;
  }
}
