import { say as sayOfZip } from '../../codecs/zip/phrases.js';
import { makeSegment } from '../../codecs/zip/segment.js';
import { MAX_SIZE, type Pack, packFiles, zipDirectory } from '../../codecs/zip/writer.js';
import { BobbinError, throwIfAborted } from '../../common/errors.js';
import { safeFileStem } from '../../common/file-name.js';
import { ENGLISH } from '../../common/phrase.js';
import { unlessAborted } from '../../common/signals.js';
import { MergeError } from '../../garment/print/merge-error.js';
import type { ZipOptions } from '../../garment/print/options.js';
import type { Kit } from '../../garment/print/order.js';
import { loadWording } from '../../locales/wordings.js';
import { coreCount } from '../../pool/chunks.js';
import { designWorker } from '../design-worker.js';
import { printerWorker } from '../printer-worker.js';
import { rasteriserWasm } from '../rasteriser.js';
import { writeWorkbook } from '../write-workbook.js';
import type { MergePlan } from './plan.js';

export const ZIP_TYPE = 'application/zip';
const LIST_NAME = 'players.csv';
/** A worker holds its whole batch in memory. */
const MOST_IN_BATCH = { svg: 100, pdf: 25, png: 1 };
const BATCHES_A_CORE = 3;

/** Makes some of the zip's files. */
type Task = (signal: AbortSignal) => Promise<Pack>;

export function zipName({ design }: MergePlan, filename?: string): string {
  return `${safeFileStem(filename?.replace(/\.zip$/i, '') || `${design.product}-print-files`)}.zip`;
}

const orderName = ({ product, settings }: Kit): string => `${safeFileStem(`${product.id}-${settings.layout}`)}.pdf`;

async function printTasks({ kit, players, svgForm }: MergePlan, { signal, onProgress }: ZipOptions): Promise<Task[]> {
  const { format, layout, liveText } = kit.settings;
  let done = 0;
  const counted =
    (count: number) =>
    (pack: Pack): Pack => {
      onProgress?.({ done: (done += count), total: players.length });
      return pack;
    };
  const length = Math.min(MOST_IN_BATCH[format], Math.ceil(players.length / (coreCount() * BATCHES_A_CORE)));
  const batches = Array.from({ length: Math.ceil(players.length / length) }, (_, at) =>
    players.slice(at * length, (at + 1) * length),
  );
  if (format !== 'svg') {
    const job = { kit, wasm: await rasteriserWasm(signal) };
    if (layout === 'player') {
      return batches.map(
        (batch) => (signal) =>
          printerWorker.run('playerFiles', { ...job, players: batch }, { signal }).then(counted(batch.length)),
      );
    }
    return [
      (signal) =>
        printerWorker
          .run('orderFile', { ...job, players, name: orderName(kit) }, { signal, onProgress })
          .then(counted(players.length)),
    ];
  }
  const made = Promise.all([...kit.sizes.keys()].map(async (size) => [size, await svgForm(size)] as const));
  const forms = new Map(await unlessAborted(made, signal));
  const leastSize = players.reduce(
    (sum, { size }) => forms.get(size)!.parts.reduce((more, { data }) => more + data.size, sum),
    0,
  );
  if (leastSize > MAX_SIZE) throw new BobbinError('too-large', sayOfZip('tooLarge'));
  const job = { forms, fonts: kit.fonts, liveText };
  return batches.map(
    (batch) => (signal) =>
      designWorker.run('mergeFiles', { ...job, players: batch }, { signal }).then(counted(batch.length)),
  );
}

async function jobSheet(
  { design, kit, players, columns, warnings }: MergePlan,
  options: ZipOptions,
  signal: AbortSignal,
): Promise<Pack> {
  const [wasm, wording] = await Promise.all([rasteriserWasm(signal), loadWording(options.lang || ENGLISH.lang)]);
  // The customer has seen the design's findings, and the printer has not.
  const notes = [...design.findings.filter(({ severity }) => severity !== 'info'), ...warnings];
  const phrases = [...new Map(notes.map(({ message, phrase }) => [message, phrase])).values()];
  const previews = (design.previews ?? []).map(({ blob }) => blob);
  const job = { kit, players, columns, warnings: phrases, previews, wasm, wording };
  const { pack, rollLength } = await printerWorker.run('jobSheet', job, { signal });
  if (rollLength !== undefined) options.onRollLength?.(rollLength);
  return pack;
}

async function playerList({ kit, players, columns, hasQuantities }: MergePlan, signal: AbortSignal): Promise<Pack> {
  const { format, layout } = kit.settings;
  const counts = <Value>(value: Value): Value[] => (hasQuantities ? [value] : []);
  const rows = players.map(({ stem, listed, size, quantity, row }) => {
    return [layout === 'player' ? `${stem}.${format}` : orderName(kit), ...listed, size, ...counts(quantity), row];
  });
  // An apostrophe before a name such as `=1` is in the list only, and not worth a warning.
  const csv = { format: 'csv', signal, onWarning: () => undefined } as const;
  const list = await writeWorkbook([['File', ...columns, 'Size', ...counts('Quantity'), 'Row'], ...rows], csv);
  return packFiles(
    [{ name: LIST_NAME, segments: [makeSegment(new Uint8Array(await list.arrayBuffer()), false)] }],
    false,
  );
}

/** The zip, part by part. Work runs only a little ahead of the reader, so memory does not grow with the roster. */
export async function* zipParts(plan: MergePlan, options: ZipOptions): AsyncGenerator<Blob> {
  if (plan.problems.length > 0) throw new MergeError(plan.problems);
  options.onProgress?.({ done: 0, total: plan.players.length });
  const tasks = await printTasks(plan, options);
  if (plan.kit.settings.format !== 'svg') tasks.push((signal) => jobSheet(plan, options, signal));
  tasks.push((signal) => playerList(plan, signal));
  const controller = new AbortController();
  const stop = (): void => controller.abort(options.signal?.reason);
  options.signal?.addEventListener('abort', stop);
  try {
    const running: Promise<Pack>[] = [];
    const written: Parameters<typeof zipDirectory>[0] = [];
    for (let size = 0; tasks.length + running.length > 0;) {
      throwIfAborted(options.signal);
      for (const task of tasks.splice(0, 2 * coreCount() - running.length)) {
        running.push(task(controller.signal));
        // A failure is thrown when its turn comes.
        running.at(-1)!.catch(() => undefined);
      }
      const { blob, listings } = await running.shift()!;
      if ((size += blob.size) > MAX_SIZE) throw new BobbinError('too-large', sayOfZip('tooLarge'));
      written.push({ size: blob.size, listings });
      yield blob;
    }
    yield zipDirectory(written);
  } finally {
    options.signal?.removeEventListener('abort', stop);
    controller.abort();
  }
}

export async function writeZip(plan: MergePlan, options: ZipOptions): Promise<File> {
  const parts: Blob[] = [];
  for await (const part of zipParts(plan, options)) parts.push(part);
  return new File(parts, zipName(plan, options.filename), { type: ZIP_TYPE });
}
