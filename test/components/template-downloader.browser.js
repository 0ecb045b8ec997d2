import { expect, fixture, html, oneEvent } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '/dist/template-downloader.js';
import { failure, find, findAll, keepFromSaving, until } from './support.js';

const CATALOG = '/demo/kit/catalog.json';
const PATTERN = '/demo/kit/tee-m.svg';

const svgOf = async ({ blob }) => new DOMParser().parseFromString(await blob.text(), 'image/svg+xml');
const instructionsOf = async (detail) => (await svgOf(detail)).getElementById('instructions').textContent;
const single = (src) => fixture(html`<template-downloader src=${src} product="tee"></template-downloader>`);

async function listOf(catalog) {
  const element = await fixture(html`<template-downloader .catalog=${catalog}></template-downloader>`);
  await until(() => find(element, '[part=product]'));
  return element;
}

describe('<template-downloader>', () => {
  before(() => document.addEventListener('bobbin-download', keepFromSaving));
  after(() => document.removeEventListener('bobbin-download', keepFromSaving));

  it('lists the products, and makes the picked size by keyboard', async () => {
    const element = await listOf(CATALOG);
    expect(element.state).to.equal('idle');
    expect(findAll(element, '[part=name]').map((name) => name.textContent)).to.include('Club tee');
    expect(find(element, '[part=thumbnail]').src).to.equal(`${location.origin}/demo/kit/tee.png`);
    await expect(element).to.be.accessible();

    find(element, 'select').focus();
    await sendKeys({ press: 'L' });
    await sendKeys({ press: 'Tab' });
    const made = oneEvent(element, 'bobbin-download');
    await sendKeys({ press: 'Enter' });
    const { detail } = await made;
    expect(detail).to.deep.include({ filename: 'tee-L-template.svg', warnings: [] });
    const template = await svgOf({ blob: await (await fetch(detail.url)).blob() });
    const layers = [...template.documentElement.children].slice(-4).map(({ id }) => id);
    expect(layers).to.eql(['artwork', 'guides', 'instructions', 'product-code']);
    expect(template.querySelector('[data-manufacturing]')).to.equal(null);

    await element.updateComplete;
    expect(element.state).to.equal('done');
    expect(element.shadowRoot.activeElement).to.equal(find(element, 'button'));
    expect(find(element, '[role=status]').textContent).to.include('tee-L-template.svg is ready.');
    await expect(element).to.be.accessible();
  });

  it('makes several products at once, each with its own spinner, and cancels them', async () => {
    const products = ['a', 'b', 'c'].map((id) => ({ id, sizes: { M: `${PATTERN}?hang&${id}` } }));
    const element = await listOf({ products });
    const jobs = [element.download('a'), element.download('c')];
    await element.updateComplete;
    const spinning = findAll(element, '[part=product]').map((card) => !!card.querySelector('[part=spinner]'));
    expect([element.state, spinning]).to.eql(['busy', [true, false, true]]);
    await expect(element).to.be.accessible();
    element.cancel();
    for (const job of jobs) expect((await failure(job)).code).to.equal('aborted');
    await element.updateComplete;
    expect([element.state, find(element, '[part=spinner]')]).to.eql(['idle', null]);
  });

  it('gives each of more jobs than there are workers its own file or error', async () => {
    const ids = Array.from({ length: navigator.hardwareConcurrency + 3 }, (_, index) => `p${index}`);
    const products = [...ids, 'lost'].map((id) => ({ id, sizes: { M: id === 'lost' ? '/lost.svg' : PATTERN } }));
    const element = await listOf({ products });
    const [made, lost] = await Promise.all([
      Promise.all(ids.map((id) => element.download(id))),
      failure(element.download('lost')),
    ]);
    for (const [index, detail] of made.entries())
      expect(await instructionsOf(detail)).to.include(`${ids[index]}, size`);
    expect(lost).to.include({ code: 'network' });
    expect(lost.message).to.match(/lost\.svg.*404/);
  });

  it('is one button with src, and takes remove, instructions and filename', async () => {
    const element = await fixture(
      html`<template-downloader
        src=${PATTERN}
        product="tee"
        remove=".note"
        instructions="Use <b>navy</b>."
        filename="ours"
      >
        Get it
      </template-downloader>`,
    );
    expect(findAll(element, 'button, select')).to.have.length(1);
    await expect(element).to.be.accessible();
    const detail = await element.download();
    const template = await svgOf(detail);
    expect(detail.filename).to.equal('ours.svg');
    expect([!!template.querySelector('.note'), !!template.querySelector('.notch')]).to.eql([false, true]);
    expect(await instructionsOf(detail)).to.include('Use <b>navy</b>.');
  });

  it('puts its own strings into the template', async () => {
    const element = await single(PATTERN);
    element.strings = { 'template.keepCodes': 'Hands off the codes.', 'template-downloader.download': 'Fetch' };
    expect(await instructionsOf(await element.download())).to.include('Hands off the codes.');
    expect(find(element, 'button').textContent.trim()).to.equal('Fetch');
  });

  const cutOff = () => URL.createObjectURL(new Blob(['<svg xmlns="http://www.w3.org/2000/svg"><path d="M0']));
  for (const [code, message, src] of [
    ['network', /missing\.svg.*404/, () => '/missing.svg'],
    ['corrupt', /cut off/, cutOff],
    ['unsupported-format', /login/, () => '/mock/login/tee.svg'],
  ]) {
    it(`shows and sends ${code}, and works again afterwards`, async () => {
      const element = await single(src());
      find(element, 'button').click();
      const { detail } = await oneEvent(element, 'bobbin-error');
      await element.updateComplete;
      expect([detail.code, element.state]).to.eql([code, 'error']);
      expect(find(element, '[part=error]').textContent).to.match(message).and.include(detail.message);
      await expect(element).to.be.accessible();
      element.src = PATTERN;
      expect((await element.download()).filename).to.equal('tee-template.svg');
    });
  }

  it('names a bad selector, and warns of one that matches nothing', async () => {
    const element = await single(PATTERN);
    element.setAttribute('remove', '.a[');
    expect((await failure(element.download())).message).to.include('“.a[”');
    element.setAttribute('remove', '.nothing');
    expect((await element.download()).warnings.map(({ code }) => code)).to.eql(['nothing-removed']);
    await element.updateComplete;
    expect(find(element, '[part=warnings]').textContent).to.include('“.nothing”');
    await expect(element).to.be.accessible();
  });

  it('names what is wrong with a catalogue, and takes a corrected one', async () => {
    const element = await fixture(
      html`<template-downloader catalog='{"products":[{"id":"a"}]}'></template-downloader>`,
    );
    await until(() => element.getAttribute('state') === 'error');
    expect(find(element, '[part=error]').textContent).to.include('sizes');
    await expect(element).to.be.accessible();
    Object.assign(element, { catalog: CATALOG, product: 'shorts', size: 'S' });
    expect((await element.download()).filename).to.equal('shorts-S-template.svg');
  });

  it('is accessible while the catalogue loads, and when disabled', async () => {
    const loading = await fixture(html`<template-downloader catalog="${CATALOG}?hang"></template-downloader>`);
    expect(loading.state).to.equal('busy');
    await expect(loading).to.be.accessible();
    const element = await listOf(CATALOG);
    element.disabled = true;
    await element.updateComplete;
    expect(findAll(element, 'button, select').filter(({ disabled }) => !disabled)).to.eql([]);
    await expect(element).to.be.accessible();
  });

  for (const width of [360, 900]) {
    it(`keeps its height from loading to one row of products, ${width} pixels wide`, async () => {
      const products = [{ id: 'tee', thumbnail: '/demo/kit/tee.png', sizes: { M: PATTERN, L: PATTERN } }];
      const element = await fixture(html`<template-downloader catalog="${CATALOG}?hang"></template-downloader>`);
      Object.assign(element.style, { width: `${width}px`, fontSize: '16px' });
      const whileLoading = element.offsetHeight;
      element.catalog = { products };
      await until(() => find(element, '[part=product]'));
      expect([whileLoading, element.offsetHeight]).to.eql([23.5 * 16, 23.5 * 16]);
    });
  }

  it('aborts its job and revokes its URLs when it is removed', async () => {
    const element = await single(PATTERN);
    const { url } = await element.download();
    element.src = `${PATTERN}?hang`;
    const job = element.download();
    element.remove();
    expect((await failure(job)).code).to.equal('aborted');
    expect(await failure(fetch(url))).to.be.instanceOf(TypeError);
  });
});

describe('<template-downloader>’s format', () => {
  it('is the visitor’s to pick', async () => {
    const tag = await fixture(
      html`<template-downloader
        catalog="/demo/kit/catalog.json"
        product="vest"
        @bobbin-download=${keepFromSaving}
      ></template-downloader>`,
    );
    Object.assign(tag.shadowRoot.querySelector('[part="format"]'), { value: 'pdf' }).dispatchEvent(new Event('change'));
    const { blob, filename } = await tag.download();
    expect([filename, await blob.slice(0, 5).text()]).to.deep.equal(['vest-S-template.pdf', '%PDF-']);
  });
});
