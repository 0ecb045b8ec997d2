import { UTF16, UTF8, WESTERN } from '../../../codecs/encodings/code-pages.js';
import type { Encoder } from '../../../codecs/encodings/encode.js';
import { Sheet } from '../../model/sheet.js';
import { type Format, FORMATS } from '../formats.js';
import { badOption, checkedEncoder } from './check-options.js';
import { type Loss, Losses } from './losses.js';
import type { ContentOptions } from './options.js';
import { guardFormula, type Keep, storable } from './storable.js';

export interface WholeInput {
  format: Format;
  sheets: Sheet[];
  vba?: Uint8Array;
  codeName?: string;
  options: ContentOptions;
  /** What the format's `template` gave. */
  template?: string;
}

export interface WholeTask extends WholeInput {
  codepage: number;
  encoder: Encoder;
  /** Each value goes through its sheet's `Keep`, which fits it to the format's limits and notes what that changed. */
  keeperOf: (sheet: Sheet) => Keep;
}

export type WholeWriter = (task: WholeTask) => Uint8Array<ArrayBuffer>;

export interface WholeOutput {
  blob: Blob;
  /** For each sheet, the changes that were made on purpose. Reading the file back finds the rest. */
  losses: Loss[][];
}

export async function writeWhole(input: WholeInput): Promise<WholeOutput> {
  const { format, sheets, options } = input;
  const { codepage = WESTERN, guardFormulas = true } = options;
  const { codePages, isText, cellLength, runsFormulas, excelDates } = FORMATS[format];
  if (codePages && (codepage === UTF16 || (codepage === UTF8 && !isText))) throw badOption('codepage', codepage);
  const losses = sheets.map(() => new Losses());
  const keeperOf = (sheet: Sheet): Keep => {
    const own = losses[sheets.indexOf(sheet)]!;
    return (value, row, column) => {
      const kept = storable(value, row, column, own, cellLength);
      const isRun = typeof kept === 'string' && guardFormulas && runsFormulas;
      return isRun ? guardFormula(kept, row, column, own) : kept;
    };
  };
  const write = await FORMATS[format].write!();
  return {
    blob: new Blob([write({ ...input, codepage, encoder: checkedEncoder(codePages ? codepage : UTF8), keeperOf })]),
    losses: losses.map(({ list }) => list.filter(({ kind }) => excelDates || kind !== 'date-out-of-range')),
  };
}
