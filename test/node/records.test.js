import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Workbook, writeWorkbook } from '../../dist/node.js';
import { bobbin, scratchFolder } from '../support/programs.js';

const cwd = scratchFolder();

async function records(content, ...flags) {
  writeFileSync(join(cwd, 'roster'), content);
  const { status, stdout, stderr } = await bobbin(['records', 'roster', ...flags], { cwd });
  return {
    status,
    stderr,
    lines: stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line)),
  };
}

const SCHEMA = {
  fields: [
    { name: 'name', constraints: { required: true } },
    { name: 'size', constraints: { enum: ['S', 'M'] } },
  ],
};
writeFileSync(join(cwd, 'schema.json'), JSON.stringify(SCHEMA));

test('records are JSON lines', async () => {
  assert.deepEqual(await records('Roster\n\nname;zip;paid;joined\nZoë;04109;1.234,50;2025-04-03\n'), {
    status: 0,
    stderr: '',
    lines: [{ name: 'Zoë', zip: '04109', paid: 1234.5, joined: '2025-04-03T00:00:00.000Z' }],
  });
});

test('a warning goes to standard error, fails under --strict, and is settled by its flag', async () => {
  const text = 'name,joined\nAnn,03/04/2025\n';
  const { status, lines, stderr } = await records(text);
  assert.deepEqual([status, lines[0].joined], [0, '03/04/2025']);
  assert.match(stderr, /ambiguous-date.*locale/);
  assert.equal((await records(text, '--strict')).status, 1);
  const settled = await records(text, '--locale', 'en-GB', '--strict');
  assert.deepEqual([settled.status, settled.lines[0].joined], [0, '2025-04-03T00:00:00.000Z']);
});

test('a doubt that the schema settles is not reported, and one that it leaves is', async () => {
  const imported = (format) => {
    const schema = JSON.stringify({ fields: [{ name: 'joined', type: 'date', format }] });
    return records('joined\n03/04/2025\n', '--strict', '--schema', schema);
  };
  assert.deepEqual(await imported('%d/%m/%Y'), {
    status: 0,
    stderr: '',
    lines: [{ joined: '2025-04-03T00:00:00.000Z' }],
  });
  assert.match((await imported('any')).stderr, /ambiguous-date.*Row 2/);
});

test('--header-row counts from 1, and --delimiter takes a word for the tab', async () => {
  const { lines } = await records('a,b\tc\nd\te\nf\tg\n', '--header-row', '2', '--delimiter', 'tab');
  assert.deepEqual(lines, [{ d: 'f', e: 'g' }]);
  assert.equal((await records('a', '--header-row', 'two')).status, 2);
});

test('--schema keys and types the records, and names each problem’s row', async () => {
  const { lines, stderr } = await records('NAME,Size\nAnn,m\nBo,XXL\n', '--schema', 'schema.json');
  assert.deepEqual(lines, [
    { name: 'Ann', size: 'M' },
    { name: 'Bo', size: 'XXL' },
  ]);
  assert.match(stderr, /Row 3, size/);
});

test('of several sheets, the first or the schema’s is printed, and the others are named', async () => {
  const workbook = new Workbook();
  workbook.appendSheet('Notes', [['note'], ['hello']]);
  workbook.appendSheet('Team', [
    ['name', 'size'],
    ['Ann', 'S'],
  ]);
  const bytes = await writeWorkbook(workbook, { type: 'buffer' });
  const first = await records(bytes);
  assert.deepEqual(first.lines, [{ note: 'hello' }]);
  assert.match(first.stderr, /--sheet.*Team/);
  for (const flags of [
    ['--sheet', 'team'],
    ['--sheet', '2'],
    ['--schema', 'schema.json'],
  ]) {
    assert.deepEqual((await records(bytes, ...flags)).lines, [{ name: 'Ann', size: 'S' }]);
  }
});

test('a file that cannot be read prints no record', async () => {
  const { status, lines, stderr } = await records('a,b\n1,2\n3,"4\n');
  assert.deepEqual([status, lines], [1, []]);
  assert.match(stderr, /corrupt.*line 3/);
});
