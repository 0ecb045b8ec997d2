// Files and the grid, for the tests of the elements that show a workbook.
import { utils, write } from 'xlsx';
import { find, findAll, withText } from './support.js';

export const textFile = (content, name = 'list.csv') => new File([content], name);

export const members = () => textFile('Name,Age\nBea,31\nÅsa,9\nal,100\n', 'members.csv');

/** A header, and rows of `n` and `Item n`. */
export const longFile = (count) =>
  textFile(`Number,Item\n${Array.from({ length: count }, (_, index) => `${index + 1},Item ${index + 1}\n`).join('')}`);

/** Saved by SheetJS: a merged heading, number formats, a hidden column, and a hidden and an empty sheet. */
export function priceList(bookType = 'xlsx') {
  const rows = [
    ['Spring prices'],
    ['Product', 'Colour', 'Price', 'Share', 'Since', 'Cost'],
    ['Tee', 'Navy', 1234.5, 0.25, 45658, 3],
    ['Cap', null, 9, 0.075, 45717, 4],
    ['Écharpe', 'Red', 20, 1, 45292, 5],
  ];
  const prices = utils.aoa_to_sheet(rows);
  const formats = { C: '#,##0.00', D: '0.0%', E: 'yyyy-mm-dd' };
  for (const [column, code] of Object.entries(formats)) for (const row of [3, 4, 5]) prices[column + row].z = code;
  prices['!merges'] = ['A1:C1', 'B3:B4'].map(utils.decode_range);
  prices['!cols'] = Object.assign([], { 0: { wch: 30 }, 5: { hidden: true, wch: 8 } });
  const workbook = utils.book_new(prices, 'Prices');
  utils.book_append_sheet(workbook, utils.json_to_sheet([{ Size: 'M', Chest: 96 }]), 'Sizes');
  utils.book_append_sheet(workbook, utils.aoa_to_sheet([['Margin'], [7]]), 'Internal');
  utils.book_append_sheet(workbook, {}, 'Blank');
  utils.book_set_sheet_visibility(workbook, 'Internal', 1);
  return new File([write(workbook, { type: 'array', bookType })], `prices.${bookType}`);
}

export const cell = (element, text) => withText(element, '[part~=cell]', text);
export const grid = (element) => find(element, '[role=grid]');

export const activeCell = (element) =>
  element.shadowRoot.getElementById(grid(element).getAttribute('aria-activedescendant'));

/** The texts of the rows that are drawn, without the column letters and row numbers. */
export const shownRows = (element) =>
  findAll(element, '[role=row]')
    .slice(1)
    .map((row) => [...row.querySelectorAll('[part~=cell]')].map((node) => node.textContent));
