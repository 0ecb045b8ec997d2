import { convertArray } from 'excel2json-wasm';
import { readXlsx } from 'hucre';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/web-worker';
import { inferSchema, initParser } from 'udsv';
import { read } from 'xlsx';

/** The inflater is quickest when fed little: it holds all that one piece unpacks to. */
const FEED_BYTES = 2 ** 15;

const bytesOf = async (file) => new Uint8Array(await file.arrayBuffer());

/** Each gives the first sheet's rows, in the quickest form that it has. */
const readers = {
  async SheetJS(file) {
    const { Sheets, SheetNames } = read(await bytesOf(file), { dense: true, cellText: false, cellHTML: false });
    return Sheets[SheetNames[0]]['!data'];
  },
  hucre: async (file) => (await readXlsx(await bytesOf(file))).sheets[0].rows,
  'read-excel-file': (file) => readSheet(file),
  'excel2json-wasm': async (file) => (await convertArray(await bytesOf(file), { styles: false })).data[0].cells,
  PapaParse: async (file) => Papa.parse(await file.text(), { dynamicTyping: true, skipEmptyLines: true }).data,
  async uDSV(file) {
    const text = await file.text();
    const schema = inferSchema(text);
    return [schema.cols, ...initParser(schema).typedArrs(text)];
  },
};

/** The platform's inflater over every entry of a zip, with nothing done to what comes out. */
async function inflate(file, entries) {
  const bytes = await bytesOf(file);
  for (const { start, end } of entries) {
    let at = start;
    const pull = (stream) =>
      at < end ? stream.enqueue(bytes.subarray(at, Math.min(end, (at += FEED_BYTES)))) : stream.close();
    const reader = new ReadableStream({ pull }).pipeThrough(new DecompressionStream('deflate-raw')).getReader();
    while (!(await reader.read()).done);
  }
}

// A peer's rows stay in its worker. Only Bobbin pays for getting them to the page.
onmessage = async ({ data: { peer, file, entries } }) => {
  if (entries) await inflate(file, entries);
  postMessage(readers[peer] && (await readers[peer](file)).length);
};
