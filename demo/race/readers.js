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

/** Visits rows as they arrive, as a page that shows them would. */
async function readWithBobbin({ readWorkbook }, file) {
  let seen;
  const visitNewRows = ({ sheets: [sheet] }) => {
    // Reading can start over, with a new sheet.
    if (seen?.sheet !== sheet) seen = { sheet, rows: 0, tally: new Tally() };
    const { tally, rows } = seen;
    sheet.eachCell((_row, _column, value) => tally.add(value), rows);
    seen.rows = sheet.rowCount;
  };
  visitNewRows(await readWorkbook(file, { onRows: visitNewRows }));
  return seen.tally;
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
