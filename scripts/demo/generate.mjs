import { existsSync } from 'node:fs';
import { copyFile, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pictures } from './pictures.mjs';
import { orderBook, priceList } from './workbooks.mjs';

const ORDERS_CACHE = '.build/demo-orders.xlsx';
const TYPEFACE = 'node_modules/@fontsource-variable/instrument-sans';
const COPIES = {
  'custom-elements.json': 'custom-elements.json',
  'sheetjs.js': 'node_modules/xlsx/xlsx.mjs',
  'sheetjs-license.txt': 'node_modules/xlsx/LICENSE',
  'instrument-sans.woff2': `${TYPEFACE}/files/instrument-sans-latin-standard-normal.woff2`,
  'instrument-sans-license.txt': `${TYPEFACE}/LICENSE`,
};

/** It takes seconds to write and never changes. The rename keeps a half-written one from being taken for it. */
async function cachedOrderBook() {
  if (!existsSync(ORDERS_CACHE)) {
    const draft = `${ORDERS_CACHE}.${process.pid}`;
    await writeFile(draft, await orderBook());
    await rename(draft, ORDERS_CACHE);
  }
  return readFile(ORDERS_CACHE);
}

/** Writes what the page asks for below `generated/`: the files that are made or installed, and so are not in git. */
export async function generate(folder) {
  await mkdir('.build', { recursive: true });
  await mkdir(folder, { recursive: true });
  const files = { ...(await pictures()), 'prices.xlsx': priceList(), 'orders.xlsx': await cachedOrderBook() };
  for (const [name, content] of Object.entries(files)) await writeFile(join(folder, name), content);
  for (const [name, source] of Object.entries(COPIES)) await copyFile(source, join(folder, name));
}
