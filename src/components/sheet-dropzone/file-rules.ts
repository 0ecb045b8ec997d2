import { BobbinError } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import { say } from './phrases.js';

const MEGABYTE = 2 ** 20;
const UNITS = ['', 'k', 'm', 'g'];

/** Systems disagree on a file's type, or give none, so a type in `accept` also stands for its extension. */
const EXTENSIONS: [type: RegExp, extension: string][] = [
  [/csv$|^text\/\*/, '.csv'],
  [/tab-separated|^text\/\*/, '.tsv'],
  [/ms-excel$/, '.xls'],
  [/spreadsheetml\.sheet$/, '.xlsx'],
  [/opendocument\.spreadsheet$/, '.ods'],
  [/numbers$/, '.numbers'],
];

function rulesOf(accept?: string): string[] {
  return accept?.toLowerCase().match(/[^\s,]+/g) ?? [];
}

function extensionsOf(rule: string): string[] {
  return rule.startsWith('.')
    ? [rule]
    : EXTENSIONS.filter(([type]) => type.test(rule)).map(([, extension]) => extension);
}

/** What `accept` allows, as a visitor knows it. */
function acceptedTypes(accept?: string): string {
  return [...new Set(rulesOf(accept).map((rule) => extensionsOf(rule)[0] ?? rule))].join(', ');
}

/** A picker only suggests `accept`, and a drop ignores it. */
export function checkAccepted(file: Blob, accept?: string): void {
  const { name } = file as Partial<File>;
  const rules = rulesOf(accept);
  if (!name || rules.length === 0) return;
  const allows = (rule: string): boolean =>
    rule === '*/*' ||
    rule === file.type ||
    (rule.endsWith('/*') && file.type.startsWith(rule.slice(0, -1))) ||
    extensionsOf(rule).some((extension) => name.toLowerCase().endsWith(extension));
  if (rules.some(allows)) return;
  throw new BobbinError('unsupported-format', say('notAccepted', { name, types: acceptedTypes(accept) }));
}

/** The bytes in `5MB` or `5000`. NaN for what is no size. */
function parseSize(size: string | number): number {
  const [, amount, unit = ''] = /^\s*(\d*\.?\d+)\s*(?:([kmg])i?)?b?\s*$/.exec(String(size).toLowerCase()) ?? [];
  return Math.floor(Number(amount) * 1024 ** UNITS.indexOf(unit));
}

export function sizeLimit(size?: string | number | null): { fileSize: number } | undefined {
  if (size == null || size === '') return undefined;
  const fileSize = parseSize(size);
  if (Number.isNaN(fileSize)) throw new BobbinError('invalid-config', say('badMaxSize', { value: String(size) }));
  return { fileSize };
}

/** Says ahead of a drop what will be taken. */
export function dropHint(accept?: string, maxSize?: string | number): Phrase {
  const types = acceptedTypes(accept);
  const formats = types ? say('acceptHint', { types }) : say('hint');
  const size = Number((parseSize(maxSize ?? '') / MEGABYTE).toPrecision(3));
  return size ? say('sizeHint', { formats, size }) : formats;
}
