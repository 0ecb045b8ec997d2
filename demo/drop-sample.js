import { fetchFile } from './fetch-file.js';

/** The sample last asked for in each dropzone, so that a slow download does not replace a later choice. */
const latest = new WeakMap();

/** Hands one of the page's files to a dropzone, as a drop would. A failed download is told in `faultLine`. */
export async function dropSample(dropzone, url, faultLine) {
  latest.set(dropzone, url);
  faultLine.textContent = '';
  try {
    const file = await fetchFile(url);
    await customElements.whenDefined(dropzone.localName);
    // The element shows its own errors.
    if (latest.get(dropzone) === url) dropzone.load(file).catch(() => undefined);
  } catch (error) {
    faultLine.textContent = error.message;
  }
}
