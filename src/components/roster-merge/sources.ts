import type { ReactiveControllerHost } from 'lit';
import { BobbinError } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import { unlessAborted } from '../../common/signals.js';
import type { Design } from '../../garment/design/design.js';
import type { RosterRecord } from '../../garment/print/options.js';
import { whileConnected } from '../internal/element/while-connected.js';
import { say } from './phrases.js';

/** How one of the two sources stands. */
export interface SourceStatus {
  status: 'ready' | 'busy' | 'missing';
  phrase: Phrase;
}

export interface Inputs {
  design: Design;
  records: readonly RosterRecord[];
  rows?: readonly number[];
}

/** What is read of a dropzone. Its module may not have loaded yet, and is not imported here. */
interface Dropzone extends Element {
  state?: string;
  design?: Design;
  workbook?: unknown;
  records?: readonly RosterRecord[];
  rows?: readonly number[];
  problems?: readonly unknown[];
  asksAboutRows?: boolean;
}

interface SourcesHost extends ReactiveControllerHost, HTMLElement {
  design?: string | Design;
  roster?: string | readonly RosterRecord[];
}

const EVENTS = ['bobbin-load', 'bobbin-change'];
const TAGS = { design: 'design-dropzone', roster: 'sheet-dropzone' };

/** Follows the design and the roster. They are looked up each time, so they may come later or be replaced. */
export class Sources {
  needs: SourceStatus[] = [];
  /** Set while both are ready. It stays the same object for as long as they stay the same. */
  inputs?: Inputs;
  readonly #host: SourcesHost;
  readonly #onChange: (inputs?: Inputs) => void;
  readonly #refreshes = new EventTarget();
  #root?: Document | ShadowRoot;

  constructor(host: SourcesHost, onChange: (inputs?: Inputs) => void) {
    this.#host = host;
    this.#onChange = onChange;
    whileConnected(host, (signal) => this.#watch(signal));
  }

  #watch(signal: AbortSignal): void {
    const root = (this.#root = this.#host.getRootNode() as Document | ShadowRoot);
    const onEvent = (event: Event): unknown => this.#isFromSource(event) && this.refresh();
    for (const type of EVENTS) root.addEventListener(type, onEvent, { capture: true, signal });
    // A dropzone that starts reading, or is cleared, sends no event.
    const observer = new MutationObserver((changes) => changes.some(this.#isFromSource) && this.refresh());
    observer.observe(root, { subtree: true, attributeFilter: ['state'] });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.#root = this.inputs = undefined;
      this.#onChange();
    });
    this.refresh();
  }

  refresh(): void {
    if (!this.#root) return;
    const { design: givenDesign, roster: givenRoster } = this.#host;
    const designer = typeof givenDesign === 'string' ? this.#find(givenDesign) : { design: givenDesign };
    const roster = typeof givenRoster === 'string' ? this.#find(givenRoster) : { records: givenRoster };
    this.needs = [designStatus(designer ?? {}), rosterStatus(roster ?? {})];
    const [design, records] = this.needs.every(({ status }) => status === 'ready')
      ? [designer?.design, roster?.records]
      : [];
    if (design !== this.inputs?.design || records !== this.inputs?.records) {
      this.inputs = design && records && { design, records, rows: (roster as Dropzone).rows };
      this.#onChange(this.inputs);
    }
    this.#host.requestUpdate();
    this.#refreshes.dispatchEvent(new Event('refresh'));
  }

  /** Waits while a source is being read. One that is missing is an error that says what to do. */
  async ready(signal: AbortSignal): Promise<Inputs> {
    for (this.refresh(); !this.inputs; await this.#nextRefresh(signal)) {
      for (const attribute of ['design', 'roster'] as const) {
        const id = this.#host[attribute];
        if (!id || (typeof id === 'string' && this.#find(id)?.localName !== TAGS[attribute])) {
          throw new BobbinError('invalid-config', say('noSource', { attribute, tag: TAGS[attribute] }));
        }
      }
      const missing = this.needs.find(({ status }) => status === 'missing');
      if (missing) throw new BobbinError('invalid-config', missing.phrase);
    }
    return this.inputs;
  }

  #nextRefresh(signal: AbortSignal): Promise<unknown> {
    const refreshed = new Promise((resolve) =>
      this.#refreshes.addEventListener('refresh', resolve, { once: true, signal }),
    );
    return unlessAborted(refreshed, signal);
  }

  #find(id: string): Dropzone | undefined {
    return this.#root?.getElementById(id) ?? undefined;
  }

  readonly #isFromSource = ({ target }: { target: EventTarget | null }): boolean =>
    [this.#host.design, this.#host.roster].includes((target as Element).id);
}

/** A design dropzone is also busy while it uploads, with its result in hand. */
function designStatus({ design, state }: Partial<Dropzone>): SourceStatus {
  if (!design) return state === 'busy' ? busy('readingDesign') : missing('addDesign');
  const phrase = say('designReady', { product: design.catalogEntry?.name ?? design.product, size: design.size });
  return { status: 'ready', phrase };
}

function rosterStatus({ records, problems = [], workbook, state, asksAboutRows }: Partial<Dropzone>): SourceStatus {
  if (state === 'busy') return busy('readingRoster');
  if (asksAboutRows) return missing('answerRoster');
  if (problems.length > 0) return missing('fixRoster', problems.length);
  if (!records?.length) return missing(workbook ? 'emptyRoster' : 'addRoster');
  return { status: 'ready', phrase: say('rosterReady', { count: records.length }) };
}

type Name = Parameters<typeof say>[0];
const busy = (name: Name): SourceStatus => ({ status: 'busy', phrase: say(name) });
const missing = (name: Name, count = 0): SourceStatus => ({ status: 'missing', phrase: say(name, { count }) });
