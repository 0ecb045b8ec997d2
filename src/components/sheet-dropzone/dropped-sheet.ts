import type { JsonSource } from '../../api/load-json.js';
import { readWorkbook } from '../../api/read-workbook.js';
import { throwIfAborted, type Warning } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import { lazily } from '../../pool/lazily.js';
import type { ReadSettings } from '../../sheet/formats/reading/options.js';
import type { SheetRecord } from '../../sheet/model/records.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Workbook } from '../../sheet/model/workbook.js';
import type { FormState } from '../internal/dropzone/dropzone-element.js';
import type { JobController, JobOptions } from '../internal/jobs/job-controller.js';
import type { WorkbookDetail, WorkbookView } from '../internal/workbook-view/workbook-view.js';
import { checkAccepted, sizeLimit } from './file-rules.js';
import type { ImporterLoader } from './importer-loader.js';
import type { ChangeDetail } from '../internal/importer/import-host.js';
import { pastedSettings, wasPasted } from './pasted-cells.js';
import { say } from './phrases.js';
import type { Submission } from './submission.js';

/** The properties of the dropzone that decide how a file is read and submitted. */
interface DropzoneSettings {
  schema?: JsonSource;
  submitAs?: string;
  accept?: string;
  maxSize?: string | number;
  locale?: string;
  name?: string;
  action?: string;
}

interface DroppedSheetHost {
  element: DropzoneSettings;
  jobs: JobController;
  view: WorkbookView;
  importers: ImporterLoader;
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
export class DroppedSheet {
  file?: Blob;
  /** What the visitor chose under Options. */
  settings: ReadSettings = {};
  /** How the file was last read, if it is a text file. */
  textSettings?: ReadSettings;
  workbook?: Workbook;
  result?: ChangeDetail;
  /** Set while the importer has the table. */
  importing = false;
  /** Completes a change that was cancelled or that failed. */
  resume?: () => unknown;
  readonly #host: DroppedSheetHost;
  #submission?: Submission;
  #lastChange: Promise<unknown> = Promise.resolve();
  #changeCount = 0;

  constructor(host: DroppedSheetHost) {
    this.#host = host;
  }

  get filename(): string {
    return (this.file as Partial<File> | undefined)?.name ?? '';
  }

  get warnings(): Warning[] {
    return [...(this.workbook?.warnings ?? []), ...(this.#submission?.warnings ?? [])];
  }

  get formState(): FormState {
    const blocker = this.importing ? this.#host.importers.current?.blocker : undefined;
    const unread = this.file && !this.workbook ? this.#host.jobs.error?.phrase : undefined;
    return { value: this.#submission?.value ?? null, problem: this.resume ? say('unfinished') : (blocker ?? unread) };
  }

  /** Reads a file, or with `changes` the same one again. If that fails the file is kept, so that they can be undone. */
  read(file: Blob, changes?: ReadSettings): Promise<WorkbookDetail> {
    const { jobs, view } = this.#host;
    const { settings, textSettings, importing } = this;
    const shown = view.workbook;
    jobs.cancel();
    this.forget();
    this.file = file;
    // The old rows stay until the new ones come, so that the page does not jump.
    if (changes) {
      this.settings = { ...settings, ...changes };
      this.textSettings = { ...textSettings, ...changes };
      this.importing = importing;
      view.show(shown, true);
    }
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
    if (this.textSettings) return void this.read(this.file!, { headerRow });
    view.sheet!.data.headerRow = headerRow;
    view.refresh();
    this.reopen();
  }

  /** Makes the records again, after a change of sheet, header row, schema or checks. */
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
        await this.#updateResult(options);
        this.resume = undefined;
      },
      finish: () => this.#host.finished(),
    });
    this.#lastChange = change;
    this.#host.started();
    return change;
  }

  forget(): void {
    this.file = this.textSettings = undefined;
    this.settings = {};
    this.#forgetContent();
  }

  #forgetContent(): void {
    this.workbook = this.result = this.resume = this.#submission = undefined;
    this.importing = false;
    this.#host.importers.current?.close();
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
    const { element, view, importers } = this.#host;
    const sentAsItIs = this.#submitAs === 'file' && (element.name || element.action);
    if (!wasPasted(file) || sentAsItIs) checkAccepted(file, element.accept);
    const limits = sizeLimit(element.maxSize);
    const settings = { ...pastedSettings(file), ...this.settings, locale: this.#locale, limits };
    const workbook = await view.fill(options.signal, (onRows) =>
      readWorkbook(file, { ...options, ...settings, onRows }),
    );
    const importer = await importers.load(element.schema);
    throwIfAborted(options.signal);
    const { encoding, delimiter } = workbook;
    this.textSettings = delimiter === undefined ? undefined : { encoding, delimiter, locale: settings.locale };
    if (importer && !view.isChosen) view.choose(importer.chooseSheet(workbook));
    view.show(workbook);
    await this.#open(options);
    await this.#updateResult(options);
    return workbook;
  }

  async #open(options: JobOptions): Promise<void> {
    const { element, view, importers } = this.#host;
    const importer = await importers.load(element.schema);
    const { sheet } = view;
    throwIfAborted(options.signal);
    if (sheet) await importer?.open({ sheet, locale: this.#locale, filename: this.filename }, options);
    throwIfAborted(options.signal);
    this.importing = !!importer && !!sheet;
  }

  async #updateResult(options: JobOptions): Promise<void> {
    await this.#host.view.drawn();
    const { sheet } = this.#host.view;
    const importer = this.importing ? this.#host.importers.current : undefined;
    const result = importer ? importer.result : sheet && plainResult(sheet);
    const { file, filename } = this;
    let submission: Submission | undefined;
    throwIfAborted(options.signal);
    this.result = result;
    if (this.#submitAs === 'file') {
      const value = filename ? (file as File) : new File([file!], 'sheet', { type: file!.type });
      submission = { value, warnings: [] };
    } else if (sheet && result && !importer?.blocker) {
      const { makeSubmission, tableOf } = await lazily(import('./submission.js'));
      const table = importer ? { keys: importer.fieldNames, records: result.records } : tableOf(sheet);
      submission = await makeSubmission(this.#submitAs, table, filename, options);
    }
    throwIfAborted(options.signal);
    this.#submission = submission;
  }
}
