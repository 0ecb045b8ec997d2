import { readWorkbook } from '../../api/read-workbook.js';
import { throwIfAborted, type Warning } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import { lazily } from '../../pool/lazily.js';
import type { ReadSettings } from '../../sheet/formats/reading/options.js';
import type { SheetRecord } from '../../sheet/model/records.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Workbook } from '../../sheet/model/workbook.js';
import type { FormState } from '../internal/dropzone/dropzone-element.js';
import type { JobController, JobOptions } from '../internal/element/job-controller.js';
import type { WorkbookDetail, WorkbookView } from '../internal/workbook-view/workbook-view.js';
import { checkAccepted, sizeLimit } from './file-rules.js';
import type { ImporterSlot } from './importer-slot.js';
import type { ChangeDetail } from './importer.js';
import { pastedSettings, wasPasted } from './pasted-cells.js';
import { say } from './phrases.js';
import type { SheetDropzone } from './sheet-dropzone.js';
import type { Submission } from './submission.js';

interface IntakeHost {
  element: SheetDropzone;
  jobs: JobController;
  view: WorkbookView;
  imports: ImporterSlot;
  /** Work has begun that makes the form value out of date. */
  started(): void;
  /** A job has ended well. `loaded` is set where it read the file. */
  finished(loaded?: WorkbookDetail): void;
}

/** Making 100,000 objects takes time, so it waits until someone asks for them. */
function plainResult(sheet: Sheet): ChangeDetail {
  const { headerRow } = sheet.data;
  let records: SheetRecord[] | undefined;
  return {
    get records() {
      return (records ??= sheet.records({ headerRow }));
    },
    problems: [],
  };
}

/** The file in a dropzone, and the jobs that take it from bytes to records and a form value. */
export class SheetIntake {
  file?: Blob;
  /** The visitor's choices. */
  settings: ReadSettings = {};
  /** How the file was last read, if it is a text file. */
  text?: ReadSettings;
  workbook?: Workbook;
  result?: ChangeDetail;
  /** Set while the importer has the table. */
  importing = false;
  /** Completes a change that was cancelled or that failed. */
  resume?: () => unknown;
  readonly #host: IntakeHost;
  #submission?: Submission;
  #lastChange: Promise<unknown> = Promise.resolve();
  #changeCount = 0;

  constructor(host: IntakeHost) {
    this.#host = host;
  }

  get filename(): string {
    return (this.file as Partial<File> | undefined)?.name ?? '';
  }

  get warnings(): Warning[] {
    return [...(this.workbook?.warnings ?? []), ...(this.#submission?.warnings ?? [])];
  }

  get formState(): FormState {
    const obstacle = this.importing ? this.#host.imports.importer?.obstacle : undefined;
    const unread = this.file && !this.workbook ? this.#host.jobs.error?.phrase : undefined;
    return { value: this.#submission?.value ?? null, problem: this.resume ? say('unfinished') : (obstacle ?? unread) };
  }

  /** Reads a file, or with `changes` the same one again. It is kept if that fails, so that a choice can be taken back. */
  read(file: Blob, changes?: ReadSettings): Promise<WorkbookDetail> {
    const { jobs, view } = this.#host;
    const { settings, text, importing } = this;
    const shown = view.workbook;
    jobs.cancel();
    this.forget();
    this.file = file;
    // The old rows stay until the new ones come, so that the page does not jump.
    if (changes)
      Object.assign(this, { settings: { ...settings, ...changes }, text: { ...text, ...changes }, importing });
    if (changes) view.show(shown, true);
    const loading = jobs.run({
      label: say('reading'),
      work: async (options) => {
        options.signal.addEventListener('abort', () => this.forget());
        try {
          return await this.#read(file, options);
        } catch (thrown) {
          throwIfAborted(options.signal);
          if (changes) this.#forgetContent();
          else this.forget();
          throw thrown;
        }
      },
      finish: (workbook) => {
        const detail = { workbook: (this.workbook = workbook) };
        this.#host.finished(detail);
        return detail;
      },
    });
    this.#lastChange = loading;
    this.#host.started();
    return loading;
  }

  setHeaderRow(headerRow: number): void {
    const { view } = this.#host;
    // A text file's columns get their types from the rows below the header.
    if (this.text) return void this.read(this.file!, { headerRow });
    view.sheet!.data.headerRow = headerRow;
    view.refresh();
    this.reopen();
  }

  /** For another sheet, header row, schema or check. */
  reopen(): void {
    void this.change(say('preparing'), (options) => this.#open(options), true);
  }

  /** Runs after the changes before it, and then brings the result and the form value up to date. */
  change(label: Phrase, work?: (options: JobOptions) => Promise<void>, reopens = false): Promise<unknown> {
    const before = this.#lastChange.catch(() => undefined);
    const count = ++this.#changeCount;
    const change = this.#host.jobs.run({
      key: `change ${count}`,
      label,
      work: async (options) => {
        await before;
        throwIfAborted(options.signal);
        if (!this.workbook) return this.#host.jobs.cancel(`change ${count}`);
        this.#submission = undefined;
        this.resume = () => (reopens ? this.reopen() : this.change(label));
        await work?.(options);
        await this.#settle(options);
        this.resume = undefined;
      },
      finish: () => this.#host.finished(),
    });
    this.#lastChange = change;
    this.#host.started();
    return change;
  }

  forget(): void {
    this.file = this.text = undefined;
    this.settings = {};
    this.#forgetContent();
  }

  #forgetContent(): void {
    this.workbook = this.result = this.resume = this.#submission = undefined;
    this.importing = false;
    this.#host.imports.importer?.close();
    this.#host.view.clear();
  }

  get #submitAs(): string {
    const { submitAs, schema } = this.#host.element;
    return submitAs?.toLowerCase() || (schema ? 'json' : 'file');
  }

  get #locale(): string | undefined {
    return this.settings.locale || this.#host.element.locale || undefined;
  }

  async #read(file: Blob, options: JobOptions): Promise<Workbook> {
    const { element, view, imports } = this.#host;
    const sentAsItIs = this.#submitAs === 'file' && (element.name || element.action);
    if (!wasPasted(file) || sentAsItIs) checkAccepted(file, element.accept);
    const settings = {
      ...pastedSettings(file),
      ...this.settings,
      locale: this.#locale,
      limits: sizeLimit(element.maxSize),
    };
    const workbook = await view.fill(options.signal, (onRows) =>
      readWorkbook(file, { ...options, ...settings, onRows }),
    );
    const importer = await imports.for(element.schema);
    throwIfAborted(options.signal);
    const { encoding, delimiter } = workbook;
    this.text = delimiter === undefined ? undefined : { encoding, delimiter, locale: settings.locale };
    if (importer && !view.isChosen) view.choose(importer.chooseSheet?.(workbook));
    view.show(workbook);
    await this.#open(options);
    await this.#settle(options);
    return workbook;
  }

  async #open(options: JobOptions): Promise<void> {
    const { element, view, imports } = this.#host;
    const importer = await imports.for(element.schema);
    const { sheet } = view;
    throwIfAborted(options.signal);
    if (sheet) await importer?.open({ sheet, locale: this.#locale, filename: this.filename }, options);
    throwIfAborted(options.signal);
    this.importing = !!importer && !!sheet;
  }

  async #settle(options: JobOptions): Promise<void> {
    await this.#host.view.drawn();
    const { sheet } = this.#host.view;
    const importer = this.importing ? this.#host.imports.importer : undefined;
    const result = importer ? importer.result : sheet && plainResult(sheet);
    const { file, filename } = this;
    let submission: Submission | undefined;
    throwIfAborted(options.signal);
    this.result = result;
    if (this.#submitAs === 'file') {
      submission = {
        value: filename ? (file as File) : new File([file!], 'sheet', { type: file!.type }),
        warnings: [],
      };
    } else if (sheet && result && !importer?.obstacle) {
      const { makeSubmission, tableOf } = await lazily(import('./submission.js'));
      const table = importer ? { keys: importer.fieldNames, records: result.records } : tableOf(sheet);
      submission = await makeSubmission(this.#submitAs, table, filename, options);
    }
    throwIfAborted(options.signal);
    this.#submission = submission;
  }
}
