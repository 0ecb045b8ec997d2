import type { WorkbookInput } from '../../api/write/to-workbook.js';
import { BobbinError, type Warning, warning } from '../../common/errors.js';
import { nextTask } from '../../common/time-slices.js';
import { lazily } from '../../pool/lazily.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import { Workbook } from '../../sheet/model/workbook.js';
import type { JobOptions } from '../internal/jobs/job-controller.js';
import { say } from './phrases.js';
import { readTable } from './read-table.js';

/** What is to be written, and what the visitor should know about it already. */
export interface Content {
  data: WorkbookInput;
  warnings: Warning[];
  /** Whether the first row is known to name the columns. */
  isTable?: boolean;
}

/** What `<sheet-viewer>` and `<sheet-dropzone>` offer. Any element with a `workbook` will do. */
interface SheetElement extends HTMLElement {
  state?: string;
  updateComplete?: Promise<unknown>;
  workbook?: Workbook;
  currentSheet?: Sheet;
  schema?: unknown;
  records?: object[];
  problems?: unknown[];
}

const SHEET_TAGS = ['sheet-viewer', 'sheet-dropzone'];

export async function contentAt(src: string, { signal }: JobOptions): Promise<Content> {
  const { readWorkbook } = await lazily(import('../../api/read-workbook.js'));
  const workbook = await readWorkbook(src, { signal });
  return { data: workbook, warnings: workbook.warnings };
}

export async function contentOf(
  id: string,
  { from, lang, oneSheet, signal }: { from: Element; lang: string; oneSheet: boolean; signal: AbortSignal },
): Promise<Content> {
  const root = from.getRootNode() as Partial<Document>;
  const element: SheetElement | null = root.getElementById?.(id) ?? from.ownerDocument.getElementById(id);
  if (!element) throw new BobbinError('invalid-config', say('notFound', { id }));
  if (SHEET_TAGS.includes(element.localName)) await customElements.whenDefined(element.localName);
  if ('workbook' in element) return loadedContent(await settled(element, signal), oneSheet);
  // A page builder often puts the id on a wrapper.
  const table = element.localName === 'table' ? (element as HTMLTableElement) : element.querySelector('table');
  if (!table) throw new BobbinError('invalid-config', say('notSheet', { id }));
  const data = await readTable(table, lang, signal);
  const top = [...(table.rows[0]?.cells ?? [])];
  const titleRows =
    table.tHead?.rows.length || Number(top.length > 0 && top.every(({ localName }) => localName === 'th'));
  if (titleRows > 0) data.sheets[0]!.data.headerRow = titleRows - 1;
  return { data, warnings: [], isTable: titleRows > 0 };
}

/** Waits for a load that is under way, so that neither a part of the rows nor the file before is exported. */
async function settled(element: SheetElement, signal: AbortSignal): Promise<SheetElement> {
  await element.updateComplete;
  while (element.state === 'busy' && !signal.aborted) {
    let observer: MutationObserver | undefined;
    await new Promise((resolve) => {
      observer = new MutationObserver(resolve);
      observer.observe(element, { attributeFilter: ['state'] });
      signal.addEventListener('abort', resolve, { once: true });
    });
    observer?.disconnect();
    await nextTask();
  }
  return element;
}

function loadedContent(element: SheetElement, oneSheet: boolean): Content {
  const { workbook, currentSheet, schema, records = [], problems = [] } = element;
  if (!workbook) throw new BobbinError('empty', say('notLoaded'));
  // The visitor's fixes are in the records, not in the file that was dropped.
  if (schema && records.length > 0) {
    const count = problems.length;
    return { data: records, warnings: count > 0 ? [warning('problems', say('problems', { count }))] : [] };
  }
  if (!oneSheet || !currentSheet) return { data: workbook, warnings: [] };
  const others = workbook.sheets.filter((sheet) => sheet !== currentSheet).map(({ data }) => data);
  return { data: new Workbook({ ...workbook.data, sheets: [currentSheet.data, ...others] }), warnings: [] };
}
