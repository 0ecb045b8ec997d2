import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bobbin } from '../support/programs.js';

const COMMANDS = ['convert', 'records', 'template', 'preview', 'merge'];

it('--help lists every command, and each has help of its own', async () => {
  const overview = await bobbin(['--help']);
  for (const name of COMMANDS) {
    assert.match(overview.stdout, RegExp(`^  ${name}\\b`, 'm'));
    const { status, stdout } = await bobbin([name, '--help']);
    assert.deepEqual([status, stdout.startsWith(`Usage: bobbin ${name}`)], [0, true]);
  }
});

it('--version prints the version', async () => {
  assert.match((await bobbin(['--version'])).stdout, /^\d+\.\d+\.\d+\n$/);
});

for (const [args, complaint] of [
  [[], /Usage: bobbin COMMAND/],
  [['constructor'], /no command "constructor"/],
  [['convert', 'in.csv'], /OUT is missing/],
  [['records', 'a.csv', 'b.csv'], /"b.csv" is not expected/],
  [['records', 'a.csv', '--shema', 's.json'], /--shema/],
]) {
  it(`"bobbin ${args.join(' ')}" says what is wrong and exits with 2`, async () => {
    const { status, stdout, stderr } = await bobbin(args);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, complaint);
  });
}

it('a failure is one line with its code, in which a name cannot steer the terminal', async () => {
  const { status, stderr } = await bobbin(['records', 'no\u001b[2Jfile.csv']);
  assert.equal(status, 1);
  assert.match(stderr, /^error \(network\): \P{Cc}*file\.csv\P{Cc}*\n$/u);
});
