import { Workbook } from '../../model/workbook.js';
import type { ReadPart } from './workbook-sender.js';

/** Adds a part to the workbook that is being read, and returns that workbook. */
export function assemble(workbook: Workbook, part: ReadPart): Workbook {
  if (part.type === 'start') return new Workbook(part.workbook);
  // All of a workbook's sheets share one list of strings.
  if (part.type === 'strings') workbook.sheets[0]?.data.strings.push(...part.pages);
  else Object.assign(workbook.sheets[part.sheet]!.data, part.changes).blocks.push(...part.blocks);
  return workbook;
}
