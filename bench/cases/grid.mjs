import { orders } from '../support/data.mjs';

/** Runs in the page. Each action resolves once its effect has been painted. */
async function prepare(url) {
  const { fetchFile, longestTask, timed } = await import('/bench/support/in-page.js');
  const { addDropzone, drop, shown } = await import('/bench/support/dropzone-page.js');
  const element = await addDropzone();
  await drop(element, await fetchFile(url));
  await new Promise((resolve) => setTimeout(resolve, 300));
  const root = element.shadowRoot;
  const grid = root.querySelector('[role=grid]');
  const activeCell = () => root.getElementById(grid.getAttribute('aria-activedescendant'));
  const actions = {
    sort(name) {
      const title = [...root.querySelectorAll('[part~=title]')].find(({ textContent }) => textContent === name);
      title.click();
      return shown(element, () => title.ariaSort);
    },
    search(value) {
      const before = grid.ariaRowCount;
      Object.assign(root.querySelector('[part=search]'), { value }).dispatchEvent(new Event('input'));
      return shown(element, () => grid.ariaRowCount !== before);
    },
    async scroll(screens) {
      for (let screen = 0; screen < screens; screen++) {
        grid.scrollTop += grid.clientHeight;
        await new Promise(requestAnimationFrame);
      }
    },
    end() {
      grid.dispatchEvent(new KeyboardEvent('keydown', { key: 'End', ctrlKey: true }));
      return shown(element, () => activeCell().parentNode.ariaRowIndex === grid.ariaRowCount);
    },
  };
  window.trial = {
    async act(name, argument) {
      let time;
      const task = await longestTask(async () => (time = await timed(() => actions[name](argument))));
      return { time, task };
    },
    /** The number of the active cell's row, or 0 where a visitor cannot see that cell. */
    seenRow() {
      const cell = activeCell();
      const { x, y, width, height } = cell.getBoundingClientRect();
      const seen = root.elementFromPoint(x + width / 2, y + height / 2) === cell;
      return seen ? Number(cell.parentNode.firstElementChild.textContent) : 0;
    },
  };
}

async function measure(bench, page, title, steps) {
  const times = {};
  let longest = 0;
  for (const [label, step] of Object.entries(steps)) {
    const { time, task } = await page.evaluate((each) => window.trial.act(...each), step);
    times[label] = time;
    longest = Math.max(longest, task);
  }
  bench.figures(title, times);
  bench.check('longest page task', longest, { atMost: 50, unit: ' ms' });
}

export default async function grid(bench) {
  await bench.withPage(async (page) => {
    await page.evaluate(prepare, (await orders(100_000, 'xlsx')).url);
    await measure(bench, page, 'The grid, with 100,000 × 10 cells', {
      'Scroll 60 screens, one a frame': ['scroll', 60],
      'Sort by numbers': ['sort', 'Price'],
      'Sort by 100,000 different texts': ['sort', 'Reference'],
      'First search': ['search', 'sao'],
      'Next search': ['search', 'sao hoodie'],
    });
  });
  await bench.withPage(async (page) => {
    await page.evaluate(prepare, (await orders(1_000_000, 'csv')).url);
    await measure(bench, page, 'The grid, with 1,000,000 × 10 cells', { 'Ctrl+End': ['end'] });
    bench.check('row reached', await page.evaluate(() => window.trial.seenRow()), { atLeast: 1_000_000, unit: '' });
  });
}
