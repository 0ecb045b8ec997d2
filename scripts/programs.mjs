import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

export const isRoot = process.getuid?.() === 0;

/** The first of these names or paths that is installed. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => (isAbsolute(name) ? name : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

/** A test that skips for a missing program would let CI pass without having run it. */
export function refuseSkipInCi(reason) {
  if (process.env.CI === 'true') throw new Error(`${reason}, and under CI=true no test may skip for that.`);
}

export const canUseApt = isRoot && findProgram('apt-get') !== undefined;

export function aptInstall(...packages) {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options);
}
