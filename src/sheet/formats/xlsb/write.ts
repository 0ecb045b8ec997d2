import { rezipped, sheetJSWriter } from '../sheetjs/write.js';
import type { WholeWriter } from '../writing/write-whole.js';

export const writeXlsb: WholeWriter = (task) => rezipped(sheetJSWriter()(task), task);
