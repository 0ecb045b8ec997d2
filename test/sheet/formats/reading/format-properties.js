// Damage to files of every format, read by the built package as a user's file would be.
import assert from 'node:assert/strict';
import { unzipSync } from 'fflate';
import fc from 'fast-check';
import { readWorkbook, writeWorkbook } from '../../../../dist/node.js';
import { damage } from './generators.js';
import { zipOf } from './support.js';

const FORMATS = 'xlsb biff8 biff5 biff4 biff3 biff2 xlml numbers ods fods wk3 sylk html dif dbf wk1 rtf prn eth'.split(
  ' ',
);
const ROWS = [
  ['Name', 'Number', 'Joined'],
  ...Array.from({ length: 12 }, (_, row) => [`Zoë ${row}`, row * 1.5, new Date(Date.UTC(2025, row, 3))]),
];
/** A crash, a time-out or an unforeseen error is none of these. */
const CAUSES = ['empty', 'corrupt', 'unsupported-format', 'encrypted', 'too-large'];
const PATIENCE_MS = 20_000;

const samples = new Map();

export async function sampleOf(format) {
  if (!samples.has(format))
    samples.set(format, new Uint8Array(await writeWorkbook(ROWS, { format, type: 'array', onWarning() {} })));
  return samples.get(format);
}

/** In a zip the damage goes inside a part, since the checksum would stop any other. */
function damaged(bytes, harm, pick) {
  if (String.fromCharCode(bytes[0], bytes[1]) !== 'PK') return harm(bytes);
  const parts = unzipSync(bytes);
  const names = Object.keys(parts).filter((name) => /\.(bin|iwa)$|content\.xml/.test(name));
  const name = names[pick % names.length];
  return zipOf({ ...parts, [name]: harm(parts[name]) }, 0);
}

export const formatProperties = {
  'a damaged file of any other format gives a result, or an error that names the cause': fc.asyncProperty(
    fc.constantFrom(...FORMATS),
    damage,
    fc.nat(),
    async (format, harm, pick) => {
      const bytes = damaged(await sampleOf(format), harm, pick);
      await readWorkbook(bytes, { signal: AbortSignal.timeout(PATIENCE_MS) }).then(
        ({ sheets }) => sheets.forEach((sheet) => sheet.records()),
        (error) => assert.ok(CAUSES.includes(error.code), `${format}: ${error.code}: ${error.stack}`),
      );
    },
  ),
};
