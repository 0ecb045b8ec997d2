import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { loadCatalog } from '../../api/catalog.js';
import { importRecords } from '../../api/import-records.js';
import { type MergeOptions, streamRoster } from '../../api/merge-roster.js';
import { readDesign } from '../../api/read-design.js';
import { readWorkbook } from '../../api/read-workbook.js';
import { loadSchema } from '../../api/import/load-schema.js';
import type { PrintOptions } from '../../garment/catalog/catalog.js';
import { MergeError } from '../../garment/print/merge-error.js';
import { metresOf } from '../../garment/print/roll.js';
import type { SheetRecord } from '../../sheet/model/records.js';
import { chooseSheet } from '../choose-sheet.js';
import { type Command, type Invocation, requiredOption, UsageError } from '../command.js';
import { namesFile, refuseOverwriting } from '../out-path.js';
import { plainRecords, READ_FLAGS, readSettings, ROW_FLAGS, rowOptions, sourceOf } from '../read-flags.js';
import { replaceFile } from '../replace-file.js';
import { report } from '../terminal.js';

function failWith(problems: readonly { code: string; message: string }[]): never {
  for (const { code, message } of problems) report(`problem (${code}): ${message}`);
  throw new Error(`No file was made. Problems: ${problems.length}.`);
}

async function readRoster(invocation: Invocation): Promise<{ records: SheetRecord[]; rows: number[] }> {
  const { operands, option, signal, warn } = invocation;
  const settings = { ...readSettings(invocation), ...rowOptions(invocation), signal };
  const schema = option('schema');
  const fields = schema === undefined ? [] : (await loadSchema(schema, signal)).fields;
  const workbook = await readWorkbook(await sourceOf(operands[1]!, signal), settings);
  const sheet = chooseSheet(workbook, option('sheet'), fields, warn);
  workbook.warnings.forEach(warn);
  if (schema === undefined) {
    const { records, rows } = plainRecords(sheet, invocation);
    return { records: [...records], rows };
  }
  const imported = await importRecords(sheet, schema, settings);
  imported.warnings.forEach(warn);
  const problems = imported.problems.map(({ row, code, message }) => ({ code, message: `Row ${row}: ${message}` }));
  return problems.length > 0 ? failWith(problems) : imported;
}

function printOptions({ option, isSet }: Invocation): MergeOptions {
  const switched = (name: string): boolean | undefined => (isSet(`no-${name}`) ? false : isSet(name) || undefined);
  const amount = (name: string): number | undefined => {
    const value = option(name);
    if (value !== undefined && !(Number(value) > 0)) throw new UsageError(`--${name} takes a number above 0.`);
    return value === undefined ? undefined : Number(value);
  };
  return {
    ...({ format: option('format'), layout: option('layout') } as PrintOptions),
    rollWidth: amount('roll-width'),
    dpi: amount('dpi'),
    mirror: switched('mirror'),
    cutLine: switched('cut-line'),
    cleanPanels: switched('clean-panels'),
    liveText: isSet('live-text'),
    lang: option('lang'),
    onRollLength: (length) => report(`The order takes ${metresOf(length)} m of roll.`),
  };
}

export const command: Command = {
  summary: 'Make a zip with a print file for each player of a roster',
  operands: ['DESIGN', 'ROSTER', '[OUT]'],
  flags: {
    catalog: { value: 'FILE', short: 'c', help: 'The catalogue: a path or a URL (required)' },
    out: { value: 'PATH', short: 'o', help: 'The same as OUT: a .zip file, or a folder (default: this one)' },
    schema: { value: 'S', help: 'A Table Schema to match and check the roster by' },
    sheet: { value: 'NAME', help: 'The roster’s sheet, by name or by number from 1' },
    ...READ_FLAGS,
    ...ROW_FLAGS,
    product: { value: 'ID', help: 'The product of a design with no readable code' },
    size: { value: 'SIZE', help: 'The size that it was drawn in' },
    format: { value: 'NAME', help: 'svg, pdf or png (default: the catalogue’s, or svg)' },
    layout: { value: 'NAME', help: 'player: a file each; order: one PDF; roll: packed pieces' },
    'roll-width': { value: 'MM', help: 'The printable width of the roll' },
    dpi: { value: 'N', help: 'The resolution of a PNG (default: the product’s minDpi)' },
    mirror: { help: 'Flip each page from left to right' },
    'no-mirror': { help: 'Do not, whatever the catalogue says' },
    'cut-line': { help: 'Add each cut line in the spot ink CutContour' },
    'no-cut-line': { help: 'Do not, whatever the catalogue says' },
    'clean-panels': { help: 'Hide the pattern’s lines and notes inside the seams (default)' },
    'no-clean-panels': { help: 'Print them over the artwork' },
    'live-text': { help: 'In SVG, keep text editable, in place of outlines' },
    lang: { value: 'TAG', help: 'The language of the job sheet, such as de (default: en)' },
  },

  async run(invocation) {
    const { operands, option, signal, onProgress, warn, print } = invocation;
    const options = printOptions(invocation);
    const source = requiredOption(invocation, 'catalog');
    const { records, rows } = await readRoster(invocation);
    const { version, products } = await loadCatalog(source, { signal });
    // Without views, no previews are drawn.
    const catalog = { version, products: products.map((product) => ({ ...product, views: [] })) };
    const design = await readDesign(operands[0]!, {
      catalog,
      product: option('product'),
      size: option('size'),
      signal,
    });
    // The merge repeats the errors.
    design.findings.filter(({ severity }) => severity === 'warning').forEach(warn);

    const zip = await streamRoster(design, records, { ...options, rows, signal, onProgress, onWarning: warn }).catch(
      (thrown: unknown) => {
        if (thrown instanceof MergeError) failWith(thrown.problems);
        throw thrown;
      },
    );
    const out = option('out') ?? operands[2] ?? '.';
    const isFile = await namesFile(out, '.zip');
    if (!isFile) await mkdir(out, { recursive: true });
    const path = isFile ? out : join(out, zip.name);
    await refuseOverwriting([path], [operands[0], operands[1], source]);
    await replaceFile(zip.bytes, path);
    await print(`${path}\n`);
  },
};
