import { BobbinError } from '../../../common/errors.js';
import type { Limits } from '../../../codecs/errors.js';
import { say } from '../../model/limit-phrases.js';
import { encodingName } from '../../../codecs/encodings/decode.js';

export type { Limits };

export const DEFAULT_LIMITS: Readonly<Limits> = {
  fileSize: 512 * 2 ** 20,
  unpackedSize: 2 * 2 ** 30,
  cells: 30_000_000,
  cellLength: 1_000_000,
  nesting: 256,
};

/** How to read a file. Each is found from the file where it is left out. */
export interface ReadSettings {
  /** Of a text file: any label that `TextDecoder` knows, such as `windows-1250`. */
  encoding?: string;
  /** Of a text file: one ASCII character. */
  delimiter?: string;
  /** A language tag, such as `en-GB`, that settles `03/04/2025` and `1,234` where the rest of the column does not. */
  locale?: string;
  /** The row, from 0, that holds the column names; -1 where there is none. */
  headerRow?: number;
  limits?: Partial<Limits>;
}

export type Settings = Omit<ReadSettings, 'limits'> & { limits: Limits };

/** Checks the caller's settings, and fills in the limits. */
export function checkSettings({ encoding, delimiter, locale, headerRow, limits }: ReadSettings): Settings {
  const settings: Settings = { headerRow, limits: { ...DEFAULT_LIMITS } };
  const check = <Checked>(option: string, value: unknown, parse: () => Checked | false): Checked => {
    try {
      const checked = parse();
      if (checked !== false) return checked;
    } catch {
      // The platform's own message would not name the option.
    }
    throw new BobbinError('invalid-config', say('badOption', { option, value: String(value) }));
  };
  if (encoding) settings.encoding = check('encoding', encoding, () => encodingName(encoding));
  if (locale) settings.locale = check('locale', locale, () => Intl.getCanonicalLocales(locale.replace('_', '-'))[0]);
  if (delimiter)
    settings.delimiter = check('delimiter', delimiter, () => /^[^"\r\n\x80-\uffff]$/.test(delimiter) && delimiter);
  if (headerRow !== undefined) check('headerRow', headerRow, () => Number.isInteger(headerRow) && headerRow >= -1);
  for (const [name, limit] of Object.entries(limits ?? {})) {
    if (limit === undefined) continue;
    settings.limits[name as keyof Limits] = check(
      `limits.${name}`,
      limit,
      () => name in DEFAULT_LIMITS && limit >= 0 && limit,
    );
  }
  return settings;
}
