import { type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { type WriteOptions, writeWorkbook } from '../../api/write-workbook.js';
import type { WorkbookInput } from '../../api/write/to-workbook.js';
import { wakeWriters } from '../../api/write/writer.js';
import { BobbinError, type Warning } from '../../common/errors.js';
import {
  extensionFor,
  extensionOf,
  findFormat,
  FORMATS,
  requireFormat,
  withExtension,
} from '../../sheet/formats/formats.js';
import { downloadButton, downloadStyles } from '../internal/controls/download-button.js';
import { type Choice, menu } from '../internal/controls/menu.js';
import { BobbinElement } from '../internal/element/bobbin-element.js';
import type { DownloadDetail, DownloadEvents, UploadDetail, UploadEvents } from '../internal/element/events.js';
import type { JobOptions } from '../internal/jobs/job-controller.js';
import { UploadingElement } from '../internal/upload/uploading-element.js';
import { type Content, contentAt, contentOf } from './content.js';
import { say } from './phrases.js';

const DEFAULT_STEM = 'export';

/**
 * Offers a table, a sheet element, a file or the page's own data as a spreadsheet, made in the browser.
 *
 * @tagname sheet-exporter
 * @fires {CustomEvent<DownloadDetail>} bobbin-download - The file is ready. It is saved unless this is prevented, or there is an `action`.
 
 * @slot - Replaces the button's text.
 * @csspart format - The menu of formats.
 * @csspart spinner - Turns in the button while the file is made.
 */
export class SheetExporter extends UploadingElement<DownloadEvents & UploadEvents> {
  static override styles: CSSResultGroup = [BobbinElement.styles, downloadStyles];

  /** The id of a `<table>`, of an element around one, or of a `<sheet-viewer>` or `<sheet-dropzone>`. */
  @property() for?: string;

  /** The URL of a spreadsheet to convert, in place of `for`. */
  @property() src?: string;

  /** A workbook, a sheet, rows or records, in place of `for` and `src`. */
  @property({ attribute: false }) data?: WorkbookInput;

  /** The file's name. Its extension follows the format. */
  @property() filename?: string;

  /** A format, or several for a menu: `xlsx csv ods`. The default follows from `filename`, and is otherwise xlsx. */
  @property() format?: string | string[];

  /** Options of `writeWorkbook`, such as `{ "FS": ";" }`. The attribute takes JSON. */
  @property({ type: Object }) options?: WriteOptions;

  #picked?: string;
  #last?: { filename: string; warnings: Warning[] };

  constructor() {
    super();
    this.onFirstSignOfUse(() => wakeWriters(1));
  }

  /** Makes the file and saves it. With `action` it sends it, and the result also has the server's answer. */
  download(format = this.#format): Promise<DownloadDetail & Partial<UploadDetail>> {
    const { action, options } = this;
    const filename = this.#filenameFor(format);
    this.#last = undefined;
    this.uploads.forget();
    return this.jobs.run({
      label: say('making', { filename }),
      work: async (call) => {
        const oneSheet = !FORMATS[requireFormat(format)].sheets && options?.sheet === undefined;
        const content = await this.#content(call, oneSheet);
        const warnings = [...content.warnings];
        const onWarning = (warning: Warning): void => {
          warnings.push(warning);
          options?.onWarning?.(warning);
        };
        const first: unknown = Array.isArray(content.data) && content.data[0];
        const table = content.isTable ?? (!!first && typeof first === 'object' && !Array.isArray(first));
        const settings = { table, ...options, ...call, format, filename, type: undefined, onWarning };
        return { file: await writeWorkbook<'file'>(content.data, settings), warnings };
      },
      finish: async ({ file, warnings }) => {
        this.#last = { filename: file.name, warnings };
        const detail = this.offer(file, warnings, { save: !action });
        return action ? { ...detail, ...(await this.uploads.start(file)) } : detail;
      },
    });
  }

  protected override render(): TemplateResult {
    const { t, disabled, action } = this;
    const last = this.#last;
    const formats = this.#formats;
    const onPick = (format: string): void => {
      this.#picked = format;
      this.requestUpdate();
    };
    const picker = menu(formats.map(formatChoice), this.#format, onPick, { part: 'format', disabled });
    const button = downloadButton({
      content: html`<slot>${t(say(action ? 'send' : 'download'))}</slot>`,
      busy: this.state === 'busy',
      disabled,
      sends: Boolean(action),
      onClick: () => void this.download(),
    });
    return html`<div class="controls">
        ${formats.length > 1 ? html`<label>${t(say('format'))} ${picker}</label>` : nothing} ${button}
      </div>
      ${this.renderStatus(last && !action ? say('ready', { filename: last.filename }) : undefined)}
      ${this.renderWarnings(last?.warnings ?? [])}`;
  }

  get #formats(): string[] {
    return [...new Set(String(this.format ?? '').match(/[^\s,]+/g))];
  }

  get #format(): string {
    const formats = this.#formats;
    const extension = extensionOf(this.filename ?? '');
    const fallback = this.options?.format ?? this.options?.bookType ?? (findFormat(extension) ? extension : 'xlsx');
    return formats.find((each) => each === this.#picked) ?? formats[0] ?? fallback;
  }

  #filenameFor(format: string): string {
    const name = this.filename || this.options?.filename || DEFAULT_STEM;
    return findFormat(format) ? withExtension(name, format) : name;
  }

  async #content(call: JobOptions, oneSheet: boolean): Promise<Content> {
    if (this.data) return { data: this.data, warnings: [] };
    if (this.for) return contentOf(this.for, { from: this, lang: this.language.wording.lang, oneSheet, ...call });
    if (this.src) return contentAt(this.src, call);
    throw new BobbinError('invalid-config', say('noSource'));
  }
}

/** A format with a label such as `Excel (.xlsx)`. */
function formatChoice(name: string): Choice {
  const format = findFormat(name);
  const extension = format && extensionFor(name);
  return [name, extension ? `${FORMATS[format].title ?? extension.toUpperCase()} (.${extension})` : name];
}
