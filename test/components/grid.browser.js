import { expect, fixture, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '/dist/sheet-viewer.js';
import { activeCell, cell, grid, longFile, members, priceList, shownRows, textFile } from './sheet-support.js';
import {
  button,
  centre,
  click,
  drag,
  eventually,
  find,
  findAll,
  isSeen,
  press,
  readClipboard,
  settled,
  textOf,
  until,
  withText,
} from './support.js';

async function show(file, attributes = '') {
  const element = await settled(
    await fixture(`<sheet-viewer src="${URL.createObjectURL(file)}" ${attributes}></sheet-viewer>`),
  );
  grid(element).focus();
  return element;
}

const active = (element) => textOf(activeCell(element));
const firstColumn = (element) => shownRows(element).map(([text]) => text);
const letter = (element, name) => withText(element, '[part=header]', name);

async function search(element, text) {
  find(element, '[part=search]').select();
  find(element, '[part=search]').focus();
  await (text ? sendKeys({ type: text }) : press('Backspace'));
}

describe('the grid while rows arrive', () => {
  it('is in place when bobbin-load is sent', async () => {
    const element = await fixture('<sheet-viewer></sheet-viewer>');
    const seen = new Promise((resolve) =>
      element.addEventListener('bobbin-load', () => resolve([grid(element)?.hidden, firstColumn(element)])),
    );
    element.src = URL.createObjectURL(members());
    expect(await seen).to.deep.equal([false, ['Name', 'Bea', 'Åsa', 'al']]);
  });

  it('grows under its first cells, and draws the rows that are scrolled to', async () => {
    const element = await fixture(`<sheet-viewer src="${URL.createObjectURL(longFile(1_000_000))}"></sheet-viewer>`);
    const rowCount = () => Number(grid(element)?.ariaRowCount);
    await until(() => rowCount() > 20_000);
    expect(shownRows(element)[1]).to.deep.equal(['1', 'Item 1']);
    grid(element).scrollTop = 10_000;
    await until(() => Number(firstColumn(element).at(-1)) > 300);
    await settled(element);
    expect(rowCount()).to.equal(1_000_002);
  });
});

describe('the grid’s cells', () => {
  it('show number formats and merged areas, and leave hidden columns out', async () => {
    const element = await show(priceList());
    expect(shownRows(element).slice(2, 4)).to.deep.equal([
      ['Tee', 'Navy', '1,234.50', '25.0%', '2025-01-01'],
      ['Cap', '9.00', '7.5%', '2025-03-01'],
    ]);
    expect(cell(element, 'Spring prices').ariaColSpan).to.equal('3');
    expect(cell(element, 'Navy').ariaRowSpan).to.equal('2');
    expect(cell(element, 'Navy').offsetHeight).to.equal(2 * cell(element, 'Tee').offsetHeight);
    expect([cell(element, 'Price').role, cell(element, 'Tee').role]).to.deep.equal(['columnheader', 'gridcell']);
  });

  it('set a title over numbers against the same side as they are', async () => {
    const element = await show(members());
    const sides = ['Name', 'Bea', 'Age', '31'].map((text) => getComputedStyle(cell(element, text)).textAlign);
    expect(sides).to.deep.equal(['left', 'left', 'right', 'right']);
  });

  it('are wide enough for their content, and as wide as the file says', async () => {
    const element = await show(textFile('Id,Address\n1,"Flat 12, 240 Kingsland Road"\n'));
    const address = cell(element, 'Flat 12, 240 Kingsland Road');
    expect(address.scrollWidth).to.equal(address.clientWidth);
    expect(cell(element, '1').offsetWidth).to.be.below(80);
    expect(cell(await show(priceList()), 'Tee').offsetWidth).to.be.above(200);
  });

  it('show all of a long text once it is active', async () => {
    const long = 'word '.repeat(40).trim();
    const element = await show(textFile(`Note,Id\n${long},1\n`));
    await press('ArrowDown');
    expect(textOf(find(element, '.grid-note'))).to.equal(long);
    await expect(element).to.be.accessible();
    await press('Escape');
    expect(findAll(element, '.grid-note')).to.have.length(0);
  });
});

describe('moving in the grid', () => {
  it('follows the keys, and takes a merged area as one cell', async () => {
    const element = await show(priceList());
    const steps = [
      ['ArrowDown', 'Product'],
      ['ArrowRight', 'Colour'],
      ['ArrowDown', 'Navy'],
      ['ArrowDown', 'Red'],
      ['ArrowDown', 'Red'],
      ['End', '2024-01-01'],
      ['Home', 'Écharpe'],
      ['Control+Home', 'Spring prices'],
      ['ArrowUp', 'A'],
    ];
    for (const [key, text] of steps) {
      await press(key);
      expect(active(element), key).to.equal(text);
    }
    // Without it, Firefox would move the focus to its own toolbar for all later tests.
    const next = await fixture('<button>Next</button>');
    await press('Tab');
    expect(document.activeElement === next).to.equal(true);
  });

  it('runs the other way in a right-to-left page', async () => {
    const element = await show(priceList(), 'dir="rtl" style="width: 320px"');
    await press('ArrowDown', 'ArrowLeft');
    expect(active(element)).to.equal('Colour');
    await press('Control+End');
    expect([active(element), isSeen(activeCell(element))]).to.deep.equal(['2024-01-01', true]);
  });

  it('follows a page that changes its direction', async () => {
    const element = await show(priceList(), 'style="width: 320px"');
    element.dir = 'rtl';
    grid(element).scrollLeft = -5000;
    await until(() => cell(element, 'Since') && isSeen(cell(element, 'Since')));
    expect(getComputedStyle(cell(element, 'Since')).textAlign).to.equal('left');
  });

  it('reaches row 1,000,000, under a header that stays in view', async () => {
    const element = await show(longFile(999_999));
    await press('Control+End');
    expect([active(element), isSeen(activeCell(element))]).to.deep.equal(['Item 999999', true]);
    expect(textOf(activeCell(element).parentNode.firstElementChild)).to.equal('1000000');
    expect([letter(element, 'B'), cell(element, 'Item')].map(isSeen)).to.deep.equal([true, true]);
    await press('ArrowUp');
    expect(active(element)).to.equal('Item 999998');
    await press('PageUp', 'PageUp');
    expect(isSeen(activeCell(element))).to.equal(true);
    await expect(element).to.be.accessible();

    const scroller = grid(element);
    const seenNumbers = () => findAll(element, '[role=gridcell].numeric').filter(isSeen).map(textOf).map(Number);
    scroller.scrollTop = scroller.scrollHeight / 2;
    await until(() => Math.abs(seenNumbers()[0] - 500_000) < 1000);
    const [before] = seenNumbers();
    scroller.scrollTop += 3 * cell(element, 'Item').offsetHeight;
    await eventually(() => seenNumbers()[0], before + 3);
    scroller.scrollTop = scroller.scrollHeight;
    await eventually(() => seenNumbers().at(-1), 999_999);
  });

  it('draws only the columns in view of a very wide sheet', async () => {
    const row = (prefix) => Array.from({ length: 5000 }, (_, index) => prefix + index).join();
    const element = await show(textFile(`${row('h')}\n${row('')}\n`));
    await press('Control+End');
    expect([active(element), isSeen(activeCell(element))]).to.deep.equal(['4999', true]);
    expect(findAll(element, '[part~=cell]').length).to.be.below(60);
  });
});

describe('resizing a column', () => {
  it('works by dragging, without sorting, and by keyboard', async () => {
    const element = await show(members());
    const width = () => cell(element, 'Bea').offsetWidth;
    const fitted = width();
    const [x, y] = centre(letter(element, 'A').querySelector('.grid-handle'));
    await drag([x, y], [x + 100, y]);
    expect(width()).to.equal(fitted + 100);
    expect(findAll(element, '[aria-sort], .spinner:not([hidden])')).to.have.length(0);
    grid(element).focus();
    await press('Alt+ArrowRight');
    expect(width()).to.equal(fitted + 116);
    await press('Alt+Enter');
    expect(width()).to.equal(fitted);
  });
});

describe('sorting and searching', () => {
  it('sorts up, down and back, by click or key, and keeps the file’s row numbers', async () => {
    const element = await show(members());
    await click(cell(element, 'Age'));
    await eventually(() => firstColumn(element), ['Name', 'Åsa', 'Bea', 'al']);
    expect(findAll(element, '[role=rowheader]').map(textOf)).to.deep.equal(['1', '3', '2', '4']);
    expect(cell(element, 'Age').ariaSort).to.equal('ascending');
    await expect(element).to.be.accessible();
    await press('Enter');
    await eventually(() => firstColumn(element), ['Name', 'al', 'Bea', 'Åsa']);
    expect(textOf(find(element, '.search [role=status]'))).to.equal('Sorted by Age, descending.');
    await press('Enter');
    await eventually(() => firstColumn(element), ['Name', 'Bea', 'Åsa', 'al']);
  });

  it('keeps the rows that match, and counts them', async () => {
    const element = await show(priceList());
    await search(element, 'echarpe');
    await eventually(() => firstColumn(element), ['Spring prices', 'Product', 'Écharpe']);
    expect(textOf(find(element, '.search [role=status]'))).to.equal('1 row matches');
    await expect(element).to.be.accessible();
    await search(element, 'zzz');
    await eventually(() => textOf(find(element, '.search [role=status]')), 'No row matches');
    await expect(element).to.be.accessible();
    await search(element, '');
    await eventually(() => firstColumn(element).length, 5);
  });

  it('starts afresh on another sheet', async () => {
    const element = await show(priceList());
    await search(element, 'cap');
    button(element, 'Sizes').click();
    await eventually(() => firstColumn(element), ['Size', 'M']);
    expect(find(element, '[part=search]').value).to.equal('');
  });

  it('does both at once in 100,000 rows, from anywhere in them', async () => {
    const element = await show(longFile(100_000));
    await press('Control+End');
    await click(cell(element, 'Number'));
    await click(cell(element, 'Number'));
    await search(element, 'item 7777');
    await eventually(() => firstColumn(element).slice(0, 4), ['Number', '97777', '87777', '77779']);
    expect(textOf(find(element, '.search [role=status]'))).to.contain('19 rows match');
    expect(element.workbook.sheets[0].value(1, 0)).to.equal(1);
  });
});

describe('copying', () => {
  it('gives a range chosen by keys as tab-separated text, as it is shown', async () => {
    const element = await show(priceList());
    await click(cell(element, '1,234.50'));
    await press('Shift+ArrowDown', 'Shift+ArrowRight', 'Control+c');
    await until(() => textOf(find(element, '.grid-notice')) === 'Copied 4 cells.');
    await expect(element).to.be.accessible();
    expect(await readClipboard()).to.equal('1,234.50\t25.0%\n9.00\t7.5%');
  });

  it('gives a dragged range', async () => {
    const element = await show(members());
    await drag(centre(cell(element, 'Åsa')), centre(cell(element, '100')));
    await press('Control+c');
    expect(await readClipboard()).to.equal('Åsa\t9\nal\t100');
  });

  it('quotes line ends, and keeps text from becoming a formula', async () => {
    await show(textFile('Note,Sum\n"two\nlines",-5\n=1+1,2\n'));
    await press('Control+a', 'Control+c');
    expect(await readClipboard()).to.equal('Note\tSum\n"two\nlines"\t-5\n\'=1+1\t2');
  });

  it('gives rows that are not drawn', async () => {
    const element = await show(longFile(6000));
    await press('Control+a', 'Control+c');
    await eventually(() => textOf(find(element, '.grid-notice')), 'Copied 12,002 cells.');
    await nextFrame();
    const lines = (await readClipboard()).split('\n');
    expect([lines.length, lines.at(-1)]).to.deep.equal([6001, '6000\tItem 6000']);
  });
});
