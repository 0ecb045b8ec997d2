import { html, type TemplateResult } from 'lit';
import type { JsonSource } from '../../../api/load-json.js';
import { loadSchema } from '../../../api/run-import.js';
import type { Phrase } from '../../../common/phrase.js';
import { findHeaderRow, sheetScore } from '../../../sheet/import/columns/locate.js';
import type { Schema } from '../../../sheet/import/schema/schema.js';
import type { Sheet } from '../../../sheet/model/sheet.js';
import type { Workbook } from '../../../sheet/model/workbook.js';
import { editorStyles } from '../grid/editor-styles.js';
import type { JobOptions } from '../element/job-controller.js';
import type { ChangeDetail, Importer, ImportHost, ImportTable } from '../../sheet-dropzone/importer.js';
import { blankFile } from './files.js';
import { Panel } from './panel.js';
import { say } from './phrases.js';
import { Session } from './session.js';
import { importStyles } from './styles.js';
import { verdictOf } from './verdict.js';

/** Looking through more would hold the page up. The visitor can choose any sheet. */
const SEARCHED_SHEETS = 20;

class SchemaImporter implements Importer {
  readonly styles = [editorStyles, importStyles];
  readonly fieldNames: readonly string[];
  readonly #host: ImportHost;
  readonly #schema: Schema;
  #panel?: Panel;

  constructor(host: ImportHost, schema: Schema) {
    this.#host = host;
    this.#schema = schema;
    this.fieldNames = schema.fields.map(({ name }) => name);
  }

  get result(): ChangeDetail | undefined {
    const checked = this.#panel?.session.checked;
    return checked && { records: checked.records, problems: checked.problems };
  }

  get rows(): number[] {
    return this.#panel?.session.checked.rows.map((row) => row + 1) ?? [];
  }

  get obstacle(): Phrase | undefined {
    return this.#panel && verdictOf(this.#panel.session.checked).obstacle;
  }

  chooseSheet({ sheets }: Workbook): Sheet | undefined {
    const { fields } = this.#schema;
    const scores = sheets.slice(0, SEARCHED_SHEETS).map((sheet) => sheetScore(sheet, fields));
    const sheet = sheets[scores.indexOf(Math.max(...scores))];
    if (sheet) sheet.data.headerRow = findHeaderRow(sheet, fields);
    return sheet;
  }

  async open(table: ImportTable, options: JobOptions): Promise<void> {
    const session = new Session(this.#host, this.#schema, table);
    await session.check([], options);
    this.#panel = new Panel(session);
  }

  close(): void {
    this.#panel = undefined;
  }

  render(): TemplateResult {
    return this.#panel?.render() ?? this.#renderOffer();
  }

  /** Before there is a file: the columns that are wanted, and a blank file that has them. */
  #renderOffer(): TemplateResult {
    const host = this.#host;
    const { t } = host;
    const blank = (format: 'xlsx' | 'csv', label: Phrase): TemplateResult => {
      const download = (): void =>
        host.download(say('writing'), (options) => blankFile(this.#schema, format, t, options));
      return html`<button
        type="button"
        part="button"
        class="import-plain"
        ?disabled=${host.inactive()}
        @click=${download}
      >
        ${t(label)}
      </button>`;
    };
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
      <div>${blank('xlsx', say('blankXlsx'))} ${blank('csv', say('blankCsv'))}</div>
    </div>`;
  }
}

export async function createImporter(host: ImportHost, schema: JsonSource, signal: AbortSignal): Promise<Importer> {
  return new SchemaImporter(host, await loadSchema(schema, signal));
}
