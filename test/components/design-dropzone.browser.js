import { expect, fixture, html, oneEvent } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import '/dist/design-dropzone.js';
import { failure, find, findAll, until } from './support.js';

const CATALOG = '/demo/kit/catalog.json';
const sample = await (await fetch('/demo/kit/tee-design.svg')).text();
const fileOf = (text, name = 'club.svg') => new File([text], name, { type: 'image/svg+xml' });
const button = (element, name) =>
  findAll(element, 'button').find((each) => (each.getAttribute('aria-label') ?? each.textContent.trim()) === name);
const dropzone = () => fixture(html`<design-dropzone catalog=${CATALOG}></design-dropzone>`);

async function loaded() {
  const element = await dropzone();
  const design = await element.load(fileOf(sample));
  await element.updateComplete;
  await find(element, 'img').decode();
  return { element, design };
}

describe('<design-dropzone>', () => {
  it('shows a dropped design on the garment, and is accessible all the way', async () => {
    const element = await dropzone();
    await expect(element).to.be.accessible();
    const progress = [];
    element.addEventListener('bobbin-progress', ({ detail }) => progress.push(detail.done / detail.total));
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(fileOf(sample));
    const loading = oneEvent(element, 'bobbin-load');
    element.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    expect(element.state).to.equal('busy');
    await expect(element).to.be.accessible();

    const { detail } = await loading;
    expect(detail).to.include({ product: 'tee', size: 'M' }).and.equal(element.design);
    expect(detail.findings).to.eql([]);
    expect(detail.previews.map(({ name }) => name)).to.eql(['front', 'back']);
    expect(progress.at(-1)).to.equal(1);
    await element.updateComplete;
    const picture = find(element, 'img');
    await picture.decode();
    expect(picture).to.include({ src: detail.previews[0].url, naturalWidth: 1200 });
    expect(element.shadowRoot.querySelector('svg')).to.equal(null);
    await expect(element).to.be.accessible();
  });

  it('changes view by keyboard, and downloads the view that is shown', async () => {
    const { element, design } = await loaded();
    find(element, '[role=tab]').focus();
    await sendKeys({ press: 'ArrowRight' });
    expect(element.shadowRoot.activeElement.getAttribute('aria-selected')).to.equal('true');
    expect(find(element, 'img').src).to.equal(design.previews[1].url);

    element.addEventListener('bobbin-download', (event) => event.preventDefault());
    const downloading = oneEvent(element, 'bobbin-download');
    button(element, 'Download picture').click();
    const { filename, blob } = (await downloading).detail;
    expect([filename, blob.size]).to.eql(['tee-M-back.png', design.previews[1].blob.size]);
    expect((await element.download('front')).filename).to.equal('tee-M-front.png');
  });

  it('zooms about the middle without moving the page, and pans by dragging', async () => {
    const { element } = await loaded();
    const [stage, height] = [find(element, '.stage'), element.offsetHeight];
    button(element, 'Zoom in').click();
    await element.updateComplete;
    expect(stage.scrollWidth / stage.clientWidth).to.be.closeTo(1.75, 0.02);
    expect(stage.scrollLeft).to.be.closeTo((stage.scrollWidth - stage.clientWidth) / 2, 12);
    expect(element.offsetHeight).to.equal(height);

    const [{ left, top }, before] = [stage.getBoundingClientRect(), stage.scrollLeft];
    const at = (right) => [Math.round(left + right), Math.round(top + 50)];
    await sendMouse({ type: 'move', position: at(150) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: at(110) });
    await sendMouse({ type: 'up' });
    expect(stage.scrollLeft - before).to.be.closeTo(40, 2);
    await expect(element).to.be.accessible();
  });

  it('never guesses the product, but lets the designer choose it', async () => {
    const element = await dropzone();
    const bare =
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 70"><rect width="90" height="70" fill="teal"/></svg>';
    // Where a product has placements, such a file is taken for a logo.
    const text = (await (await fetch(CATALOG)).text()).replace(/"([\w-]+\.(svg|png|ttf))"/g, '"/demo/kit/$1"');
    element.catalog = JSON.parse(text, (key, value) => (key === 'placements' ? undefined : value));
    expect((await failure(element.load(fileOf(bare)))).code).to.equal('unknown-product');
    await element.updateComplete;
    await expect(element).to.be.accessible();

    for (const [index, value] of ['vest', 'L'].entries()) {
      Object.assign(findAll(element, 'select')[index], { value }).dispatchEvent(new Event('change'));
      await element.updateComplete;
    }
    button(element, 'Use this product').click();
    expect((await oneEvent(element, 'bobbin-load')).detail).to.include({ product: 'vest', size: 'L' });
    await element.updateComplete;
    expect(find(element, 'select')).to.equal(null);
    expect(find(element, '[part=findings] li')).to.not.equal(null);
    await expect(element).to.be.accessible();
  });

  it('gives its form the file, uploads it, and holds both back for a design with an error', async () => {
    const form = await fixture(
      html`<form>
        <design-dropzone name="art" required catalog=${CATALOG} action="/mock/upload"></design-dropzone>
      </form>`,
    );
    const element = form.firstElementChild;
    expect(form.checkValidity()).to.equal(false);
    const loading = element.load(fileOf(sample));
    expect(element.validity.customError).to.equal(true);
    const { detail } = await oneEvent(element, 'bobbin-upload');
    await loading;
    expect(JSON.parse(detail.body)[0]).to.include({ name: 'art', filename: 'club.svg' });
    expect(element.checkValidity()).to.equal(true);
    expect(await new FormData(form).get('art').text()).to.equal(sample);

    const linked = '<image href="logo.png" x="200" y="300" width="90" height="90"/>';
    await element.load(fileOf(sample.replace('<clipPath id="back-area">', `${linked}$&`)));
    await element.updateComplete;
    expect([element.state, form.checkValidity()]).to.eql(['done', false]);
    expect(find(element, '[part=findings]').textContent).to.include('logo.png');
    expect(find(element, '[role=status]').textContent).to.equal('1 thing to check before printing');
    await expect(element).to.be.accessible();

    form.reset();
    expect([element.state, element.design, new FormData(form).get('art')]).to.eql(['idle', undefined, null]);
  });

  it('names what is wrong with a file, a photo or its own set-up', async () => {
    const element = await dropzone();
    expect((await failure(element.load(fileOf(sample.slice(0, 9000))))).code).to.equal('corrupt');
    await element.updateComplete;
    await expect(element).to.be.accessible();

    const mesh = [0, 9].map((y) => [0, 9].map((x) => [x, y]));
    for (const [photo, code] of [
      ['/mock/status/404', 'network'],
      ['/mock/login/photo.png', 'invalid-config'],
    ]) {
      const views = [{ name: 'front', photo, panels: { front: { mesh } } }];
      element.catalog = { products: [{ id: 'tee', sizes: { M: '/demo/kit/tee-m.svg' }, views }] };
      expect((await failure(element.load(fileOf(sample)))).code).to.equal(code);
    }
    element.catalog = undefined;
    expect((await failure(element.load(fileOf(sample)))).message).to.include('“catalog”');
  });

  it('can be cancelled, and a newer file replaces an older one', async () => {
    const element = await dropzone();
    const cancelled = failure(element.load(fileOf(sample)));
    element.cancel();
    expect((await cancelled).code).to.equal('aborted');
    await element.updateComplete;
    expect([element.state, element.file]).to.eql(['idle', undefined]);

    const shorts = await (await fetch('/demo/kit/shorts-design.svg')).blob();
    const older = failure(element.load(fileOf(sample)));
    const newer = element.load(shorts);
    expect([(await older).code, (await newer).product]).to.eql(['aborted', 'shorts']);
  });

  it('goes on reading when it is moved, and reads again when it is put back later', async () => {
    const element = await dropzone();
    const { parentNode } = element;
    const reading = element.load(fileOf(sample));
    parentNode.append(element);
    const { product } = await reading;

    const interrupted = failure(element.load(fileOf(sample)));
    element.remove();
    expect((await interrupted).code).to.equal('aborted');
    parentNode.append(element);
    await until(() => element.design?.product === product);
  });

  it('applies a new catalogue to the file that it is reading', async () => {
    const element = await dropzone();
    const { catalog } = element;
    element.catalog = `${catalog}?hang`;
    const reading = element.load(fileOf(sample));
    await element.updateComplete;
    element.catalog = catalog;
    expect((await reading).previews).not.to.be.empty;
  });

  it('revokes its URLs when removed, and shows its picture again when put back', async () => {
    const { element, design } = await loaded();
    const parent = element.parentNode;
    element.remove();
    await failure(fetch(design.previews[1].url));
    parent.append(element);
    await until(() => find(element, 'img').src !== design.previews[0].url);
    await find(element, 'img').decode();
    expect(element.state).to.equal('done');
  });
});
