// SheetJS writes both, so that the race is not run on a file that suits Bobbin's reader.
import { readFile } from 'node:fs/promises';
import { read, utils, write } from 'xlsx';
import { orders } from '../../bench/support/data.mjs';

const ORDER_COUNT = 100_000;
const EUROS = '"€"#,##0.00';
const DISCOUNTS = [0, 0.08, 0.15];
const GARMENTS = [
  ['TEE', 'Club tee', 'Interlock, 150 g/m²', 24],
  ['SHO', 'Match shorts', 'Microfibre, 120 g/m²', 18.5],
  ['VES', 'Running vest', 'Mesh, 110 g/m²', 21],
];
const SURCHARGES = { S: 0, M: 0.5, L: 1.5 };
const EXTRAS = [
  ['Name on the back', 3.5],
  ['Number on the back', 2.5],
  ['Woven crest', 4],
  ['Bag for each player', 0.6],
];

const save = (workbook) => write(workbook, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true });
const price = (amount) => ({ t: 'n', v: Math.round(amount * 100) / 100, z: EUROS });
const withWidths = (sheet, widths) => Object.assign(sheet, { '!cols': widths.map((wch) => ({ wch })) });

export async function orderBook() {
  const csv = await readFile((await orders(ORDER_COUNT, 'csv')).path, 'utf8');
  const { Sheet1 } = read(csv, { type: 'string', dense: true, dateNF: 'yyyy-mm-dd', cellNF: true }).Sheets;
  return save(utils.book_new(Sheet1, 'Orders'));
}

export function priceList() {
  const garments = GARMENTS.flatMap(([code, name, fabric, base]) =>
    Object.entries(SURCHARGES).map(([size, surcharge]) => [
      `${code}-${size}`,
      name,
      size,
      fabric,
      ...DISCOUNTS.map((discount) => price((base + surcharge) * (1 - discount))),
    ]),
  );
  const titles = ['Code', 'Garment', 'Size', 'Fabric', '1 to 9', '10 to 49', '50 or more'];
  const extras = [['Extra', 'Each'], ...EXTRAS.map(([name, amount]) => [name, price(amount)])];
  const workbook = utils.book_new();
  const add = (name, rows, widths) =>
    utils.book_append_sheet(workbook, withWidths(utils.aoa_to_sheet(rows), widths), name);
  add('Garments', [titles, ...garments], [8, 13, 6, 19, 8, 9, 11]);
  add('Extras', extras, [24, 10]);
  return save(workbook);
}
