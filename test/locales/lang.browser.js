import { expect, fixture, html } from '@open-wc/testing';
import { createTemplate, readDesign, registerStrings } from '/dist/index.js';
import '/dist/design-dropzone.js';
import '/dist/roster-merge.js';
import '/dist/sheet-dropzone.js';
import '/dist/sheet-exporter.js';
import '/dist/sheet-viewer.js';
import '/dist/template-downloader.js';
import { textFile } from '../components/sheet-support.js';
import { collect, eventually, failure, find, shownError, textOf, until } from '../components/support.js';

const CATALOG = '/demo/kit/catalog.json';
const PATTERN = '/demo/kit/tee-m.svg';
const MEMBERS = URL.createObjectURL(textFile('Name,Age\nBea,31\nAl,9\n'));

/** Each tag, with what it says in English, German and Japanese. */
const TAGS = {
  'template-downloader': [
    html`<template-downloader src=${PATTERN} product="tee"></template-downloader>`,
    ['Download template', 'Vorlage herunterladen', 'テンプレートをダウンロード'],
  ],
  'design-dropzone': [
    html`<design-dropzone catalog=${CATALOG}></design-dropzone>`,
    ['Drop your design here', 'Design hier ablegen', 'ここにデザインをドロップ'],
  ],
  'sheet-dropzone': [html`<sheet-dropzone></sheet-dropzone>`, ['Choose a file', 'Datei auswählen', 'ファイルを選択']],
  'sheet-viewer': [html`<sheet-viewer src=${MEMBERS}></sheet-viewer>`, ['Search', 'Suchen', '検索']],
  'sheet-exporter': [
    html`<sheet-exporter .data=${[[1]]}></sheet-exporter>`,
    ['Download spreadsheet', 'Tabelle herunterladen', 'スプレッドシートをダウンロード'],
  ],
  'roster-merge': [
    html`<roster-merge></roster-merge>`,
    ['Add a roster.', 'Fügen Sie eine Spielerliste hinzu.', '選手名簿を追加してください。'],
  ],
};

/** The markup is searched, since some words stand in attributes. */
const says = (element, text) => until(() => element.shadowRoot.innerHTML.includes(text));

async function inLanguage(lang, content) {
  return (await fixture(html`<div lang=${lang}>${content}</div>`)).firstElementChild;
}

/** The characters of an element's text from left to right, as they are drawn on one line. */
function asDrawn(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const drawn = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    for (const { 0: character, index } of node.data.matchAll(/[^\s\p{Cf}]/gu)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      drawn.push({ character, x: range.getBoundingClientRect().x });
    }
  }
  return drawn.sort((one, other) => one.x - other.x).reduce((text, { character }) => text + character, '');
}

describe('languages', () => {
  for (const [tag, [content, [english, german, japanese]]] of Object.entries(TAGS)) {
    it(`<${tag}> follows the nearest lang, also when it changes`, async () => {
      const element = await inLanguage('de', content);
      await says(element, german);
      element.parentElement.lang = 'ja';
      await says(element, japanese);
      element.lang = 'en';
      await says(element, english);
      expect(getComputedStyle(element).direction).to.equal('ltr');
      element.lang = 'ar';
      await until(() => /\p{Script=Arabic}/u.test(element.shadowRoot.innerHTML));
      expect(getComputedStyle(element).direction).to.equal('rtl');
    });
  }

  it("gives a worker's error in the language, on the page and in the event", async () => {
    const element = await inLanguage('es', html`<sheet-dropzone></sheet-dropzone>`);
    const errors = collect(element, 'bobbin-error');
    await failure(element.load(textFile('')));
    const message = 'El archivo está vacío. Compruebe que se haya guardado y vuelva a elegirlo.';
    expect(errors).to.eql([{ code: 'empty', message }]);
    await eventually(() => shownError(element), message);
    element.lang = 'de';
    await until(() => shownError(element).startsWith('Die Datei ist leer.'));
  });

  it('draws a left-to-right value in its own order within Arabic', async () => {
    const element = await inLanguage('ar', html`<sheet-dropzone accept=".csv" style="width: 2000px"></sheet-dropzone>`);
    await failure(element.load(textFile('a', '2025-01-31 (2).txt')));
    await until(() => shownError(element));
    expect(asDrawn(find(element, '[part=error]')))
      .to.include('2025-01-31(2).txt')
      .and.include('.csv');
  });

  it('makes a template in the language, which reads back with no instruction taken for artwork', async () => {
    const findingsIn = async (lang, word) => {
      const template = await createTemplate({ catalog: CATALOG, product: 'tee', size: 'M', lang });
      expect(await template.text()).to.include(word);
      const design = await readDesign(template, { catalog: CATALOG });
      return design.findings.map(({ code }) => code);
    };
    const english = await findingsIn('en', 'seam');
    expect(await findingsIn('ja', '縫い線')).to.eql(english);
    expect(await findingsIn('ar', 'الخياطة')).to.eql(english);
  });

  it("replaces one element's strings with `strings`, and leaves the rest in the language", async () => {
    const strings = JSON.stringify({ 'element.choose': 'Liste wählen' });
    const element = await inLanguage('de', html`<sheet-dropzone strings=${strings}></sheet-dropzone>`);
    await says(element, 'Tabelle hier ablegen');
    expect(textOf(find(element, '[part=button]'))).to.equal('Liste wählen');
    element.strings = undefined;
    await says(element, 'Datei auswählen');
  });

  it('adds a language with registerStrings, for elements already on the page', async () => {
    const element = await inLanguage('nl-BE', html`<sheet-dropzone></sheet-dropzone>`);
    await says(element, 'Choose a file');
    registerStrings('nl', { 'element.choose': 'Kies een bestand' });
    await says(element, 'Kies een bestand');
    expect(element.shadowRoot.textContent).to.include('Drop a spreadsheet here');
  });

  it("replaces a shipped language's strings for one region with registerStrings", async () => {
    registerStrings('es-MX', { 'element.choose': 'Escoger un archivo' });
    const mexican = await inLanguage('es-MX', html`<sheet-dropzone></sheet-dropzone>`);
    await says(mexican, 'Suelte aquí');
    expect(textOf(find(mexican, '[part=button]'))).to.equal('Escoger un archivo');
    await says(await inLanguage('es', html`<sheet-dropzone></sheet-dropzone>`), 'Elegir un archivo');
  });
});
