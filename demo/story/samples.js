// A sample's button drops the file that is linked beside it.
import { dropSample } from '../drop-sample.js';

for (const button of document.querySelectorAll('[data-into]')) {
  const dropzone = document.getElementById(button.dataset.into);
  const faultLine = button.closest('.telling').querySelector('.sample-fault');
  button.addEventListener('click', async () => {
    button.setAttribute('aria-busy', 'true');
    await dropSample(dropzone, button.nextElementSibling.href, faultLine);
    button.removeAttribute('aria-busy');
  });
}
