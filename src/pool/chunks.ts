import type { CallOptions } from '../common/progress.js';
import { together } from '../common/signals.js';
import { host } from './host.js';

/** Several chunks a worker, so that one that finishes early finds more to do. */
const CHUNKS_PER_WORKER = 4;

export function coreCount(): number {
  return host.coreCount();
}

export interface ChunkOptions extends CallOptions {
  workers?: number;
  /** The most items in one chunk, which bounds the memory and the cloning time of a message. */
  maxChunk?: number;
}

/**
 * Cuts `items` into chunks, keeps one running for each worker, and gives the chunks' results in order.
 * Chunks shrink towards the end, so that uneven work still finishes together.
 */
export function mapChunks<Item, Result>(
  items: readonly Item[],
  runChunk: (chunk: Item[], signal: AbortSignal, start: number) => Promise<Result>,
  { workers = coreCount(), maxChunk = Infinity, signal, onProgress }: ChunkOptions = {},
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;
  let chunkCount = 0;
  let done = 0;

  async function lane(laneSignal: AbortSignal): Promise<void> {
    while (next < items.length) {
      const start = next;
      const index = chunkCount++;
      next += Math.min(maxChunk, Math.ceil((items.length - start) / (workers * CHUNKS_PER_WORKER)));
      const chunk = items.slice(start, next);
      results[index] = await runChunk(chunk, laneSignal, start);
      done += chunk.length;
      onProgress?.({ done, total: items.length });
    }
  }

  return together(signal, async (laneSignal) => {
    await Promise.all(Array.from({ length: workers }, () => lane(laneSignal)));
    return results;
  });
}
