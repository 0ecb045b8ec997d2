import { meshPoint } from '../bobbin/index.js';
import { listen, shares, showMeshes, showPicture, trace } from './board.js';
import { panelsOf, testPrint } from './pattern.js';

const CATALOG = new URL('../kit/catalog.json', import.meta.url);
const form = document.getElementById('controls');
const controls = form.elements;

/** The view as the catalogue will hold it, and the URLs of its files and of the pattern, with the panels' selectors. */
let view;
let sources;
let photoSize;
let panels;
let history = [];

const tell = (text) => (document.getElementById('message').textContent = text);
const currentMesh = () => view.panels[controls.panel.value]?.mesh;
const remember = () => history.push(structuredClone(view.panels));

function viewJson() {
  const json = JSON.stringify(view, (_, value) => (typeof value === 'number' ? Math.round(value * 10) / 10 : value), 2);
  return json.replace(/\[\s+(\[[-\d\s.,]+\],?\s+)+\]/g, (row) => row.replace(/\s+/g, ''));
}

function show() {
  const mesh = currentMesh();
  const placed = panels
    .filter(({ name }) => view.panels[name])
    .map((panel) => ({ ...panel, ...view.panels[panel.name] }));
  const current = placed.find(({ name }) => name === controls.panel.value);
  showPicture(sources.photo, photoSize);
  showMeshes(
    current,
    placed.filter((panel) => panel !== current),
  );
  controls.shown.checked = !!mesh;
  controls.columns.disabled = controls.rows.disabled = !mesh;
  controls.columns.value = mesh?.[0].length ?? '';
  controls.rows.value = mesh?.length ?? '';
  controls.undo.disabled = history.length === 0;
  controls.proof.ariaPressed = 'false';
  controls.json.value = viewJson();
}

/** A quad of the panel's own shape, in the middle of the photo. */
function startMesh({ name, box }) {
  const scale = 0.7 * Math.min(photoSize.width / box.width, photoSize.height / box.height);
  const place = (u, v) => [photoSize.width / 2 + u * box.width * scale, photoSize.height / 2 + v * box.height * scale];
  view.panels[name] = { mesh: [-0.5, 0.5].map((v) => [-0.5, 0.5].map((u) => place(u, v))) };
}

/** Nothing changes unless both the photo and the pattern can be read. */
async function open(newView, newSources) {
  const photo = Object.assign(new Image(), { src: newSources.photo });
  const [found] = await Promise.all([panelsOf(newSources), photo.decode()]);
  [view, sources, history] = [newView, newSources, []];
  photoSize = { width: photo.naturalWidth, height: photo.naturalHeight };
  panels = found.map((panel) => ({ ...panel, shape: trace(panel) }));
  if (Object.keys(view.panels).length === 0) startMesh(panels[0]);
  controls.panel.replaceChildren(...panels.map(({ name }) => new Option(name)));
  controls.panel.value = Object.keys(view.panels).at(-1);
}

function resample() {
  if (!form.reportValidity()) throw new Error('A mesh has 2 to 25 points each way.');
  remember();
  const mesh = currentMesh();
  const [columns, rows] = [controls.columns, controls.rows].map((input) => shares(input.valueAsNumber));
  view.panels[controls.panel.value].mesh = rows.map((v) => columns.map((u) => meshPoint(mesh, u, v)));
}

function takeJson() {
  const edited = JSON.parse(controls.json.value);
  const isPoint = (point) => point?.length === 2 && point.every(Number.isFinite);
  const isRow = (row, _, mesh) => row?.length >= 2 && row.length === mesh[0].length && row.every(isPoint);
  if (!Object.values(edited?.panels ?? [{}]).every((panel) => panel?.mesh?.length >= 2 && panel.mesh.every(isRow))) {
    throw new Error('Each of “panels” needs a “mesh”: two or more equal rows of [x, y] points.');
  }
  remember();
  view = edited;
}

const { products } = await (await fetch(CATALOG)).json();
const samples = products.flatMap((product) => product.views.map((each) => ({ product, view: each })));
controls.sample.append(...samples.map(({ product, view: { name } }) => new Option(`${product.name}, ${name}`)));
const urlOf = (file) => URL.createObjectURL(file);

function openPattern() {
  const [file] = controls.pattern.files;
  const selectors = controls.selectors.value.trim() ? JSON.parse(controls.selectors.value) : undefined;
  return open({ ...view, panels: {} }, { ...sources, pattern: file ? urlOf(file) : sources.pattern, selectors });
}

/** What each control does when it changes. */
const changes = {
  async sample() {
    const { product, view: sample } = samples[controls.sample.selectedIndex];
    const [pattern, photo, mask] = [product.sizes.M, sample.photo, sample.mask].map(
      (name) => new URL(name, CATALOG).href,
    );
    await open(structuredClone(sample), { pattern, photo, mask });
    for (const input of [controls.photo, controls.pattern, controls.selectors, controls.mask]) input.value = '';
  },
  photo: (file) =>
    open({ name: view.name, photo: file.name, panels: {} }, { ...sources, photo: urlOf(file), mask: undefined }),
  pattern: openPattern,
  selectors: openPattern,
  mask(file) {
    sources.mask = urlOf(file);
    view = { name: view.name, photo: view.photo, mask: file.name, panels: view.panels };
  },
  shown() {
    remember();
    if (controls.shown.checked) startMesh(panels[controls.panel.selectedIndex]);
    else delete view.panels[controls.panel.value];
  },
  columns: resample,
  rows: resample,
  json: takeJson,
};

const clicks = {
  undo() {
    view.panels = history.pop();
    show();
  },
  async proof() {
    if (controls.proof.ariaPressed === 'true') return show();
    const print = await testPrint(sources, panels, { ...view, photo: sources.photo, mask: sources.mask });
    if (sources.proof) URL.revokeObjectURL(sources.proof);
    showPicture((sources.proof = urlOf(print)), photoSize);
    showMeshes(undefined, []);
    controls.proof.ariaPressed = 'true';
  },
  async copy() {
    // Selected too, for where the clipboard is not open to a page.
    controls.json.select();
    await navigator.clipboard.writeText(controls.json.value);
    return 'Copied.';
  },
};

async function attempt(action) {
  tell('Working…');
  try {
    tell((await action()) ?? '');
  } catch (error) {
    tell(error.message);
  }
}

function onChange({ name, files }) {
  if (files?.length === 0) return;
  void attempt(async () => {
    await changes[name]?.(files?.[0]);
    show();
  });
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('change', ({ target }) => onChange(target));
form.addEventListener('click', ({ target }) => clicks[target.name] && attempt(clicks[target.name]));
listen({
  start: remember,
  move(right, down, index) {
    const points = currentMesh().flat();
    for (const point of index === undefined ? points : [points[index]])
      point.splice(0, 2, point[0] + right, point[1] + down);
    show();
  },
});
onChange(controls.sample);
