import { type CSSResultGroup, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { JsonSource } from '../../api/load-json.js';
import { asBobbinError } from '../../common/errors.js';
import type { Problem } from '../../sheet/import/problems/issue.js';
import type { Check } from '../../sheet/import/problems/own-checks.js';
import { recordRows, type SheetRecord } from '../../sheet/model/records.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Workbook } from '../../sheet/model/workbook.js';
import { button } from '../internal/controls/button.js';
import { DropzoneElement, type FormState } from '../internal/dropzone/dropzone-element.js';
import type { DownloadEvents, UploadEvents } from '../internal/element/events.js';
import type { ChangeDetail } from '../internal/importer/import-host.js';
import { workbookStyles } from '../internal/workbook-view/styles.js';
import { type WorkbookDetail, WorkbookView } from '../internal/workbook-view/workbook-view.js';
import { DroppedSheet } from './dropped-sheet.js';
import { dropHint } from './file-rules.js';
import { ImporterLoader, sameSetting } from './importer-loader.js';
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
 * @csspart schema - The columns that a schema expects, shown before there is a file.
 * @csspart summary - How the import stands.
 * @csspart problems - The list of what to fix.
 * @cssprop --bobbin-grid-height - The most that the grid grows to, where the element has no height of its own.
 */
export class SheetDropzone extends DropzoneElement<SheetDropzoneEvents> {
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

  /** A language tag, such as `en-GB`, that settles dates and numbers in a text file where the file does not. */
  @property() locale?: string;

  /** The detail of the last `bobbin-change`. */
  #announced?: ChangeDetail;
  /** The value that was last sent to `action`. */
  #uploaded?: FormState['value'];

  readonly #options = new OptionsSection(this);

  readonly #view: WorkbookView = new WorkbookView(this, {
    t: (phrase) => this.t(phrase),
    disabled: () => this.inactive,
    lang: () => this.locale || this.language.wording.lang,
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
    started: () => {
      if (!this.workbook || this.formState().value !== this.#dropped.file) this.#forgetUpload();
      this.syncForm();
    },
    finished: (loaded) => this.#announce(loaded),
  });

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
    return this.#dropped.result?.records ?? [];
  }

  /** For each of `records`, the number that a spreadsheet program shows beside its row. */
  get rows(): number[] {
    const { result, importing } = this.#dropped;
    const sheet = result && this.#view.sheet;
    if (!sheet) return [];
    return importing
      ? (this.#importers.current?.rows ?? [])
      : Array.from(recordRows(sheet, sheet.header()), (row) => row + 1);
  }

  /** What the visitor has yet to fix. Without a schema there is nothing. */
  get problems(): Problem[] {
    return this.#dropped.result?.problems ?? [];
  }

  /** Reads a file, as if it had been dropped. */
  load(file: Blob): Promise<WorkbookDetail> {
    return this.#dropped.read(file);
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
    // A load that has only just begun takes the new values by itself.
    const file = this.#view.workbook && dropped.file;
    if (file && differs('locale') && dropped.textSettings && !dropped.importing) void dropped.read(file, {});
    else if (file && (differs('schema') || differs('checks') || differs('locale'))) dropped.reopen();
    else if (file && differs('submitAs')) void dropped.change(say('preparing'));
    if (differs('schema')) this.#prepareImporter();
  }

  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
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
      ${view.renderSheet(importing && !view.growing ? importer?.render() : undefined)}
      ${file || !this.schema ? nothing : html`<div class="offer">${importer?.render()}</div>`}
    </div>`;
  }

  #renderBar(): TemplateResult {
    const { summary } = this.#view;
    const { file, workbook, resume } = this.#dropped;
    const busy = this.state === 'busy';
    return html`<div class=${workbook ? 'bar' : 'bar reading'}>
      ${this.#view.renderTabs()}
      ${workbook && summary ? html`<span class="summary">${this.t(summary)}</span>` : nothing}
      ${this.renderStatus(summary)}
      ${resume && !busy ? button(this.t(say('again')), resume, { disabled: this.inactive }) : nothing}
      ${file && !this.schema ? this.#view.renderSearch() : nothing}
      ${file ? this.#options.renderButton(this.t, this.inactive) : nothing}
    </div>`;
  }

  /** Loaded ahead of a file, to offer the blank one and to show a bad schema at once. */
  #prepareImporter(): void {
    const { schema } = this;
    if (!this.#dropped.file) this.jobs.error = undefined;
    this.#importers.load(schema).catch((thrown: unknown) => {
      if (sameSetting(schema, this.schema) && this.state !== 'busy' && !this.jobs.error)
        this.jobs.fail(asBobbinError(thrown));
    });
  }

  #announce(loaded?: WorkbookDetail): void {
    const { result } = this.#dropped;
    if (loaded?.workbook.warnings.some(({ code }) => code.startsWith('ambiguous-'))) this.#options.show(true);
    if (loaded) this.emit('bobbin-load', loaded);
    // A listener may have cleared the element or given it another file.
    if (result && result === this.#dropped.result) this.emit('bobbin-change', (this.#announced = result));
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
