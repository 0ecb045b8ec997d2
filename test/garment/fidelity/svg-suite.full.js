import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import { chromium, compare, googleFont, onPanel, squareCatalog } from './support.js';

const FONTS = ['400Regular', '700Bold'].map((face) => googleFont('Noto Sans', face));

test(
  '97% of the resvg suite’s sample prints and previews as Chromium draws it, and the rest has a finding',
  needsCorpus,
  async (t) => {
    const [draw, catalog] = [await chromium(t, FONTS), squareCatalog(FONTS)];
    const only = new RegExp(process.env.BOBBIN_ONLY ?? '');
    const paths = corpusFiles('svg-suite').filter((path) => path.endsWith('.svg') && only.test(path));
    const unlike = [];
    for (const path of paths) {
      const name = basename(path, '.svg');
      const { matches, stray, findings } = await compare(
        name,
        draw,
        catalog,
        onPanel(readFileSync(path, 'utf8')),
      ).catch((error) => assert.fail(`${name}: ${error.stack}`));
      if (!matches) unlike.push({ text: `${name}: ${JSON.stringify(stray)}`, isNamed: findings.length > 0 });
    }
    t.diagnostic(
      `${paths.length - unlike.length} of ${paths.length} match. ${unlike.map(({ text }) => text).join(' ')}`,
    );
    assert.equal(
      unlike
        .filter(({ isNamed }) => !isNamed)
        .map(({ text }) => text)
        .join('\n'),
      '',
    );
    assert.ok(unlike.length <= 0.03 * paths.length, unlike.map(({ text }) => text).join('\n'));
  },
);
