import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createPool } from '../../dist/node.js';
import { run } from '../support/programs.js';
import { describePool } from './pool-behaviour.js';

describePool({ it, same: assert.deepEqual, createPool });

it('lets the process end while its workers are idle, but not before its jobs are done', async () => {
  const script = `
    import { createPool } from 'bobbin-elements';
    const pool = createPool((x) => new Promise((done) => setTimeout(done, 50, x)), { idleTimeout: 1e9 });
    pool.run('first').then(() => pool.run('second')).then(console.log);`;
  const { status, stdout } = await run(process.execPath, ['--input-type=module', '-e', script], { timeout: 60_000 });
  assert.deepEqual([status, stdout], [0, 'second\n']);
});
