import { dropSample } from '../drop-sample.js';
import { SAMPLE_FILES, SAMPLES } from './samples.js';

const ADDRESSES = ['src', 'catalog', 'schema'];

const stage = document.getElementById('builder-preview');
const note = document.getElementById('builder-note');
const sampleButton = document.getElementById('builder-sample');

function isElsewhere(address) {
  try {
    return new URL(address, location.href).origin !== location.origin;
  } catch {
    return false;
  }
}

/** The attributes as far as this page may use them, and a note for each that it may not. */
function forThisPage(tag, wanted) {
  const attributes = { ...wanted };
  const notes = tag === 'roster-merge' ? ['This one works on the design and roster of the tour above.'] : [];
  // The tour's elements find each other by id.
  delete attributes.id;
  if (attributes.action) notes.push('The preview uploads nothing, so it leaves out “action”.');
  delete attributes.action;
  for (const name of ADDRESSES.filter((each) => each in attributes && isElsewhere(attributes[each]))) {
    attributes[name] = SAMPLES[tag]?.[name];
    notes.push(`This page asks no other site for anything, so the preview does not use your “${name}”.`);
  }
  return { attributes, notes };
}

let shownNames = [];

/** The element is kept while its tag is, so that a file in it outlives a change of colour or language. */
export function showPreview({ tag, attributes: wanted, colours }) {
  const { attributes, notes } = forThisPage(tag, wanted);
  const element = stage.firstElementChild?.localName === tag ? stage.firstElementChild : document.createElement(tag);
  for (const name of new Set([...shownNames, ...Object.keys(attributes)])) {
    const value = attributes[name] === true ? '' : attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  shownNames = Object.keys(attributes);
  for (const [name, colour] of Object.entries(colours)) element.style.setProperty(`--bobbin-${name}`, colour);
  if (!element.isConnected) stage.replaceChildren(element);
  note.textContent = notes.join(' ');
  sampleButton.hidden = !(tag in SAMPLE_FILES);
}

sampleButton.addEventListener('click', () => {
  const dropzone = stage.firstElementChild;
  dropSample(dropzone, SAMPLE_FILES[dropzone.localName], note);
});
