import { dropSample } from '../drop-sample.js';

/** `samples` has the address of a file for the id of each dropzone. */
function dropOnClick(button, samples) {
  const faultLine = button.closest('.telling').querySelector('.sample-fault');
  const drop = ([id, url]) => dropSample(document.getElementById(id), url, faultLine);
  button.addEventListener('click', async () => {
    button.setAttribute('aria-busy', 'true');
    await Promise.all(Object.entries(samples).map(drop));
    button.removeAttribute('aria-busy');
  });
}

for (const button of document.querySelectorAll('[data-into]')) {
  dropOnClick(button, { [button.dataset.into]: button.nextElementSibling.href });
}
dropOnClick(document.getElementById('sample-order'), { design: 'kit/tee-design.svg', roster: 'kit/roster.csv' });
