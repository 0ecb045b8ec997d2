// The plain way to make a template: far less than Bobbin does, with no bleed, no code and no check of the XML.
import { DOMParser } from 'linkedom/worker';

self.onmessage = async ({ data: { url, product } }) => {
  const document = new DOMParser().parseFromString(await (await fetch(url)).text(), 'image/svg+xml');
  for (const mark of document.querySelectorAll('[data-manufacturing], metadata')) mark.remove();
  for (const id of ['artwork', 'guides', 'instructions', 'product-code']) {
    const layer = document.createElement('g');
    layer.setAttribute('id', id);
    layer.setAttribute('data-product', product);
    document.documentElement.appendChild(layer);
  }
  self.postMessage(new Blob([document.toString()], { type: 'image/svg+xml' }));
};
