import { expect, fixture, html, oneEvent } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { readWorkbook, Workbook, writeWorkbook } from '/dist/index.js';
import '/dist/sheet-dropzone.js';
import '/dist/sheet-exporter.js';
import '/dist/sheet-viewer.js';
import { failure, find, keepFromSaving } from './support.js';

const ROWS = [
  ['Name', 'Size'],
  ['Zoë', 7],
];
const rowsOf = async ({ blob }) => [...(await readWorkbook(blob)).sheets[0].rows()];
const exporterIn = async (template) => (await fixture(html`<div>${template}</div>`)).querySelector('sheet-exporter');
const exporterOf = (table) => exporterIn(html`${table}<sheet-exporter for="table"></sheet-exporter>`);

async function twoSheetsUrl() {
  const workbook = new Workbook();
  workbook.appendSheet('First', ROWS);
  workbook.appendSheet('Second', [['Colour'], ['teal']]);
  return URL.createObjectURL(await writeWorkbook(workbook));
}

describe('<sheet-exporter>', () => {
  before(() => document.addEventListener('bobbin-download', keepFromSaving));
  after(() => document.removeEventListener('bobbin-download', keepFromSaving));

  it('exports by keyboard, keeps the focus, and is accessible all the way', async () => {
    const element = await exporterIn(html`<sheet-exporter .data=${ROWS} filename="team"></sheet-exporter>`);
    await expect(element).to.be.accessible();
    const button = find(element, 'button');
    button.focus();
    const made = oneEvent(element, 'bobbin-download');
    await sendKeys({ press: 'Enter' });
    const { detail } = await made;
    expect(detail).to.deep.include({ filename: 'team.xlsx', warnings: [] });
    expect(await rowsOf({ blob: await (await fetch(detail.url)).blob() })).to.eql(ROWS);
    expect(element.state).to.equal('done');
    expect(element.shadowRoot.activeElement).to.equal(button);
    expect(find(element, '[role=status]').textContent).to.equal('team.xlsx is ready.');
    await expect(element).to.be.accessible();
    element.remove();
    expect(await failure(fetch(detail.url))).to.be.instanceOf(TypeError);
  });

  it('makes merges of spans, which end with their section', async () => {
    const element = await exporterOf(
      html`<table id="table">
        <caption>
          Kit list
        </caption>
        <tfoot>
          <tr>
            <td colspan="2">Total</td>
            <td>9</td>
          </tr>
        </tfoot>
        <thead>
          <tr>
            <th rowspan="5">Item</th>
            <th colspan="2">Sizes</th>
          </tr>
          <tr>
            <th>S</th>
            <th>M</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <td>Tee</td>
            <td rowspan="0">7</td>
            <td>00501</td>
          </tr>
          <tr>
            <td>Cap</td>
            <td>2</td>
          </tr>
        </tbody>
      </table>`,
    );
    const [sheet] = (await readWorkbook((await element.download()).blob)).sheets;
    expect(sheet.name).to.equal('Kit list');
    expect([...sheet.rows()]).to.eql([
      ['Item', 'Sizes', null],
      [null, 'S', 'M'],
      ['Tee', 7, '00501'],
      ['Cap', null, 2],
      ['Total', null, 9],
    ]);
    expect(sheet.merges.map(({ row, column, rowSpan, columnSpan }) => [row, column, rowSpan, columnSpan])).to.eql([
      [0, 0, 2, 1],
      [0, 1, 1, 2],
      [2, 1, 2, 1],
      [4, 0, 1, 2],
    ]);
  });

  it('types a cell only where nothing is lost, and keeps how a number is written', async () => {
    const numbers = {
      '-5': -5,
      '1,234.50': 1234.5,
      '1,234': 1234,
      '1.10': 1.1,
      0.125: 0.125,
      123456789012345: 123456789012345,
    };
    const texts = [
      '12345678901234567',
      '+33612345678',
      '5E2',
      '03/04/2025',
      '1,2',
      '$5',
      '=1+1',
      'True',
      '612 345 678',
    ];
    const cells = [...Object.keys(numbers), ...texts, '2025-04-03'];
    const element = await exporterOf(
      html`<table id="table">
        ${cells.map(
          (text) =>
            html`<tr>
              <td>${text}</td>
            </tr>`,
        )}
      </table>`,
    );
    const [sheet] = (await readWorkbook((await element.download()).blob)).sheets;
    expect([...sheet.rows()].flat()).to.eql([...Object.values(numbers), ...texts, new Date('2025-04-03')]);
    expect(cells.map((_, row) => sheet.text(row, 0))).to.eql(cells);
    expect(await (await element.download('csv')).blob.text()).to.include('\r\n1.10\r\n');
  });

  it('reads numbers in the language of the table', async () => {
    const element = await exporterOf(
      html`<table id="table" lang="de">
        <tr>
          <td>1.234</td>
          <td>1.234,50</td>
          <td>0,5</td>
        </tr>
      </table>`,
    );
    expect(await rowsOf(await element.download())).to.eql([[1234, 1234.5, 0.5]]);
  });

  it('takes declared values, fields and line breaks, from a table inside a wrapper', async () => {
    const element = await exporterOf(
      html`<figure id="table" hidden>
        <table>
          <tr>
            <td data-t="s">7</td>
            <td data-t="n" data-v="0.125" data-z="0.0%">12.5%</td>
            <td><time datetime="2025-04-03">Thursday</time></td>
            <td><input value="12" /></td>
            <td><input type="checkbox" checked /></td>
            <td>
              <select>
                <option>S</option>
                <option selected>M</option>
              </select>
            </td>
            <td>
              one <b>two</b><br />three<span hidden>no</span>
              <p>four</p>
            </td>
            <td><input type="password" value="secret" />&nbsp;</td>
          </tr>
        </table>
      </figure>`,
    );
    expect(await rowsOf(await element.download())).to.eql([
      ['7', 0.125, new Date('2025-04-03'), 12, true, 'M', 'one two\nthree\nfour'],
    ]);
  });

  it('waits for a viewer, and gives a one-sheet format the sheet on show', async () => {
    const element = await exporterIn(
      html`<sheet-viewer id="prices" sheet="Second" src=${await twoSheetsUrl()}></sheet-viewer>
        <sheet-exporter for="prices"></sheet-exporter>`,
    );
    expect((await readWorkbook((await element.download()).blob)).sheetNames).to.eql(['First', 'Second']);
    const { blob, warnings } = await element.download('csv');
    expect(await blob.text()).to.equal('Colour\r\nteal\r\n');
    expect(warnings.map(({ code }) => code)).to.eql(['sheets-dropped']);
    await element.updateComplete;
    expect(find(element, '[part=warnings]').textContent).to.include('“First”');
    await expect(element).to.be.accessible();
  });

  it('exports what a dropzone holds, and says so while that is nothing', async () => {
    const element = await exporterIn(
      html`<sheet-dropzone id="drop"></sheet-dropzone><sheet-exporter for="drop"></sheet-exporter>`,
    );
    expect(await failure(element.download())).to.include({ code: 'empty' });
    element.previousElementSibling.load(new File(['Name,Size\nZoë,7\n'], 'team.csv'));
    expect(await rowsOf(await element.download())).to.eql(ROWS);
  });

  it('converts the file at src, and names a failure to fetch it', async () => {
    const element = await exporterIn(
      html`<sheet-exporter src=${await twoSheetsUrl()} filename="a.ods"></sheet-exporter>`,
    );
    const workbook = await readWorkbook((await element.download()).blob);
    expect(workbook).to.deep.include({ format: 'ods', sheetNames: ['First', 'Second'] });
    element.src = '/mock/status/404';
    const failed = oneEvent(element, 'bobbin-error');
    expect(await failure(element.download())).to.include({ code: 'network' });
    await element.updateComplete;
    expect(find(element, '[part=error]').textContent)
      .to.equal((await failed).detail.message)
      .and.include('404');
    await expect(element).to.be.accessible();
  });

  it('takes the format from format, then from the file name, and passes its options on', async () => {
    const element = await exporterIn(
      html`<sheet-exporter .data=${[{ a: 1, b: 2 }]} filename="a.csv" options='{"FS":";"}'></sheet-exporter>`,
    );
    expect(await (await element.download()).blob.text()).to.equal('a;b\r\n1;2\r\n');
    element.format = 'xls';
    const { filename, blob } = await element.download();
    expect([filename, (await readWorkbook(blob)).format]).to.eql(['a.xls', 'biff8']);
    element.format = 'pdf';
    expect(await failure(element.download())).to.include({ code: 'unsupported-format' });
  });

  it('has a menu for several formats', async () => {
    const element = await exporterIn(
      html`<sheet-exporter .data=${ROWS} filename="a.xlsx" format="xlsx, tsv ods"></sheet-exporter>`,
    );
    const menu = find(element, 'select');
    expect([...menu.options].map(({ text }) => text)).to.eql(['Excel (.xlsx)', 'TSV (.tsv)', 'OpenDocument (.ods)']);
    await expect(element).to.be.accessible();
    menu.focus();
    await sendKeys({ press: 'ArrowDown' });
    const { filename, blob } = await element.download();
    expect([filename, await blob.text()]).to.eql(['a.tsv', 'Name\tSize\r\nZoë\t7\r\n']);
  });

  it('posts the file to its action, and sends it again when asked', async () => {
    const action = `/mock/upload?id=${Math.random()}&fail=1`;
    const element = await exporterIn(
      html`<sheet-exporter .data=${ROWS} filename="a.csv" action=${action}></sheet-exporter>`,
    );
    expect((await failure(element.download())).message).to.include('503');
    await element.updateComplete;
    await expect(element).to.be.accessible();
    const progress = [];
    element.addEventListener('bobbin-progress', ({ detail }) => progress.push(detail.done / detail.total));
    const sent = oneEvent(element, 'bobbin-upload');
    find(element, '.toolbar button').click();
    const { status, body } = (await sent).detail;
    expect([status, progress.at(-1)]).to.eql([200, 1]);
    expect(JSON.parse(body)[0]).to.include({ name: 'file', filename: 'a.csv', text: 'Name,Size\r\nZoë,7\r\n' });
    expect(await element.download()).to.include({ status: 200, filename: 'a.csv' });
    await expect(element).to.be.accessible();
  });

  it('can be cancelled while it is busy, and turned off', async () => {
    const element = await exporterIn(html`<sheet-exporter src="/mock/status/200?hang"></sheet-exporter>`);
    const made = element.download();
    await element.updateComplete;
    expect(element.state).to.equal('busy');
    await expect(element).to.be.accessible();
    element.cancel();
    expect(await failure(made)).to.include({ code: 'aborted' });
    element.disabled = true;
    await element.updateComplete;
    expect(find(element, 'button').disabled).to.equal(true);
  });

  it('says what is wrong with its source', async () => {
    const element = await exporterIn(
      html`<p id="text"></p>
        <sheet-exporter></sheet-exporter>`,
    );
    for (const [id, words] of [
      ['', 'nothing to export'],
      ['absent', 'no element'],
      ['text', 'neither a table'],
    ]) {
      element.for = id;
      const { code, message } = await failure(element.download());
      expect(code).to.equal('invalid-config');
      expect(message).to.include(words);
    }
  });
});
