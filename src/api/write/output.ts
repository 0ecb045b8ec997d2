import { binaryString } from '../../codecs/bytes.js';
import { timeSlices } from '../../common/time-slices.js';

/** What each `type` gives. `buffer` is a Buffer in Node. */
export interface Outputs {
  base64: string;
  binary: string;
  string: string;
  buffer: Uint8Array;
  array: ArrayBuffer;
  file: File;
}

/** A multiple of three, so that pieces of base64 join without padding. */
const BYTES_PER_STEP = 3 * 8192;

async function byteString(file: Blob, convert: (binary: string) => string, signal?: AbortSignal): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const pause = timeSlices(signal);
  let text = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_STEP) {
    text += convert(binaryString(bytes.subarray(start, start + BYTES_PER_STEP)));
    await pause();
  }
  return text;
}

async function asBuffer(file: Blob): Promise<Uint8Array> {
  const bytes = await file.arrayBuffer();
  return typeof Buffer === 'undefined' ? new Uint8Array(bytes) : Buffer.from(bytes);
}

export const CONVERTERS: { [Type in keyof Outputs]: (file: File, signal?: AbortSignal) => Promise<Outputs[Type]> } = {
  base64: (file, signal) => byteString(file, btoa, signal),
  binary: (file, signal) => byteString(file, String, signal),
  string: (file) => file.text(),
  buffer: asBuffer,
  array: (file) => file.arrayBuffer(),
  file: (file) => Promise.resolve(file),
};
