// This has a file, and so a page, to itself, since no language may have been fetched before it.
import { expect, fixture } from '@open-wc/testing';
import '/dist/sheet-dropzone.js';
import { eventually, until } from '../components/support.js';

const fetchedLanguages = () =>
  performance
    .getEntriesByType('resource')
    .flatMap(({ name }) => /\/(ar|de|es|fr|ja)-[\w-]+\.js$/.exec(name)?.[1] ?? []);

async function saysIn(lang, text) {
  const { firstElementChild: element } = await fixture(`<div lang="${lang}"><sheet-dropzone></sheet-dropzone></div>`);
  await until(() => element.shadowRoot.innerHTML.includes(text));
}

it('only the language that is needed is fetched, and once', async () => {
  // The browser keeps only 250 entries.
  performance.setResourceTimingBufferSize(10_000);
  await saysIn('en-GB', 'Choose a file');
  await saysIn('fi', 'Choose a file');
  expect(fetchedLanguages()).to.eql([]);
  await saysIn('fr-CA', 'Choisir un fichier');
  await saysIn('fr_FR', 'Choisir un fichier');
  await eventually(fetchedLanguages, ['fr']);
});
