import { BobbinError } from '../../common/errors.js';
import { safeFileStem } from '../../common/file-name.js';
import type { CallOptions } from '../../common/progress.js';
import { MAX_SIZE } from '../../codecs/zip/writer.js';
import { say as sayOfZip } from '../../codecs/zip/phrases.js';
import { MergeError } from '../../garment/print/players.js';
import type { Stored } from '../../garment/print/stored.js';
import { mapChunks } from '../../pool/chunks.js';
import { designWorker } from '../design-worker.js';
import { writeWorkbook } from '../write-workbook.js';
import type { MergePlan } from './plan.js';

const LIST_NAME = 'players.csv';
const MAX_CHUNK_PLAYERS = 100;
/** A worker holds its whole chunk in memory, which matters where the artwork has photographs. */
const MAX_CHUNK_BYTES = 64_000_000;

const zippedSize = (parts: Stored[]): number => parts.reduce((sum, { deflated }) => sum + deflated.size, 0);

export async function writeZip(plan: MergePlan, options: CallOptions & { filename?: string }): Promise<File> {
  const { design, kit, players, columns, problems } = plan;
  const { signal, onProgress, filename } = options;
  if (problems.length > 0) throw new MergeError(problems);
  const artwork = zippedSize(kit.panels.flatMap(({ parts }) => parts));
  const leastSize = players.reduce((sum, { size }) => sum + artwork + zippedSize(kit.frames.get(size)!.parts), 0);
  if (leastSize > MAX_SIZE) throw new BobbinError('too-large', sayOfZip('tooLarge'));

  const maxChunk = Math.min(MAX_CHUNK_PLAYERS, Math.ceil((MAX_CHUNK_BYTES * players.length) / leastSize));
  onProgress?.({ done: 0, total: players.length });
  const packs = await mapChunks(
    players,
    (chunk, chunkSignal) => designWorker.run('mergeFiles', { kit, players: chunk }, { signal: chunkSignal }),
    { signal, onProgress, maxChunk },
  );
  const rows = players.map(({ stem, listed, size, row }) => [`${stem}.svg`, ...listed, size, row]);
  // An apostrophe before a name such as `=1` is in the list only, and not worth a warning.
  const csv = { format: 'csv', signal, onWarning: () => undefined } as const;
  const list = await writeWorkbook([['File', ...columns, 'Size', 'Row'], ...rows], csv);
  const blob = await designWorker.run('mergeZip', { packs, list, name: LIST_NAME }, { signal });
  const stem = safeFileStem(filename?.replace(/\.zip$/i, '') || `${design.product}-print-files`);
  return new File([blob], `${stem}.zip`, { type: 'application/zip' });
}
