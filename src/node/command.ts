import type { Warning } from '../common/errors.js';
import type { CallOptions } from '../common/progress.js';

export interface Flag {
  /** What stands for the flag's value in the help, such as `FILE`. A flag without one is a switch. */
  value?: string;
  short?: string;
  help: string;
}

export interface Invocation extends Required<CallOptions> {
  operands: string[];
  /** The value of a flag that takes one. */
  option: (name: string) => string | undefined;
  isSet: (name: string) => boolean;
  /** Reports on standard error. */
  warn: (warning: Pick<Warning, 'code' | 'message'>) => void;
  /** Writes to standard output, and waits while that is full. */
  print: (text: string | Uint8Array) => Promise<void>;
}

export interface Command {
  summary: string;
  /** Names of the operands. `[NAME]` may be left out; `NAME...` takes all the rest. */
  operands: string[];
  flags: Record<string, Flag>;
  run(invocation: Invocation): Promise<void>;
}

/** The command line itself is wrong: the message is followed by the usage, and the exit code is 2. */
export class UsageError extends Error {}

/** The value of a flag that the command cannot do without. */
export function requiredOption({ option }: Invocation, name: string): string {
  const value = option(name);
  if (!value) throw new UsageError(`--${name} is missing.`);
  return value;
}

/** The value of a flag that names a separator. A tab is hard to type in a shell, so `tab` and `\t` stand for it. */
export function separatorOption({ option }: Invocation, name: string): string | undefined {
  return option(name)?.replace(/^(tab|\\t)$/, '\t');
}
