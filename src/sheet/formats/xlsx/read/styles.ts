import { resolveOfficeEscapes } from '../../../../codecs/xml/escapes.js';
import type { ZipEntry } from '../../../../codecs/zip/directory.js';
import type { ZipReader } from '../../../../codecs/zip/reader.js';
import { builtInFormat } from '../../../model/number-format/codes.js';
import { FormatTable } from '../../reading/format-table.js';
import type { Limits } from '../../reading/options.js';
import { eachTag } from '../../reading/package.js';

export interface Styles {
  formats: string[];
  /** For each cell style, an index into `formats`. */
  styleFormats: Uint16Array;
  /** Whether cells differ in font, fill or border. */
  decorated: boolean;
}

/** The number formats of the styles part (ECMA-376 part 1, 18.8). */
export async function readStyles(zip: ZipReader, entry: ZipEntry | undefined, limits: Limits): Promise<Styles> {
  const custom = new Map<number, string>();
  const ids: number[] = [];
  const looks = new Set<string>();
  if (entry) {
    await eachTag(zip, entry, limits, (tag) => {
      // Conditional formats have number formats of their own, whose ids may clash.
      if (tag.opens('dxfs')) tag.skip();
      else if (tag.opens('numFmt')) custom.set(tag.integer('numFmtId'), tag.attribute('formatCode') ?? '');
      else if (tag.opens('cellXfs') && !tag.selfClosing) {
        for (const { depth } = tag; tag.nextInside(depth);) {
          if (!tag.opens('xf')) continue;
          ids.push(tag.integer('numFmtId'));
          looks.add(['fontId', 'fillId', 'borderId'].map((name) => Math.max(0, tag.integer(name))).join());
        }
      }
    });
  }
  const table = new FormatTable();
  const styleFormats = Uint16Array.from(ids, (id) =>
    table.indexOf(resolveOfficeEscapes(custom.get(id) ?? builtInFormat(id))),
  );
  return { formats: table.codes, styleFormats, decorated: looks.size > 1 };
}
