import { expect, fixture, html, oneEvent } from '@open-wc/testing';
import { sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';
import { readWorkbook, Workbook, writeWorkbook } from '/dist/index.js';
import '/dist/sheet-dropzone.js';
import { keepFromSaving, textOf, until } from './support.js';

const ROSTER = '/demo/kit/roster.schema.json';
const MESSY = new File([await (await fetch('/demo/kit/roster-messy.csv')).blob()], 'messy.csv');
const csv = (...lines) => new File([lines.join('\n')], 'team.csv');
const club = async () =>
  new File([await (await fetch('/test/sheet/cases/club-roster.xlsx')).blob()], 'club-roster.xlsx');
const CLEAN = csv('Name,Number,Size', 'Sample,1,m', 'Example,2,L');
const ONE_WRONG = csv('Name,Number,Size', 'Sample,1,m', 'Example,2,XL');

let form;
let element;

const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
const verdict = () => textOf(all('[part=summary][role=status]')[0]);
const entries = () => all('.import-what').map(textOf);
const problems = () => element.problems.map(({ row, field, code }) => `${row} ${field} ${code}`);
const rowLabels = () => all('[role=rowheader]').map(textOf);
const focused = () => element.shadowRoot.activeElement;

function control(name) {
  const named = all('button, select, input').find((each) => (each.getAttribute('aria-label') ?? textOf(each)) === name);
  expect(named, name).to.exist;
  return named;
}

async function drawn() {
  await element.updateComplete;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

async function press(name, key = 'Enter') {
  control(name).focus();
  await sendKeys({ press: key });
  await drawn();
}

async function chord(held, key) {
  await sendKeys({ down: held });
  await sendKeys({ press: key });
  await sendKeys({ up: held });
}

/** Does something, and gives the detail of the event that follows. */
async function after(type, act) {
  const [{ detail }] = await Promise.all([oneEvent(element, type), act()]);
  await drawn();
  return detail;
}

const fix = (name, key) => after('bobbin-change', () => press(name, key));

async function open(file, properties = {}) {
  form = await fixture(
    html`<form @submit=${(event) => event.preventDefault()}>
      <label for="roster">Roster</label><sheet-dropzone id="roster" name="roster" required></sheet-dropzone>
    </form>`,
  );
  element = Object.assign(form.lastElementChild, { schema: ROSTER, ...properties });
  if (file) await after('bobbin-change', () => element.load(file));
  else await until(() => all('[part=schema]').length > 0);
}

async function downloaded(name) {
  element.addEventListener('bobbin-download', keepFromSaving);
  const { blob, filename } = await after('bobbin-download', () => press(name));
  return { blob, filename, rows: [...(await readWorkbook(blob)).sheets[0].rows()] };
}

describe('<sheet-dropzone schema>', () => {
  beforeEach(() => setViewport({ width: 1000, height: 1000 }));

  it('offers a blank xlsx and CSV, which match the schema when they come back', async () => {
    await open();
    await expect(element).to.be.accessible();
    expect(await downloaded('Blank CSV file')).to.deep.include({
      filename: 'Team roster.csv',
      rows: [['Name', 'Number', 'Size']],
    });
    const { blob, filename } = await downloaded('Blank Excel file');
    expect(filename).to.equal('Team roster.xlsx');
    expect(await after('bobbin-change', () => element.load(blob))).to.deep.equal({ records: [], problems: [] });
    expect(verdict()).to.equal('Type or paste the rows');
    expect(form.checkValidity()).to.be.false;
    await expect(element).to.be.accessible();
  });

  it('needs no click for a clear file, and gives its form the records', async () => {
    await open(CLEAN);
    const records = [
      { Name: 'Sample', Number: 1, Size: 'M' },
      { Name: 'Example', Number: 2, Size: 'L' },
    ];
    expect([element.records, element.problems, verdict()]).to.deep.equal([records, [], '2 rows are ready']);
    expect(form.checkValidity()).to.be.true;
    expect(JSON.parse(new FormData(form).get('roster'))).to.deep.equal(records);
    await expect(element).to.be.accessible();
    form.reset();
    await drawn();
    expect(all('[part=schema]')).to.have.length(1);
    expect(element.validity.valueMissing).to.be.true;
  });

  it('lists each problem with its row and marks its cell, and a messy roster is mended by keyboard', async () => {
    await open(MESSY);
    expect(entries()).to.deep.equal([
      '4 values are only written differently: Medium → M ×3 #7 → 7',
      'Esempio (row 13) Size is empty.',
      'Demo (row 16) Number “3” is already in row 6.',
    ]);
    expect(all('[role=gridcell][aria-invalid]').slice(0, 3).map(textOf)).to.deep.equal(['Medium', 'Medium', '#7']);
    expect(element.validationMessage).to.equal('Fix the 6 problems in the file first.');
    await expect(element).to.be.accessible();

    await fix('Accept all 4');
    expect(textOf(focused())).to.equal('S');
    await fix('Change to L');
    const last = await fix('Delete Demo');
    expect([last.problems, last.records.length]).to.deep.equal([[], 11]);
    expect(textOf(focused())).to.equal('11 rows are ready 1 row deleted');
    expect(form.checkValidity()).to.be.true;
    const sent = JSON.parse(new FormData(form).get('roster'));
    expect(sent.map(({ Number, Size }) => Number + Size).join(' ')).to.equal('1L 2M 3S 4M 5L 6M 7S 8M 9L 10M 11S');
  });

  it('leads from a problem to its cell, takes a fix typed there, and undoes it', async () => {
    await open(MESSY);
    await press('Demo (row 16)');
    await sendKeys({ type: '70' });
    await drawn();
    await expect(element).to.be.accessible();
    await after('bobbin-change', () => sendKeys({ press: 'Enter' }));
    expect(element.records[11]).to.deep.equal({ Name: 'Demo', Number: 70, Size: 'S' });
    expect(element.workbook.sheets[0].text(15, 1)).to.equal('3');
    await after('bobbin-change', () => chord('Control', 'z'));
    expect(problems()).to.include('16 Number unique');
    expect(control('Undo').disabled).to.be.true;
  });

  it('replaces a value with one that is typed, and checks that too', async () => {
    await open(csv('Name,Number,Size', 'Sample,1,M', 'Example,one,L'));
    const type = async (text) => {
      control('New value for Number').select();
      control('New value for Number').focus();
      await sendKeys({ type: text });
      await after('bobbin-change', () => sendKeys({ press: 'Enter' }));
    };
    await type('1');
    expect(problems()).to.deep.equal(['3 Number unique']);
    await type('2');
    expect(problems()).to.deep.equal([]);
  });

  it('lists only the bad rows, and deletes those that are selected', async () => {
    await open(MESSY);
    all('.import-filter input')[0].focus();
    await sendKeys({ press: ' ' });
    await drawn();
    expect(rowLabels()).to.deep.equal(['7', '10', '11', '12', '13', '16']);
    await press('Esempio (row 13)');
    await chord('Shift', 'ArrowUp');
    await drawn();
    await fix('Delete 2 rows: Ejemplo, Esempio');
    expect(rowLabels()).to.deep.equal(['7', '10', '11', '16']);
    expect(element.records).to.have.length(10);
    await fix('Undo');
    expect(element.records).to.have.length(12);
  });

  it('keeps every one of several quick fixes, and the form waits for them', async () => {
    await open(MESSY);
    for (const name of ['Accept all 4', 'Change to L']) control(name).click();
    expect(element.validationMessage).to.equal('Wait until the file is ready.');
    await until(() => element.state === 'done');
    expect(problems()).to.deep.equal(['16 Number unique']);
  });

  it('downloads the problem rows with their numbers, reasons and other columns', async () => {
    await open(MESSY);
    await fix('Accept all 4');
    const { filename, rows } = await downloaded('Download problem rows');
    expect(filename).to.equal('messy problems.xlsx');
    expect(rows).to.deep.equal([
      ['Name', 'Number', 'Size', 'Paid', 'Original row', 'Problems found'],

      ['Esempio', 9, null, 'yes', 13, 'Size is empty.'],
      ['Demo', 3, 'S', 'yes', 16, 'Number “3” is already in row 6.'],
    ]);
  });

  it('asks about near misses and rival columns, and lets any match be changed', async () => {
    await open(csv('Name,Player,Nubmer', 'Sample,Example,1'));
    expect(problems()).to.deep.equal(['1 Name ambiguous-column', '1 Number missing-column', '1 Size missing-column']);
    expect(verdict()).to.equal('3 columns to match');
    await expect(element).to.be.accessible();
    await fix('Use “Player” (column B)');
    await fix('Use “Nubmer” (column C)');
    await fix('Fill in by hand');
    await fix('Change to S');
    expect(element.records).to.deep.equal([{ Name: 'Example', Number: 1, Size: 'S' }]);
    await fix('Column for Name', 'ArrowUp');
    expect(element.records[0].Name).to.equal('Sample');
    await fix('Undo');
    expect(textOf(control('Column for Name').selectedOptions[0])).to.equal('Player (B)');
  });

  it('asks once for a column whose dates or numbers can be read in two ways', async () => {
    const schema = {
      fields: [
        { name: 'day', type: 'date' },
        { name: 'fee', type: 'number' },
      ],
    };
    await open(csv('day;fee', '03/04/2025;1,250', '05/06/2025 10:30;2,500'), { schema });
    expect(entries()).to.have.length(2);
    await expect(element).to.be.accessible();
    await fix('Month first (12/31)');
    await fix('Thousands');
    await fix('Keep only the day');
    expect(element.records).to.deep.equal([
      { day: new Date('2025-03-04'), fee: 1250 },
      { day: new Date('2025-05-06'), fee: 2500 },
    ]);
  });

  it('begins with the sheet that has the fields', async () => {
    const workbook = new Workbook();
    workbook.appendSheet('Notes', [['Please read'], ['first']]);
    workbook.appendSheet('Team', [
      ['Club', 'Sample', 'Season', 'Spring'],
      ['Size', 'No.', 'Player'],
      ['s', 4, 'Demo'],
    ]);
    await open(await writeWorkbook(workbook));
    expect(element.records).to.deep.equal([{ Name: 'Demo', Number: 4, Size: 'S' }]);
  });

  it('shows the problems of a page’s own checks, as text', async () => {
    const checks = [
      ({ Number }) => Number === 1 && { field: 'Number', message: '<b>1</b> is for the keeper.' },
      ({ Size }) => Size === 'L' && 'Sold out.',
    ];
    await open(CLEAN, { checks });
    expect(entries()).to.deep.equal(['Sample (row 2) <b>1</b> is for the keeper.', 'Example (row 3) Sold out.']);
    expect(form.checkValidity()).to.be.false;
    await expect(element).to.be.accessible();
  });

  it('uploads once the problems are fixed, and keeps the fixes when that fails', async () => {
    await open(ONE_WRONG, { action: `/mock/upload?id=import${Date.now()}&fail=1`, submitAs: 'csv' });
    expect((await after('bobbin-error', () => press('Change to L'))).code).to.equal('network');
    await expect(element).to.be.accessible();
    const { body } = await after('bobbin-upload', () => press('Send again'));
    expect(JSON.parse(body)[0].text).to.equal('Name,Number,Size\r\nSample,1,M\r\nExample,2,L\r\n');
  });

  it('gives its form a long text whole, in its place among entries of the same name', async () => {
    const notes = Array.from({ length: 700 }, (_, index) => `${'Sample '.repeat(150)}${index}`);
    await open(csv('Note,Size', ...notes.map((note) => `${note},M`)), { schema: { fields: [{ name: 'Note' }] } });
    form.append(Object.assign(document.createElement('input'), { name: 'roster', value: 'after' }));
    const [text, last] = new FormData(form).getAll('roster');
    expect([JSON.parse(text).map(({ Note }) => Note), last]).to.deep.equal([notes, 'after']);
  });

  it('turns every control off when it is disabled', async () => {
    await open(MESSY);
    element.disabled = true;
    await drawn();
    expect(
      all('button, input, select')
        .filter((each) => !each.disabled)
        .map(textOf),
    ).to.deep.equal([]);
    await expect(element).to.be.accessible();
  });

  it('names the part of a schema that it does not support', async () => {
    await open();
    const schema = { fields: [{ name: 'Place', type: 'postcode' }] };
    const { code, message } = await after('bobbin-error', () => (element.schema = schema));
    expect([code, message.includes('postcode')]).to.deep.equal(['invalid-config', true]);
  });

  it('shows a few of many problems at first, and fits a phone', async () => {
    await setViewport({ width: 360, height: 700 });
    await open(csv('Name,Number,Size', ...Array.from({ length: 30 }, (_, index) => `Sample,${100 + index},M`)));
    expect(entries()).to.have.length(8);
    await press('Show more (22 problems)');
    expect(entries()).to.have.length(23);
    expect(focused().value).to.equal('108');
    expect(document.documentElement.scrollWidth).to.be.at.most(360);
  });

  it('takes a club’s own roster in eight clicks, and accepts no doubtful value', async () => {
    await open(await club());
    expect([verdict(), entries().length]).to.deep.equal(['3 columns to match', 3]);
    expect(all('.import-candidate').map(textOf).slice(-2)).to.deep.equal([
      'Use “Top size” (column D) Medium, med, Small',
      'Use “Shorts size” (column E) M, S, L',
    ]);
    expect(all('.import-list > li:last-child .primary')).to.deep.equal([]);
    await expect(element).to.be.accessible();
    let clicks = 0;
    const click = (target) =>
      after('bobbin-change', async () => {
        const { x, y, width, height } = target.getBoundingClientRect();
        clicks++;
        await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
      });
    const inEntry = (name, selector) =>
      all('.import-list > li')
        .find((entry) => textOf(entry).startsWith(name))
        .querySelector(selector);
    await click(all('.import-candidate .primary')[0]);
    await click(control('Use “Squad No.” (column C)'));
    await click(control('Use “Top size” (column D)'));
    expect(all('.import-changes li').map(textOf)).to.deep.equal([
      'Medium → M',
      'med → M',
      'Small → S',
      'Large → L',
      'lge → L',
      'No 9 → 9',
      'sm → S',
    ]);
    await expect(element).to.be.accessible();
    await fix('Accept all 7');
    await fix('Undo');
    await click(control('Accept all 7'));
    await after('bobbin-change', () => sendKeys({ type: '6\n' }));
    await click(inEntry('Gus Lane (row 10)', '[aria-label="Change to M"]'));
    await after('bobbin-change', () => sendKeys({ type: '8\n' }));
    for (const name of ['Ivy Dale', 'Kit Vale', 'Lu Glen']) await click(inEntry(name, '[aria-label="Change to M"]'));
    expect([verdict(), clicks]).to.deep.equal(['12 rows are ready', 8]);
    expect(element.records.map(({ Number, Size }) => Number + Size).join(' ')).to.equal(
      '1M 2M 3S 4L 5L 6S 7M 8M 9M 10S 11M 0M',
    );
    expect(all('.summary')).to.deep.equal([]);
  });

  it('splits a column between two fields, and gives a third one value', async () => {
    const schema = { fields: ['First', 'Last', 'Team'].map((name) => ({ name, constraints: { required: true } })) };
    await open(csv('Person', 'Sample de Example', 'Demo Specimen'), { schema });
    const choose = async (menu, value) => {
      Object.assign(menu, { value }).dispatchEvent(new Event('change'));
      await drawn();
    };
    for (const [field, part] of [
      ['First', 'start'],
      ['Last', 'end'],
    ]) {
      await choose(control(`Column for ${field}`), 'compose');
      await choose(focused(), '0');
      await choose(all('.import-panel select')[2], part);
      await expect(element).to.be.accessible();
      await fix('Use this');
    }
    await choose(control('Column for Team'), 'compose');
    await sendKeys({ press: 'Tab' });
    await sendKeys({ type: 'U14' });
    await drawn();
    await fix('Use this');
    expect(element.records).to.deep.equal([
      { First: 'Sample de', Last: 'Example', Team: 'U14' },
      { First: 'Demo', Last: 'Specimen', Team: 'U14' },
    ]);
  });

  it('is typed in without a file, with Tab and Enter as in a spreadsheet, and sends only when asked', async () => {
    const fields = [
      { name: 'Name' },
      { name: 'Size', constraints: { enum: ['L', 'XL'] } },
      { name: 'Born', type: 'date' },
    ];
    await open(undefined, { schema: { fields }, action: `/mock/upload?id=typed${Date.now()}` });
    await press('Type it in');
    await until(() => focused()?.matches('.grid-editor'));
    await sendKeys({ type: 'Sample' });
    await sendKeys({ press: 'Tab' });
    expect(focused().localName).to.equal('select');
    await sendKeys({ type: 'xl' });
    await sendKeys({ press: 'Tab' });
    expect(focused().type).to.equal('date');
    focused().value = '2012-03-04';
    await sendKeys({ type: '\nExample\nDemo\n' });
    await until(() => element.state === 'done' && element.records.length === 3);
    expect(element.records).to.deep.equal([
      { Name: 'Sample', Size: 'XL', Born: new Date('2012-03-04') },
      { Name: 'Example', Size: null, Born: null },
      { Name: 'Demo', Size: null, Born: null },
    ]);
    await expect(element).to.be.accessible();
    const { body } = await after('bobbin-upload', () => press('Send'));
    expect(JSON.parse(JSON.parse(body)[0].text)).to.have.length(3);
  });

  it('adds rows, takes a pasted block, fills down and replaces, each as one step', async () => {
    await open(CLEAN);
    const shown = () => element.records.map((record) => Object.values(record).join(' '));
    await press('Add a row');
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Player\tNo\tSize\tPaid\r\n"Demo ""D"""\t07\ts\tyes\r\nSpecimen\t4\t\tno\r\n');
    const event = Object.defineProperty(
      new Event('paste', { bubbles: true, composed: true, cancelable: true }),
      'clipboardData',
      { value: clipboardData },
    );
    await after('bobbin-change', () => focused().dispatchEvent(event));
    expect(shown().slice(2)).to.deep.equal(['Demo "D" 7 S', 'Specimen 4 ']);
    expect(all('.notice').map(textOf)).to.deep.equal(['1 pasted column did not fit, and was left out.']);
    await press('Specimen (row 5)');
    await after('bobbin-change', () => chord('Control', 'd'));
    await press('Find and replace');
    await sendKeys({ type: 'AMPLE' });
    await sendKeys({ press: 'Tab' });
    await after('bobbin-change', () => sendKeys({ type: '$&\n' }));
    expect(shown()).to.deep.equal(['S$& 1 M', 'Ex$& 2 L', 'Demo "D" 7 S', 'Specimen 4 S']);
    await expect(element).to.be.accessible();
    for (let step = 0; step < 3; step++) await fix('Undo');
    expect(shown()).to.deep.equal(['Sample 1 M', 'Example 2 L']);
  });

  it('stores nothing unless it is to remember, and then keeps choices and unfinished work', async () => {
    const stored = () => [localStorage, sessionStorage].flatMap(Object.keys).filter((key) => key.startsWith('bobbin:'));
    const settle = async (remember) => {
      await open(csv('Name,Nubmer,Size', 'Sample,1,XL', 'Example,1,M'), { remember });
      await fix('Use “Nubmer” (column B)');
      await fix('Change to L');
    };
    await settle(false);
    expect(stored()).to.deep.equal([]);
    await settle(true);
    await until(() => stored().length === 3);
    element.remove();
    element = await fixture(html`<sheet-dropzone id="roster" remember schema=${ROSTER}></sheet-dropzone>`);
    await until(() => element.state === 'done');
    expect([element.records[0], problems()]).to.deep.equal([
      { Name: 'Sample', Number: 1, Size: 'L' },
      ['3 Number unique'],
    ]);
    await after('bobbin-change', () => element.load(csv('Name,Nubmer,Size', 'Demo,5,S', 'Specimen,6,XL')));
    expect([verdict(), element.records[1].Size]).to.deep.equal(['2 rows are ready', 'L']);
    expect(textOf(all('.notice')[0])).to.include('from the last file');
    await fix('Undo');
    await after('bobbin-change', () => element.clear());
    await until(() => stored().length === 0);
  });
});
