// A sample's button hands the file that is linked beside it to a dropzone, as a drop would.
import { fetchFile } from '../fetch-file.js';

/** The button last pressed for each dropzone, so that a slow download does not replace a later choice. */
const latest = new Map();

async function loadSample(button) {
  const dropzone = document.getElementById(button.dataset.into);
  const fault = button.closest('.telling').querySelector('.sample-fault');
  latest.set(dropzone, button);
  fault.textContent = '';
  button.setAttribute('aria-busy', 'true');
  try {
    const file = await fetchFile(button.nextElementSibling.href);
    await customElements.whenDefined(dropzone.localName);
    // The element shows its own errors.
    if (latest.get(dropzone) === button) dropzone.load(file).catch(() => undefined);
  } catch (error) {
    fault.textContent = error.message;
  } finally {
    button.removeAttribute('aria-busy');
  }
}

for (const button of document.querySelectorAll('[data-into]')) {
  button.addEventListener('click', () => loadSample(button));
}
