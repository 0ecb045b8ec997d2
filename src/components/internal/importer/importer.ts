import { html, nothing, type TemplateResult } from 'lit';
import { loadSchema } from '../../../api/import/load-schema.js';
import type { JsonSource } from '../../../api/load-json.js';
import type { Phrase } from '../../../common/phrase.js';
import { headerFor, sheetScore } from '../../../sheet/import/columns/locate.js';
import type { Schema } from '../../../sheet/import/schema/schema.js';
import type { Sheet } from '../../../sheet/model/sheet.js';
import type { Workbook } from '../../../sheet/model/workbook.js';
import { button } from '../controls/button.js';
import { editorStyles } from '../grid/editor-styles.js';
import type { JobOptions } from '../jobs/job-controller.js';
import { blankFile, emptyTable } from './files.js';
import type { ImportHost, ImportTable } from './import-host.js';
import { ImportView } from './import-view.js';
import { say } from './phrases.js';
import { ImportSession } from './session.js';
import { importStyles } from './styles.js';
import { importStatus } from './summary-view.js';

/** Looking through more would hold the page up. The visitor can choose any sheet. */
const SEARCHED_SHEETS = 20;

/** The part of a dropzone that only a schema needs, and that is loaded only then. */
export class Importer {
  readonly styles = [editorStyles, importStyles];
  /** The keys of a record, in order. */
  readonly fieldNames: readonly string[];
  readonly #host: ImportHost;
  readonly #schema: Schema;
  #view?: ImportView;

  static async load(host: ImportHost, schema: JsonSource, signal: AbortSignal): Promise<Importer> {
    return new Importer(host, await loadSchema(schema, signal));
  }

  constructor(host: ImportHost, schema: Schema) {
    this.#host = host;
    this.#schema = schema;
    this.fieldNames = schema.fields.map(({ name }) => name);
  }

  /** The open table. */
  get session(): ImportSession | undefined {
    return this.#view?.session;
  }

  set session(session: ImportSession | undefined) {
    this.#view = session?.schema === this.#schema ? new ImportView(session) : undefined;
  }

  /** Why the form may not be sent: columns to match, or problems to fix. */
  get blocker(): Phrase | undefined {
    return this.#view && importStatus(this.#view.session).blocker;
  }

  /** The sheet that suits the schema best. Its header row is set too. */
  chooseSheet({ sheets }: Workbook): Sheet | undefined {
    const { fields } = this.#schema;
    const scores = sheets.slice(0, SEARCHED_SHEETS).map((sheet) => sheetScore(sheet, fields));
    const sheet = sheets[scores.indexOf(Math.max(...scores))];
    if (sheet) sheet.data.headerRow = headerFor(sheet, fields).row;
    return sheet;
  }

  async open(table: ImportTable, options: JobOptions): Promise<void> {
    const session = new ImportSession(this.#host, this.#schema, table);
    await session.start(options);
    this.session = session;
  }

  render(): TemplateResult {
    return this.#view?.render() ?? this.#renderExpectedColumns();
  }

  /** Before there is a file: the columns that are wanted, and a blank file that has them. */
  #renderExpectedColumns(): TemplateResult {
    const host = this.#host;
    const { t } = host;
    const blank = (format: 'xlsx' | 'csv', shown: string, label: Phrase): TemplateResult => {
      const download = (): void =>
        host.download(say('writing'), (options) => blankFile(this.#schema, format, t, options));
      return button(shown, download, { name: t(label), className: 'import-plain', disabled: host.inactive() });
    };
    const typeIn = async (): Promise<void> => {
      const isOpen = await host.element.load(emptyTable(this.#schema, t)).catch(() => false);
      if (isOpen) await this.#view?.addRow();
    };
    // Where the file goes as it is, what was typed would never arrive.
    const canType = host.element.submitAs?.toLowerCase() !== 'file';
    return html`<div class="import-offer" part="schema">
      <div>
        <span id="import-expected">${t(say('expected'))}</span>
        <ul aria-labelledby="import-expected">
          ${this.#schema.fields.map(
            ({ label, required }) =>
              html`<li><bdi>${required ? label : t(say('optionalField', { field: label }))}</bdi></li>`,
          )}
        </ul>
      </div>
      <div>
        ${canType ? button(t(say('typeIn')), typeIn, { disabled: host.inactive() }) : nothing}
        <span aria-hidden="true">${t(say('blankFile'))}</span> ${blank('xlsx', 'Excel', say('blankXlsx'))}
        ${blank('csv', 'CSV', say('blankCsv'))}
      </div>
    </div>`;
  }
}
