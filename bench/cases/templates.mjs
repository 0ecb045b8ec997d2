import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { DATA_FOLDER } from '../support/data.mjs';
import { race } from '../support/measure.mjs';
import { peerScript } from '../support/peers.mjs';

const COUNT = 24;

/** The demo's patterns, each under its own address and with its own geometry, so that no work can be shared. */
function writePatterns() {
  const { products } = JSON.parse(readFileSync('demo/kit/catalog.json', 'utf8'));
  const files = products.flatMap(({ sizes }) => Object.values(sizes));
  mkdirSync(`${DATA_FOLDER}/patterns`, { recursive: true });
  return Array.from({ length: COUNT }, (_, index) => {
    const pattern = readFileSync(`demo/kit/${files[index % files.length]}`, 'utf8');
    const scaled = pattern.replaceAll(' data-panel=', ` transform="scale(${1 - index / 1000})" data-panel=`);
    writeFileSync(`${DATA_FOLDER}/patterns/${index}.svg`, scaled);
    return { url: `/data/patterns/${index}.svg`, product: `product-${index}` };
  });
}

/** Runs in the page. Both contenders have their script at hand before the clock starts. */
async function withBobbin(requests) {
  const { createTemplate } = await import('/dist/index.js');
  const { timed } = await import('/bench/support/in-page.js');
  return timed(() => Promise.all(requests.map(({ url, product }) => createTemplate({ src: url, product }))));
}

/** Runs in the page. */
async function workerForEach(requests, script) {
  const { askWorker, timed } = await import('/bench/support/in-page.js');
  const source = await (await fetch(script)).text();
  const make = async ({ url, product }) => {
    const address = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const worker = new Worker(address);
    await askWorker(worker, { url: new URL(url, location.href).href, product });
    worker.terminate();
    URL.revokeObjectURL(address);
  };
  return timed(() => Promise.all(requests.map(make)));
}

/** Runs in the page: what neither contender can avoid. */
async function fetchOnly(requests) {
  const { timed } = await import('/bench/support/in-page.js');
  return timed(() => Promise.all(requests.map(async ({ url }) => (await fetch(url)).arrayBuffer())));
}

export default async function (bench) {
  const requests = writePatterns();
  const script = peerScript('linkedom-template');
  const [running, fresh, peer] = ['Bobbin, workers running', 'Bobbin, on a new page', 'a new linkedom worker for each'];
  await bench.withPage(async (page) => {
    const times = await race({
      [running]: () => page.evaluate(withBobbin, requests),
      [peer]: () => page.evaluate(workerForEach, requests, script),
      [fresh]: () => bench.withPage((other) => other.evaluate(withBobbin, requests)),
      'fetching the patterns alone': () => page.evaluate(fetchOnly, requests),
    });
    bench.figures(`${COUNT} different templates at once`, times);
    bench.check('with workers running', times[peer] / times[running], { atLeast: 5 });
    bench.check('on a new page', times[peer] / times[fresh], { atLeast: 5 });
  });
}
