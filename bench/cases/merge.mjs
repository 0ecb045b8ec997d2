// Print files for the demo's tee: the time must follow the number of players, and the page must stay responsive.
import { race } from '../support/measure.mjs';

/** Runs in the page. */
async function prepare() {
  const { longestTask, timed } = await import('/bench/support/in-page.js');
  const [{ mergeRoster, readDesign }] = await Promise.all([import('/dist/index.js'), import('/dist/roster-merge.js')]);
  const design = await readDesign('/demo/kit/tee-design.svg', { catalog: '/demo/kit/catalog.json' });
  const letters = (index) => [...String(index)].map((digit) => 'aeimnorstu'[digit]).join('');
  const roster = (length) =>
    Array.from({ length }, (_, at) => ({ Name: `Sample${letters(at)}`, Number: (at % 99) + 1, Size: 'SML'[at % 3] }));

  window.timeMerge = (count) => timed(() => mergeRoster(design, roster(count), { format: 'svg' }));
  window.longestTaskOfElement = (count, options) => {
    const element = document.body.appendChild(document.createElement('roster-merge'));
    element.addEventListener('bobbin-download', (event) => event.preventDefault());
    const sources = { design, roster: roster(count), ...options };
    return longestTask(() => Object.assign(element, sources).download());
  };
}

export default async function merging(bench) {
  await bench.withPage(async (page) => {
    await page.evaluate(prepare);
    const merge = (count) => () => page.evaluate((players) => window.timeMerge(players), count);
    const times = await race({ '200 players': merge(200), '2,000 players': merge(2000) });
    bench.figures('Print files of the demo’s tee, in three sizes', times);
    bench.check('2,000 players against 200', times['2,000 players'] / times['200 players'], { atMost: 13 });
    const task = await page.evaluate(() => window.longestTaskOfElement(2000, { format: 'svg' }));
    bench.check('longest page task in <roster-merge>, for 2,000', task, { atMost: 50, unit: ' ms' });
    for (const layout of ['player', 'order']) {
      const longest = await page.evaluate(
        (layout) => window.longestTaskOfElement(250, { format: 'pdf', layout }),
        layout,
      );
      bench.check(`the same for 250 as PDF, in the layout ${layout}`, longest, { atMost: 50, unit: ' ms' });
    }
  });
}
