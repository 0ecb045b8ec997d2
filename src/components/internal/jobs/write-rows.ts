import type { WorkbookInput } from '../../../api/write/to-workbook.js';
import type { Warning } from '../../../common/errors.js';
import { safeFileStem } from '../../../common/file-name.js';
import { lazily } from '../../../pool/lazily.js';
import type { ContentOptions } from '../../../sheet/formats/writing/options.js';
import type { JobOptions } from './job-controller.js';

export interface WrittenFile {
  file: File;
  warnings: Warning[];
}

/** Writes a spreadsheet, fetching the writer first. */
export async function writeRows(
  rows: WorkbookInput,
  stem: string,
  format: 'xlsx' | 'csv',
  options: JobOptions & ContentOptions,
): Promise<WrittenFile> {
  const warnings: Warning[] = [];
  const filename = `${safeFileStem(stem)}.${format}`;
  const { writeWorkbook } = await lazily(import('../../../api/write-workbook.js'));
  const file = await writeWorkbook(rows, { ...options, format, filename, onWarning: (each) => warnings.push(each) });
  return { file, warnings };
}
