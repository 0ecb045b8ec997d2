// Runs in a host page: each tag's main job, on the demo's kit.

export const TAGS = {
  'template-downloader': { catalog: '/kit/catalog.json', product: 'tee', size: 'M' },
  'design-dropzone': { id: 'design', catalog: '/kit/catalog.json' },
  'sheet-dropzone': { id: 'roster', schema: '/kit/roster.schema.json' },
  'roster-merge': { design: 'design', roster: 'roster' },
  'sheet-viewer': { id: 'prices' },
  'sheet-exporter': { for: 'prices', filename: 'prices.ods' },
};

const ROSTER = 'Name,Number,Size\nSample One,7,M\nSample Two,10,L\n';

export const fetchFile = async (path) => new File([await (await fetch(path)).arrayBuffer()], path.split('/').pop());

export function next(element, type) {
  return new Promise((resolve, reject) => {
    const both = new AbortController();
    const once = (name, settle) =>
      element.addEventListener(name, ({ detail }) => (both.abort(), settle(detail)), { signal: both.signal });
    once(type, resolve);
    once('bobbin-error', reject);
  });
}

export function add(parent, tag, attributes = TAGS[tag], prefix = '') {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    element.setAttribute(name === 'id' ? name : prefix + name, value);
  element.addEventListener('bobbin-download', (event) => event.preventDefault());
  return parent.appendChild(element);
}

const startsWith = async (blob, length) => (await blob.slice(0, length).text()).replace(/[^ -~]/g, '');

/** A preview is an `img`, or a canvas where the page forbids that. */
async function shownWidth(element) {
  for (;;) {
    const picture = element.shadowRoot.querySelector('img, canvas[width]');
    const width = picture?.naturalWidth ?? picture?.width;
    if (width) return width;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

const JOBS = {
  'template-downloader': async (element) =>
    (await (await element.download()).blob.text()).includes('id="product-code"'),
  async 'design-dropzone'(element) {
    const { product, previews } = await element.load(await fetchFile('/kit/tee-design.svg'));
    return [product, await startsWith(previews[0].blob, 4), await shownWidth(element)];
  },
  async 'sheet-dropzone'(element) {
    const changed = next(element, 'bobbin-change');
    element.load(new File([ROSTER], 'roster.csv'));
    return (await changed).records.map(({ Size }) => Size);
  },
  'roster-merge': async (element) => startsWith((await element.download()).blob, 2),
  async 'sheet-viewer'(element, prefix) {
    const loaded = next(element, 'bobbin-load');
    element.setAttribute(`${prefix}src`, '/made/prices.xls');
    return (await loaded).workbook.sheets[0].value(1, 1);
  },
  'sheet-exporter': async (element) => startsWith((await element.download()).blob, 2),
};

/** Adds the tags to `parent`, runs each one's job in turn, and gives its outcome or its error by tag. */
export async function runAll({ parent = document.body, prefix = '', tags = Object.keys(TAGS), beforeJob } = {}) {
  const elements = tags.map((tag) => add(parent, tag, TAGS[tag], prefix));
  const outcomes = {};
  for (const element of elements) {
    const tag = element.localName;
    await customElements.whenDefined(tag);
    await beforeJob?.(element);
    outcomes[tag] = await JOBS[tag](element, prefix).catch(({ code, message }) => ({ code, message }));
  }
  return outcomes;
}
