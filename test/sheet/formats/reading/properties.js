// What must hold for any file. The tests try a few cases of each, and `npm run fuzz` many.
import assert from 'node:assert/strict';
import { constants, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { BobbinError } from '../../../../src/common/errors.ts';
import { dayTime, parseField } from '../../../../src/sheet/model/parse-field.ts';
import { assemble } from '../../../../src/sheet/formats/reading/assemble.ts';
import { ByteFile, joinChunks } from '../../../../src/codecs/byte-file.ts';
import { ScanHelpers } from '../../../../src/sheet/formats/reading/parallel-reader.ts';
import { WorkbookSender } from '../../../../src/sheet/formats/reading/workbook-sender.ts';
import { checkSettings, DEFAULT_LIMITS } from '../../../../src/sheet/formats/reading/options.ts';
import { readFile } from '../../../../src/sheet/formats/reading/read-file.ts';
import { BatchCutter } from '../../../../src/sheet/formats/reading/batches.ts';
import { classify, fieldNumber, PLAINLY_SPELT } from '../../../../src/sheet/formats/csv/read/classify.ts';
import { inflate } from '../../../../src/codecs/deflate/inflate.ts';
import { ZipReader } from '../../../../src/codecs/zip/reader.ts';
import { content, damage, splitting, textFile, xlsxFile } from './generators.js';
import { utf8, zipOf } from './support.js';

/** The streaming reader, on this thread. Undefined where the file is for another reader. */
async function read(bytes, { chunkBytes, batchBytes, ...options } = {}) {
  const settings = checkSettings(options);
  let workbook;
  const receiver = { emit: (part) => (workbook = assemble(workbook, structuredClone(part))), progress() {} };
  const context = {
    settings,
    sender: new WorkbookSender(receiver, settings.limits),
    helpers: new ScanHelpers(),
    batches: new BatchCutter(batchBytes),
  };
  const { facts } = await readFile(new Blob([bytes]), context, chunkBytes);
  return facts && Object.assign(workbook, facts);
}

function filled(rows) {
  return rows.flatMap((values, row) =>
    values.flatMap((value, column) => (value === null ? [] : [[row, column, value]])),
  );
}

function cellsOf({ sheets: [sheet] }, show = (row, column) => sheet.value(row, column)) {
  const cells = [];
  sheet.eachCell((row, column) => cells.push([row, column, show(row, column)]));
  return cells;
}

/** The result, or the code of a `BobbinError`. Any other error fails the property. */
async function outcomeOf(work) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof BobbinError) return error.code;
    throw error;
  }
}

const outcomeOfReading = (bytes, options) =>
  outcomeOf(async () => {
    const workbook = await read(bytes, options);
    return workbook && [cellsOf(workbook), workbook.warnings];
  });

async function unzip(bytes, chunkBytes) {
  const zip = await ZipReader.open(new ByteFile(new Blob([bytes]), chunkBytes), DEFAULT_LIMITS);
  return zip.entries.length === 1 ? Buffer.from(await joinChunks(zip.chunks(zip.entries[0]))) : 'corrupt';
}

const level = fc.constantFrom(0, 1, 6, 9);
const strategy = fc.constantFrom(
  constants.Z_DEFAULT_STRATEGY,
  constants.Z_FIXED,
  constants.Z_HUFFMAN_ONLY,
  constants.Z_RLE,
);
/** A chunk a byte would make the long ones slow. */
const chunkSize = fc.integer({ min: 40, max: 70_000 });

export const properties = {
  'inflating undoes zlib’s deflating, in chunks of any size': fc.asyncProperty(
    content,
    level,
    strategy,
    chunkSize,
    async (bytes, level, strategy, chunkBytes) => {
      const file = new ByteFile(
        new Blob([deflateRawSync(bytes, { level, strategy, memLevel: 1 + (chunkBytes % 9) })]),
        chunkBytes,
      );
      assert.ok(bytes.equals(await joinChunks(inflate(file.chunks()))));
    },
  ),

  'a zip gives its entry, in chunks of any size': fc.asyncProperty(
    content,
    level,
    chunkSize,
    async (bytes, level, chunkBytes) => {
      assert.ok(bytes.equals(await unzip(zipOf({ entry: bytes }, level), chunkBytes)));
    },
  ),

  'a damaged zip gives all of its entry or a BobbinError': fc.asyncProperty(
    content,
    level,
    damage,
    async (bytes, level, harm) => {
      const outcome = await outcomeOf(() => unzip(harm(zipOf({ entry: bytes }, level))));
      assert.ok(typeof outcome === 'string' || bytes.equals(outcome));
    },
  ),

  'an xlsx file gives its cells, however it is written and split': fc.asyncProperty(
    xlsxFile,
    level,
    splitting,
    async ({ rows, parts }, level, split) => {
      assert.deepEqual(cellsOf(await read(zipOf(parts, level), split)), filled(rows));
    },
  ),

  'a damaged xlsx file gives a result or a BobbinError': fc.asyncProperty(xlsxFile, damage, async ({ parts }, harm) => {
    await outcomeOfReading(harm(zipOf(parts)));
  }),

  'damaged XML in a sound zip gives a result or a BobbinError': fc.asyncProperty(
    xlsxFile,
    fc.constantFrom('xl/sheet.xml', 'xl/sheet.xml', 'xl/strings.xml', 'xl/styles.xml', 'xl/workbook.xml'),
    damage,
    splitting,
    async ({ parts }, name, harm, split) => {
      await outcomeOfReading(zipOf({ ...parts, [name]: harm(utf8(parts[name])) }, 0), split);
    },
  ),

  'a sheet whose XML is cut off is never taken for a whole one': fc.asyncProperty(
    xlsxFile,
    fc.nat(),
    async ({ parts }, at) => {
      const xml = utf8(parts['xl/sheet.xml']);
      assert.equal(
        await outcomeOfReading(zipOf({ ...parts, 'xl/sheet.xml': xml.subarray(0, at % xml.length) })),
        'corrupt',
      );
    },
  ),

  'a text file gives its fields as written, however it is split': fc.asyncProperty(
    textFile,
    splitting,
    async ({ texts, delimiter, bytes }, split) => {
      const workbook = await read(bytes, { ...split, delimiter });
      assert.deepEqual(
        cellsOf(workbook, (row, column) => workbook.sheets[0].text(row, column)),
        filled(texts),
      );
    },
  ),

  'a damaged text file gives the same result or error, however it is split': fc.asyncProperty(
    textFile,
    damage,
    splitting,
    async ({ bytes }, harm, split) => {
      assert.deepEqual(await outcomeOfReading(harm(bytes), split), await outcomeOfReading(harm(bytes)));
    },
  ),

  'the short cut for a field’s bytes agrees with parsing its text': fc.property(
    fc.oneof(
      fc.string({ unit: fc.constantFrom(...'0011239.,-/ eEa'), minLength: 1, maxLength: 18 }),
      fc.stringMatching(/^([12][09][0-9]{2}-[01][0-9]-[0-3][0-9]|[0-3][0-9][./][0-3][0-9][./]20[0-9]{2})$/),
    ),
    (text) => {
      const field = classify(utf8(text), 0, text.length) & ~PLAINLY_SPELT;
      const parsed = parseField(text);
      assert.equal(field, parsed?.field ?? 0);
      if (parsed?.number) assert.equal(fieldNumber[0], parsed.number);
    },
  ),

  'days are counted as Date counts them': fc.property(
    fc.integer({ min: 1000, max: 9999 }),
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 1, max: 31 }),
    (year, month, day) => {
      const date = new Date(Date.UTC(year, month - 1, day));
      assert.equal(dayTime(year, month, day), date.getUTCDate() === day ? date.getTime() : NaN);
    },
  ),
};
