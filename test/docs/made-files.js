// Opens what an example has made, with readers other than Bobbin's.
import assert from 'node:assert/strict';
import { extname } from 'node:path';
import { inflateSync } from 'node:zlib';

import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { read, utils } from 'xlsx';

function openSvg(bytes) {
  const text = bytes.toString();
  assert.match(text, /<svg\s/);
  new SaxesParser({ xmlns: true }).write(text).close();
  return text;
}

/** Gives the picture's size. */
function openPng(bytes) {
  assert.equal(bytes.toString('latin1', 1, 4), 'PNG');
  const chunks = [];
  for (let at = 8; at < bytes.length; at += bytes.readUInt32BE(at) + 12) {
    const content = bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at));
    if (bytes.toString('latin1', at + 4, at + 8) === 'IDAT') chunks.push(content);
  }
  assert.ok(new Set(inflateSync(Buffer.concat(chunks))).size > 8, 'The picture is blank.');
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}

/** Gives each sheet's rows, by its name. */
function openWorkbook(bytes) {
  const { Sheets } = read(bytes, { cellDates: true, UTC: true });
  const rowsOf = (sheet) => utils.sheet_to_json(sheet, { header: 1, UTC: true });
  const sheets = Object.entries(Sheets).map(([name, sheet]) => [name, rowsOf(sheet)]);
  assert.ok(sheets[0][1].length > 0, 'The first sheet is empty.');
  return Object.fromEntries(sheets);
}

function openText(bytes) {
  const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  assert.notEqual(text.trim(), '');
  return text;
}

/** Gives the number of pages. Each entry of the file's index must lead to its object. */
function openPdf(bytes) {
  const text = bytes.toString('latin1');
  assert.match(text, /^%PDF-/);
  const index = text.slice(Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(text)[1]));
  const offsets = [...index.matchAll(/(\d{10}) 00000 n/g)].map(([, offset]) => Number(offset));
  assert.ok(offsets.length > 3 && offsets.every((offset, at) => text.startsWith(`${at + 1} 0 obj`, offset)));
  return Number(/\/Count (\d+)/.exec(text)[1]);
}

const openZip = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, entry]) => [name, open(name, Buffer.from(entry))]));

const READERS = {
  '.csv': openText,
  '.json': (bytes) => JSON.parse(openText(bytes)),
  '.ods': openWorkbook,
  '.pdf': openPdf,
  '.png': openPng,
  '.svg': openSvg,
  '.xlsx': openWorkbook,
  '.zip': openZip,
};

/** Gives what is in a file, and fails if it is empty or is not what its name says. */
export function open(name, bytes) {
  const reader = READERS[extname(name)];
  assert.ok(reader, `An example makes ${name}. Add a reader for such files to test/docs/made-files.js.`);
  return reader(bytes);
}
