import { BobbinError } from '../../common/errors.js';
import type { PhraseValues } from '../../common/phrase.js';
import { PRINT_FORMATS, PRINT_LAYOUTS, type PrintOptions, type Product, PRODUCT_DEFAULTS } from '../catalog/catalog.js';
import type { PlanOptions } from './options.js';
import { say } from './phrases.js';
/** The options of one order, with the product's defaults filled in. */
export type PrintSettings = Required<PrintOptions> & { liveText: boolean; cleanPanels: boolean };

/** A PNG's rows are drawn whole, and no fabric printer is finer. */
const MOST_DPI = 1200;

export function printSettings(options: PlanOptions, { print = {}, minDpi }: Product): PrintSettings {
  const refuse = (name: Parameters<typeof say>[0], values?: PhraseValues): never => {
    throw new BobbinError('invalid-config', say(name, values));
  };
  const oneOf = <Word extends string>(
    option: string,
    value: Word | undefined,
    words: readonly Word[],
  ): Word | undefined =>
    !value
      ? undefined
      : words.includes(value)
        ? value
        : refuse('badChoice', { option, value: String(value), choices: words.join(', ') });
  const amount = (option: 'rollWidth' | 'dpi', limit: number): number | undefined => {
    const value = options[option] ?? print[option];
    return value === undefined || (value > 0 && value <= limit)
      ? value && Number(value)
      : refuse('badAmount', { option, value: String(value), limit });
  };
  const chosenLayout = oneOf('layout', options.layout, PRINT_LAYOUTS);
  const isOneFile = (layout?: string): boolean => !!layout && layout !== 'player';
  const usualFormat = isOneFile(chosenLayout) ? 'pdf' : (print.format ?? (isOneFile(print.layout) ? 'pdf' : 'svg'));
  const format = oneOf('format', options.format, PRINT_FORMATS) ?? usualFormat;
  const layout = chosenLayout ?? (format === 'pdf' ? print.layout : undefined) ?? 'player';
  if (isOneFile(layout) && format !== 'pdf') refuse('needsPdf', { layout, format });
  const rollWidth = amount('rollWidth', 10_000) ?? (layout === 'roll' ? refuse('noRollWidth') : 0);
  return {
    format,
    layout,
    rollWidth,
    dpi: amount('dpi', MOST_DPI) ?? Math.min(MOST_DPI, minDpi || PRODUCT_DEFAULTS.minDpi),
    mirror: options.mirror ?? print.mirror ?? false,
    // A picture has no inks, so its cut line would print.
    cutLine: format !== 'png' && (options.cutLine ?? print.cutLine ?? false),
    liveText: format === 'svg' && !!options.liveText,
    cleanPanels: options.cleanPanels ?? true,
  };
}
