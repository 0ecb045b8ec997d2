import type { Command } from './command.js';

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}\n`).join('');
}

export function usage(name: string, { operands }: Command): string {
  return `Usage: ${['bobbin', name, ...operands].join(' ')} [options]\n`;
}

export function commandHelp(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(([flag, { short, value, help }]): [string, string] => [
    `${short ? `-${short}, ` : ''}--${flag}${value ? ` ${value}` : ''}`,
    help,
  ]);
  return `${usage(name, command)}\n${command.summary}\n\nOptions:\n${table([...flags, ['-h, --help', 'Show this help']])}`;
}

export function overview(commands: [string, Command][]): string {
  const rows = commands.map(([name, { operands, summary }]): [string, string] => [
    [name, ...operands].join(' '),
    summary,
  ]);
  return `Usage: bobbin COMMAND [options]\n\nCommands:\n${table(rows)}\n"bobbin COMMAND --help" lists a command's options.\n`;
}
