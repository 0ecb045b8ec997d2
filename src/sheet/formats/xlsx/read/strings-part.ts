import type { ZipEntry } from '../../../../codecs/zip/directory.js';
import type { ZipReader } from '../../../../codecs/zip/reader.js';
import { STRINGS_PER_PAGE } from '../../../model/cell-block.js';
import { inPart, xmlChunks } from '../../reading/package.js';
import type { ReadContext } from '../../reading/read-file.js';
import { cutBefore } from './cut.js';
import { SharedStrings } from './shared-strings.js';
import type { KnownStrings } from './sheet-cells.js';

export interface StringsPart {
  /** The strings that have been delivered. */
  known: KnownStrings;
  /** Delivers the others. It is absent once there are none. */
  readRest?: () => Promise<void>;
}

/** Delivers the first page of shared strings. Programs list them in order of use, so the first rows need no more. */
export async function openStrings(
  zip: ZipReader,
  entry: ZipEntry | undefined,
  { batches, sender, settings }: ReadContext,
  careful: boolean,
): Promise<StringsPart> {
  const strings = new SharedStrings(settings.limits);
  const part: StringsPart = { known: { stringCount: 0, blankStrings: strings.blanks } };
  if (!entry) return part;
  const xml = batches.cut(xmlChunks(zip, entry), cutBefore('si', careful));
  const readUpTo = (wanted: number): Promise<void> =>
    inPart(entry, async () => {
      while (part.readRest && strings.count < wanted) {
        const { value: batch } = await xml.next();
        if (batch) {
          strings.scan(batch);
          batches.recycle(batch);
        } else {
          strings.finish();
          part.readRest = undefined;
        }
        sender.strings(strings.pages.splice(0));
      }
      part.known = { stringCount: part.readRest ? wanted : strings.count, blankStrings: strings.blanks };
    });
  part.readRest = () => readUpTo(Infinity);
  await readUpTo(STRINGS_PER_PAGE);
  return part;
}
