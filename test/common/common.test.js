import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { serve } from '../../scripts/serve.mjs';
import { resolveAddress } from '../../src/common/addresses.ts';
import { safeFileStem } from '../../src/common/file-name.ts';
import { openSource } from '../../src/common/open-source.ts';
import { phrasebook, phraseText } from '../../src/common/phrase.ts';
import { scratchFolder } from '../support/programs.js';

describe('phrases', () => {
  const say = phrasebook('test', { rows: { one: '{count} row', other: '{count} rows' }, in: '{what} in {name}' });

  it('choose the plural, group digits, nest, and leave braces in a value alone', () => {
    assert.equal(phraseText(say('rows', { count: 1 })), '1 row');
    assert.equal(
      phraseText(say('in', { what: say('rows', { count: 1200 }), name: '{what}$&' })),
      '1,200 rows in {what}$&',
    );
  });

  it('write an English number as Intl does', () => {
    const intl = new Intl.NumberFormat('en', { maximumFractionDigits: 20 });
    for (const what of [0, 999, 1000, -100, -123_456, 1_000_000, 1234.5678, 2 ** 53 - 1, 1e21])
      assert.equal(phraseText(say('in', { what, name: 'A' })), `${intl.format(what)} in A`);
  });

  it('use a translation where there is one, and English where there is none', () => {
    const german = { lang: 'de', patterns: { 'test.rows': { other: '{count} Zeilen' } } };
    assert.equal(phraseText(say('in', { what: say('rows', { count: 1200 }), name: 'A' }), german), '1.200 Zeilen in A');
  });
});

describe('safeFileStem', () => {
  it('keeps letters of any script and removes what a file system would act on', () => {
    const stems = ['Zoë 東京', '../../etc/passwd', 'CON', 'a\u202egpj.exe', ' . '].map((text) => safeFileStem(text));
    assert.deepEqual(stems, ['Zoë 東京', 'etc-passwd', '_CON', 'a-gpj.exe', 'file']);
  });

  it('gives a short, harmless name for any text', () => {
    const harmless = (text) => {
      const stem = safeFileStem(text);
      return stem !== '' && Buffer.byteLength(stem) <= 201 && !/[/\\:\p{Cc}]|\.\.|^\./u.test(stem);
    };
    fc.assert(fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), harmless), { seed: 1 });
  });
});

it('a document from the web may not name a local file', () => {
  assert.throws(() => resolveAddress('file:///tee.svg', 'http://127.0.0.1/catalog.json'), { code: 'invalid-config' });
  assert.equal(resolveAddress('tee.svg', 'file:///kit/catalog.json'), 'file:///kit/tee.svg');
});

describe('openSource', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'ten.txt'), '0123456789');
  const intercept = (request, response) =>
    request.url === '/cut.txt' &&
    response.writeHead(200, { 'content-length': 10 }).write('01', () => response.destroy());
  const server = await serve({ '/': folder }, { intercept });
  after(() => server.close());
  const places = [`${server.url}/`, pathToFileURL(`${folder}/`).href];

  it('reads a URL or a path, up to the limit', async () => {
    for (const place of places) {
      assert.equal(await (await openSource(`${place}ten.txt`, { maxBytes: 10 })).text(), '0123456789');
      await assert.rejects(openSource(`${place}ten.txt`, { maxBytes: 9 }), { code: 'too-large', message: /ten\.txt/ });
    }
  });

  it('names a file that is missing or that broke off', async () => {
    await assert.rejects(openSource(`${places[0]}gone.txt`), { code: 'network', message: /gone\.txt.*404/ });
    await assert.rejects(openSource(`${places[1]}gone.txt`), { code: 'network', message: /gone\.txt/ });
    await assert.rejects(openSource(`${places[0]}cut.txt`), { code: 'network', message: /broke off/ });
  });
});
