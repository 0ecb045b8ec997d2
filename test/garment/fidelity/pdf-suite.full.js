import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { readPlainPng } from '../../../src/codecs/png/png-reader.ts';
import { Painter } from '../../../src/graphics/pdf/painter.ts';
import { PdfFile } from '../../../src/graphics/pdf/pdf-file.ts';
import { rasterise } from '../../../src/graphics/raster/rasterise.ts';
import { parseSvg } from '../../../src/graphics/svg/document/parse.ts';
import { readDrawing } from '../../../src/graphics/svg/read/read-drawing.ts';
import { openFonts } from '../../../src/graphics/text/fonts.ts';
import { setLettering } from '../../../src/graphics/text/set-lettering.ts';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import { needs } from '../../support/programs.js';
import { fallback, shaper } from '../preview/support.js';
import { output, saved } from '../print/pdf-support.js';
import { keepPictures, strayPixels } from './pictures.js';
import { alone, chromium, googleFont, MOST_STRAY_PIXELS, onPanel } from './support.js';

const FONTS = ['400Regular', '700Bold'].map((face) => googleFont('Noto Sans', face));
const PAGE = { x: 0, y: 0, width: 400, height: 400 };
const skip = needsCorpus.skip || needs('qpdf', 'pdftocairo').skip;

// Reading is judged by svg-suite.full.js. This judges the PDF, so it leaves out the files that are read otherwise than Chromium reads them.
test('Poppler draws the PDF of 97% of the resvg suite’s sample as Chromium draws the SVG', { skip }, async (t) => {
  const draw = await chromium(t, FONTS);
  const catalogue = FONTS.map(({ path }) => ({ name: path, blob: new Blob([readFileSync(path)]) }));
  const fonts = await openFonts({ catalogue, fallback, shaper });
  const toPixels = (nodes, region, { width, height }, options) => rasterise(nodes, region, width, height, options);
  const file = new PdfFile(new Painter({ dpi: 72, rasterise: toPixels }));
  const only = new RegExp(process.env.BOBBIN_ONLY ?? '');
  const cases = [];
  for (const path of corpusFiles('svg-suite').filter((each) => each.endsWith('.svg') && only.test(each))) {
    const markup = alone(onPanel(readFileSync(path, 'utf8')));
    const drawing = await readDrawing(parseSvg(markup.replace('<svg', '<svg width="400" height="400"')));
    const children = setLettering(drawing.children, fonts);
    file.addPage({ page: PAGE, mmPerUnit: 25.4 / 72, children });
    cases.push({ name: basename(path, '.svg'), markup, children });
  }
  const path = saved(Buffer.concat(await file.save('suite')), 'suite.pdf');
  await output('qpdf', '--check', path);
  // At twice the size, since Poppler widens a hairline to a whole pixel.
  await output('pdftocairo', '-png', '-r', '144', path, path);
  const unlike = [];
  let judged = 0;
  for (const [index, { name, markup, children }] of cases.entries()) {
    const number = String(index + 1).padStart(String(cases.length).length, '0');
    const [expected, printed] = [
      await draw(markup, true),
      await readPlainPng(new Uint8Array(readFileSync(`${path}-${number}.png`)), 2),
    ];
    const stray = strayPixels(expected, printed);
    if (stray > MOST_STRAY_PIXELS) {
      if (strayPixels(expected, await toPixels(children, PAGE, PAGE, { background: 'white' })) > MOST_STRAY_PIXELS)
        continue;
      unlike.push(`${name}: ${stray}`);
      await keepPictures(name, [expected, printed]);
    }
    judged++;
  }
  t.diagnostic(`${judged - unlike.length} of ${judged} match. ${unlike.join(' ')}`);
  assert.ok(judged > 0.9 * cases.length && unlike.length <= 0.03 * judged, unlike.join('\n'));
});
