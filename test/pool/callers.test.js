import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { availableParallelism } from 'node:os';
import { it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { readWorkbook } from 'bobbin-elements';
import { loadOnce } from '../../src/api/shared-load.ts';
import { openSource } from '../../src/common/open-source.ts';

const csv = (rows) => new Blob([`Name,Number\n${'Sample,1\n'.repeat(rows)}`]);

it('reads that each await another call in onRows all finish', async () => {
  const onRows = () => readWorkbook(csv(1));
  const reads = Array.from({ length: availableParallelism() + 1 }, () => readWorkbook(csv(30_000), { onRows }));
  for (const { sheets } of await Promise.all(reads)) assert.equal(sheets[0].rowCount, 30_001);
});

it('an error in one caller’s onRows rejects that call alone', async () => {
  let others;
  const onRows = async () => {
    await delay(50);
    others = Promise.all(Array.from({ length: availableParallelism() }, () => readWorkbook(csv(200_000))));
    await delay(5);
    throw new Error('mine');
  };
  await assert.rejects(readWorkbook(csv(1), { onRows }), /mine/);
  assert.equal((await others)[0].sheets[0].rowCount, 200_001);
});

it('a server that stops sending ends in timeout', async (test) => {
  const server = createServer((_, response) => response.write('start')).listen(0, '127.0.0.1');
  await new Promise((resolve) => server.once('listening', resolve));
  test.after(() => server.close().closeAllConnections());
  const { setTimeout: realTimer } = globalThis;
  test.mock.method(globalThis, 'setTimeout', (run, wait, ...rest) =>
    realTimer(run, wait === 60_000 ? 200 : wait, ...rest),
  );
  await assert.rejects(openSource(`http://127.0.0.1:${server.address().port}/font.ttf`), {
    code: 'timeout',
    message: /font\.ttf/,
  });
});

it('a shared load that was cancelled is started anew', async () => {
  const signals = [];
  const load = loadOnce((_, signal) =>
    signals.push(signal) === 1 ? new Promise(() => undefined) : Promise.resolve('font'),
  );
  const [part, first] = [{}, new AbortController()];
  const hanging = load(part, first.signal);
  first.abort();
  await assert.rejects(hanging, { code: 'aborted' });
  assert.deepEqual(
    [await load(part), await load(part), signals.map(({ aborted }) => aborted)],
    ['font', 'font', [true, false]],
  );
});
