/**
 * What a pool has to do, in a browser and in Node alike. `same` is the runner's deep equality assertion.
 * Tests are sentences about behaviour; none depends on how fast the machine is.
 */
export function describePool({ it, same, createPool }) {
  const failureOf = (promise) =>
    promise.then(
      (result) => ({ code: `resolved with ${result}` }),
      (error) => error,
    );

  const using = (job, options, test) => async () => {
    const pool = createPool(job, options);
    try {
      await test(pool);
    } finally {
      pool.close();
    }
  };

  const unreliable = async (what, { progress }) => {
    if (what === 'throw') throw new RangeError('Out of thread');
    if (what === 'close') self.close();
    if (what === 'stray throw') setTimeout(() => JSON.parse('{'));
    if (what === 'stray rejection') Promise.reject(new Error('Nobody listens'));
    if (what === 'function') return () => 1;
    if (what === 'spin') for (progress({ done: 1, total: 2 }); ;);
    return what === 'fine' ? 'fine' : new Promise(() => undefined);
  };

  const afterFault = (test) =>
    using(unreliable, { size: 1 }, async (pool) => {
      await test(pool);
      same(await pool.run('fine'), 'fine');
    });

  it(
    'rejects a throw as job-failed, with its message and stack, and serves the next job',
    afterFault(async (pool) => {
      const { name, code, message, stack, cause } = await failureOf(pool.run('throw'));
      same([name, code, message, cause.name], ['BobbinError', 'job-failed', 'Out of thread', 'RangeError']);
      same(stack, cause.stack);
    }),
  );

  for (const hang of ['spin', 'wait']) {
    it(
      `rejects a job that would ${hang} for ever as timeout, and serves the next`,
      afterFault(async (pool) => same((await failureOf(pool.run(hang, { timeout: 30 }))).code, 'timeout')),
    );
  }

  it(
    'rejects a job that stops reporting as timeout',
    afterFault(async (pool) => {
      same(/no progress/.test((await failureOf(pool.run('spin', { stallTimeout: 30 }))).message), true);
    }),
  );

  for (const death of ['close', 'stray throw', 'stray rejection']) {
    it(
      `rejects a job whose worker dies of a ${death} as worker-crashed, and serves the next`,
      afterFault(async (pool) => same((await failureOf(pool.run(death))).code, 'worker-crashed')),
    );
  }

  it(
    'rejects an input or a result that cannot be cloned',
    afterFault(async (pool) => {
      same((await failureOf(pool.run(() => 1))).code, 'job-failed');
      same((await failureOf(pool.run('function'))).code, 'job-failed');
    }),
  );

  it(
    'aborts a running job, a queued job and one whose signal came aborted',
    afterFault(async (pool) => {
      const controller = new AbortController();
      const { signal } = controller;
      const jobs = [pool.run('spin', { signal, onProgress: () => controller.abort() }), pool.run('fine', { signal })];
      const failures = await Promise.all(jobs.map(failureOf));
      failures.push(await failureOf(pool.run('fine', { signal })), await failureOf(pool.map(['fine'], { signal })));
      same(
        failures.map(({ code }) => code),
        ['aborted', 'aborted', 'aborted', 'aborted'],
      );
    }),
  );

  it(
    'stops the other chunks of a batch when one fails or the time is up',
    using(unreliable, { size: 2 }, async (pool) => {
      same((await failureOf(pool.map(['spin', 'throw']))).code, 'job-failed');
      same((await failureOf(pool.map(['spin', 'spin'], { timeout: 30 }))).code, 'timeout');
      same(await pool.map(['fine', 'fine']), ['fine', 'fine']);
    }),
  );

  it(
    'rejects unfinished and later jobs once closed',
    using(unreliable, { size: 1 }, async (pool) => {
      const jobs = [pool.run('wait'), pool.run('fine')].map(failureOf);
      pool.close();
      const failures = [...(await Promise.all(jobs)), await failureOf(pool.run('fine'))];
      same(
        failures.map(({ code }) => code),
        ['aborted', 'aborted', 'aborted'],
      );
    }),
  );

  const identify = (item) => ({ item, worker: (self.id ??= Math.random()), pair: [item, item] });

  it(
    'maps in order over no more workers than its size, and reports progress',
    using(identify, { size: 3 }, async (pool) => {
      const items = Array.from({ length: 500 }, (_, index) => index);
      const reports = [];
      const results = await pool.map(items, { onProgress: (progress) => reports.push(progress) });
      same(
        results.map(({ item }) => item),
        items,
      );
      same(new Set(results.map(({ worker }) => worker)).size, 3);
      same(reports.at(-1), { done: 500, total: 500 });
      same(await pool.map([]), []);
    }),
  );

  it(
    'keeps results that are arrays apart',
    using(
      (item) => [item],
      {},
      async (pool) => same(await pool.map(new Set([1, 2])), [[1], [2]]),
    ),
  );

  it(
    'reuses a worker, and ends it when it has been idle',
    using(identify, { idleTimeout: 20 }, async (pool) => {
      const [first, second] = [await pool.run(), await pool.run()];
      await new Promise((resolve) => setTimeout(resolve, 60));
      same([second.worker === first.worker, (await pool.run()).worker === first.worker], [true, false]);
    }),
  );

  it(
    'moves buffers both ways',
    using(
      (bytes, { transfer }) => {
        if (!bytes) return self.kept.length;
        transfer([bytes.buffer]);
        return (self.kept = bytes.reverse());
      },
      { size: 1 },
      async (pool) => {
        const bytes = Uint8Array.of(1, 2, 3);
        same([...(await pool.run(bytes, { transfer: [bytes.buffer] }))], [3, 2, 1]);
        same([bytes.length, await pool.run()], [0, 0]);
      },
    ),
  );

  it(
    'lets a job hand over parts and ask for more',
    using(
      async (_, { emit, ask }) => {
        emit(1);
        return (await ask(2)) + (await ask(3));
      },
      {},
      async (pool) => {
        const parts = [];
        same(await pool.run(null, { onPart: async (part) => parts.push(part) * 10 }), 50);
        same(parts, [1, 2, 3]);
      },
    ),
  );

  const rate = 2;
  it(
    'explains why a function cannot use an outer variable',
    using(
      (amount) => amount * rate,
      {},
      async (pool) => {
        const { code, message } = await failureOf(pool.run(1));
        same([code, /rate/.test(message), /outer scope/.test(message)], ['job-failed', true, true]);
      },
    ),
  );

  it('takes a function in any form', async () => {
    const methods = {
      plain(x) {
        return x + 1;
      },
      async later(x) {
        return x + 1;
      },
    };
    const forms = [
      methods.plain,
      methods.later,
      async (x) => x + 1,
      function (x) {
        return x + 1;
      },
    ];
    for (const job of forms) await using(job, {}, async (pool) => same(await pool.run(1), 2))();
  });

  it('refuses a built-in function and a size below one', async () => {
    for (const [job, options] of [[Math.abs], [identify, { size: 0 }], [undefined]]) {
      same((await failureOf((async () => createPool(job, options))())).code, 'invalid-config');
    }
  });

  it(
    'names the fault in a source that does not parse',
    using('const = ;', {}, async (pool) => {
      const { code, message } = await failureOf(pool.run());
      same([code, /token|syntax/i.test(message.split(':').slice(1).join())], ['worker-crashed', true]);
    }),
  );
}
