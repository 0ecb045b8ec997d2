import { expect, fixture, html, oneEvent } from '@open-wc/testing';
import { sendKeys, setViewport } from '@web/test-runner-commands';
import { unzipSync } from 'fflate';
import { readDesign } from '/dist/index.js';
import '/dist/design-dropzone.js';
import '/dist/roster-merge.js';
import '/dist/sheet-dropzone.js';
import { failure, keepFromSaving, textOf, until } from './support.js';

const CATALOG = '/demo/kit/catalog.json';
const DESIGN_FILE = new File([await (await fetch('/demo/kit/vest-design.svg')).blob()], 'design.svg');
const csv = (...lines) => new File([lines.join('\n')], 'team.csv');
const TEAM = csv('Name,Number,Size', 'Sample,1,m', 'Example,22,L');
const PLAYERS = [{ Name: 'Sample', Number: 1, Size: 'M' }];

let design;
let element;

const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
const words = (selector) => all(selector).map(textOf);
const button = () => all('.head button')[0];
const drawn = (name) => until(() => all('.pictures:not(.stale) img')[0]?.alt.includes(name));
const namesIn = async (blob) => Object.keys(unzipSync(new Uint8Array(await blob.arrayBuffer())));

async function open(template) {
  const page = await fixture(html`<div @bobbin-download=${keepFromSaving}>${template}</div>`);
  element = page.querySelector('roster-merge');
  await element.updateComplete;
  return page.children;
}

const withRoster = (schema) =>
  open(
    html`<sheet-dropzone id="team" .schema=${schema}></sheet-dropzone
      ><roster-merge .design=${design} roster="team"></roster-merge>`,
  );

async function shownPicture() {
  const bytes = await (await fetch(all('img')[0].src)).arrayBuffer();
  return new Uint8Array(await crypto.subtle.digest('SHA-1', bytes)).join();
}

describe('<roster-merge>', () => {
  before(async () => (design = await readDesign(DESIGN_FILE, { catalog: CATALOG })));
  beforeEach(() => setViewport({ width: 900, height: 900 }));

  it('waits for its two sources, and follows them when they are cleared', async () => {
    const [, designer, roster] = await open(
      html`<roster-merge design="art" roster="team" filename="club.zip"></roster-merge>
        <design-dropzone id="art" catalog=${CATALOG}></design-dropzone><sheet-dropzone id="team"></sheet-dropzone>`,
    );
    expect([words('.needs li'), button().disabled, element.state]).to.deep.equal([
      ['Add a design.', 'Add a roster.'],
      true,
      'idle',
    ]);
    await expect(element).to.be.accessible();
    expect(await failure(element.download())).to.include({ code: 'invalid-config', message: 'Add a design.' });

    designer.load(DESIGN_FILE);
    roster.load(TEAM);
    const { blob, filename } = await element.download();
    expect([filename, element.state]).to.deep.equal(['club.zip', 'done']);
    expect(await namesIn(blob)).to.deep.equal([
      '01-Sample-1-M.pdf',
      '02-Example-22-L.pdf',
      'job-sheet.pdf',
      'players.csv',
    ]);

    roster.clear();
    await until(() => button().disabled);
    expect([words('.needs li')[1], all('.pager').length, element.state]).to.deep.equal(['Add a roster.', 0, 'idle']);
  });

  it('takes the layout from its attributes, and tells the length of a roll', async () => {
    await open(html`<roster-merge .design=${design} .roster=${PLAYERS} layout="roll" roll-width="300"></roster-merge>`);
    expect(await failure(element.download())).to.include({ code: 'invalid-config' });
    expect(element.problems[0].code).to.equal('wider-than-roll');
    element.setAttribute('roll-width', '1600');
    expect(await namesIn((await element.download()).blob)).to.deep.equal([
      'vest-roll.pdf',
      'job-sheet.pdf',
      'players.csv',
    ]);
    await element.updateComplete;
    expect(element.rollLength).to.be.within(600, 900);
    expect(element.shadowRoot.textContent).to.match(/take 0\.\d+ m of a roll 1,600 mm wide/);
  });

  it('pages through the players by keyboard, and shows the print file', async () => {
    const [roster] = await withRoster();
    await roster.load(TEAM);
    await until(() => all('.pager').length > 0);
    await expect(element).to.be.accessible();
    await drawn('Sample 1');
    expect(words('[role=tab][aria-selected=true]')).to.deep.equal(['back']);
    const first = await shownPicture();
    all('.step')[1].focus();
    await sendKeys({ press: 'Enter' });
    await drawn('Example 22');
    expect(await shownPicture()).not.to.equal(first);
    expect(words('[role=status]')).to.include('Showing Example 22, 2 of 2.');
    await sendKeys({ press: 'Enter' });
    await drawn('Sample 1');
    expect(await shownPicture()).to.equal(first);

    all('[role=tab]').at(-1).click();
    await drawn('The print file for Sample 1, in size M');
    await setViewport({ width: 360, height: 700 });
    expect(document.documentElement.scrollWidth).to.be.at.most(360);
    await expect(element).to.be.accessible();
    button().focus();
    const [{ detail }] = await Promise.all([oneEvent(element, 'bobbin-download'), sendKeys({ press: 'Enter' })]);
    expect(detail.filename).to.equal('vest-print-files.zip');
  });

  it('lists what cannot be printed, with the spreadsheet’s rows, before any download', async () => {
    const [roster] = await withRoster();
    roster.load(csv('Our team', '', 'Name,Number,Size', '<b>Sample</b>,1,XXL', '', '山田,2,L'));
    expect((await oneEvent(element, 'bobbin-error')).detail.code).to.equal('invalid-config');
    await until(() => words('[role=status].notice').length > 0);
    expect(element.problems.map(({ row, code }) => `${row} ${code}`)).to.deep.equal([
      '4 unknown-size',
      '6 missing-glyph',
    ]);
    expect(words('[part=problems] li')[0]).to.equal('Row 4: there is no size “XXL”. Use one of S, M, L.');
    expect([words('option')[0], button().disabled, element.state]).to.deep.equal([
      '<b>Sample</b> 1 (XXL)',
      true,
      'error',
    ]);
    await expect(element).to.be.accessible();
    expect((await failure(element.download())).problems).to.have.length(2);

    await roster.load(TEAM);
    expect([element.problems, element.state]).to.deep.equal([[], 'idle']);
  });

  it('waits until the roster’s own problems are fixed', async () => {
    const [roster] = await withRoster('/demo/kit/roster.schema.json');
    await roster.load(csv('Name,Number,Size', 'Sample,1,XL'));
    expect((await failure(element.download())).message).to.equal('Fix the problem in the roster.');
    await roster.updateComplete;
    roster.shadowRoot.querySelector('[aria-label="Change to L"]').click();
    expect((await namesIn((await element.download()).blob))[0]).to.equal('01-Sample-1-L.pdf');
  });

  it('can be cancelled, and hands out nothing for a roster that was replaced meanwhile', async () => {
    const many = Array.from({ length: 600 }, (_, index) => ({ ...PLAYERS[0], Number: index }));
    await open(html`<roster-merge .design=${design} .roster=${many}></roster-merge>`);
    for (const interrupt of [() => element.cancel(), () => (element.roster = PLAYERS)]) {
      element.addEventListener('bobbin-progress', interrupt, { once: true });
      expect((await failure(element.download())).code).to.equal('aborted');
    }
    expect(await namesIn((await element.download()).blob)).to.have.length(3);
  });

  it('shows warnings, turns off when disabled, and frees its URLs when removed', async () => {
    await open(html`<roster-merge .design=${design} .roster=${[{ Name: 'Sample', Number: 1 }]}></roster-merge>`);
    const { url, warnings } = await element.download();
    await drawn('Sample');
    expect(words('[part=warnings] li')).to.deep.equal([warnings[0].message]);
    element.disabled = true;
    await element.updateComplete;
    expect(all('button, select').filter((each) => !each.disabled)).to.deep.equal([]);
    await expect(element).to.be.accessible();
    const urls = [url, all('img')[0].src];
    element.remove();
    for (const each of urls) expect(await failure(fetch(each))).to.be.instanceOf(TypeError);
  });

  it('says which attribute leads nowhere', async () => {
    await open(html`<roster-merge design="nothing" .roster=${PLAYERS}></roster-merge>`);
    expect((await failure(element.download())).message).to.contain('“design” attribute');
  });
});
