import assert from 'node:assert/strict';
import { it } from 'node:test';
import { nodeHost } from '../../src/node/node-host.ts';
import { useHost } from '../../src/pool/host.ts';
import { Scheduler } from '../../src/pool/scheduler.ts';

useHost(nodeHost);

/** Reports twice, and answers with how many jobs this worker has had. The input `hang` never ends. */
const source = `
  let jobs = 0;
  addEventListener('message', ({ data }) => {
    jobs++;
    for (const done of [1, 2]) postMessage({ type: 'progress', progress: { done, total: 2 } });
    if (data.input !== 'hang') postMessage({ type: 'result', result: jobs });
  });
  postMessage({ type: 'ready' });`;

async function afterAborting(input, abortGrace) {
  const scheduler = new Scheduler(() => 1);
  const script = { source, abortGrace };
  const controller = new AbortController();
  const heard = [];
  const onProgress = ({ done }) => (heard.push(done), controller.abort());
  const aborted = scheduler.run(script, { type: 'run', input }, { signal: controller.signal, onProgress });
  await assert.rejects(aborted, { code: 'aborted' });
  return { jobsOfWorker: await scheduler.run(script, { type: 'run' }, {}), heard };
}

it('an aborted job that is over within its grace is not heard again, and leaves its worker running', async () => {
  assert.deepEqual(await afterAborting('short', 60_000), { jobsOfWorker: 2, heard: [1] });
});

it('one that takes longer loses its worker', async () => {
  assert.deepEqual(await afterAborting('hang', 20), { jobsOfWorker: 1, heard: [1] });
});
