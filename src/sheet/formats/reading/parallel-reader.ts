import { nextTask } from '../../../common/time-slices.js';
import { buffersOf, type CellBlock } from '../../model/cell-block.js';
import { type Format, FORMATS } from '../formats.js';
import type { ReadContext } from './read-file.js';

interface Scanned {
  blocks: CellBlock[];
}

export type Scanner<Task, Result extends Scanned> = (batch: Uint8Array, task: Task) => Result;

type Request = { type: 'scan'; format: Format; batch: Uint8Array; task: unknown } | { type: 'stop' };

interface Outcome {
  batch: Uint8Array;
  /** Missing where the scan threw. */
  scanned?: Scanned;
}

interface Helper {
  port: MessagePort;
  waiting: ((outcome: Outcome) => void)[];
}

/** Enough that a helper still has work while the leading worker scans a batch itself. */
const BATCHES_PER_HELPER = 3;
/** One worker cannot inflate or cut fast enough for more. */
const MAX_HELPERS = 3;
const MAX_BATCHES_UNDER_WAY = 16;

function attempt<Task>(scan: Scanner<Task, Scanned>, batch: Uint8Array, task: Task): Outcome {
  try {
    return { batch, scanned: scan(batch, task) };
  } catch {
    return { batch };
  }
}

/** A helper's side: scans the batches that come through the port, until it is told to stop. */
export function serveScans(port: MessagePort): Promise<void> {
  return new Promise((resolve) => {
    port.onmessage = async ({ data }: MessageEvent<Request>) => {
      if (data.type === 'stop') return resolve(port.close());
      const outcome = attempt(await FORMATS[data.format].scan!(), data.batch, data.task as never);
      port.postMessage(outcome, [data.batch.buffer as ArrayBuffer, ...buffersOf(outcome.scanned?.blocks ?? [])]);
    };
    port.postMessage('ready');
  });
}

/**
 * The other workers that scan batches for the one that reads the file. A helper gets work only once it has reported in,
 * so one that is still waiting for its turn in the pool holds nothing up.
 */
export class ScanHelpers {
  /** How many helpers the file is worth. */
  wanted = 0;
  readonly #helpers: Helper[] = [];
  #ports?: MessagePort[];
  readonly #requestPorts?: (count: number) => Promise<MessagePort[]>;

  constructor(requestPorts?: (count: number) => Promise<MessagePort[]>) {
    this.#requestPorts = requestPorts;
  }

  stop(): void {
    for (const port of this.#ports ?? []) {
      port.postMessage({ type: 'stop' } satisfies Request);
      port.onmessage = null;
    }
  }

  /** Gives the request to a helper that has room for it, if there is one. */
  async delegate(request: Request & { type: 'scan' }): Promise<{ outcome: Promise<Outcome> } | undefined> {
    const free = (): Helper | undefined => this.#helpers.find(({ waiting }) => waiting.length < BATCHES_PER_HELPER);
    await this.start();
    // Inflating can go on from one microtask to the next for a long time, and messages arrive only between tasks.
    if (this.#ports?.length && !free()) await nextTask();
    const helper = free();
    helper?.port.postMessage(request, [request.batch.buffer as ArrayBuffer]);
    return helper && { outcome: new Promise((resolve) => helper.waiting.push(resolve)) };
  }

  /** Call it once the first rows are out. The page answers when it has drawn them, and until then has the cores. */
  async start(): Promise<void> {
    if (this.#ports) return;
    this.#ports = await this.#requestPorts?.(Math.min(MAX_HELPERS, Math.floor(this.wanted)));
    for (const port of this.#ports ?? []) {
      const helper: Helper = { port, waiting: [] };
      port.onmessage = ({ data }: MessageEvent<Outcome | 'ready'>) =>
        data === 'ready' ? this.#helpers.push(helper) : helper.waiting.shift()?.(data);
    }
  }
}

/** Scans batches here or on a helper, and passes the results on in the batches' order. */
export class ScanQueue<Task, Result extends Scanned> {
  started = false;
  readonly #underWay: { task: Task; outcome?: Outcome; arrival?: Promise<unknown> }[] = [];
  readonly #context: ReadContext;
  readonly #format: Format;
  readonly #scan: Scanner<Task, Result>;
  readonly #take: (scanned: Result) => void;

  /** `scan` is the format's own, which a helper finds by the format's name. */
  constructor(context: ReadContext, format: Format, scan: Scanner<Task, Result>, take: (scanned: Result) => void) {
    this.#context = context;
    this.#format = format;
    this.#scan = scan;
    this.#take = take;
  }

  async add(batch: Uint8Array, task: Task): Promise<void> {
    // The first rows are wanted on screen, and are not sent on a detour.
    const delegated =
      this.started && (await this.#context.helpers.delegate({ type: 'scan', format: this.#format, batch, task }));
    this.started = true;
    const entry = this.#underWay[this.#underWay.push({ task }) - 1]!;
    if (delegated) entry.arrival = delegated.outcome.then((outcome) => (entry.outcome = outcome));
    else entry.outcome = attempt(this.#scan, batch, task);
    await this.finish(MAX_BATCHES_UNDER_WAY);
  }

  /** Passes on what has been scanned, and waits until no more than `leave` batches are under way. */
  async finish(leave = 0): Promise<void> {
    while (this.#underWay[0]?.outcome || this.#underWay.length > leave) {
      const first = this.#underWay.shift()!;
      await first.arrival;
      const { batch, scanned } = first.outcome!;
      // An error's class does not survive a message, so a scan that failed is run again here to throw it.
      this.#take((scanned as Result | undefined) ?? this.#scan(batch, first.task));
      this.#context.batches.recycle(batch);
    }
  }
}
