import { toFailure } from './failure.js';
import type { FromWorker, Job, JobContext, ToWorker } from './protocol.js';

/** More reports than a screen can show would only keep the page busy. */
const PROGRESS_INTERVAL_MS = 30;

/** A worker's global scope. In Node, the host sets up the same names. */
interface Scope {
  postMessage(message: FromWorker, transfer?: Transferable[]): void;
  addEventListener(type: 'message', listener: (event: { data: ToWorker }) => void): void;
  addEventListener(type: 'unhandledrejection', listener: (event: { reason: unknown }) => void): void;
  close(): void;
}

/** The worker's side of a pool: runs `job` for each input. It returns `job`, so that its type can be exported. */
export function expose<Input, Output, Part = unknown, Reply = unknown>(
  job: Job<Input, Output, Part, Reply>,
): Job<Input, Output, Part, Reply> {
  const scope = globalThis as unknown as Scope;
  const awaitingReply: ((reply: Reply) => void)[] = [];

  async function answer(work: (context: JobContext<Part, Reply>) => unknown): Promise<void> {
    const moved = new Set<Transferable>();
    let reportedAt = -Infinity;
    const context: JobContext<Part, Reply> = {
      progress(progress) {
        if (progress.done < progress.total && performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
        reportedAt = performance.now();
        scope.postMessage({ type: 'progress', progress });
      },
      emit: (part, transfer) => scope.postMessage({ type: 'part', part, wantsReply: false }, transfer),
      ask(part, transfer) {
        scope.postMessage({ type: 'part', part, wantsReply: true }, transfer);
        return new Promise((resolve) => awaitingReply.push(resolve));
      },
      transfer: (buffers) => buffers.forEach((buffer) => moved.add(buffer)),
    };
    try {
      const result = await work(context);
      scope.postMessage({ type: 'result', result }, [...moved]);
    } catch (thrown) {
      scope.postMessage({ type: 'failure', failure: toFailure(thrown) });
    }
    awaitingReply.length = 0;
  }

  async function runEach(inputs: Input[], context: JobContext<Part, Reply>): Promise<Output[]> {
    const outputs: Output[] = [];
    for (const input of inputs) outputs.push(await job(input, context));
    return outputs;
  }

  scope.addEventListener('message', ({ data }) => {
    if (data.type === 'run') void answer((context) => job(data.input as Input, context));
    else if (data.type === 'run-each') void answer((context) => runEach(data.inputs as Input[], context));
    else awaitingReply.shift()?.(data.reply as Reply);
  });
  // The page never hears of an unhandled rejection, but it does hear of this throw.
  scope.addEventListener('unhandledrejection', ({ reason }) => {
    throw reason;
  });
  const close = scope.close.bind(scope);
  scope.close = () => {
    scope.postMessage({ type: 'closed' });
    close();
  };
  scope.postMessage({ type: 'ready' });
  return job;
}

/** Serves several jobs by name, to a `kitWorker`. */
export function exposeJobs(jobs: Record<string, (input: never, context: never) => unknown>): void {
  expose(({ job, input }: { job: string; input: never }, context) => jobs[job]?.(input, context as never));
}
