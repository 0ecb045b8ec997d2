import { fetchFile } from '../fetch-file.js';
import { count, duration, verdict } from './figures.js';
import { Monitor } from './monitor.js';
import { prepareReaders } from './readers.js';

/** Long enough for the page to settle, and for the plot to show it at rest. */
const REST_MS = 600;

const button = document.getElementById('race-start');
const status = document.getElementById('race-status');
const monitor = new Monitor({
  canvas: document.getElementById('race-plot'),
  reel: document.getElementById('reel'),
  motion: document.getElementById('race-motion'),
});

let readers;
let wasHidden = false;

const rest = () => new Promise((resolve) => setTimeout(resolve, REST_MS));

function showFigures(id, { time, longestFrame, values }) {
  const figures = { time: duration(time), frame: duration(longestFrame), values: count(values) };
  for (const cell of document.querySelectorAll(`#lane-${id} dd`)) cell.textContent = figures[cell.dataset.figure];
}

function clearFigures() {
  for (const cell of document.querySelectorAll('.lane dd')) cell.textContent = '–';
}

async function runReaders() {
  const results = [];
  for (const reader of readers) {
    status.textContent = `${reader.name} is reading…`;
    await rest();
    const result = await monitor.measure(reader);
    // A hidden tab draws no frames and is given less of the processor.
    if (wasHidden) throw new Error('The tab was hidden, which spoils the figures. Please run it again.');
    showFigures(reader.id, result);
    results.push(result);
  }
  await rest();
  return results;
}

async function race() {
  status.textContent = 'Loading the workbook and both readers…';
  readers ??= await prepareReaders(await fetchFile(document.getElementById('orders-file').href));
  wasHidden = document.hidden;
  monitor.startRace();
  return verdict(await runReaders().finally(() => monitor.endRace()));
}

document.addEventListener('visibilitychange', () => (wasHidden = true));

// It is not `disabled` meanwhile, which would take the focus from it.
button.addEventListener('click', async () => {
  if (button.hasAttribute('aria-disabled')) return;
  button.setAttribute('aria-disabled', 'true');
  clearFigures();
  try {
    status.textContent = await race();
  } catch (error) {
    clearFigures();
    status.textContent = error.message;
  }
  button.removeAttribute('aria-disabled');
});
