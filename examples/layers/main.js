import { createPool } from 'bobbin-elements';
import source from './job.ts?inline-worker';

const LAYERS = 100;

const pool = createPool(source);
const progress = document.querySelector('progress');
const start = performance.now();

const layers = await pool.map(Array(LAYERS).keys(), {
  onProgress: ({ done, total }) => (progress.value = done / total),
});
pool.close();

const parts = ['<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1000 1000">', ...layers, '</svg>'];
const url = URL.createObjectURL(new Blob(parts, { type: 'image/svg+xml' }));
document.querySelector('output').value = `${layers.length} layers in ${Math.round(performance.now() - start)} ms.`;
Object.assign(document.querySelector('a'), { href: url, hidden: false });

// Only on request, because a browser draws SVG on the page's own thread, and this much takes it seconds.
document.querySelector('button').onclick = () =>
  Object.assign(document.querySelector('img'), { src: url, hidden: false });
