import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { loadSvg } from '../../../src/graphics/svg/document/load.ts';
import { serialize } from '../../../src/graphics/svg/document/serialize.ts';
import { openSvg, viewBoxText } from '../../../src/graphics/svg/scene/page.ts';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import { chromium, compare, onPanel, squareCatalog } from './support.js';

test('each real file prints and previews as Chromium draws it, or has a finding', needsCorpus, async (t) => {
  const [draw, catalog] = [await chromium(t, []), squareCatalog([])];
  const unlike = [];
  for (const path of corpusFiles('svg')) {
    const { root, page } = openSvg(await loadSvg(new Blob([readFileSync(path)])));
    root.setAttribute('viewBox', viewBoxText(page));
    const { matches, stray, findings } = await compare(basename(path), draw, catalog, onPanel(serialize(root)));
    if (!matches && findings.length === 0) unlike.push(`${basename(path)}: ${JSON.stringify(stray)}`);
  }
  assert.equal(unlike.join('\n'), '');
});
