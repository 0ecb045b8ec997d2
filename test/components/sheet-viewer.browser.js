import { expect, fixture, oneEvent } from '@open-wc/testing';
import '/dist/sheet-viewer.js';
import { cell, longFile, members, priceList, shownRows, textFile } from './sheet-support.js';
import { button, collect, find, findAll, press, settled, shownError, textOf, until } from './support.js';

const NEVER = '/mock/status/200?hang';
const urlOf = (file) => URL.createObjectURL(file);
const start = (src, attributes = '') => fixture(`<sheet-viewer src="${src}" ${attributes}></sheet-viewer>`);
const viewer = async (file, attributes) => settled(await start(urlOf(file), attributes));
const selectedTab = (element) => textOf(find(element, '[role=tab][aria-selected=true]'));

describe('<sheet-viewer> loading', () => {
  it('shows its content until it has a src, and keeps its height in every state', async () => {
    const element = await fixture('<sheet-viewer>Choose a list.</sheet-viewer>');
    const heights = new Set([element.offsetHeight]);
    expect([element.state, find(element, 'slot').hidden]).to.deep.equal(['idle', false]);
    for (const src of [urlOf(members()), urlOf(longFile(500)), '/mock/status/404', undefined]) {
      element.src = src;
      heights.add((await settled(element)).offsetHeight);
      await expect(element).to.be.accessible();
    }
    expect(heights.size).to.equal(1);
    expect([element.state, element.workbook]).to.deep.equal(['idle', undefined]);
  });

  for (const format of ['xlsx', 'xlsb', 'xls', 'ods']) {
    it(`loads ${format} when it is connected`, async () => {
      const element = await start(urlOf(priceList(format)));
      const { detail } = await oneEvent(element, 'bobbin-load');
      expect(detail.workbook === element.workbook).to.equal(true);
      expect(element.state).to.equal('done');
      await until(() => cell(element, 'Écharpe'));
    });
  }

  it('drops an older load when src changes', async () => {
    const element = await start(NEVER);
    await until(() => find(element, 'progress'));
    await expect(element).to.be.accessible();
    const [loads, errors] = ['bobbin-load', 'bobbin-error'].map((type) => collect(element, type));
    element.src = urlOf(longFile(50_000));
    await element.updateComplete;
    element.src = urlOf(members());
    await settled(element);
    expect([loads.length, errors.length, shownRows(element).length]).to.deep.equal([1, 0, 4]);
  });

  it('can be cancelled, and offers to try again', async () => {
    const element = await start(NEVER);
    await until(() => button(element, 'Cancel'));
    button(element, 'Cancel').click();
    expect((await settled(element)).state).to.equal('idle');
    button(element, 'Try again').click();
    expect(element.state).to.equal('busy');
  });

  it('finishes a load that a move cut short, and does not load again after that', async () => {
    const element = await start(urlOf(members()));
    const loads = collect(element, 'bobbin-load');
    for (let move = 0; move < 2; move++) {
      element.parentNode.append(element);
      expect(shownRows(await settled(element))).to.have.length(4);
    }
    expect(loads).to.have.length(1);
  });

  const failures = [
    ['an HTTP failure', () => '/mock/status/403', 'network', 'HTTP 403'],
    ['a login page', () => '/mock/login/prices.xlsx', 'unsupported-format', 'web page'],
    ['a cut-off file', () => urlOf(priceList().slice(0, 2000)), 'corrupt', 'cut off'],
    ['an empty file', () => urlOf(textFile('')), 'empty', 'empty'],
  ];
  for (const [what, makeUrl, code, words] of failures) {
    it(`names ${what}, and shows nothing of the file before`, async () => {
      const element = await viewer(members());
      const errors = collect(element, 'bobbin-error');
      element.src = makeUrl();
      await settled(element);
      expect(shownError(element)).to.contain(words);
      expect(errors).to.deep.equal([{ code, message: shownError(element) }]);
      expect([element.state, element.workbook, shownRows(element)]).to.deep.equal(['error', undefined, []]);
    });
  }
});

describe('<sheet-viewer> sheets', () => {
  it('has a tab for each visible sheet, which the arrow keys choose', async () => {
    const element = await viewer(priceList());
    expect(findAll(element, '[role=tab]').map(textOf)).to.deep.equal(['Prices', 'Sizes', 'Blank']);
    await expect(element).to.be.accessible();
    button(element, 'Prices').focus();
    await press('ArrowRight');
    expect(shownRows(element).flat()).to.deep.equal(['Size', 'Chest', 'M', '96']);
    await press('End');
    expect(textOf(find(element, '[role=tabpanel]'))).to.equal('This sheet is empty.');
    await expect(element).to.be.accessible();
    await press('ArrowRight');
    expect(selectedTab(element)).to.equal('Prices');
  });

  it('shows the sheet that is named or numbered, without loading again', async () => {
    const element = await viewer(priceList(), 'sheet="sizes"');
    const loads = collect(element, 'bobbin-load');
    expect(selectedTab(element)).to.equal('Sizes');
    element.sheet = '2';
    expect(selectedTab(await settled(element))).to.equal('Internal (hidden)');
    expect(loads).to.deep.equal([]);
  });

  it('says so where there is no such sheet', async () => {
    const element = await viewer(priceList(), 'sheet="Totals"');
    expect(shownError(element)).to.contain('“Totals”');
    expect(selectedTab(element)).to.equal('Prices');
    element.sheet = 'Sizes';
    expect((await settled(element)).state).to.equal('done');
  });

  it('shows the reader’s warnings', async () => {
    const element = await viewer(textFile('Name,Joined\nAnn,03/04/2025\n'));
    expect(textOf(find(element, '[part=warnings]'))).to.contain('03/04/2025');
    await expect(element).to.be.accessible();
    element.locale = 'en-GB';
    expect(findAll(await settled(element), '[part=warnings]')).to.have.length(0);
  });
});

describe('<sheet-viewer> in a page', () => {
  it('keeps what is above its header-row out of the sort', async () => {
    const element = await viewer(textFile('Club,Sample\nName,Kit\nZed,a\nAl,b\n'), 'header-row="2"');
    await until(() => cell(element, 'Name'));
    cell(element, 'Name').click();
    await until(() => /Club.*Name.*Al.*Zed/.test(shownRows(element).join()));
    element.headerRow = 'second';
    expect(shownError(await settled(element))).to.include('header-row');
  });

  it('has a width in a flex row and in a dialog, and still fits a narrow place', async () => {
    const host = await fixture(
      `<div><div style="display:flex;width:700px"><sheet-viewer></sheet-viewer></div><dialog open><sheet-viewer></sheet-viewer></dialog><div style="display:flex;width:300px"><sheet-viewer></sheet-viewer></div></div>`,
    );
    const elements = [...host.querySelectorAll('sheet-viewer')];
    for (const element of elements) await settled(Object.assign(element, { src: urlOf(members()) }));
    const [row, dialog, narrow] = elements.map(({ offsetWidth }) => offsetWidth);
    expect([row, dialog > 400, narrow]).to.deep.equal([700, true, 300]);
  });

  for (const tag of ['sheet-viewer', 'sheet-dropzone']) {
    it(`asks for a password in place, as <${tag}>`, async () => {
      await import('/dist/sheet-dropzone.js');
      const src = '/test/sheet/cases/password-bobbin.xlsx';
      const element = await fixture(`<${tag} src="${src}"></${tag}>`);
      element.load?.(await (await fetch(src)).blob()).catch(() => undefined);
      for (const [password, message] of [
        ['spool', 'Give the password'],
        ['bobbin', 'does not open'],
      ]) {
        await until(() => shownError(element)?.includes(message) && find(element, '[type=password]'));
        await expect(element).to.be.accessible();
        find(element, '[type=password]').value = password;
        button(element, 'Open').click();
      }
      await until(() => cell(element, 'Sample'));
      expect(find(element, '[type=password]')).to.equal(null);
    });
  }
});
