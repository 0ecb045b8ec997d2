import { expect, fixture, oneEvent } from '@open-wc/testing';
import { readWorkbook } from '/dist/index.js';
import '/dist/sheet-dropzone.js';
import { cell, grid, longFile, members, priceList, shownRows, textFile } from './sheet-support.js';
import {
  button,
  collect,
  eventually,
  failure,
  find,
  findAll,
  press,
  settled,
  shownError,
  textOf,
  until,
  writeClipboard,
} from './support.js';

const MEMBERS = [
  { Name: 'Bea', Age: 31 },
  { Name: 'Åsa', Age: 9 },
  { Name: 'al', Age: 100 },
];

const dropzone = (attributes = '') => fixture(`<sheet-dropzone ${attributes}></sheet-dropzone>`);

async function loaded(file, attributes) {
  const element = await dropzone(attributes);
  await element.load(file);
  return settled(element);
}

function transferOf(files) {
  const dataTransfer = new DataTransfer();
  for (const file of files) dataTransfer.items.add(file);
  return dataTransfer;
}

function dragFiles(element, type, ...files) {
  const options = { dataTransfer: transferOf(files), bubbles: true, composed: true, cancelable: true };
  const event = new DragEvent(type, options);
  find(element, '[part=drop-area]').dispatchEvent(event);
  return event;
}

/** The menu with that label, once the options are open. */
async function menu(element, label) {
  if (find(element, '[part=options]').hidden) button(element, 'Options').click();
  await until(() => find(element, 'select'));
  return findAll(element, 'select').find(({ labels }) => textOf(labels[0]) === label);
}

async function choose(element, label, value) {
  const select = await menu(element, label);
  select.value = value;
  select.dispatchEvent(new Event('change'));
  await settled(element);
}

describe('<sheet-dropzone> taking a file', () => {
  it('starts idle, with a real file input', async () => {
    const element = await dropzone('accept=".csv" max-size="5MB"');
    expect(element.state).to.equal('idle');
    expect(find(element, 'input[type=file]').accept).to.equal('.csv');
    expect(textOf(find(element, '#hint')))
      .to.contain('.csv')
      .and.contain('5 MB');
    await expect(element).to.be.accessible();
  });

  it('reads a dropped file once, and tells the page', async () => {
    const element = await dropzone();
    const [loads, changes] = ['bobbin-load', 'bobbin-change'].map((type) => collect(element.parentNode, type));
    expect(dragFiles(element, 'dragover', members()).defaultPrevented).to.equal(true);
    expect(dragFiles(element, 'drop', members()).defaultPrevented).to.equal(true);
    await settled(element);
    expect(loads).to.deep.equal([{ workbook: element.workbook }]);
    expect(changes.map(({ records }) => records)).to.deep.equal([MEMBERS]);
    expect(element).to.deep.include({ state: 'done', records: MEMBERS, problems: [] });
    expect(textOf(find(element, '.summary'))).to.equal('4 rows');
    await expect(element).to.be.accessible();
  });

  it('reads a picked file, and lets the same one be picked again', async () => {
    const element = await dropzone();
    const input = find(element, 'input[type=file]');
    input.files = transferOf([members()]).files;
    input.dispatchEvent(new Event('change'));
    await settled(element);
    expect(element.records).to.deep.equal(MEMBERS);
    expect(input.value).to.equal('');
  });

  it('takes cells that are pasted from the keyboard', async () => {
    const element = await dropzone('accept=".xlsx"');
    await writeClipboard('Name\tTown\nAnn, Jr.\tLeeds\n');
    element.focus();
    await press('Control+v');
    await eventually(() => element.records, [{ Name: 'Ann, Jr.', Town: 'Leeds' }]);
  });

  it('keeps its file when the visitor pastes into the grid', async () => {
    const element = await loaded(members());
    await writeClipboard('a\tb\n1\t2\n');
    grid(element).focus();
    await press('Control+v');
    expect((await settled(element)).records).to.deep.equal(MEMBERS);
  });

  it('has every control in the tab order, and removes the file by keyboard', async () => {
    const element = await loaded(priceList());
    element.focus();
    const reached = [];
    for (let count = 0; count < 5; count++) {
      await press('Tab');
      const focused = element.shadowRoot.activeElement;
      reached.push(focused.getAttribute('aria-label') ?? textOf(focused));
    }
    expect(reached).to.deep.equal(['Remove', 'Prices', 'Search', 'Options', 'Prices']);
    const changes = collect(element, 'bobbin-change');
    button(element, 'Remove').focus();
    await press('Enter');
    expect(element).to.include({ state: 'idle', workbook: undefined });
    expect(changes).to.deep.equal([{ records: [], problems: [] }]);
    expect(element.shadowRoot.activeElement.type).to.equal('file');
  });

  it('goes by the bytes, not the name', async () => {
    const element = await loaded(new File([priceList('ods')], 'prices.csv', { type: 'text/csv' }));
    expect(element.workbook.format).to.equal('ods');
    expect(cell(element, 'Écharpe')).to.be.an.instanceOf(Element);
  });

  it('shows markup in a cell or a file name as text', async () => {
    const element = await loaded(textFile('Note,More\n<img src=x>,<b>1</b>\n', '<i>list</i>.csv'));
    expect(shownRows(element)[1]).to.deep.equal(['<img src=x>', '<b>1</b>']);
    expect(findAll(element, 'img, b, i')).to.have.length(0);
  });

  it('gives the records of the sheet that the visitor chooses', async () => {
    const element = await loaded(priceList());
    expect(element.rows).to.deep.equal([3, 4, 5]);
    const changed = oneEvent(element, 'bobbin-change');
    button(element, 'Sizes').click();
    expect((await changed).detail.records).to.deep.equal([{ Size: 'M', Chest: 96 }]);
    expect(element.currentSheet.name).to.equal('Sizes');
  });

  it('is as high as its rows need, up to a limit, or as the page says', async () => {
    const heightOf = async (file, attributes) => grid(await loaded(file, attributes)).offsetHeight;
    expect(await heightOf(members())).to.be.within(120, 180);
    expect(await heightOf(longFile(500))).to.be.within(300, 500);
    expect(await heightOf(longFile(500), 'style="--bobbin-grid-height: 200px"')).to.equal(200);
    expect(await heightOf(longFile(500), 'style="height: 900px"')).to.be.within(700, 850);
  });
});

describe('<sheet-dropzone> while it reads', () => {
  const large = longFile(200_000);

  /** Calls `act` at the moment when rows are first drawn. */
  const atFirstRows = (element, act) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!cell(element, 'Item 1')) return;
        observer.disconnect();
        resolve(act());
      });
      observer.observe(element.shadowRoot, { childList: true, subtree: true });
    });

  /** Its read stays unfinished for as long as the test likes. */
  async function stalled(attributes) {
    const element = await dropzone(attributes);
    void element.load('/mock/status/200?hang');
    await until(() => find(element, 'progress'));
    return element;
  }

  it('shows rows and progress before the file is whole, in few nodes', async () => {
    const element = await dropzone();
    const progress = collect(element, 'bobbin-progress');
    const early = atFirstRows(element, () => [element.state, element.workbook, grid(element).ariaBusy]);
    const { workbook } = await element.load(large);
    expect(await early).to.deep.equal(['busy', undefined, 'true']);
    expect(workbook.sheets[0].rowCount).to.equal(200_001);
    expect(progress.length).to.be.above(0);
    expect(progress.every(({ done, total }) => done <= total)).to.equal(true);
    await settled(element);
    expect(grid(element).getAttribute('aria-rowcount')).to.equal('200002');
    expect(findAll(element, '*').length).to.be.below(300);
  });

  it('is accessible, and fits a phone', async () => {
    const element = await stalled('style="width: 296px"');
    expect(element.scrollWidth).to.equal(296);
    await expect(element).to.be.accessible();
  });

  it('keeps no part of a cancelled file, and takes the next', async () => {
    const element = await dropzone();
    const errors = collect(element, 'bobbin-error');
    void atFirstRows(element, () => button(element, 'Cancel').click());
    expect((await failure(element.load(large))).code).to.equal('aborted');
    await settled(element);
    expect(element).to.include({ state: 'idle', workbook: undefined });
    expect(shownRows(element)).to.deep.equal([]);
    expect(textOf(find(element, '[role=status]'))).to.equal('Cancelled.');
    expect(errors).to.deep.equal([]);
    await element.load(members());
    expect(element.records).to.deep.equal(MEMBERS);
  });

  it('lets a second file replace the first', async () => {
    const element = await dropzone();
    const loads = collect(element, 'bobbin-load');
    const first = failure(element.load(large));
    await atFirstRows(element, () => element.load(members()));
    expect((await first).code).to.equal('aborted');
    expect(loads).to.have.length(1);
    expect(shownRows(await settled(element))).to.have.length(4);
  });

  it('stops when it is removed', async () => {
    const element = await dropzone();
    void atFirstRows(element, () => element.remove());
    expect((await failure(element.load(large))).code).to.equal('aborted');
    expect(element.state).to.equal('idle');
  });

  it('takes back the rows of a file that turns out damaged', async () => {
    const element = await dropzone();
    expect((await failure(element.load(new File([large, '7,"never closed\n8,x\n'], 'a.csv')))).code).to.equal(
      'corrupt',
    );
    expect(shownRows(await settled(element))).to.deep.equal([]);
    expect(element.records).to.deep.equal([]);
  });
});

describe('<sheet-dropzone> refusing a file', () => {
  const png = new Uint8Array([137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13]);
  const cases = [
    ['an empty file', '', () => textFile(''), 'empty', 'empty'],
    ['a cut-off workbook', '', () => priceList().slice(0, 2000), 'corrupt', 'cut off'],
    ['a picture', '', () => textFile(png), 'unsupported-format', 'not a spreadsheet'],
    ['a type outside accept', 'accept=".xlsx,.ods"', members, 'unsupported-format', '.xlsx, .ods'],
    ['a file above max-size', 'max-size="1kB"', () => longFile(500), 'too-large', '1,024'],
    ['a max-size that is no size', 'max-size="big"', members, 'invalid-config', 'max-size'],
    ['an unknown submit-as', 'submit-as="pdf"', members, 'invalid-config', 'submit-as'],
    ['a locale that is none', 'locale="?"', members, 'invalid-config', 'locale'],
  ];
  for (const [what, attributes, makeFile, code, words] of cases) {
    it(`names ${what}`, async () => {
      const element = await dropzone(attributes);
      const errors = collect(element, 'bobbin-error');
      expect((await failure(element.load(makeFile()))).code).to.equal(code);
      await settled(element);
      expect(shownError(element)).to.contain(words);
      expect(errors).to.deep.equal([{ code, message: shownError(element) }]);
      expect(element).to.include({ state: 'error', workbook: undefined });
      await expect(element).to.be.accessible();
    });
  }

  it('asks for one file at a time, and then takes one', async () => {
    const element = await dropzone();
    dragFiles(element, 'drop', members(), members());
    expect(shownError(await settled(element))).to.contain('one at a time');
    dragFiles(element, 'drop', members());
    expect(shownError(await settled(element))).to.equal(undefined);
    expect(element.state).to.equal('done');
  });

  it('accepts by media type a file whose system gave it none or a wrong one', async () => {
    for (const type of ['', 'application/vnd.ms-excel']) {
      const element = await loaded(new File([members()], 'MEMBERS.CSV', { type }), 'accept="text/csv"');
      expect(element.state).to.equal('done');
    }
  });
});

describe('<sheet-dropzone> options', () => {
  it('reads again in the chosen encoding', async () => {
    const element = await loaded(members());
    expect((await menu(element, 'Encoding')).value).to.equal('utf-8');
    await expect(element).to.be.accessible();
    await choose(element, 'Encoding', 'windows-1252');
    expect(shownRows(element)[2][0]).to.equal('Ã…sa');
    await choose(element, 'Encoding', '');
    expect(element.records).to.deep.equal(MEMBERS);
  });

  it('splits at the chosen separator, and keeps the focus in the menu', async () => {
    const element = await loaded(textFile('a,b,c|d\n1,2,3|4\n'));
    const select = await menu(element, 'Separator');
    select.focus();
    await choose(element, 'Separator', '|');
    expect(shownRows(element)[0]).to.deep.equal(['a,b,c', 'd']);
    expect(element.shadowRoot.activeElement === select).to.equal(true);
  });

  it('lets a choice that fails be taken back', async () => {
    const element = await loaded(textFile('a,b\n1,x;"y\n2,z\n'));
    await choose(element, 'Separator', ';');
    expect(element.state).to.equal('error');
    await choose(element, 'Separator', ',');
    expect(element.records).to.have.length(2);
  });

  it('takes the chosen header row, in a text file and in a workbook', async () => {
    const text = await loaded(members());
    await choose(text, 'Header row', '-1');
    expect(text.records).to.have.length(4);
    const workbook = await loaded(priceList());
    expect((await menu(workbook, 'Header row')).value).to.equal('1');
    expect(await menu(workbook, 'Encoding')).to.equal(undefined);
    await choose(workbook, 'Header row', '3');
    expect(workbook.records.map(({ Cap }) => Cap)).to.deep.equal(['Écharpe']);
    expect(textOf(find(workbook, '[part~=title]'))).to.equal('Cap');
  });

  it('forgets the choices for the next file', async () => {
    const element = await loaded(members());
    await choose(element, 'Separator', '|');
    await element.load(members());
    expect(element.records).to.deep.equal(MEMBERS);
  });

  it('opens by itself for an ambiguous date, which the visitor or the locale settles', async () => {
    const file = textFile('Name,Joined\nAnn,03/04/2025\n');
    const element = await loaded(file);
    expect(textOf(find(element, '[part=warnings]'))).to.contain('03/04/2025');
    expect(find(element, '[part=options]').hidden).to.equal(false);
    await expect(element).to.be.accessible();
    await choose(element, 'Dates and numbers', 'en-GB');
    expect(element.records[0].Joined).to.deep.equal(new Date('2025-04-03'));
    expect(findAll(element, '[part=warnings]')).to.have.length(0);

    const located = await loaded(file, 'locale="en-US"');
    expect(located.records[0].Joined).to.deep.equal(new Date('2025-03-04'));
    located.locale = 'de';
    expect((await settled(located)).records[0].Joined).to.deep.equal(new Date('2025-04-03'));
  });

  it('shows hidden sheets and columns on request', async () => {
    const element = await loaded(priceList());
    expect([button(element, 'Internal (hidden)'), cell(element, 'Cost')].some(Boolean)).to.equal(false);
    await menu(element, 'Header row');
    find(element, '[type=checkbox]').click();
    await until(() => button(element, 'Internal (hidden)') && cell(element, 'Cost'));
  });
});

describe('<sheet-dropzone> in a form', () => {
  async function inForm(attributes) {
    const form = await fixture(`<form><fieldset>
      <label for="list">Members</label><sheet-dropzone id="list" name="list" ${attributes}></sheet-dropzone>
    </fieldset></form>`);
    const element = form.querySelector('sheet-dropzone');
    await element.updateComplete;
    return { form, element, value: () => new FormData(form).get('list') };
  }

  it('is required, invalid while busy or after an error, and gives the file itself', async () => {
    const { form, element, value } = await inForm('required');
    expect(element.validity.valueMissing).to.equal(true);
    element.required = false;
    await element.updateComplete;
    expect(form.checkValidity()).to.equal(true);
    const loading = element.load(members());
    expect(form.checkValidity()).to.equal(false);
    await loading;
    expect(form.checkValidity()).to.equal(true);
    expect([value().name, await value().text()]).to.deep.equal(['members.csv', await members().text()]);
    await failure(element.load(textFile('')));
    expect([form.checkValidity(), value()]).to.deep.equal([false, null]);
  });

  it('is ready to be sent from a bobbin-load listener', async () => {
    const { form, element, value } = await inForm('required submit-as="json"');
    let seen;
    element.addEventListener('bobbin-load', () => (seen = [form.checkValidity(), JSON.parse(value())]));
    await element.load(members());
    expect(seen).to.deep.equal([true, MEMBERS]);
  });

  for (const format of ['csv', 'xlsx']) {
    it(`submits the records as ${format}`, async () => {
      const { element, value } = await inForm(`submit-as="${format}"`);
      await element.load(textFile('Club list\n\nName;Code\nÅsa;00501\nBo;00502\n', 'club.txt'));
      const workbook = await readWorkbook(value());
      expect([value().name, workbook.format]).to.deep.equal([`club.${format}`, format]);
      expect([...workbook.sheets[0].rows()].flat()).to.deep.equal(['Name', 'Code', 'Åsa', '00501', 'Bo', '00502']);
    });
  }

  it('follows a change of submit-as or of the sheet, but not a search', async () => {
    const { element, value } = await inForm('');
    await element.load(priceList());
    element.submitAs = 'json';
    await settled(element);
    Object.assign(find(element, '[part=search]'), { value: 'cap' }).dispatchEvent(new Event('input'));
    await until(() => !cell(element, 'Tee'));
    expect(JSON.parse(value())).to.have.length(3);
    button(element, 'Sizes').click();
    await settled(element);
    expect(JSON.parse(value())).to.deep.equal([{ Size: 'M', Chest: 96 }]);
  });

  it('is emptied by a reset', async () => {
    const { form, element, value } = await inForm('');
    await element.load(members());
    form.reset();
    await settled(element);
    expect([value(), element.state, shownRows(element)]).to.deep.equal([null, 'idle', []]);
  });

  it('is named and opened by its label', async () => {
    const { form, element } = await inForm('');
    const input = find(element, 'input[type=file]');
    let opened = 0;
    input.addEventListener('click', (event) => (opened++, event.preventDefault()));
    form.querySelector('label').click();
    expect([opened, input.ariaLabel]).to.deep.equal([1, 'Members: Choose a file']);
  });

  it('is off, and left out of the form, when it or its fieldset is disabled', async () => {
    const { form, element, value } = await inForm('');
    await element.load(priceList());
    for (const target of [element, form.querySelector('fieldset')]) {
      target.disabled = true;
      await settled(element);
      dragFiles(element, 'drop', members());
      expect([value(), element.state, grid(element).inert]).to.deep.equal([null, 'done', true]);
      expect(findAll(element, ':is(input, button, select):enabled')).to.have.length(0);
      await expect(element).to.be.accessible();
      target.disabled = false;
      await settled(element);
      expect([value().name, grid(element).inert]).to.deep.equal(['prices.xlsx', false]);
    }
  });
});

describe('<sheet-dropzone action>', () => {
  it('uploads once, with progress', async () => {
    const element = await dropzone('name="list" action="/mock/upload"');
    const uploads = collect(element, 'bobbin-upload');
    await element.load(members());
    const progress = collect(element, 'bobbin-progress');
    await settled(element);
    expect(uploads.map(({ status }) => status)).to.deep.equal([200]);
    expect(JSON.parse(uploads[0].body)[0]).to.include({ name: 'list', text: await members().text() });
    expect(progress.at(-1).done).to.be.above(members().size);
    await expect(element).to.be.accessible();
  });

  it('keeps the rows after a failed upload, and sends again', async () => {
    const element = await loaded(members(), `submit-as="json" action="/mock/upload?id=${Math.random()}&fail=1"`);
    expect(shownError(element)).to.contain('503');
    expect(element.records).to.deep.equal(MEMBERS);
    await expect(element).to.be.accessible();
    button(element, 'Send again').click();
    const { detail } = await oneEvent(element, 'bobbin-upload');
    expect(JSON.parse(JSON.parse(detail.body)[0].text)).to.deep.equal(MEMBERS);
    expect((await settled(element)).state).to.equal('done');
  });

  it('keeps the file when the upload is cancelled', async () => {
    const element = await dropzone('action="/mock/status/200?hang"');
    await element.load(members());
    await until(() => button(element, 'Cancel'));
    element.cancel();
    await until(() => button(element, 'Send again'));
    expect(element.records).to.deep.equal(MEMBERS);
  });

  it('does not send the same file again for another sheet', async () => {
    const element = await loaded(priceList(), 'action="/mock/upload"');
    const uploads = collect(element, 'bobbin-upload');
    button(element, 'Sizes').click();
    await settled(element);
    expect(uploads).to.deep.equal([]);
  });
});
