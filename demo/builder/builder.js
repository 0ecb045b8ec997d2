import { fetchFile } from '../fetch-file.js';
import { contrastAdvice } from './contrast.js';
import { described, fieldFor, valuesIn } from './fields.js';
import { showPreview } from './preview.js';
import { SAMPLES } from './samples.js';
import { htmlOf, shortcodeOf } from './snippets.js';

/** The preview waits for a pause in typing, so that it does not fetch half an address. */
const TYPING_PAUSE_MS = 400;
const ID_ATTRIBUTE = { name: 'id', description: 'A name by which another tag can refer to this one.' };

const part = (name) => document.getElementById(`builder-${name}`);

/** What has been entered for each tag, kept while another is chosen. */
const entered = structuredClone(SAMPLES);
let typingTimer;

async function loadElements() {
  const { modules } = JSON.parse(await (await fetchFile('generated/custom-elements.json')).text());
  const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  const place = ({ tagName }) => Object.keys(SAMPLES).indexOf(tagName);
  return elements.sort((a, b) => place(a) - place(b));
}

function showFields({ tagName, description, attributes }) {
  const fields = [...attributes, ID_ATTRIBUTE].map((each) => fieldFor(each, entered[tagName]?.[each.name]));
  part('about').replaceChildren(...described(description.split(/(?<=\.)\s/)[0]));
  part('fields').replaceChildren(...fields);
  part('fields').scrollTop = 0;
}

function update({ typing = false } = {}) {
  const tag = part('tag').value;
  const lang = part('lang').value;
  entered[tag] = valuesIn(part('fields'));
  const colours = { accent: part('accent').value, 'on-accent': part('on-accent').value };
  const settings = { tag, attributes: { ...entered[tag], ...(lang && { lang }) }, colours };
  part('html').textContent = htmlOf(settings);
  part('shortcode').textContent = shortcodeOf(settings);
  for (const status of document.querySelectorAll('.copied')) status.textContent = '';
  const advice = contrastAdvice(...Object.values(colours));
  if (part('contrast').textContent !== advice) part('contrast').textContent = advice;
  clearTimeout(typingTimer);
  if (typing) typingTimer = setTimeout(showPreview, TYPING_PAUSE_MS, settings);
  else showPreview(settings);
}

async function copy(code) {
  const status = code.closest('.snippet').querySelector('.copied');
  try {
    await navigator.clipboard.writeText(code.textContent);
    status.textContent = 'Copied. Change the sample addresses to those of your own files.';
  } catch {
    // There is no clipboard on a plain http host, or without the visitor's permission.
    getSelection().selectAllChildren(code);
    status.textContent = 'The browser would not copy it. It is selected, for you to copy.';
  }
}

function start(elements) {
  const showChosenFields = () => showFields(elements[part('tag').selectedIndex]);
  part('tag').append(...elements.map(({ tagName }) => new Option(`<${tagName}>`, tagName)));
  part('form').addEventListener('submit', (event) => event.preventDefault());
  part('form').addEventListener('input', ({ target }) => {
    if (target === part('tag')) showChosenFields();
    update({ typing: target.type === 'text' });
  });
  for (const button of document.querySelectorAll('[data-copy]')) {
    button.addEventListener('click', () => copy(document.getElementById(button.dataset.copy)));
  }
  showChosenFields();
  update();
}

loadElements().then(start, (error) => (part('note').textContent = error.message));
