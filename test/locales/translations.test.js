import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { englishPhrases } from '../../scripts/phrases.mjs';
import { phraseText } from '../../src/common/phrase.ts';
import { loadWording } from '../../src/locales/wordings.ts';

const phrases = await englishPhrases();
const english = Object.fromEntries(phrases);

const gapsIn = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();
const formsOf = (pattern) => (typeof pattern === 'string' ? { other: pattern } : pattern);

it('no key is declared twice', () => assert.equal(phrases.length, Object.keys(english).length));

for (const lang of ['de', 'fr', 'es', 'ja', 'ar']) {
  const { patterns } = await loadWording(lang);

  describe(lang, () => {
    it('has every string, and no other', () => {
      const beyond = (one, other) => Object.keys(one).filter((key) => !(key in other));
      assert.deepEqual(
        { missing: beyond(english, patterns), unused: beyond(patterns, english) },
        { missing: [], unused: [] },
      );
    });

    it("keeps each string's gaps", () => {
      for (const [key, pattern] of Object.entries(patterns)) {
        const wanted = gapsIn(formsOf(english[key]).other);
        for (const [category, text] of Object.entries(formsOf(pattern))) {
          // A form for one number, such as Arabic's dual, may say that number in words.
          const needed = (gap) => category === 'other' || gap !== '{count}';
          assert.deepEqual(gapsIn(text).filter(needed), wanted.filter(needed), key);
        }
      }
    });

    it('uses only plural categories that the language has', () => {
      const { pluralCategories } = new Intl.PluralRules(lang).resolvedOptions();
      const strangers = Object.entries(patterns).filter(([, pattern]) =>
        Object.keys(formsOf(pattern)).some((category) => !pluralCategories.includes(category)),
      );
      assert.deepEqual(strangers, []);
    });
  });
}

describe('Arabic', async () => {
  const arabic = await loadWording('ar');
  const text = (key, values) => phraseText({ key, english: english[key], values }, arabic);

  it('has a form for each of its six kinds of number', () => {
    const nouns = [0, 1, 2, 3, 11, 100].map((count) => text('workbook-view.rows', { count }).replace(/\P{L}/gu, ''));
    assert.equal(new Set(nouns).size, 6);
  });

  it('puts no invisible marks in a file name or a template', () => {
    const drawn = ['title', 'draw', 'fillBleed', 'embed', 'placeholders', 'keepCodes'].map(
      (name) => `template.${name}`,
    );
    for (const key of ['importer.badRowsName', ...drawn]) assert.doesNotMatch(arabic.patterns[key], /\p{Cf}/u, key);
  });
});
