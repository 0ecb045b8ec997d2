// Takes the README's picture of the demo. After `npm run build:demo`: node scripts/demo/screenshot.mjs
import { writeFile } from 'node:fs/promises';
import { launchBrowser } from '../browser.mjs';
import { serve } from '../serve.mjs';

const PICTURE = 'docs/screenshot.png';
const MOST_BYTES = 300_000;

const server = await serve({ '/': '.build/demo' });
const browser = await launchBrowser({ defaultViewport: { width: 1200, height: 618 } });
try {
  const page = await browser.newPage();
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.goto(server.url);
  // The typeface is used only if it is at hand for the first paint, as it is the second time.
  await page.reload({ waitUntil: 'networkidle0' });
  const picture = await page.screenshot();
  if (picture.length > MOST_BYTES) throw new Error(`The picture has ${picture.length} bytes, too many to keep in git.`);
  await writeFile(PICTURE, picture);
} finally {
  await browser.close();
  server.close();
}
