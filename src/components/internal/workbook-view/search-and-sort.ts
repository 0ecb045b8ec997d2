import type { FoundRows } from '../../../api/find-rows.js';
import { asBobbinError } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { lazily } from '../../../pool/lazily.js';
import type { Sheet } from '../../../sheet/model/sheet.js';
import type { RowQuery } from '../../../sheet/view/row-finder.js';

/**
 * A sheet's search and sort, and the rows that they give. They do not run as the element's jobs, because they must
 * change neither its `state` nor its form value.
 */
export class SearchAndSort {
  /** What the visitor has asked for. */
  wanted: Pick<RowQuery, 'search' | 'sort'> = { search: '' };
  /** What is on show, which lags behind while the worker is at it. */
  shown?: FoundRows & { query: RowQuery };
  failure?: Phrase;
  readonly #changed: () => void;
  #running?: AbortController;
  #next?: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get busy(): boolean {
    return !!this.#running;
  }

  /** Ascending, descending, then as in the file. */
  cycleSort(column: number): void {
    const { sort, search } = this.wanted;
    const again = sort?.column === column;
    this.wanted = { search, sort: again && sort.descending ? undefined : { column, descending: again } };
  }

  apply(sheet: Sheet, scope: Pick<RowQuery, 'firstRow' | 'lang'>, withHidden: boolean): void {
    const query = { ...scope, ...this.wanted };
    this.failure = undefined;
    this.#changed();
    // A search in progress is not cancelled for the next key press: that would end the worker that has the sheet.
    if (this.#running) this.#next = () => this.apply(sheet, scope, withHidden);
    else if (query.sort || query.search.trim()) void this.#run(sheet, query, withHidden);
    else this.shown = undefined;
  }

  stop(): void {
    this.#running?.abort();
    this.#running = this.#next = undefined;
    this.wanted = { search: this.shown?.query.search ?? '', sort: this.shown?.query.sort };
  }

  reset(): void {
    this.shown = this.failure = undefined;
    this.stop();
  }

  async #run(sheet: Sheet, query: RowQuery, withHidden: boolean): Promise<void> {
    const { signal } = (this.#running = new AbortController());
    try {
      const { findRows } = await lazily(import('../../../api/find-rows.js'));
      const found = await findRows(sheet, query, withHidden, signal);
      if (signal.aborted) return;
      this.shown = { ...found, query };
    } catch (thrown) {
      if (signal.aborted) return;
      this.failure = asBobbinError(thrown).phrase;
    }
    const next = this.#next;
    this.#running = this.#next = undefined;
    this.#changed();
    next?.();
  }
}
