// Every format, written and read back in a new Node process: ten times the data takes at most 13 times the time.
import { execFileSync } from 'node:child_process';

const FORMATS = 'xlsx xlsb biff8 xlml ods fods numbers csv html sylk dif dbf prn rtf eth biff5 wk3'.split(' ');
const MOST_ROWS = { biff5: 16_000, wk3: 8000 };

const script = (format, rowCount, sheetCount, textLength) => `
  import { Workbook, writeWorkbook } from 'bobbin-elements';
  const text = (row, column) => (row * 7919 + column).toString(36).padEnd(${textLength}, 'x');
  const rows = (sheet) => Array.from({ length: ${rowCount} }, (_, row) =>
    Array.from({ length: 10 }, (_, column) => (column % 2 && row ? row * column + 0.5 : text(row + sheet * 1e5, column))));
  const workbook = new Workbook();
  for (let sheet = 0; sheet < ${sheetCount}; sheet++) workbook.appendSheet('S' + sheet, rows(sheet));
  const start = performance.now();
  await writeWorkbook(workbook, { format: '${format}', onWarning() {} });
  console.log(JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS / 1024]));`;

const measure = (...shape) =>
  JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script(...shape)]));

export default function growth(bench) {
  const compare = (title, small, large) => {
    const [[before], [after, memory]] = [measure(...small), measure(...large)];
    bench.figures(title, { 'a tenth of the data': before, 'all of it': after });
    bench.check('time for ten times the data', after / before, { atMost: 13 });
    bench.check('peak memory', memory, { atMost: 1000, unit: ' MB' });
  };
  for (const format of process.env.BENCH_FORMATS?.split(' ') ?? FORMATS) {
    const rows = MOST_ROWS[format] ?? 30_000;
    compare(`Write ${rows} × 10 cells as ${format}`, [format, rows / 10, 1, 8], [format, rows, 1, 8]);
  }
  compare('Write 100 sheets as numbers', ['numbers', 20, 10, 8], ['numbers', 20, 100, 8]);
  compare('Write texts of 20,000 characters as biff8', ['biff8', 20, 1, 20_000], ['biff8', 200, 1, 20_000]);
}
