import { UTF8 } from '../codecs/encodings/code-pages.js';
import { BobbinError, throwIfAborted } from '../common/errors.js';
import { safeFileStem } from '../common/file-name.js';
import type { CallOptions } from '../common/progress.js';
import { coreCount } from '../pool/chunks.js';
import { host } from '../pool/host.js';
import { lazily } from '../pool/lazily.js';
import {
  extensionOf,
  findFormat,
  type Format,
  FORMATS,
  requireFormat,
  withExtension,
} from '../sheet/formats/formats.js';
import { badOption, contentOptions } from '../sheet/formats/writing/check-options.js';
import type { ContentOptions } from '../sheet/formats/writing/options.js';
import { say } from '../sheet/formats/writing/phrases.js';
import { type Plan, planFile } from '../sheet/formats/writing/plan.js';
import { CONVERTERS, type Outputs } from './write/output.js';
import { report, type ReportOptions } from './write/report.js';
import { writeWholeText } from './write/text.js';
import { toWorkbook, type WorkbookInput } from './write/to-workbook.js';
import { wakeWriters, type Written } from './write/writer.js';
import { writeXlsx } from './write/xlsx.js';

export interface WriteOptions extends ContentOptions, ReportOptions, CallOptions {
  /** A format's name or extension. By default it follows from `filename`, and is otherwise xlsx. */
  format?: Format | (string & {});
  /** SheetJS's name for `format`. */
  bookType?: WriteOptions['format'];
  /** With `type: 'file'` in Node, a path. */
  filename?: string;
  /** For records: the keys whose columns come first, in this order. */
  header?: readonly string[];
  /** What to give in place of a File; `file` saves it too. */
  type?: keyof Outputs;
}

const ROWS_WORTH_A_WORKER = 10_000;

/** Writes a workbook, a sheet, rows or records as a file. What the format cannot hold is a warning or an error. */
export function writeWorkbook<Type extends keyof Outputs = 'file'>(
  data: WorkbookInput,
  options?: WriteOptions & { type?: Type },
): Promise<Outputs[Type]>;
export async function writeWorkbook(data: WorkbookInput, options: WriteOptions = {}): Promise<Outputs[keyof Outputs]> {
  const { type, filename, signal, onProgress } = options;
  throwIfAborted(signal);
  const format = chooseFormat(options);
  let content = contentOptions(options);
  if (type === 'string') content.codepage = UTF8;
  const { variants = {}, isText } = FORMATS[format];
  for (const [extension, implied] of Object.entries(variants)) {
    if ([options.format?.toLowerCase(), extensionOf(filename ?? '')].includes(extension))
      content = { ...implied, ...content };
  }
  if (type !== undefined && !Object.hasOwn(CONVERTERS, type)) throw badOption('type', type);
  if (type === 'string' && !isText) {
    throw new BobbinError('invalid-config', say('notText', { format }));
  }
  if (type === 'file' && !filename) throw new BobbinError('invalid-config', say('needsPath'));

  if (Array.isArray(data)) wakeWriters(Math.min(coreCount(), Math.floor(data.length / ROWS_WORTH_A_WORKER)), signal);
  const plan = planFile(await toWorkbook(data, signal, options.header), format, content);
  const { blob, warnings } = await write(plan, content, { signal, onProgress }, Symbol.iterator in data);
  report([...plan.warnings, ...warnings], options);
  throwIfAborted(signal);
  const file = new File([blob], fileName(filename, options.format || options.bookType || format), {
    type: FORMATS[format].type,
  });
  if (type === 'file') await host.save(file, filename!);
  return CONVERTERS[type ?? 'file'](file, signal);
}

function chooseFormat({ format, bookType, filename = '', type, bookVBA }: WriteOptions): Format {
  const named = format || bookType;
  if (named) return requireFormat(named);
  const extension = extensionOf(filename);
  // A saved file keeps its name, which must not promise another format.
  if (type === 'file' && extension) return requireFormat(extension);
  return findFormat(extension) ?? (bookVBA ? 'xlsm' : 'xlsx');
}

function fileName(given = '', format: string): string {
  const name = safeFileStem(given.split(/[\\/]/).pop()!, 'workbook');
  return findFormat(extensionOf(name)) ? name : withExtension(name, format);
}

async function write(plan: Plan, options: ContentOptions, call: CallOptions, ownsCells: boolean): Promise<Written> {
  const { format, sheets } = plan;
  if (FORMATS[format].writtenIn === 'blocks') return writeXlsx(plan, options, call, ownsCells);
  if (FORMATS[format].writtenIn === 'spans') return writeWholeText(sheets[0]!, { format, options }, call);
  return (await lazily(import('./write/whole.js'))).writeAndCompare(plan, options, call);
}
