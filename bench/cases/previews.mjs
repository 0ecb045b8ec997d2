import { execFile } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { readDesign } from '../../dist/node.js';
import { launchOptions } from '../../scripts/browser.mjs';
import { busyDesign, CATALOG, widthAtPreviewScale } from '../support/busy-design.mjs';
import { DATA_FOLDER } from '../support/data.mjs';
import { timed } from '../support/in-page.js';
import { race } from '../support/measure.mjs';
import { peerScript } from '../support/peers.mjs';

const run = promisify(execFile);

/** Runs in the page: from the drop until the first view's picture is decoded, with all previews made. */
async function drop(url) {
  const { fetchFile, longestTask, timed } = await import('/bench/support/in-page.js');
  await import('/dist/design-dropzone.js');
  const element = document.body.appendChild(document.createElement('design-dropzone'));
  element.catalog = '/demo/kit/catalog.json';
  await element.updateComplete;
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(await fetchFile(url));
  let time;
  const task = await longestTask(async () => {
    time = await timed(async () => {
      await new Promise((resolve, reject) => {
        element.addEventListener('bobbin-load', resolve);
        element.addEventListener('bobbin-error', ({ detail }) => reject(new Error(detail.message)));
        element.dispatchEvent(new DragEvent('drop', { dataTransfer }));
      });
      await element.updateComplete;
      await element.shadowRoot.querySelector('img').decode();
    });
  });
  element.remove();
  return { time, task };
}

/** Runs in the page. The worker has started and compiled its wasm before the clock does. */
async function resvgAlone(script, svg, width) {
  const { askWorker, timed } = await import('/bench/support/in-page.js');
  if (!window.resvg) {
    window.resvg = new Worker(script);
    await askWorker(window.resvg, { wasm: await (await fetch('/data/peers/resvg.wasm')).arrayBuffer() });
  }
  return timed(() => askWorker(window.resvg, { svg, width }));
}

async function inBrowser(bench, { svg, url }) {
  const script = peerScript('resvg');
  copyFileSync('node_modules/@resvg/resvg-wasm/index_bg.wasm', `${DATA_FOLDER}/peers/resvg.wasm`);
  const width = widthAtPreviewScale(svg);
  const peer = `resvg alone, whole file, ${width} px wide`;
  const drops = [];
  const times = await bench.withPage((page) =>
    race({
      'Bobbin, drop to all previews': async () => drops[drops.push(await page.evaluate(drop, url)) - 1].time,
      [peer]: () => page.evaluate(resvgAlone, script, svg, width),
    }),
  );
  const first = 'Bobbin, a page’s first drop, with loading';
  bench.figures('Previews of 2,000 translucent shapes, in the browser', { ...times, [first]: drops[0].time });
  bench.check('time against resvg alone', times['Bobbin, drop to all previews'] / times[peer], { atMost: 2 });
  bench.check('the first drop against resvg alone', drops[0].time / times[peer]);
  bench.check('longest page task', Math.max(...drops.map(({ task }) => task)), { atMost: 50, unit: ' ms' });
}

async function inNode(bench, { path }) {
  const folder = mkdtempSync(join(tmpdir(), 'bobbin-bench-'));
  const { executablePath, args } = await launchOptions('chrome');
  const screenshot = [...args, '--headless', `--user-data-dir=${folder}`, `--screenshot=${folder}/plain.png`];
  const [call, command, chromium] = ['readDesign', 'bobbin preview, a new process', 'Chromium, one screenshot'];
  const times = await race({
    [call]: () => timed(() => readDesign(path, { catalog: CATALOG })),
    [command]: () => timed(() => run(process.execPath, ['dist/cli.js', 'preview', path, '-c', CATALOG, '-o', folder])),
    [chromium]: () =>
      timed(() => run(executablePath, [...screenshot, '--window-size=1200,1200', pathToFileURL(path).href])),
  }).finally(() => rmSync(folder, { recursive: true, force: true }));
  bench.figures('The same previews in Node', times);
  bench.check('readDesign against Chromium', times[call] / times[chromium], { atMost: 1 });
  bench.check('the command against Chromium', times[command] / times[chromium]);
}

export default async function (bench) {
  const design = await busyDesign();
  await inBrowser(bench, design);
  await inNode(bench, design);
}
