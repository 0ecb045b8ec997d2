import type { ZipReader } from '../../../codecs/zip/reader.js';
import type { Feature } from '../../model/sheet-data.js';

const PART_NAMES: [Feature, RegExp][] = [
  ['charts', /(^|\/)(charts|chartsheets|Object \d+)\/./i],
  ['images', /(^|\/)(media|Pictures)\/./i],
  ['comments', /comments?\d*\.(xml|bin)$/i],
  ['pivot-tables', /pivotTables\/./i],
  ['macros', /vbaProject\.bin$|^Basic\/./i],
];

/** What the names of a package's parts show it to hold. */
export function featuresOfParts({ entries }: ZipReader): Feature[] {
  return PART_NAMES.filter(([, pattern]) => entries.some(({ name }) => pattern.test(name))).map(([feature]) => feature);
}
