const SLICE_MS = 8;
const ROWS_A_STEP = 500;
const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** Counts values and folds them into a checksum, which shows that both readers found the same ones. */
class Tally {
  values = 0;
  checksum = 0;

  add(value) {
    if (value === '') return;
    this.values++;
    if (typeof value === 'string') {
      for (let index = 0; index < value.length; index++) this.#fold(value.charCodeAt(index));
    } else {
      // SheetJS is spared making Dates, so they are compared as the day counts that the file holds.
      const number = value instanceof Date ? value / DAY_MS + SERIAL_OF_1970 : value;
      this.#fold(Math.round(number * 10_000));
    }
  }

  #fold(number) {
    this.checksum = (Math.imul(this.checksum, 31) + number) | 0;
  }
}

/** Lets the browser draw. A timer would add 4 ms each time. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close());
}

async function readWithBobbin({ readWorkbook }, file) {
  const [sheet] = (await readWorkbook(file)).sheets;
  const tally = new Tally();
  const visit = (_row, _column, value) => tally.add(value);
  for (let row = 0; row < sheet.rowCount; await nextTask()) {
    const until = performance.now() + SLICE_MS;
    while (row < sheet.rowCount && performance.now() < until) sheet.eachCell(visit, row, (row += ROWS_A_STEP));
  }
  return tally;
}

function readWithSheetJS({ read }, bytes) {
  const { Sheets, SheetNames } = read(bytes, { dense: true, cellText: false, cellHTML: false, cellFormula: false });
  const tally = new Tally();
  for (const row of Sheets[SheetNames[0]]['!data']) {
    for (const cell of row) if (cell) tally.add(cell.v);
  }
  return tally;
}

/** Loads all that the readers need, so that `read` is reading alone. Bobbin is first, ahead of SheetJS's garbage. */
export async function prepareReaders(file) {
  const [bobbin, sheetjs, buffer] = await Promise.all([
    import('../bobbin/index.js'),
    import('../generated/sheetjs.js'),
    file.arrayBuffer(),
  ]);
  return [
    { id: 'bobbin', name: 'Bobbin', read: () => readWithBobbin(bobbin, file) },
    { id: 'sheetjs', name: 'SheetJS', read: () => readWithSheetJS(sheetjs, new Uint8Array(buffer)) },
  ];
}
