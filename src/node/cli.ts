import { readFile } from 'node:fs/promises';
import process from 'node:process';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { asBobbinError, messageOf } from '../common/errors.js';
import { useHost } from '../pool/host.js';
import { type Command, type Invocation, UsageError } from './command.js';
import { commands } from './commands/index.js';
import { commandHelp, overview, usage } from './help.js';
import { nodeHost } from './node-host.js';
import { clearProgress, print, report, showProgress } from './terminal.js';

const EXIT = { done: 0, failed: 1, usage: 2, interrupted: 130, hungUp: 129, terminated: 143 };

function parse(command: Command, args: string[], signal: AbortSignal): Invocation {
  const options: ParseArgsConfig['options'] = { help: { type: 'boolean', short: 'h' } };
  for (const [name, { value, short }] of Object.entries(command.flags)) {
    options[name] = { type: value ? 'string' : 'boolean', ...(short && { short }) };
  }
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return {
      operands: positionals,
      option: (name) => values[name] as string | undefined,
      isSet: (name) => values[name] !== undefined,
      warn: ({ code, message }) => report(`warning (${code}): ${message}`),
      print,
      signal,
      onProgress: showProgress,
    };
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

function checkOperands(expected: string[], given: string[]): void {
  const missing = expected[given.length];
  if (missing && !missing.startsWith('[')) throw new UsageError(`${missing} is missing.`);
  const extra = given[expected.length];
  if (extra !== undefined && !expected.at(-1)?.includes('...')) throw new UsageError(`"${extra}" is not expected.`);
}

async function runCommand(name: string, command: Command, args: string[]): Promise<number> {
  const interrupt = new AbortController();
  process.once('SIGINT', () => interrupt.abort());
  try {
    const invocation = parse(command, args, interrupt.signal);
    if (invocation.isSet('help')) {
      await print(commandHelp(name, command));
    } else {
      checkOperands(command.operands, invocation.operands);
      await command.run(invocation);
    }
    return EXIT.done;
  } catch (thrown) {
    if (thrown instanceof UsageError) {
      report(`bobbin ${name}: ${thrown.message}`);
      process.stderr.write(usage(name, command));
      return EXIT.usage;
    }
    const { code, message } = asBobbinError(thrown);
    report(`error (${code}): ${message}`);
    return interrupt.signal.aborted ? EXIT.interrupted : EXIT.failed;
  } finally {
    clearProgress();
  }
}

async function main([name = '', ...args]: string[]): Promise<number> {
  const load = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (load) return runCommand(name, (await load()).command, args);
  if (name === '--version') {
    const manifest = await readFile(new URL('../package.json', import.meta.url), 'utf8');
    await print(`${(JSON.parse(manifest) as { version: string }).version}\n`);
    return EXIT.done;
  }
  const all = Object.entries(commands).map(async ([key, each]): Promise<[string, Command]> => [
    key,
    (await each()).command,
  ]);
  const help = overview(await Promise.all(all));
  if (['--help', '-h', 'help'].includes(name)) {
    await print(help);
    return EXIT.done;
  }
  if (name) report(`bobbin: there is no command "${name}".`);
  process.stderr.write(help);
  return EXIT.usage;
}

useHost(nodeHost);
// A reader that has seen enough, such as `head`, is no failure. The command goes on, since its exit code still counts.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  report(`error: ${error.message}`);
  process.exit(EXIT.failed);
});
process.stderr.on('error', () => undefined);
// Unlike the signal's own way of ending, this lets a half-written file be removed.
process.once('SIGTERM', () => process.exit(EXIT.terminated));
process.once('SIGHUP', () => process.exit(EXIT.hungUp));
process.exitCode = await main(process.argv.slice(2));
