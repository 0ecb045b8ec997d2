import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { CFB } from 'xlsx';
import { readWorkbook } from '../../../../dist/node.js';
import { formatProperties, sampleOf } from './format-properties.js';
import { utf8, xlsxParts, zipOf } from './support.js';

function compoundFile(...names) {
  const container = CFB.utils.cfb_new();
  for (const name of names) CFB.utils.cfb_add(container, name, Buffer.alloc(5000, 1));
  return CFB.write(container, { type: 'buffer' });
}

function withoutPart(name) {
  const parts = xlsxParts({ rows: '<row><c t="s"><v>0</v></c></row>', strings: '<si><t>a</t></si>' });
  delete parts[name];
  return zipOf(parts);
}

const noise = Uint8Array.from({ length: 4000 }, (_, index) => Math.imul(index + 7, 2654435761) >>> 13);
const LOGIN =
  '<!doctype html><title>Sign in</title><form><table><tr><td>Password<td><input type="password"></table></form>';
const REFUSED = {
  'no bytes': [new Uint8Array(), 'empty'],
  'a byte-order mark alone': [utf8('\ufeff'), 'empty'],
  'blank lines': [utf8(' \r\n\r\n'), 'empty'],
  'a PDF': [utf8('%PDF-1.7\n1 0 obj\n'), 'unsupported-format', /PDF/],
  'a PNG': [Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), 'unsupported-format', /PNG/],
  'an SVG': [utf8('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'unsupported-format', /SVG/],
  JSON: [utf8('{"error": "not found"}'), 'unsupported-format', /JSON/],
  'random bytes': [noise, 'unsupported-format'],
  'a Word file': [zipOf({ 'word/document.xml': '<document/>' }), 'unsupported-format', /Word/],
  'an old Word file': [compoundFile('WordDocument'), 'unsupported-format', /Word/],
  'a zip of other files': [zipOf({ 'roster.csv': 'a,b' }), 'unsupported-format', /Unpack/],
  'a gzip file': [gzipSync('a,b'), 'unsupported-format', /Unpack/],
  'a login page': [utf8(LOGIN), 'unsupported-format', /web page/],
  'an xlsx file with a password': [compoundFile('EncryptionInfo', 'EncryptedPackage'), 'encrypted', /password/],
  'an ods file with a password': [
    zipOf({ 'content.xml': noise, 'META-INF/manifest.xml': '<manifest><encryption-data/></manifest>' }),
    'encrypted',
  ],
  'an xlsx file without its sheet': [withoutPart('xl/sheet.xml'), 'corrupt', /sheet\.xml/],
  'an xlsx file without the strings that it names': [withoutPart('xl/strings.xml'), 'corrupt'],
};

for (const [what, [bytes, code, message = /./]] of Object.entries(REFUSED)) {
  test(`${what} gives ${code}`, () => assert.rejects(readWorkbook(bytes), { name: 'BobbinError', code, message }));
}

test('an encrypted file opens with its password alone', async () => {
  const path = fileURLToPath(new URL('../../cases/password-bobbin.xlsx', import.meta.url));
  await assert.rejects(readWorkbook(path), { code: 'encrypted', message: /Give the password/ });
  await assert.rejects(readWorkbook(path, { password: 'spool' }), { code: 'encrypted', message: /does not open/ });
  assert.equal((await readWorkbook(path, { password: 'bobbin' })).sheets[0].value(1, 0), 'Sample');
});

// Delimited and fixed-width text have no end that could be missed.
for (const format of 'xlsx xlsb biff8 biff5 biff4 biff3 biff2 xlml numbers ods fods wk3 sylk html dif dbf wk1 rtf eth'.split(
  ' ',
)) {
  test(`a cut-off ${format} file gives corrupt`, async () => {
    const bytes = await sampleOf(format);
    for (const share of [0.5, 0.75]) {
      await assert.rejects(readWorkbook(bytes.subarray(0, Math.floor(bytes.length * share))), { code: 'corrupt' });
    }
  });
}

test('an xlsb string that claims a billion characters gives corrupt', async () => {
  const parts = unzipSync(await sampleOf('xlsb'));
  const strings = Buffer.from(parts['xl/sharedStrings.bin']);
  strings.writeUInt32LE(2 ** 30, strings.indexOf(Buffer.from('Name', 'utf16le')) - 4);
  const bytes = zipOf({ ...parts, 'xl/sharedStrings.bin': strings });
  await assert.rejects(readWorkbook(bytes, { signal: AbortSignal.timeout(20_000) }), { code: 'corrupt' });
});

test('an xls formula that ends before its own length is read for its result', async () => {
  const bytes = Buffer.from(await sampleOf('biff5'));
  // The first number's record becomes a formula's, which starts alike.
  bytes[bytes.indexOf(Buffer.from('03020e00', 'hex'))] = 6;
  const { sheets } = await readWorkbook(bytes, { signal: AbortSignal.timeout(20_000) });
  assert.equal(sheets[0].records().length, 12);
});

test('a dbf file with a field of no known type gives corrupt', async () => {
  const bytes = Uint8Array.from(await sampleOf('dbf'));
  bytes[32 + 11] = 1;
  await assert.rejects(readWorkbook(bytes), { code: 'corrupt' });
});

for (const [name, property] of Object.entries(formatProperties)) {
  test(name, () => fc.assert(property, { seed: 20_250_403, numRuns: 60, includeErrorInReport: true }));
}

test('a wrong option is named', async () => {
  for (const options of [{ encoding: 'klingon' }, { delimiter: '::' }, { locale: '!' }, { headerRow: 0.5 }]) {
    const message = new RegExp(Object.keys(options)[0]);
    await assert.rejects(readWorkbook(utf8('a,b'), options), { code: 'invalid-config', message });
  }
});

test('an HTTP error, an error page sent as a success and a broken download are each named', async (t) => {
  const server = createServer(({ url }, response) => {
    if (url === '/missing.csv') response.writeHead(404).end('a,b\n1,2');
    else if (url === '/page.xlsx') response.end('<html><title>404 Not Found</title><h1>Not Found</h1></html>');
    else response.writeHead(200, { 'content-length': 1000 }).write('a,b\n1,2\n', () => response.destroy());
  }).listen(0, '127.0.0.1');
  t.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const read = (name) => readWorkbook(`http://127.0.0.1:${server.address().port}/${name}`);
  await assert.rejects(read('missing.csv'), { code: 'network', message: /404/ });
  await assert.rejects(read('page.xlsx'), { code: 'unsupported-format', message: /HTML/ });
  await assert.rejects(read('half.csv'), { code: 'network' });
});
