import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { test } from 'node:test';
import { readDesign } from '../../../dist/node.js';
import { root, startBrowser, startServer } from '../../support/pages.js';

const PAGE = `<!doctype html><html lang="en"><title>Test</title><script type="module" src="/bobbin/bobbin.js"></script>
  <design-dropzone catalog="/kit/catalog.json"></design-dropzone>`;
const STRICT = "default-src 'self'; worker-src blob:";
const WASM = "script-src 'self' 'wasm-unsafe-eval'";

let requests = [];
const site = await startServer(
  { '/bobbin/': join(root, 'dist'), '/': join(root, 'demo') },
  {
    intercept(request, response) {
      const { pathname, searchParams } = new URL(request.url, 'http://localhost');
      requests.push(pathname);
      if (pathname !== '/strict') return false;
      response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': searchParams.get('policy') });
      return response.end(PAGE);
    },
  },
);
const open = await startBrowser();

async function dropUnder(context, ...policy) {
  requests = [];
  const page = await open(context, `${site}/strict?policy=${encodeURIComponent(policy.join('; '))}`);
  const input = await page.waitForSelector('design-dropzone >>> input');
  await input.uploadFile(join(root, 'demo/kit/tee-design.svg'));
  return page;
}

const errorOn = async (page) => (await page.waitForSelector('>>> [part=error]')).evaluate((node) => node.textContent);

test('under a strict policy, the browser makes Node’s very pictures, and fetches no script or photo twice', async (context) => {
  const page = await dropUnder(context, STRICT, WASM, "img-src 'self' blob:");
  await (await page.waitForSelector('>>> img')).evaluate((picture) => picture.decode());
  const digests = await page.$eval('design-dropzone', async (element) => {
    const { previews } = await element.load(element.file);
    const digest = async ({ blob }) => [
      ...new Uint8Array(await crypto.subtle.digest('SHA-256', await blob.arrayBuffer())),
    ];
    return Promise.all(previews.map(digest));
  });
  const { previews } = await readDesign(join(root, 'demo/kit/tee-design.svg'), {
    catalog: join(root, 'demo/kit/catalog.json'),
  });
  for (const [index, { blob }] of previews.entries()) {
    assert.deepEqual(digests[index], [
      ...createHash('sha256')
        .update(Buffer.from(await blob.arrayBuffer()))
        .digest(),
    ]);
  }
  const kept = requests.filter((path) => /\.(js|png|ttf)$/.test(path));
  assert.deepEqual(kept, [...new Set(kept)]);
  assert.deepEqual(page.faults, []);
});

test('a policy that forbids wasm is named', async (context) => {
  assert.match(await errorOn(await dropUnder(context, STRICT)), /'wasm-unsafe-eval'/);
});

test('where blob: pictures are forbidden, each view is painted on a canvas', async (context) => {
  const page = await dropUnder(context, STRICT, WASM);
  const canvas = await page.waitForFunction(() =>
    document.querySelector('design-dropzone').shadowRoot.querySelector('canvas[role=img]'),
  );
  // In the hole of the back’s first 0 there is blue; on the front, the white of a letter.
  const isWhite = (node, wanted) => {
    const [red, , , alpha] = node.getContext('2d').getImageData(521, 575, 1, 1).data;
    return alpha > 0 && red > 200 === wanted;
  };
  await page.waitForFunction(isWhite, {}, canvas, true);
  await page.click('>>> [role=tab][aria-selected=false]');
  await page.waitForFunction(isWhite, {}, canvas, false);
  assert.equal(await page.$eval('design-dropzone', ({ state }) => state), 'done');
});

test('the engine is not fetched until a file is held over the element', async (context) => {
  requests = [];
  const page = await open(context, `${site}/strict?policy=${encodeURIComponent(`${STRICT}; ${WASM}`)}`);
  const input = await page.waitForSelector('design-dropzone >>> input');
  assert.deepEqual([requests.filter((path) => path.includes('index_bg')), page.workers()], [[], []]);
  const fetched = page.waitForRequest((request) => request.url().includes('index_bg'));
  await input.evaluate((node) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([], 'club.svg'));
    node.dispatchEvent(new DragEvent('dragenter', { dataTransfer, bubbles: true, composed: true }));
  });
  await fetched;
});

test('the mesh editor gives JSON that follows a drag, and proves it with a test print', async (context) => {
  const page = await open(context, `${site}/mesh/`, (each) => each.setViewport({ width: 1200, height: 1000 }));
  const meshNow = () => page.$eval('[name=json]', ({ value }) => JSON.parse(value).panels.front.mesh);
  await page.waitForSelector('circle');
  await (await page.$('[name=photo]')).uploadFile(join(root, 'demo/kit/tee-back.png'));
  await page.waitForFunction(() => document.querySelectorAll('circle').length === 4);
  const before = await meshNow();

  const { x, y } = await (await page.$('circle')).clickablePoint();
  const scale = await page.$eval('#board', (board) => board.getScreenCTM().a);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y, { steps: 3 });
  await page.mouse.up();
  const dragged = await meshNow();
  assert.ok(Math.abs(dragged[0][0][0] - before[0][0][0] - 30 / scale) < 1);
  assert.deepEqual(dragged[1], before[1]);

  await page.focus('[name=columns]');
  await page.keyboard.press('ArrowUp');
  assert.deepEqual(
    (await meshNow()).map((row) => [row[0], row[2]]),
    dragged,
  );
  await page.click('[name=undo]');
  assert.deepEqual(await meshNow(), dragged);

  await page.click('[name=proof]');
  await page.waitForSelector('[name=proof][aria-pressed=true]');

  await page.type('[name=selectors]', '{ "chest": "[data-panel=front]" }');
  await page.keyboard.press('Tab');
  await page.waitForFunction(() => document.querySelector('[name=json]').value.includes('"chest"'));
  assert.deepEqual(page.faults, []);
});
