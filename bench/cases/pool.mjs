import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { DATA_FOLDER } from '../support/data.mjs';
import { race } from '../support/measure.mjs';

const LINK_DELAY_MS = 50;

/** The layers example's job, which every contender runs. It answers a message `{ type: 'run', input }`. */
function layerJob() {
  const { outputFiles } = buildSync({
    entryPoints: ['examples/layers/job.ts'],
    bundle: true,
    minify: true,
    write: false,
  });
  writeFileSync(`${DATA_FOLDER}/layer-job.js`, outputFiles[0].text);
  return outputFiles[0].text;
}

/** Runs in the page. The pool is new each time, so its time includes starting its workers. */
async function layersInPool(source) {
  const { createPool } = await import('/dist/index.js');
  const { timed } = await import('/bench/support/in-page.js');
  const pool = createPool(source);
  return timed(() => pool.map(Array(100).keys())).finally(() => pool.close());
}

/** Runs in the page: all the workers are started at once, each from a new Blob or else from `file`. */
async function workerForEachLayer(source, file) {
  const { timed } = await import('/bench/support/in-page.js');
  const draw = (layer) =>
    new Promise((resolve) => {
      const url = file ?? URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
      const worker = new Worker(url);
      worker.onmessage = ({ data }) => {
        if (data.type !== 'result') return;
        worker.terminate();
        URL.revokeObjectURL(url);
        resolve(data.result);
      };
      worker.postMessage({ type: 'run', input: layer });
    });
  return timed(() => Promise.all([...Array(100).keys()].map(draw)));
}

/** Runs in the page. Later items take longer, so equal shares would not balance. */
async function countPrimes(size, bare) {
  const { createPool } = await import('/dist/index.js');
  const { askWorker, timed } = await import('/bench/support/in-page.js');
  const job = (block) => {
    let primes = 0;
    for (let number = block * 30_000 + 3; number < (block + 1) * 30_000; number += 2) {
      let divisor = 3;
      while (divisor * divisor <= number && number % divisor !== 0) divisor += 2;
      if (divisor * divisor > number) primes++;
    }
    return primes;
  };
  if (bare) {
    // What the machine allows: the workers take the items in turn, with one message each way.
    const loop = `for (let item = data; item < 200; item += ${size}) sum += (${job})(item);`;
    const url = URL.createObjectURL(new Blob([`onmessage = ({ data }) => { let sum = 0; ${loop} postMessage(sum); }`]));
    const share = async (_, first) => {
      const worker = new Worker(url);
      await askWorker(worker, first);
      worker.terminate();
    };
    return timed(() => Promise.all(Array.from({ length: size }, share)));
  }
  const pool = createPool(job, { size });
  return timed(() => pool.map(Array(200).keys())).finally(() => pool.close());
}

export default async function (bench) {
  const source = layerJob();
  await bench.withPage(async (page) => {
    const file = `a worker file for each, ${LINK_DELAY_MS} ms away`;
    const layers = await race({
      pool: () => page.evaluate(layersInPool, source),
      'a new Blob worker for each': () => page.evaluate(workerForEachLayer, source),
      [file]: () => page.evaluate(workerForEachLayer, source, `/data/layer-job.js?delay=${LINK_DELAY_MS}`),
    });
    bench.figures('100 layers of 500 SVG elements', layers);
    bench.check('against Blob workers', layers['a new Blob worker for each'] / layers.pool, { atLeast: 20 });
    bench.check('against worker files', layers[file] / layers.pool);

    const primes = await race({
      'one worker': () => page.evaluate(countPrimes, 1),
      'two workers': () => page.evaluate(countPrimes, 2),
      'two bare workers': () => page.evaluate(countPrimes, 2, true),
    });
    bench.figures('A CPU-bound map', primes);
    bench.check('two against one', primes['one worker'] / primes['two workers'], { atLeast: 1.6 });
    bench.check('two bare workers against one', primes['one worker'] / primes['two bare workers']);
  });
}
