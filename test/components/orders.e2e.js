// An order on its way to a real server: what the visitor sees after each outcome, and what is kept meanwhile.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import cookieParser from 'cookie-parser';
import { doubleCsrf } from 'csrf-csrf';
import express from 'express';
import { unzipSync } from 'fflate';
import multer from 'multer';
import { root, startBrowser } from '../support/pages.js';

const SCHEMA = JSON.stringify({ fields: [{ name: 'Name' }, { name: 'Size', constraints: { enum: ['S', 'M'] } }] });
const { generateCsrfToken, doubleCsrfProtection } = doubleCsrf({
  getSecret: () => 'for this test',
  getSessionIdentifier: () => 'visitor',
  cookieName: 'csrf',
  cookieOptions: { secure: false },
  getCsrfTokenFromRequest: ({ headers, body }) => headers['x-csrf-token'] ?? body._csrf,
});

const received = [];
const pages = [];
const take = (request, response) => {
  const files = Object.fromEntries(request.files.map(({ fieldname, buffer }) => [fieldname, buffer]));
  received.push({ path: request.path, ...request.body, ...files });
  response.send('<title>Thanks</title>');
};
const app = express().set('strict routing', true);
app.use(cookieParser(), multer().any());
app.use('/dist', express.static(join(root, 'dist')));
app.use('/kit', express.static(join(root, 'demo/kit')));
app.get('/moved/catalog.json', (_, response) => response.redirect('/kit/catalog.json'));
app.get('/hang', () => undefined);
app.get('/page/:index', (request, response) => {
  const body = pages[request.params.index].replaceAll('TOKEN', generateCsrfToken(request, response));
  // A listener for `unload` keeps the page out of the back-forward cache, as many things on real pages do.
  response
    .set('cache-control', 'no-store')
    .send(
      `<!doctype html><html lang="en"><script>onunload = () => {}</script><script type="module" src="/dist/bobbin.js"></script>${body}`,
    );
});
app.post('/guarded', doubleCsrfProtection, take);
app.post('/take', take);
app.post('/refuse', (_, response) =>
  response.status(422).json({ error: { message: 'Orders <b>close</b> on Friday' } }),
);
for (const [from, to] of Object.entries({ '/private': '/login', '/slash': '/slash/', '/order': '/thanks' }))
  app.post(from, (_, response) => response.redirect(to));
app.get('/login', (_, response) => response.send('<form><input name=p type=password></form>'));
app.get(['/slash/', '/thanks'], (_, response) => response.send('<p>Hello</p>'));
app.use((error, _request, response, next) =>
  error.status ? response.status(error.status).send(error.message) : next(error),
);
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
after(() => server.close().closeAllConnections());

const openUrl = await startBrowser();
const shown = (page, text) => page.waitForSelector(`>>> ::-p-text(${JSON.stringify(text)})`);
const press = async (page, text) =>
  (await page.waitForSelector(`>>> button:enabled::-p-text(${JSON.stringify(text)})`)).evaluate((button) =>
    button.click(),
  );
const words = (page, tag) => page.$eval(tag, ({ shadowRoot }) => shadowRoot.textContent);
const records = (page) =>
  page.$eval('sheet-dropzone', (element) => element.records.map((record) => Object.values(record).join(' ')));

async function open(test, html) {
  received.length = 0;
  const page = await openUrl(test, `http://127.0.0.1:${server.address().port}/page/${pages.push(html) - 1}`);
  await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
  page.drop = (content, name = 'team.csv', tag = 'sheet-dropzone') =>
    page.$eval(
      tag,
      (element, bytes, name) =>
        element.load(new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))], name)).then(
          () => 'read',
          ({ code }) => code,
        ),
      Buffer.from(content).toString('base64'),
      name,
    );
  page.fix = async (from, to) => {
    await shown(page, `“${from}”`);
    await (
      await page.waitForSelector(`>>> button[aria-label="Change to ${to}"]:enabled`)
    ).evaluate((button) => button.click());
  };
  return page;
}

const DESIGN = readFileSync(join(root, 'demo/kit/vest-design.svg'));
const SOURCES =
  '<design-dropzone id="d" name="design" catalog="/moved/catalog.json"></design-dropzone><sheet-dropzone id="r"></sheet-dropzone>';
const dropBoth = async (page) => [
  await page.drop(DESIGN, 'design.svg', 'design-dropzone'),
  await page.drop('Name,Number,Size\nSample,1,M\n'),
];
const SENDERS = {
  'sheet-dropzone': ['', '', (page) => page.drop('Name\nSample\n')],
  'design-dropzone': ['', 'catalog="/kit/catalog.json"', (page) => page.drop(DESIGN, 'design.svg', 'design-dropzone')],
  'sheet-exporter': [
    '<table id="t"><tr><td>1</table>',
    'for="t"',
    (page) => page.$eval('sheet-exporter', (element) => void element.download()),
  ],
  'roster-merge': [
    SOURCES,
    'design="d" roster="r"',
    (page) => dropBoth(page).then(() => page.$eval('roster-merge', (element) => void element.download())),
  ],
};

for (const [tag, [around, attributes, start]] of Object.entries(SENDERS)) {
  it(`<${tag}> says what became of each upload, and sends again to the present action`, async (test) => {
    const page = await open(
      test,
      `${around}<form><input name="_csrf" value="TOKEN"><${tag} ${attributes} action="/refuse"></${tag}></form>`,
    );
    await page.$eval(tag, (element) =>
      element.addEventListener('bobbin-error', ({ detail }) => (window.detail = detail)),
    );
    await start(page);
    await shown(page, 'Orders <b>close</b> on Friday');
    assert.deepEqual(
      await page.evaluate(() => [window.detail.status, JSON.parse(window.detail.body).error.message.length]),
      [422, 29],
    );
    const again = async (settings, outcome) => {
      await page.$eval(tag, (element, given) => void Object.assign(element, given), settings);
      await press(page, 'Send again');
      await shown(page, outcome);
    };
    await again({ action: '/private' }, 'asks you to sign in');
    await again({ action: '/slash' }, 'redirects to');
    await again({ action: '/guarded' }, 'invalid csrf token');
    await again({ withForm: true }, 'Sent.');
    assert.doesNotMatch(await words(page, tag), /Send again|csrf/);
    assert.deepEqual(received.map(Object.keys), [['path', '_csrf', 'file']]);
  });
}

it('a token can go in a header, and a redirect to a thank-you page is a success', async (test) => {
  for (const attributes of [`action="/guarded" headers='{"X-CSRF-Token":"TOKEN"}'`, 'action="/order"']) {
    const page = await open(test, `<sheet-dropzone ${attributes}></sheet-dropzone>`);
    await page.drop('Name\nSample\n');
    await shown(page, 'Sent.');
  }
});

it('a plain form takes the print files to the server', async (test) => {
  const page = await open(
    test,
    `<form method="post" action="/take" enctype="multipart/form-data">${SOURCES}<roster-merge design="d" roster="r" name="files" required></roster-merge></form>`,
  );
  assert.equal(await page.$eval('form', (form) => form.checkValidity()), false);
  assert.deepEqual(await dropBoth(page), ['read', 'read']);
  await page.waitForFunction(() => document.forms[0].checkValidity());
  await Promise.all([page.waitForNavigation(), page.$eval('form', (form) => form.requestSubmit())]);
  assert.ok('players.csv' in unzipSync(received[0].files));
});

it('quick edits make one POST', async (test) => {
  const page = await open(test, `<sheet-dropzone schema='${SCHEMA}' action="/take"></sheet-dropzone>`);
  await page.drop('Name,Size\nAnn,Big\n');
  await page.fix('Big', 'M');
  await page.waitForFunction(() => document.querySelector('sheet-dropzone').problems.length === 0);
  await press(page, 'Undo');
  await page.fix('Big', 'S');
  await shown(page, 'Sent.');
  assert.deepEqual(
    received.map(({ file }) => file),
    ['[{"Name":"Ann","Size":"S"}]'],
  );
});

it('fixes outlast a wrong file, another file, new settings, and a visit to the next page', async (test) => {
  const page = await open(
    test,
    `<form method="post" action="/take"><sheet-dropzone name="team" schema='${SCHEMA}'></sheet-dropzone></form>`,
  );
  const isFixed = async () => {
    await shown(page, '1 row is ready');
    await page.waitForSelector('sheet-dropzone:not([state=busy])');
    assert.deepEqual(await records(page), ['Ann M']);
  };
  await page.drop('Name,Size\nAnn,Big\n');
  await page.fix('Big', 'M');
  await isFixed();
  assert.equal(await page.drop('%PDF-1.7', 'wrong.pdf'), 'unsupported-format');
  await shown(page, 'This is a PDF file');
  await isFixed();
  await page.drop('Name,Size\nBo,S\nCy,S\n', 'other.csv');
  await press(page, 'Back to team.csv');
  await isFixed();
  await page.$eval(
    'sheet-dropzone',
    (element) => Object.assign(element, { locale: 'de', checks: () => false }).updateComplete,
  );
  await isFixed();
  await Promise.all([page.waitForNavigation(), page.$eval('form', (form) => form.requestSubmit())]);
  await page.goBack();
  await isFixed();
});

it('fixes outlast a look at another sheet', async (test) => {
  const page = await open(test, `<sheet-dropzone schema='${SCHEMA}'></sheet-dropzone>`);
  await page.drop(
    ['Big', 'S'].map((size) => `<table><tr><td>Name<td>Size<tr><td>Ann<td>${size}</table>`).join(''),
    'two.html',
  );
  await page.fix('Big', 'M');
  for (const [tab, record] of [
    ['Sheet1', 'Ann M'],
    ['Sheet2', 'Ann S'],
    ['Sheet1', 'Ann M'],
  ]) {
    await press(page, tab);
    await page.waitForFunction(
      (wanted) => Object.values(document.querySelector('sheet-dropzone').records[0]).join(' ') === wanted,
      { polling: 20 },
      record,
    );
  }
});

it('a new schema applies to the file that is loading, and a check with the same text but other values takes effect', async (test) => {
  const page = await open(test, '<sheet-dropzone schema="/hang"></sheet-dropzone>');
  const loading = page.drop('Name,Size,Note\nAnn,M,x\n');
  await shown(page, 'Ann');
  await page.$eval('sheet-dropzone', (element, schema) => void (element.schema = schema), SCHEMA);
  assert.deepEqual([await loading, await records(page)], ['read', ['Ann M']]);
  for (const [name, outcome] of [
    ['Ann', 'Taken'],
    ['Bo', '1 row is ready'],
  ]) {
    await page.$eval(
      'sheet-dropzone',
      (element, taken) => void (element.checks = ({ Name }) => Name === taken && 'Taken'),
      name,
    );
    await shown(page, outcome);
  }
});

it('hidden rows are asked about once, before anything is sent, and a row that was left out can be put back', async (test) => {
  const page = await open(test, '<sheet-dropzone submit-as="json" action="/take"></sheet-dropzone>');
  await page.drop(
    '<table><tr><td>Name<td>40<td>38<tr><td>Ann<td>1<td>2<tr hidden><td>Bo<td>2<td>3<tr><td>Total<td>3<td>5</table>',
    'order.html',
  );
  await shown(page, 'Does it count?');
  assert.deepEqual([received, await page.$eval('sheet-dropzone', (element) => element.checkValidity())], [[], false]);
  await press(page, 'Leave out');
  await shown(page, 'Sent.');
  assert.equal(received[0].file, '[{"Name":"Ann","40":1,"38":2}]');
  await (await page.$$('>>> button::-p-text(Put back)'))[1].evaluate((button) => button.click());
  await page.waitForFunction(() => document.querySelector('sheet-dropzone').rows.join() === '2,4');
});
