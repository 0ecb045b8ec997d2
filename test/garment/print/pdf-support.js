import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unzipSync } from 'fflate';
import { mergeRoster } from '../../../dist/node.js';
import { readPlainPng } from '../../../src/codecs/png/png-reader.ts';
import { run, scratchFolder } from '../../support/programs.js';

const folder = scratchFolder();
let made = 0;

export function saved(bytes, name) {
  const path = join(folder, `${++made}-${name}`);
  writeFileSync(path, bytes);
  return path;
}

/** The path of each file of an order's zip, by name. `first` is that of the first. */
export async function merged(design, records, options) {
  const zip = await mergeRoster(design, records, { format: 'pdf', ...options });
  const files = Object.entries(unzipSync(new Uint8Array(await zip.arrayBuffer()))).map(([name, bytes]) => [
    name,
    saved(bytes, name),
  ]);
  return Object.defineProperty(Object.fromEntries(files), 'first', { value: files[0][1] });
}

/** What a program prints. It must succeed, and complain of nothing. */
export async function output(program, ...args) {
  const { status, stdout, stderr } = await run(program, args);
  assert.equal(`${status} ${stderr}`, '0 ', `${program}: ${stdout}${stderr}`);
  return stdout;
}

export const textOf = (path) => output('pdftotext', '-raw', path, '-');

/** Each page's width and height in mm. */
export async function pageSizes(path) {
  await output('qpdf', '--check', path);
  const sizes = [...(await output('pdfinfo', '-l', '9999', path)).matchAll(/size: +([\d.]+) x ([\d.]+) pts/g)];
  return sizes.map(([, ...sides]) => sides.map((points) => Math.round((points * 25.4) / 72)));
}

/** Poppler's drawing of the first page, at a pixel a millimetre unless `args` says otherwise. */
export async function poppler(path, args = ['-r', '25.4'], program = 'pdftocairo') {
  await output(program, '-png', '-singlefile', ...args, path, path);
  return readPlainPng(new Uint8Array(readFileSync(`${path}.png`)));
}

/** Ghostscript's plates, each as a function that gives the per cent of ink at a point in mm. */
export async function plates(path) {
  await output(
    'gs',
    '-q',
    '-sDEVICE=tiffsep',
    '-sCompression=none',
    '-r101.6',
    '-dMaxStripSize=0',
    '-o',
    `${path}-plate.tif`,
    path,
  );
  const names = readdirSync(folder).filter((name) => name.startsWith(`${basename(path)}-plate(`));
  return Object.fromEntries(
    names.map((name) => {
      const tiff = readFileSync(join(folder, name));
      const directory = tiff.readUInt32LE(4);
      const entries = Array.from({ length: tiff.readUInt16LE(directory) }, (_, index) => directory + 2 + 12 * index);
      const field = (tag) => tiff.readUInt32LE(entries.find((at) => tiff.readUInt16LE(at) === tag) + 8);
      const [width, start] = [field(256), field(273)];
      return [
        /\((.*)\)/.exec(name)[1],
        (x, y) => Math.round((255 - tiff[start + Math.floor(4 * y) * width + Math.floor(4 * x)]) / 2.55),
      ];
    }),
  );
}
