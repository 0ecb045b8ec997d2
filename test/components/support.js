// Looking into an element, waiting for it, and a visitor's actions.
import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';

/** The limit only ends a test that has failed. */
const PATIENCE = { timeout: 90_000, interval: 20 };

export const find = (element, selector) => element.shadowRoot.querySelector(selector);
export const findAll = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const textOf = (node) => node?.textContent.replace(/\s+/g, ' ').trim();
export const withText = (element, selector, text) => findAll(element, selector).find((node) => textOf(node) === text);
export const button = (element, text) => withText(element, 'button', text);
export const shownError = (element) => textOf(find(element, '[part=error]'));

export const until = (condition) => waitUntil(condition, String(condition), PATIENCE);

/** Waits for `read()` to give `expected`, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected)).catch(() => undefined);
  expect(read()).to.deep.equal(expected);
}

/** Waits until the element has no work, and has been drawn and measured. */
export async function settled(element) {
  await element.updateComplete;
  await until(() => element.state !== 'busy');
  await nextFrame();
  await nextFrame();
  return element;
}

/** The details of the events of a type, as they come. */
export function collect(element, type) {
  const details = [];
  element.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

export const keepFromSaving = (event) => event.preventDefault();

export const failure = (promise) =>
  promise.then(
    () => expect.fail('It did not fail.'),
    (error) => error,
  );

/** Presses keys in turn, each with its modifiers, as in `Control+End`. */
export async function press(...chords) {
  for (const chord of chords) {
    const modifiers = chord.split('+');
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers) await sendKeys({ up });
  }
  await nextFrame();
}

export function centre(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export async function click(node) {
  await sendMouse({ type: 'click', position: centre(node) });
  await nextFrame();
}

export async function drag(from, to) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: to });
  await sendMouse({ type: 'up' });
  await nextFrame();
}

/** Whether a visitor sees the middle of the node: it is in view, and nothing covers it. */
export const isSeen = (node) => node.getRootNode().elementFromPoint(...centre(node)) === node;

/** Lends a text field that is on the page and has the focus. */
async function withField(use) {
  const field = document.body.appendChild(document.createElement('textarea'));
  field.focus({ preventScroll: true });
  await use(field);
  field.remove();
  return field.value;
}

export const readClipboard = () => withField(() => press('Control+v'));

export const writeClipboard = (text) =>
  withField((field) => {
    field.value = text;
    return press('Control+a', 'Control+c');
  });
