// Puts artwork on a panel, and sets its print file and its preview against Chromium's drawing of the artwork itself.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { readPlainPng } from '../../../src/codecs/png/png-reader.ts';
import { startBrowser } from '../../support/pages.js';
import { designOf, printed } from '../print/support.js';
import { keepPictures, SIDE, strayPixels } from './pictures.js';

export { squareCatalog } from './pictures.js';

const resolve = createRequire(import.meta.url).resolve;

/** `Noto Sans` and `700Bold` give the file of `@expo-google-fonts/noto-sans`. */
export function googleFont(family, face = '400Regular') {
  const path = resolve(
    `@expo-google-fonts/${family.toLowerCase().replaceAll(' ', '-')}/${face}/${family.replaceAll(' ', '')}_${face}.ttf`,
  );
  return { family, path, weight: face.slice(0, 3), style: face.endsWith('Italic') ? 'italic' : 'normal' };
}

export const OSWALD = {
  family: 'Oswald',
  path: resolve('@fontsource-variable/oswald/files/oswald-latin-wght-normal.woff2'),
  weight: '200 700',
  style: 'normal',
};

export const fontFace = ({ family, path, weight, style }) =>
  `@font-face{font-family:"${family}";font-weight:${weight};font-style:${style};src:url(data:font/ttf;base64,${readFileSync(path, 'base64')})}`;

/** A whole file as an element that fills the panel. */
export function onPanel(file) {
  return file
    .slice(file.search(/<svg\b/))
    .replace(/<svg\b[^>]*>/, (tag) =>
      tag.replace(/\s(x|y|width|height)="[^"]*"/g, '').replace('<svg', `<svg width="${SIDE}" height="${SIDE}"`),
    );
}

/** Runs in the page. */
async function drawInPage(markup, fontRules, side) {
  const withFonts = /<(\w+:)?text\b/.test(markup)
    ? markup.replace(/<svg\b[^>]*>/, (tag) => `${tag}<style>${fontRules ? window.fontRules : ''}</style>`)
    : markup;
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(withFonts)}` });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = Object.assign(canvas.getContext('2d', { willReadFrequently: true }), { fillStyle: 'white' });
  // A font that the first family falls back to starts to load only once it is needed, and its text is blank until then.
  for (let round = fontRules && /font-family[^>]*,/.test(markup) ? 0 : 3; round <= 3; round++) {
    context.fillRect(0, 0, side, side);
    context.drawImage(image, 0, 0);
    if (round < 3) await new Promise((resolve) => setTimeout(resolve, 60));
  }

  return context.canvas.toDataURL().split(',')[1];
}

// Hinting would move glyphs towards the pixel grid, which print has not.
const open = await startBrowser({ args: ['--font-render-hinting=none'] });

/** Gives a function that draws the panel's part of an SVG in Chromium. Only with `withFonts` does that have the fonts. */
export async function chromium(test, fonts) {
  const page = await open(test, 'about:blank');
  await page.evaluate((rules) => void (window.fontRules = rules), fonts.map(fontFace).join(''));
  return async (file, withFonts) => {
    const framed = file.replace(/<svg\b[^>]*>/, (tag) =>
      tag.replace(/\s(width|height|viewBox)="[^"]*"/g, '').replace('<svg', `<svg width="${SIDE}" height="${SIDE}"`),
    );
    return readPlainPng(
      new Uint8Array(Buffer.from(await page.evaluate(drawInPage, framed, withFonts, SIDE), 'base64')),
    );
  };
}

/** A small letter that is wrong or missing has more stray pixels than this. */
export const MOST_STRAY_PIXELS = 40;

export const alone = (artwork) =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" text-rendering="geometricPrecision">${artwork}</svg>`;

/** How far the print file and the preview of `artwork` are from Chromium's drawing of `reference`. */
export async function compare(
  name,
  draw,
  catalog,
  artwork,
  { record = {}, reference = artwork, previewed = reference } = {},
) {
  const design = await designOf(artwork, catalog);
  const [file] = await printed(design, [record]);
  const [expected, print] = [await draw(alone(reference), true), await draw(file)];
  const preview = await readPlainPng(new Uint8Array(await design.previews[0].blob.arrayBuffer()));
  const stray = {
    print: strayPixels(expected, print),
    preview: strayPixels(previewed === reference ? expected : await draw(alone(previewed), true), preview),
  };
  const matches = Math.max(stray.print, stray.preview) <= MOST_STRAY_PIXELS;
  if (!matches || process.env.BOBBIN_ALL_PICTURES) await keepPictures(name, [expected, print, preview]);
  const findings = design.findings.filter(({ code }) => !/empty-panel|short-of-bleed/.test(code));
  return { matches, stray, findings, design, file };
}
