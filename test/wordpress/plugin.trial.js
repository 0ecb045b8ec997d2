import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { writeWorkbook } from 'bobbin-elements';
import { startBrowser } from '../support/pages.js';
import { scratchFolder } from '../support/programs.js';
import { PASSWORD, startSite } from './site.js';

const url = await startSite();
const open = await startBrowser({ args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'] });
const follow = (page, selector) => Promise.all([page.waitForNavigation(), page.locator(selector).click()]);

async function signIn(test, user, path) {
  const page = await open(test, `${url}/wp-login.php?reauth=1&redirect_to=${encodeURIComponent(url + path)}`);
  await page.setViewport({ width: 1280, height: 1000 });
  // In one step, since the login page clears the password shortly after it has loaded.
  const submit = (log, pwd) => {
    const [form] = document.forms;
    Object.entries({ log, pwd }).forEach(([name, value]) => (form[name].value = value));
    form.submit();
  };
  await Promise.all([page.waitForNavigation(), page.evaluate(submit, user, PASSWORD)]);
  return page;
}

async function visit(test, address) {
  const page = await open(test, 'about:blank');
  await page.browser().deleteCookie(...(await page.browser().cookies()));
  await page.goto(address);
  return page;
}

/** Publishes what the block editor holds, and gives the post's address. */
function publish(editor) {
  return editor.evaluate(async () => {
    const { dispatch, select } = window.wp.data;
    await dispatch('core/editor').editPost({ title: 'Team kit', status: 'publish' });
    await dispatch('core/editor').savePost();
    return select('core/editor').getCurrentPost().link;
  });
}

async function newPost(test, blocks) {
  const editor = await signIn(test, 'author', '/wp-admin/post-new.php');
  await editor.waitForSelector('.editor-post-title');
  await editor.evaluate((wanted) => {
    const {
      data,
      blocks: { createBlock },
    } = window.wp;
    data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false);
    data.dispatch('core/block-editor').insertBlocks(wanted.map((block) => createBlock(...block)));
  }, blocks);
  return editor;
}

it('the owner installs the zip', async (test) => {
  const page = await signIn(test, 'admin', '/wp-admin/plugin-install.php?tab=upload');
  await (await page.$('#pluginzip')).uploadFile('.build/bobbin-elements.zip');
  await follow(page, '#install-plugin-submit');
  await follow(page, 'a[href*="action=activate"]');
  assert.ok(await page.$('tr.active[data-plugin="bobbin-elements/bobbin-elements.php"]'));
});

it('an author publishes a sheet viewer and a template downloader, and both work for a visitor', async (test) => {
  const workbook = join(scratchFolder(), 'prices.xlsx');
  writeFileSync(
    workbook,
    await writeWorkbook(
      [
        ['Item', 'Price'],
        ['Track top', 42],
      ],
      { type: 'buffer' },
    ),
  );
  const media = await signIn(test, 'author', '/wp-admin/media-new.php?browser-uploader');
  await (await media.$('#async-upload')).uploadFile(workbook);
  await follow(media, '#html-upload');
  const [{ source_url: src }] = await (await fetch(`${url}/?rest_route=/wp/v2/media`)).json();

  const text = '[bobbin tag="template-downloader" catalog="/kit/catalog.json" product="tee" size="M" accent="#0a7d55"]';
  const editor = await newPost(test, [['core/shortcode', { text }], ['bobbin/element']]);
  await editor.locator('[data-type="bobbin/element"] select').click();
  await editor.keyboard.press('Escape');
  await editor.locator('::-p-aria(SRC[role="textbox"])').fill(src);
  if (process.env.SCREENSHOTS) await editor.screenshot({ path: join(process.env.SCREENSHOTS, 'editor.png') });

  const page = await visit(test, await publish(editor));
  await page.waitForSelector('sheet-viewer >>> ::-p-text(Track top)');
  const button = await page.waitForSelector('template-downloader >>> button');
  const download = page.evaluate(
    () =>
      new Promise((resolve) =>
        addEventListener('bobbin-download', (event) => {
          event.preventDefault();
          resolve(event.detail.blob.text());
        }),
      ),
  );
  await button.click();
  assert.match(await download, /id="product-code"/);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, 'post.png'), fullPage: true });
  assert.deepEqual(page.faults, []);
});

it("an author cannot add a script, or have visitors' files sent to another site", async (test) => {
  const editor = await newPost(test, [
    [
      'core/shortcode',
      { text: '[bobbin tag="script" src="/x.js"] [bobbin tag="sheet-dropzone" onclick="go()" required action="/in"]' },
    ],
    [
      'bobbin/element',
      { tag: 'sheet-exporter', settings: { filename: '" onfocus="go()', accent: 'red;position:fixed' } },
    ],
    ...[
      '//other.invalid/in',
      'https://other.invalid',
      '/\\other.invalid',
      '///other.invalid',
      'https:other.invalid',
    ].map((action) => ['bobbin/element', { tag: 'design-dropzone', settings: { action } }]),
  ]);
  // Read as text, so that nothing in it is loaded.
  const html = await (await fetch(await publish(editor))).text();
  const printed = html.match(/<(sheet-|design-|script src="\/x)[^>]*>/g);
  const staysOnSite = (tag) => new URL(/action="([^"]*)/.exec(tag)?.[1] ?? '', url).origin === url;
  assert.deepEqual(
    printed.filter((tag) => !staysOnSite(tag)),
    [],
  );
  assert.match(printed[0], /^<sheet-dropzone( required| action="\/in"){2}>$/);
  assert.equal(printed[1], '<sheet-exporter filename="&quot; onfocus=&quot;go()">');
});
