import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProgram, refuseSkipInCi } from '../../scripts/programs.mjs';

/**
 * Options for a test that runs other programs. `npm test` leaves it to `npm run test:full`, where it skips, saying why,
 * if one is not installed. Call this in the test file itself, since that is how the full suite finds the file.
 */
export function needs(...programs) {
  if (programs.length === 0) return { skip: false };
  if (process.env.BOBBIN_SUITE === 'quick') {
    assert.ok(readFileSync(process.argv[1], 'utf8').includes('needs('), 'Call needs() in the test file itself.');
    return { skip: `npm run test:full runs this, with ${programs.join(', ')}` };
  }
  const missing = programs.filter((name) => !findProgram(name));
  if (missing.length === 0) return { skip: false };
  const reason = `${missing.join(', ')} is not installed`;
  refuseSkipInCi(reason);
  return { skip: reason };
}

/** A folder that is removed when the test file ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bobbin-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a program to its end, and gives `{ status, stdout, stderr }` however it ended. */
export function run(program, args, options = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Runs the built command line. */
export function bobbin(args, options) {
  return run(process.execPath, [fileURLToPath(new URL('../../dist/cli.js', import.meta.url)), ...args], options);
}
