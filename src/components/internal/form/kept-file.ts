// A browser keeps a form control's state in the page's history. It can keep a file only as its path on the disk, which a
// pasted or fetched one lacks, so a small file is kept as text.
import { fromBase64, toBase64 } from '../../../codecs/base64.js';

const LARGEST_AS_TEXT = 2 ** 20;

/** A dropzone's file, and what the visitor has done with it. */
export interface KeptFile<Work> {
  file: File;
  work: Work;
  isSent: boolean;
}

const encoded = new WeakMap<File, Promise<string>>();

export async function toFormState(
  { file, ...rest }: KeptFile<unknown>,
  largestAsText = LARGEST_AS_TEXT,
): Promise<string | FormData> {
  if (file.size > largestAsText) {
    const data = new FormData();
    data.set('file', file);
    data.set('rest', JSON.stringify(rest));
    return data;
  }
  if (!encoded.has(file))
    encoded.set(
      file,
      file.arrayBuffer().then((buffer) => toBase64(new Uint8Array(buffer))),
    );
  return JSON.stringify({ ...rest, name: file.name, type: file.type, bytes: await encoded.get(file) });
}

export function fromFormState<Work>(state: unknown): KeptFile<Work> | undefined {
  try {
    const isData = state instanceof FormData;
    const { name, type, bytes, ...rest } = JSON.parse(
      (isData ? state.get('rest') : state) as string,
    ) as KeptFile<Work> & Record<'name' | 'type' | 'bytes', string>;
    return {
      ...rest,
      file: isData ? (state.get('file') as File) : new File([fromBase64(bytes)], name ?? '', { type }),
    };
  } catch {
    // It is some other control's, where the page has changed since.
    return undefined;
  }
}
