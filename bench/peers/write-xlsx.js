import { writeXlsx } from 'hucre';
import { utils, write } from 'xlsx';

function sheetJS(rows, bookSST) {
  const workbook = utils.book_new(utils.aoa_to_sheet(rows, { dense: true, UTC: true }), 'Orders');
  return write(workbook, { type: 'array', bookType: 'xlsx', compression: true, bookSST });
}

const writers = {
  SheetJS: (rows) => sheetJS(rows, false),
  'SheetJS, shared strings': (rows) => sheetJS(rows, true),
  hucre: (rows) => writeXlsx({ sheets: [{ name: 'Orders', rows }] }),
};

onmessage = async ({ data: { peer, rows } }) => postMessage(new Blob([await writers[peer](rows)]));
