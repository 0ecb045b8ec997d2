// PDF print files from a new process, against making SVG files and converting them; and an order with a large photo.
import { execFile } from 'node:child_process';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import jpeg from 'jpeg-js';
import { createTemplate } from '../../dist/node.js';
import { withArtwork } from '../../scripts/garments/artwork.mjs';
import { chance } from '../../scripts/garments/fields.mjs';
import { layOut } from '../../scripts/garments/pattern.mjs';
import { busyDesign, CATALOG } from '../support/busy-design.mjs';
import { DATA_FOLDER } from '../support/data.mjs';
import { race } from '../support/measure.mjs';

const run = promisify(execFile);
const [ZIP, FILES] = ['print.zip', 'print'].map((name) => resolve(DATA_FOLDER, name));
const FONT = 'font-family="Barlow Condensed" font-weight="700" text-anchor="middle"';
const LETTERING = `<text x="900" y="230" font-size="70" ${FONT}>{{Name}}</text><text x="900" y="500" font-size="280" ${FONT}>{{Number}}</text>`;
const REPORT_PEAK = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

function saved(name, content) {
  const path = resolve(DATA_FOLDER, name);
  writeFileSync(path, content);
  return path;
}

function roster(length) {
  const letters = (index) => [...String(index)].map((digit) => 'aeimnorstu'[digit]).join('');
  const rows = Array.from({ length }, (_, at) => `Sample${letters(at)},${(at % 99) + 1},${'SML'[at % 3]}`);
  return saved(`roster-${length}.csv`, ['Name,Number,Size', ...rows].join('\n'));
}

/** Gives the process's peak memory in MB. */
async function merge(design, players, ...flags) {
  const { stdout } = await run(process.execPath, [
    '--import',
    REPORT_PEAK,
    'dist/cli.js',
    'merge',
    design,
    players,
    ZIP,
    '-c',
    CATALOG,
    ...flags,
  ]);
  return Number(stdout.trim().split('\n').at(-1)) / 1024;
}

async function unzip() {
  rmSync(FILES, { recursive: true, force: true });
  await run('unzip', ['-q', ZIP, '-d', FILES]);
  return readdirSync(FILES).map((name) => resolve(FILES, name));
}

async function convertSvgFiles() {
  const waiting = (await unzip()).filter((path) => path.endsWith('.svg'));
  const lane = async () => {
    for (let path; (path = waiting.pop());) await run('rsvg-convert', ['-f', 'pdf', '-o', `${path}.pdf`, path]);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
}

/** A grainy picture of 12 megapixels, which comes to about 10 MB. */
async function photoDesign() {
  const [width, height] = [3500, 3400];
  const grain = Uint8Array.from({ length: 99_991 }, (_, at) => 110 * chance(at, 0));
  const data = Buffer.alloc(width * height * 4).map(
    (_, at) => grain[at % grain.length] + (at % 4) * 30 + at / width / 200,
  );
  const photo = jpeg.encode({ width, height, data }, 77).data;
  const page = layOut('tee', 'M');
  const image = `<image width="${page.width}" height="${page.height}" preserveAspectRatio="none" href="data:image/jpeg;base64,${photo.toString('base64')}"/>`;
  const template = await createTemplate({ catalog: CATALOG, product: 'tee', size: 'M' });
  return {
    path: saved('photo-design.svg', withArtwork(await template.text(), image + LETTERING)),
    megabytes: photo.length / 1e6,
  };
}

const timed = (work) => async () => {
  const start = performance.now();
  await work();
  return performance.now() - start;
};

export default async function printing(bench) {
  const { path: design } = await busyDesign(3000, LETTERING);
  const [hundred, thousand] = [roster(100), roster(1000)];
  const times = await race({
    'Bobbin, 100 players': timed(() => merge(design, hundred)),
    'Bobbin, 1,000 players': timed(() => merge(design, thousand)),
    'SVG and rsvg-convert, 100 players': timed(() => merge(design, hundred, '--format', 'svg').then(convertSvgFiles)),
  });
  const [ours, tenfold, converted] = Object.values(times);
  bench.figures('PDF files of a design of 3,000 shapes, from a new process', times);
  bench.check('speed against SVG and rsvg-convert on every core', converted / ours, { atLeast: 3 });
  bench.check('1,000 players against 100', tenfold / ours, { atMost: 13 });

  const photo = await photoDesign();
  const peak = await merge(photo.path, roster(250), '--layout', 'order');
  const [order] = (await unzip()).filter((path) => path.endsWith('order.pdf'));
  bench.figures('250 players with a photo all over', { 'the photo': photo.megabytes }, 'MB');
  bench.check('size of the order’s PDF', statSync(order).size / 1e6, { atMost: 15, unit: ' MB' });
  bench.check('peak memory for it', peak, { atMost: 1000, unit: ' MB' });
  bench.check('peak memory for a PDF each', await merge(photo.path, roster(250)), { atMost: 1000, unit: ' MB' });
  rmSync(ZIP);
}
