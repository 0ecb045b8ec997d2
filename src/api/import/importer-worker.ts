import { BobbinError } from '../../common/errors.js';
import { together } from '../../common/signals.js';
import { startTimer } from '../../common/timers.js';
import { kitWorker } from '../../pool/kit-worker.js';
import { sayOfSchema } from '../../sheet/import/phrases.js';
import { quoted } from '../../sheet/import/rows/row-warnings.js';
import type { Schema } from '../../sheet/import/schema/schema.js';
import type { Checking, Jobs } from '../../worker-sources/sheet-importer.js';

export const importer = /* @__PURE__ */ kitWorker<Jobs>('sheet-importer', () => import('worker:sheet-importer'));

/** A batch of rows takes milliseconds. */
const RUNAWAY_MS = 2000;

/** A failure shows in the job that follows. */
export function wakeImporter(): void {
  importer.run('wake', undefined).catch(() => undefined);
}

type Attempt<Result> = (how: {
  traced: boolean;
  signal: AbortSignal;
  alive: (part?: Checking) => void;
}) => Promise<Result>;

/**
 * A pattern such as `(a+)+b` can take years over one value, and only ending its worker stops it. If the worker falls
 * silent, the work is run again with a message before each value, which finds the one to name.
 */
export async function stoppingRunaways<Result>(
  { fields }: Schema,
  outer: AbortSignal | undefined,
  attempt: Attempt<Result>,
): Promise<Result> {
  const hasPatterns = fields.some(({ patterns }) => patterns);
  for (let traced = false; ; traced = true) {
    let last: Checking | undefined;
    let stopTimer = (): void => undefined;
    const silence = new Error();
    try {
      return await together(outer, (signal) => {
        return new Promise<Result>((resolve, reject) => {
          const alive = (part?: Checking): void => {
            last = part;
            stopTimer();
            // After the page itself has been held up, the worker's messages are waiting behind this timer.
            const expire = (): unknown => (stopTimer = startTimer(RUNAWAY_MS / 4, () => reject(silence)));
            if (hasPatterns && (!traced || part?.value !== undefined)) stopTimer = startTimer(RUNAWAY_MS, expire);
          };
          attempt({ traced, signal, alive }).then(resolve, reject);
        });
      });
    } catch (error) {
      if (error !== silence) throw error;
      if (last?.value === undefined) continue;
      throw new BobbinError(
        'timeout',
        sayOfSchema('runaway', { field: fields[last.field!]!.label, value: quoted(last.value) }),
      );
    } finally {
      stopTimer();
    }
  }
}
