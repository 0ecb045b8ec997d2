import source from 'worker:row-finder';
import { kitWorker } from '../pool/kit-worker.js';
import type { CellBlock } from '../sheet/model/cell-block.js';
import { sendSheets } from '../sheet/model/sheet-transfer.js';
import type { Sheet } from '../sheet/model/sheet.js';
import type { RowQuery } from '../sheet/view/row-finder.js';
import { normaliseForSearch, searchable, searchTerms } from '../sheet/view/search-text.js';
import type { Jobs } from '../worker-sources/row-finder.js';

const worker = kitWorker<Jobs>('row-finder', source);
const sent = new WeakMap<Sheet, { id: number; blocks: CellBlock[] }>();
let sentCount = 0;

export interface FoundRows {
  rows: Uint32Array;
  /** Whether a cell holds a word of the search. */
  matches(text: string, isNumber: boolean): boolean;
}

/** Blocks never change, so a sheet with the same blocks has the same cells. */
function contentId(sheet: Sheet): number {
  const { blocks } = sheet.data;
  let known = sent.get(sheet);
  if (known?.blocks.length !== blocks.length || known.blocks.some((block, index) => block !== blocks[index])) {
    sent.set(sheet, (known = { id: ++sentCount, blocks: [...blocks] }));
  }
  return known.id;
}

/** Searches and sorts a sheet's rows in a worker. */
export async function findRows(
  sheet: Sheet,
  query: RowQuery,
  withHidden: boolean,
  signal?: AbortSignal,
): Promise<FoundRows> {
  const { manifest, nextChunk } = sendSheets([sheet.data]);
  const key = `${contentId(sheet)} ${withHidden}`;
  const rows = await worker.run('find', { key, manifest, withHidden, query }, { signal, onPart: nextChunk });
  const terms = searchTerms(query.search);
  return {
    rows,
    matches: (text, isNumber) => terms.some((term) => normaliseForSearch(searchable(text, isNumber)).includes(term)),
  };
}
