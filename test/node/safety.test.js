// The commands never cost their user a file, and end as a shell expects.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../support/pages.js';
import { bobbin, run, scratchFolder } from '../support/programs.js';

const cwd = scratchFolder();
const CLI = join(root, 'dist/cli.js');
const at = (name) => join(cwd, name);
writeFileSync(at('in.csv'), 'Name,Day\nAnn,03/04/2025\n');

it('template does not write over its pattern, also through a link', async () => {
  copyFileSync(join(root, 'demo/kit/shorts-l.svg'), at('pattern.svg'));
  symlinkSync('pattern.svg', at('link.svg'));
  const before = readFileSync(at('pattern.svg'), 'utf8');
  const { status, stderr } = await bobbin(['template', 'link.svg', '--src', 'pattern.svg', '--product', 'x'], { cwd });
  assert.deepEqual([status, readFileSync(at('pattern.svg'), 'utf8') === before], [1, true]);
  assert.match(stderr, /files that this command reads/);
});

it('convert writes over its input only where nothing is lost', async () => {
  copyFileSync(join(root, 'test/sheet/cases/hidden-row.xlsx'), at('team.xlsx'));
  assert.equal((await bobbin(['convert', 'team.xlsx', 'team.xlsx', '--format', 'csv'], { cwd })).status, 1);
  writeFileSync(at('plain.csv'), 'a;b\n1;2\n');
  assert.equal((await bobbin(['convert', 'plain.csv', 'plain.csv', '--no-bom'], { cwd })).status, 0);
  assert.deepEqual(
    [readFileSync(at('team.xlsx'), 'latin1').slice(0, 2), readFileSync(at('plain.csv'), 'utf8')],
    ['PK', 'a,b\r\n1,2\r\n'],
  );
});

it('a read-only file stays, and any other keeps its mode', async () => {
  for (const [mode, status] of [
    [0o444, 1],
    [0o666, 0],
  ]) {
    writeFileSync(at(`${mode}.csv`), 'old');
    chmodSync(at(`${mode}.csv`), mode);
    const result = await bobbin(['convert', 'in.csv', `${mode}.csv`], { cwd });
    assert.deepEqual(
      [result.status, statSync(at(`${mode}.csv`)).mode & 0o777, readFileSync(at(`${mode}.csv`), 'utf8') === 'old'],
      [status, mode, status === 1],
    );
  }
});

it('--strict keeps its exit code when the reader stops early', async () => {
  writeFileSync(at('long.csv'), `Name,Day\n${'Ann,03/04/2025\n'.repeat(50_000)}`);
  const { stdout } = await run(
    'bash',
    ['-c', '"$0" "$1" records long.csv --strict | head -1; echo ${PIPESTATUS[0]}', process.execPath, CLI],
    { cwd },
  );
  assert.match(stdout, /\n1\n$/);
});

for (const [signal, code] of Object.entries({ SIGINT: 130, SIGTERM: 143 })) {
  it(`${signal} ends a command that is reading standard input, and leaves no file`, async () => {
    const folder = scratchFolder();
    const child = spawn(process.execPath, [CLI, 'convert', '-', 'out.xlsx'], { cwd: folder });
    child.stdin.on('error', () => undefined);
    // More than a pipe holds, so that the command has started reading by the time this is written.
    await new Promise((resolve) => child.stdin.write('a,b\n'.repeat(200_000), resolve));
    child.kill(signal);
    assert.deepEqual([(await once(child, 'exit'))[0], readdirSync(folder)], [code, []]);
  });
}
