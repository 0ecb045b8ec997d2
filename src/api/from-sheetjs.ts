import { BobbinError } from '../common/errors.js';
import { dataFromSheetJS } from '../sheet/formats/sheetjs/from-sheetjs.js';
import { Workbook } from '../sheet/model/workbook.js';
import { say } from '../sheet/formats/writing/phrases.js';

/** What any version of SheetJS calls a workbook. */
export interface SheetJSLike {
  SheetNames: string[];
  Sheets: Record<string, object>;
}

function isSheetJS(data: unknown): data is SheetJSLike {
  const { SheetNames, Sheets } = (data ?? {}) as Partial<SheetJSLike>;
  return Array.isArray(SheetNames) && typeof Sheets === 'object' && Sheets !== null;
}

/** SheetJS's workbook object, dense or sparse, as a Workbook. */
export function fromSheetJS(book: SheetJSLike): Workbook {
  if (!isSheetJS(book)) throw new BobbinError('invalid-config', say('badSheetJS'));
  return new Workbook(dataFromSheetJS(book));
}
