import type { Warning } from '../../../common/errors.js';
import { safeFileStem } from '../../../common/file-name.js';
import { lazily } from '../../../pool/lazily.js';
import type { Value } from '../../../sheet/model/cell-block.js';
import type { JobOptions } from './job-controller.js';

export interface WrittenFile {
  file: File;
  warnings: Warning[];
}

/** Writes a spreadsheet, fetching the writer first. */
export async function writeRows(
  rows: Value[][],
  stem: string,
  format: 'xlsx' | 'csv',
  options: JobOptions,
): Promise<WrittenFile> {
  const warnings: Warning[] = [];
  const filename = `${safeFileStem(stem)}.${format}`;
  const { writeWorkbook } = await lazily(import('../../../api/write-workbook.js'));
  const file = await writeWorkbook(rows, { ...options, format, filename, onWarning: (each) => warnings.push(each) });
  return { file, warnings };
}
