import { BobbinError } from '../../common/errors.js';
import type { SpreadsheetFormat } from './format.js';
import { say } from './writing/phrases.js';
import * as table from './table.js';

export type Format = keyof typeof table;
export const FORMATS: Record<Format, SpreadsheetFormat> = table;
export const FORMAT_NAMES = /* @__PURE__ */ Object.keys(FORMATS) as Format[];

export function extensionOf(filename: string): string {
  return /\.(\w+)$/.exec(filename)?.[1]?.toLowerCase() ?? '';
}

/** The format with that name or extension. */
export function findFormat(name: string): Format | undefined {
  const key = String(name).toLowerCase().replace(/^\./, '');
  if (Object.hasOwn(FORMATS, key)) return key as Format;
  return FORMAT_NAMES.find((format) => !FORMATS[format].superseded && FORMATS[format].extensions.includes(key));
}

export function requireFormat(name: string): Format {
  const format = findFormat(name);
  if (format) return format;
  throw new BobbinError('unsupported-format', say('unknownFormat', { name, names: FORMAT_NAMES.join(', ') }));
}

/** The extension for a format's name. One that is itself an extension, such as `tsv`, stays. */
export function extensionFor(name: string): string {
  const { extensions } = FORMATS[requireFormat(name)];
  const given = extensionOf(`.${name}`);
  return extensions.includes(given) ? given : extensions[0];
}

/** The file name with an extension of that format, in place of another format's. */
export function withExtension(filename: string, name: string): string {
  const extension = extensionOf(filename);
  const { extensions, variants } = FORMATS[requireFormat(name)];
  if ((!variants && extensions.includes(extension)) || extension === extensionFor(name)) return filename;
  const stem = findFormat(extension) ? filename.slice(0, -extension.length - 1) : filename;
  return `${stem}.${extensionFor(name)}`;
}
