import { makeSegment, type ZipSegment } from '../../codecs/zip/segment.js';

/** Markup that many files share, deflated once for all of them. Blobs pass between workers without being copied. */
export interface Stored extends Omit<ZipSegment, 'data'> {
  plain: Blob;
  deflated: Blob;
}

export function store(markup: string): Stored {
  const bytes = new TextEncoder().encode(markup);
  const { data, ...facts } = makeSegment(bytes);
  return { ...facts, plain: new Blob([bytes]), deflated: new Blob([data]) };
}

export async function segmentFrom({ deflated, crc, size }: Stored): Promise<ZipSegment> {
  return { data: new Uint8Array(await deflated.arrayBuffer()), crc, size };
}
