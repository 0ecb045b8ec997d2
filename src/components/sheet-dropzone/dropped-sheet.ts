import type { rowsView } from './rows-view.js';
import type { JsonSource } from '../../api/load-json.js';
import { readWorkbook } from '../../api/read-workbook.js';
import { throwIfAborted, type Warning } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import { lazily } from '../../pool/lazily.js';
import type { ReadSettings } from '../../sheet/formats/reading/options.js';
import type { RowOptions } from '../../sheet/import/rows/choose-rows.js';
import type { Workbook } from '../../sheet/model/workbook.js';
import type { FormState } from '../internal/form/form-control-element.js';
import type { SheetWork } from '../internal/importer/import-host.js';
import type { JobController, JobOptions } from '../internal/jobs/job-controller.js';
import { Restartable } from '../internal/jobs/restartable.js';
import type { WorkbookDetail, WorkbookView } from '../internal/workbook-view/workbook-view.js';
import { checkAccepted, sizeLimit } from './file-rules.js';
import type { ImporterLoader } from './importer-loader.js';
import { pastedSettings, wasPasted } from './pasted-cells.js';
import { say } from './phrases.js';
import { importedResult, plainResult, type SheetResult } from './sheet-result.js';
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
  /** Work has begun that makes the form value out of date. With `mayReturn`, the old value comes back if that fails. */
  started(mayReturn?: boolean): void;
  /** A job has ended well. `loaded` is set where it read the file. */
  finished(loaded?: WorkbookDetail): void;
}

/** All that the visitor has done with a file, as plain data. */
export interface FileWork {
  /** What they chose under Options. */
  settings: ReadSettings;
  /** The place of the sheet on show, and what was done in each. */
  shown?: number;
  sheets: Record<number, SheetWork>;
}

const NO_WORK = (): FileWork => ({ settings: {}, sheets: {} });
const hasFixes = ({ sheets }: FileWork): boolean => Object.values(sheets).some(({ steps }) => steps?.length);

/** The file in a dropzone, and the jobs that take it from bytes to records and a form value. */
export class DroppedSheet {
  file?: Blob;
  work = NO_WORK();
  /** A file with fixes that another has replaced, perhaps by mistake. */
  replaced?: { file: Blob; work: FileWork };
  /** A file that was sound, but whose schema could not be loaded. */
  awaitingSchema?: Blob;
  /** How the file was last read, if it is a text file. */
  textSettings?: ReadSettings;
  workbook?: Workbook;
  result?: SheetResult;
  /** Loaded for the first sheet that has hidden or stray rows. */
  rowsView?: typeof rowsView;
  /** Set while the importer has the table. */
  importing = false;
  /** Completes a change that was cancelled or that failed. */
  resume?: () => unknown;
  readonly #host: DroppedSheetHost;
  #submission?: Submission;
  #lastChange: Promise<unknown> = Promise.resolve();
  #changeCount = 0;
  readonly #loading = new Restartable();
  /** Puts the last file back, with its fixes, if the one that is being read turns out to be no use. */
  #putBack?: () => void;

  constructor(host: DroppedSheetHost) {
    this.#host = host;
  }

  get filename(): string {
    return (this.file as Partial<File> | undefined)?.name ?? '';
  }

  get warnings(): Warning[] {
    return [...(this.workbook?.warnings ?? []), ...(this.#submission?.warnings ?? [])];
  }

  /** What was done in the sheet on show. */
  get sheetWork(): SheetWork {
    const { workbook, sheet } = this.#host.view;
    return (this.work.sheets[workbook?.sheets.indexOf(sheet!) ?? -1] ??= {});
  }

  get asksAboutRows(): boolean {
    return !!this.result?.hidden.length && this.sheetWork.skipHidden === undefined;
  }

  get formState(): FormState {
    // The file as it is goes with its hidden rows, whatever the answer.
    const question = this.asksAboutRows && this.#submitAs !== 'file' ? say('answerHidden') : undefined;
    const blocker = question ?? (this.importing ? this.#host.importers.current?.blocker : undefined);
    const unread = this.file && !this.workbook ? this.#host.jobs.error?.phrase : undefined;
    return { value: this.#submission?.value ?? null, problem: this.resume ? say('unfinished') : (blocker ?? unread) };
  }

  /** Reads another file. With `work`, it takes up where the visitor left off. */
  read(file: Blob, work = NO_WORK()): Promise<WorkbookDetail> {
    const putBack = this.workbook && hasFixes(this.work) ? this.#snapshot() : this.#putBack;
    const replaced = this.workbook && hasFixes(this.work) ? { file: this.file!, work: this.work } : this.replaced;
    this.#putBack = undefined;
    this.#host.jobs.cancel();
    this.forget();
    Object.assign(this, {
      file,
      work,
      replaced: replaced?.file === file && replaced.work === work ? undefined : replaced,
    });
    this.#putBack = putBack;
    return this.#startReading(() => {
      const back = this.#putBack;
      const { awaitingSchema } = this;
      this.forget();
      this.awaitingSchema = back ? undefined : awaitingSchema;
      back?.();
    });
  }

  /** Reads the same file in another way. If that fails the file is kept, so that the change can be undone. */
  reread(changes: ReadSettings): void {
    const { jobs, view } = this.#host;
    const { file, work, textSettings, importing, replaced } = this;
    const shown = view.workbook;
    jobs.cancel();
    this.forget();
    Object.assign(this, { file, work, importing, replaced, textSettings: { ...textSettings, ...changes } });
    work.settings = { ...work.settings, ...changes };
    // The old rows stay until the new ones come, so that the page does not jump.
    view.show(shown, true);
    void this.#startReading(() => this.#forgetContent());
  }

  /** Has a load that is under way start over, with the element's new settings. False where there is none. */
  restartLoad(): boolean {
    return this.#loading.restart();
  }

  #startReading(onFailure: () => void): Promise<WorkbookDetail> {
    const { jobs, importers } = this.#host;
    const file = this.file!;
    const loading = jobs.run({
      label: say('reading'),
      work: async (options) => {
        options.signal.addEventListener('abort', () => {
          importers.abandon();
          onFailure();
        });
        try {
          return await this.#loading.run(options.signal, (signal) => this.#read(file, { ...options, signal }));
        } catch (thrown) {
          throwIfAborted(options.signal);
          onFailure();
          throw thrown;
        }
      },
      finish: (workbook) => {
        const detail = { workbook: (this.workbook = workbook) };
        this.#putBack = undefined;
        this.#host.finished(detail);
        return detail;
      },
    });
    this.#lastChange = loading;
    this.#host.started(!!this.#putBack);
    return loading;
  }

  #snapshot(): () => void {
    const { view, importers } = this.#host;
    const { file, work, textSettings, workbook, result, importing, resume, replaced } = this;
    const [submission, session, sheet] = [this.#submission, importers.current?.session, view.sheet];
    return () => {
      Object.assign(this, { file, work, textSettings, workbook, result, importing, resume, replaced });
      this.#submission = submission;
      view.show(workbook);
      view.choose(sheet);
      if (importers.current) importers.current.session = session;
      if (importing && !importers.current?.session) this.reopen();
    };
  }

  setHeaderRow(headerRow: number): void {
    const { view } = this.#host;
    // A text file's columns get their types from the rows below the header.
    if (this.textSettings) return this.reread({ headerRow });
    view.sheet!.data.headerRow = this.sheetWork.headerRow = headerRow;
    view.refresh();
    this.reopen();
  }

  chooseRows(options: RowOptions): void {
    Object.assign(this.sheetWork, options);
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
    this.file = this.textSettings = this.replaced = this.awaitingSchema = this.#putBack = undefined;
    this.work = NO_WORK();
    this.#forgetContent();
  }

  #forgetContent(): void {
    this.workbook = this.result = this.resume = this.#submission = undefined;
    this.importing = false;
    if (this.#host.importers.current) this.#host.importers.current.session = undefined;
    this.#host.view.clear();
  }

  get #submitAs(): string {
    const { submitAs, schema } = this.#host.element;
    return submitAs?.toLowerCase() || (schema ? 'json' : 'file');
  }

  get #locale(): string | undefined {
    return this.work.settings.locale || this.#host.element.locale || undefined;
  }

  async #read(file: Blob, options: JobOptions): Promise<Workbook> {
    const { element, view, importers } = this.#host;
    const sentAsItIs = this.#submitAs === 'file' && (element.name || element.action);
    if (!wasPasted(file) || sentAsItIs) checkAccepted(file, element.accept);
    const limits = sizeLimit(element.maxSize);
    const settings = { ...pastedSettings(file), ...this.work.settings, locale: this.#locale, limits };
    const workbook = await view.fill(options.signal, (onRows) =>
      readWorkbook(file, { ...options, ...settings, onRows }),
    );
    this.awaitingSchema = file;
    const importer = await importers.load(element.schema);
    throwIfAborted(options.signal);
    this.awaitingSchema = undefined;
    const { encoding, delimiter } = workbook;
    this.textSettings = delimiter === undefined ? undefined : { encoding, delimiter, locale: settings.locale };
    const best = importer && !view.isChosen ? importer.chooseSheet(workbook) : undefined;
    workbook.sheets.forEach(
      ({ data }, index) => (data.headerRow = this.work.sheets[index]?.headerRow ?? data.headerRow),
    );
    if (!view.isChosen) view.choose(workbook.sheets[this.work.shown ?? -1] ?? best);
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
    if (sheet)
      await importer?.open({ sheet, locale: this.#locale, filename: this.filename, work: this.sheetWork }, options);
    throwIfAborted(options.signal);
    this.importing = !!importer && !!sheet;
  }

  async #updateResult(options: JobOptions): Promise<void> {
    await this.#host.view.drawn();
    const { sheet } = this.#host.view;
    const importer = this.importing ? this.#host.importers.current : undefined;
    const result = importer
      ? importedResult(importer)
      : sheet && (await plainResult(sheet, this.sheetWork, options.signal));
    const { file, filename } = this;
    let submission: Submission | undefined;
    if (result?.hidden.length || result?.stray.length)
      this.rowsView = (await lazily(import('./rows-view.js'))).rowsView;
    throwIfAborted(options.signal);
    this.result = result;
    if (this.workbook) this.work.shown = this.workbook.sheets.indexOf(sheet!);
    if (this.#submitAs === 'file') {
      const value = filename ? (file as File) : new File([file!], 'sheet', { type: file!.type });
      submission = { value, warnings: [] };
    } else if (sheet && result && !importer?.blocker) {
      const { makeSubmission } = await lazily(import('./submission.js'));
      submission = await makeSubmission(this.#submitAs, result.table, filename, options);
    }
    throwIfAborted(options.signal);
    this.#submission = submission;
  }
}
