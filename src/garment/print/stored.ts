import { type BlobSegment, makeSegment } from '../../codecs/zip/segment.js';

/** Markup that many files share, deflated once for all of them. Blobs pass between workers without being copied. */
export interface Stored extends BlobSegment {
  plain: Blob;
}

export function store(markup: string): Stored {
  const bytes = new TextEncoder().encode(markup);
  const { data, ...facts } = makeSegment(bytes);
  return { ...facts, plain: new Blob([bytes]), data: new Blob([data]) };
}
