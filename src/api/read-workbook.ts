import type { BobbinError, Warning } from '../common/errors.js';
import type { JobSource } from '../common/open-source.js';
import type { CallOptions } from '../common/progress.js';
import { together } from '../common/signals.js';
import { coreCount } from '../pool/chunks.js';
import { kitWorker } from '../pool/kit-worker.js';
import { assemble } from '../sheet/formats/reading/assemble.js';
import type { ReadSettings } from '../sheet/formats/reading/options.js';
import type { ReadPart } from '../sheet/formats/reading/workbook-sender.js';
import { Workbook } from '../sheet/model/workbook.js';
import type { Jobs as DecrypterJobs } from '../worker-sources/decrypter.js';
import type { Jobs as DetectorJobs } from '../worker-sources/encoding-detector.js';
import type { Jobs, ReaderPart } from '../worker-sources/sheet-reader.js';
import { sheetjsWorker } from './sheetjs-worker.js';
import { type Source, toJobSource } from './source.js';

export interface ReadOptions extends ReadSettings, CallOptions {
  /**
   * Called with the growing workbook each time it has more rows. Reading can start over with a new one, so use the
   * latest. If the call then rejects, what was shown is not to be trusted. After the first rows, reading waits
   * for a promise that this returns, which leaves the cores free for drawing them.
   */
  onRows?: (workbook: Workbook) => unknown;
  /** Opens an encrypted xlsx, xlsb or xls file. It is neither stored nor sent. */
  password?: string;
}

const reader = /* @__PURE__ */ kitWorker<Jobs>('sheet-reader', () => import('worker:sheet-reader'));
const detector = /* @__PURE__ */ kitWorker<DetectorJobs>('encoding-detector', () => import('worker:encoding-detector'));

const decrypter = /* @__PURE__ */ kitWorker<DecrypterJobs>('decrypter', () => import('worker:decrypter'));

/** SheetJS reports nothing until it is done. */
const SILENT_MS = 30_000;
const SILENT_MS_PER_BYTE = 0.01;

/** Fetches the reader ahead of a file, and with `start` has a worker start on it too. A failure shows when it is needed. */
export function prepareReader(start: boolean): void {
  (start ? reader.run('wake', undefined) : import('worker:sheet-reader')).catch(() => undefined);
}

/** Reads a spreadsheet of any format, which its bytes decide. */
export async function readWorkbook(file: Source, options: ReadOptions = {}): Promise<Workbook> {
  const { encoding, delimiter, locale, headerRow, limits } = options;
  const given = { encoding, delimiter, locale, headerRow, limits: { ...limits } };
  const { signal, onProgress, onRows } = options;
  let workbook = new Workbook();
  const take = (part: ReadPart): unknown => {
    workbook = assemble(workbook, part);
    return part.type === 'rows' && onRows?.(workbook);
  };

  const call = { signal, onProgress };
  let outcome = await readWithHelpers(toJobSource(file), given, take, call);
  const { blob, settings } = outcome;
  const warnings: Warning[] = [];
  if (outcome.needs === 'encoding') {
    const detected = await detector.run('detect', { blob, locale: settings.locale }, { signal });
    warnings.push(...detected.warnings);
    outcome = await readWithHelpers(blob, { ...settings, encoding: detected.encoding }, take, call);
  }
  if (outcome.needs && outcome.needs !== 'encoding') {
    const stallTimeout = SILENT_MS + blob.size * SILENT_MS_PER_BYTE;
    try {
      await sheetjsWorker.run(
        'read',
        { blob, format: outcome.needs, settings },
        { ...call, onPart: take, stallTimeout },
      );
    } catch (error) {
      if (outcome.needs !== 'biff8' || (error as BobbinError).code !== 'encrypted') throw error;
      const plain = await decrypter.run('decrypt', { blob, password: options.password }, { signal });
      const opened = await readWorkbook(plain, options);
      opened.dropped = [...new Set([...opened.dropped, 'protection' as const])];
      return opened;
    }
  }
  Object.assign(workbook, outcome.facts).warnings.unshift(...warnings);
  return workbook;
}

/** One worker reads the file and cuts it into batches; for a large one, it asks for others to scan them. */
function readWithHelpers(
  source: JobSource,
  settings: ReadSettings,
  take: (part: ReadPart) => unknown,
  { signal: outer, onProgress }: CallOptions,
): ReturnType<Jobs['read']> {
  return together(outer, (signal) => {
    return new Promise((resolve, reject) => {
      let taken: unknown;
      const onPart = async (part: ReaderPart, transfer: Transferable[]): Promise<MessagePort[]> => {
        if (part.type !== 'need-helpers') taken = take(part);
        await taken;
        const count = part.type === 'need-helpers' ? Math.min(part.count, coreCount() - 1) : 0;
        return Array.from({ length: count }, () => {
          const { port1, port2 } = new MessageChannel();
          reader.run('help', port2, { signal, transfer: [port2], stallTimeout: Infinity }).catch(reject);
          transfer.push(port1);
          return port1;
        });
      };
      reader.run('read', { source, settings }, { signal, onProgress, onPart }).then(resolve, reject);
    });
  });
}
