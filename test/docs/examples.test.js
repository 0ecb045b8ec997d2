import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { it } from 'node:test';
import { root } from '../support/pages.js';
import { run, scratchFolder } from '../support/programs.js';
import { claimedFiles, claimedLines, withAssertions } from './claims.js';
import { open } from './made-files.js';
import { blocksOf, PAGES } from './manual.js';

const RUNNERS = {
  'js run': [process.execPath, 'example.mjs'],
  'sh run': ['bash', '-euo', 'pipefail', 'example.sh'],
};

/** A reader's folder: the package is installed there, and the demo's files are at hand. */
function readersFolder() {
  const folder = scratchFolder();
  const commands = join(folder, 'node_modules/.bin');
  mkdirSync(commands, { recursive: true });
  symlinkSync(root, join(folder, 'node_modules/bobbin-elements'));
  writeFileSync(join(commands, 'bobbin'), `#!/bin/sh\nexec "${process.execPath}" "${root}dist/cli.js" "$@"\n`, {
    mode: 0o755,
  });
  cpSync(join(root, 'demo'), join(folder, 'demo'), { recursive: true });
  return { cwd: folder, env: { ...process.env, PATH: commands + delimiter + process.env.PATH } };
}

function filesMadeIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(demo|node_modules|example\.\w+)$/.test(name))
    .flatMap((entry) =>
      entry.isFile()
        ? entry.name
        : readdirSync(join(folder, entry.name), { recursive: true }).map((name) => `${entry.name}/${name}`),
    )
    .filter((path) => statSync(join(folder, path)).isFile());
}

const TEAM = {
  Sheet1: [
    ['name', 'zip', 'joined'],
    ['Zoë', '00501', new Date('2025-04-03')],
    ['Ann', '02134'],
  ],
  Sheet2: [['Notes']],
};

/** What each page's files must hold, given by path as `open` reads them. A page whose examples make files needs an entry. */
const CONTENTS = {
  'docs/catalogue.md'(files) {
    assert.match(files['tee-M-template.svg'], /Ebene/);
    const all = ['tee', 'shorts', 'vest'].flatMap((id) =>
      ['S', 'M', 'L'].map((size) => `templates/${id}-${size}-template.svg`),
    );
    for (const path of all) assert.match(files[path], /Dessinez sur le calque/, path);
    assert.match(files['tee.svg'], /id="product-code"/);
  },
  'docs/functions.md'(files) {
    for (const path of ['roster.ods', 'roster.xlsx']) {
      const [rows] = Object.values(files[path]);
      assert.deepEqual([rows.length, rows[0], rows[7]], [12, ['Name', 'Number', 'Size'], ['Échantillon', 7, 'S']]);
    }
  },
  'docs/previews.md'(files) {
    for (const name of ['previews/tee-design', 'vest'])
      for (const view of ['front', 'back']) assert.deepEqual(files[`${name}-${view}.png`], [1200, 1200]);
  },
  'docs/print-files.md'(files) {
    const names = Object.keys(files['tee-print-files.zip']);
    assert.deepEqual([names.length, names[0], names.at(-1)], [13, '01-Sample-1-L.pdf', 'players.csv']);
    assert.deepEqual(Object.keys(files['team.zip']), ['tee-roll.pdf', 'job-sheet.pdf', 'players.csv']);
    for (const path of ['tee-print-files.zip', 'team.zip']) assert.match(files[path]['players.csv'], /Échantillon/);
  },
  'docs/reading.md': (files) => assert.equal(files['joined.csv'], 'name,joined\nAnn,03/04/2025\n'),
  'docs/writing.md'(files) {
    assert.deepEqual([files['team.ods'], files['team.xlsx']], [TEAM, TEAM]);
    assert.match(files['team.csv'], /^name;zip;joined\r?\nZoë;00501;2025-04-03\r?\nAnn;02134/);
  },
};

for (const page of PAGES) {
  const examples = blocksOf(page).filter(({ kind }) => kind in RUNNERS);
  if (examples.length === 0) continue;
  it(`the examples of ${page} run, one after the other, and give what they claim`, async () => {
    const options = readersFolder();
    for (const example of examples) {
      const { kind, code } = example;
      const [program, ...args] = RUNNERS[kind];
      writeFileSync(join(options.cwd, args.at(-1)), kind === 'js run' ? withAssertions(code) : code);
      const { status, stdout, stderr } = await run(program, args, options);
      assert.equal(status, 0, `${code}\n${stderr}`);
      // A terminal does not show the byte order mark that begins a CSV.
      const printed = stdout.replace(/^\uFEFF/, '').split(/\r?\n/);
      for (const line of claimedLines(code)) assert.ok(printed.includes(line), `${line} is not in:\n${stdout}`);
      const made = filesMadeIn(options.cwd);
      for (const name of claimedFiles(example))
        assert.ok(
          made.some((path) => `/${path}`.endsWith(`/${name}`)),
          `${name} is not among: ${made.join(', ')}`,
        );
    }
    const files = filesMadeIn(options.cwd).map((path) => [path, open(path, readFileSync(join(options.cwd, path)))]);
    assert.equal(page in CONTENTS, files.length > 0, 'CONTENTS lists the pages whose examples make files.');
    CONTENTS[page]?.(Object.fromEntries(files));
  });
}
