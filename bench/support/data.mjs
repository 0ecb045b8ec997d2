import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findProgram } from '../../scripts/programs.mjs';

export const DATA_FOLDER = '.build/bench';

const office = findProgram('soffice', 'libreoffice');
export const xlsxMaker = office ? 'LibreOffice' : 'SheetJS (LibreOffice is not installed)';

/** Never Bobbin's own writer, whose output its reader might happen to favour. */
async function saveAsXlsx(csv, xlsx) {
  if (office) {
    const profile = `-env:UserInstallation=${pathToFileURL(resolve(DATA_FOLDER, 'office'))}`;
    // Comma, double quote, UTF-8, from line 1, US English.
    const filter = '--infilter=CSV:44,34,76,1,,1033';
    execFileSync(office, [profile, '--headless', filter, '--convert-to', 'xlsx', '--outdir', DATA_FOLDER, csv]);
    return;
  }
  const { read, write } = await import('xlsx');
  const workbook = read(readFileSync(csv, 'utf8'), { type: 'string', dense: true });
  writeFileSync(xlsx, write(workbook, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true }));
}

/** The seeded order table as `csv` or `xlsx`, made once: its path, and its URL on the benchmark's page. */
export async function orders(rows, format) {
  const name = `orders-${rows}.${format}`;
  const path = resolve(DATA_FOLDER, name);
  if (!existsSync(path)) {
    mkdirSync(DATA_FOLDER, { recursive: true });
    if (format === 'xlsx') await saveAsXlsx((await orders(rows, 'csv')).path, path);
    else writeFileSync(path, execFileSync(process.execPath, ['bench/make-orders.mjs', rows], { maxBuffer: 2 ** 30 }));
  }
  return { path, url: `/data/${name}` };
}
