// Files and a visitor's actions, for the tests of the elements that show a workbook.
import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { utils, write } from 'xlsx';

const PATIENCE = { timeout: 45_000, interval: 20 };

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

export const find = (element, selector) => element.shadowRoot.querySelector(selector);
export const findAll = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const textOf = (node) => node?.textContent.replace(/\s+/g, ' ').trim();
export const withText = (element, selector, text) => findAll(element, selector).find((node) => textOf(node) === text);
export const button = (element, text) => withText(element, 'button', text);
export const cell = (element, text) => withText(element, '[part~=cell]', text);
export const grid = (element) => find(element, '[role=grid]');
export const shownError = (element) => textOf(find(element, '[part=error]'));

export const activeCell = (element) =>
  element.shadowRoot.getElementById(grid(element).getAttribute('aria-activedescendant'));

/** The texts of the rows that are drawn, without the column letters and row numbers. */
export const shownRows = (element) =>
  findAll(element, '[role=row]')
    .slice(1)
    .map((row) => [...row.querySelectorAll('[part~=cell]')].map((node) => node.textContent));

export const until = (condition) => waitUntil(condition, String(condition), PATIENCE);

/** Waits for `read()` to give `expected`, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected)).catch(() => undefined);
  expect(read()).to.deep.equal(expected);
}

/** Waits until the element has no work, and has been drawn and measured. */
export async function settled(element) {
  await element.updateComplete;
  await until(() => element.state !== 'busy');
  await nextFrame();
  await nextFrame();
  return element;
}

/** The details of the events of a type, as they come. */
export function collect(element, type) {
  const details = [];
  element.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

export const failure = (promise) =>
  promise.then(
    () => expect.fail('It did not fail.'),
    (error) => error,
  );

/** Presses keys in turn, each with its modifiers, as in `Control+End`. */
export async function press(...chords) {
  for (const chord of chords) {
    const modifiers = chord.split('+');
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers) await sendKeys({ up });
  }
  await nextFrame();
}

export function centre(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export async function click(node) {
  await sendMouse({ type: 'click', position: centre(node) });
  await nextFrame();
}

export async function drag(from, to) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: to });
  await sendMouse({ type: 'up' });
  await nextFrame();
}

/** Whether a visitor sees the middle of the node: it is in view, and nothing covers it. */
export const isSeen = (node) => node.getRootNode().elementFromPoint(...centre(node)) === node;

/** Lends a text field that is on the page and has the focus. */
async function withField(use) {
  const field = document.body.appendChild(document.createElement('textarea'));
  field.focus({ preventScroll: true });
  await use(field);
  field.remove();
  return field.value;
}

export const readClipboard = () => withField(() => press('Control+v'));

export const writeClipboard = (text) =>
  withField((field) => {
    field.value = text;
    return press('Control+a', 'Control+c');
  });
