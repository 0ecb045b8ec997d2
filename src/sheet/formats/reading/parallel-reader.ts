import { nextTask } from '../../../common/time-slices.js';
import { buffersOf } from '../../model/cell-block.js';
import type { ReadContext } from './reading.js';
import { scanFields } from '../csv/read/scan-fields.js';
import { scanRows } from '../xlsx/read/scan-rows.js';

const scanners = { rows: scanRows, fields: scanFields };

type ScannerName = keyof typeof scanners;
type Task<Name extends ScannerName> = Parameters<(typeof scanners)[Name]>[1];
type Scanned<Name extends ScannerName> = ReturnType<(typeof scanners)[Name]>;

interface Order {
  scanner: ScannerName;
  slab: Uint8Array;
  task: Task<ScannerName>;
}

interface Outcome {
  slab: Uint8Array;
  /** Missing where the scan threw. */
  scanned?: Scanned<ScannerName>;
}

interface Entry {
  order: Order;
  outcome?: Outcome;
  arrival?: Promise<unknown>;
}

interface Helper {
  port: MessagePort;
  waiting: ((outcome: Outcome) => void)[];
}

/** Enough that a helper still has work while the leading worker scans a slab itself. */
const SLABS_PER_HELPER = 3;
/** One worker cannot inflate or cut fast enough for more. */
const MAX_HELPERS = 3;
const MAX_SLABS_UNDER_WAY = 16;

function scan({ scanner, slab, task }: Order): Scanned<ScannerName> {
  return scanners[scanner](slab, task as never);
}

function attempt(order: Order): Outcome {
  try {
    return { slab: order.slab, scanned: scan(order) };
  } catch {
    return { slab: order.slab };
  }
}

/** A helper's side: scans the slabs that come through the port, until `null` does. */
export function helpCrew(port: MessagePort): Promise<void> {
  return new Promise((resolve) => {
    port.onmessage = ({ data }: MessageEvent<Order | null>) => {
      if (!data) return resolve(port.close());
      const outcome = attempt(data);
      port.postMessage(outcome, [data.slab.buffer as ArrayBuffer, ...buffersOf(outcome.scanned?.blocks ?? [])]);
    };
    port.postMessage(null);
  });
}

/**
 * The other workers that scan slabs for the one that reads the file. A helper gets work only once it has reported in,
 * so one that is still waiting for its turn in the pool holds nothing up.
 */
export class Crew {
  /** How many helpers the file is worth. */
  wanted = 0;
  readonly #helpers: Helper[] = [];
  #ports?: MessagePort[];
  readonly #requestPorts?: (count: number) => Promise<MessagePort[]>;

  constructor(requestPorts?: (count: number) => Promise<MessagePort[]>) {
    this.#requestPorts = requestPorts;
  }

  dismiss(): void {
    for (const port of this.#ports ?? []) {
      port.postMessage(null);
      port.onmessage = null;
    }
  }

  /** Gives the order to a helper that has room for it, if there is one. */
  async delegate(order: Order): Promise<{ outcome: Promise<Outcome> } | undefined> {
    const free = (): Helper | undefined => this.#helpers.find(({ waiting }) => waiting.length < SLABS_PER_HELPER);
    await this.hire();
    // Inflating can go on from one microtask to the next for a long time, and messages arrive only between tasks.
    if (this.#ports?.length && !free()) await nextTask();
    const helper = free();
    helper?.port.postMessage(order, [order.slab.buffer as ArrayBuffer]);
    return helper && { outcome: new Promise((resolve) => helper.waiting.push(resolve)) };
  }

  /** Call it once the first rows are out. The page answers when it has drawn them, and until then has the cores. */
  async hire(): Promise<void> {
    if (this.#ports) return;
    this.#ports = await this.#requestPorts?.(Math.min(MAX_HELPERS, Math.floor(this.wanted)));
    for (const port of this.#ports ?? []) {
      const helper: Helper = { port, waiting: [] };
      port.onmessage = ({ data }: MessageEvent<Outcome | null>) =>
        data ? helper.waiting.shift()?.(data) : this.#helpers.push(helper);
    }
  }
}

/** Scans slabs here or on a helper, and passes the results on in the slabs' order. */
export class ScanQueue<Name extends ScannerName> {
  started = false;
  readonly #underWay: Entry[] = [];
  readonly #reading: ReadContext;
  readonly #scanner: Name;
  readonly #take: (scanned: Scanned<Name>) => void;

  constructor(reading: ReadContext, scanner: Name, take: (scanned: Scanned<Name>) => void) {
    this.#reading = reading;
    this.#scanner = scanner;
    this.#take = take;
  }

  async add(slab: Uint8Array, task: Task<Name>): Promise<void> {
    const entry: Entry = { order: { scanner: this.#scanner, slab, task } };
    // The first rows are wanted on screen, and are not sent on a detour.
    const delegated = this.started && (await this.#reading.crew.delegate(entry.order));
    this.started = true;
    if (delegated) entry.arrival = delegated.outcome.then((outcome) => (entry.outcome = outcome));
    else entry.outcome = attempt(entry.order);
    this.#underWay.push(entry);
    await this.finish(MAX_SLABS_UNDER_WAY);
  }

  /** Passes on what has been scanned, and waits until no more than `leave` slabs are under way. */
  async finish(leave = 0): Promise<void> {
    for (
      let first;
      (first = this.#underWay[0]) && (first.outcome || this.#underWay.length > leave);
      this.#underWay.shift()
    ) {
      await first.arrival;
      const { slab, scanned } = first.outcome!;
      // An error's class does not survive a message, so a scan that failed is run again here to throw it.
      this.#take((scanned ?? scan({ ...first.order, slab })) as Scanned<Name>);
      this.#reading.slabs.recycle(slab);
    }
  }
}
