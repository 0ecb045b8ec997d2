import { MAX_FILES } from '../../codecs/zip/writer.js';
import { BobbinError, warning } from '../../common/errors.js';
import { together } from '../../common/signals.js';
import { timeSlices } from '../../common/time-slices.js';
import type { Design, Finding } from '../../garment/design/design.js';
import type { ReadPanel } from '../../garment/print/artwork.js';
import type { Tools } from '../../garment/print/jobs.js';
import type { MergeProblem, PlanOptions, RosterRecord } from '../../garment/print/options.js';
import { say } from '../../garment/print/phrases.js';
import { EXAMPLE, fieldKey } from '../../garment/print/placeholders.js';
import { type Player, Roster } from '../../garment/print/players.js';
import type { Kit } from '../../garment/print/print-files.js';
import { designWorker } from '../design-worker.js';
import { loadFontFiles } from '../fonts.js';
import { rasteriserWasm } from '../rasteriser.js';

/** Players go to the worker in batches, because copying a very long roster at once would make the page stutter. */
const PLAYERS_PER_CHECK = 1000;

/** A design and a roster, checked and ready to be made into files. */
export interface MergePlan {
  design: Design;
  kit: Kit;
  tools: Tools;
  players: Player[];
  /** The headings of each player's `listed` values. */
  columns: string[];
  problems: MergeProblem[];
  warnings: MergeProblem[];
}

function checkInput(design: Design, records: readonly RosterRecord[]): void {
  if (!design?.catalogEntry || !Array.isArray(design.panels)) throw new BobbinError('invalid-config', say('notDesign'));
  const isRecord = (record: unknown): boolean => !!record && typeof record === 'object' && !Array.isArray(record);
  if (!Array.isArray(records) || !records.every(isRecord)) throw new BobbinError('invalid-config', say('notRecords'));
  if (records.length === 0) throw new BobbinError('empty', say('noPlayers'));
  // The zip holds a file for each player, and players.csv.
  if (records.length >= MAX_FILES) throw new BobbinError('too-large', say('tooManyPlayers', { limit: MAX_FILES - 1 }));
}

function distinct<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

const byRow = (problems: MergeProblem[]): MergeProblem[] => problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));

/** Does all that is the same for every player, and finds every problem, before any file is made. */
export async function planMerge(
  design: Design,
  records: readonly RosterRecord[],
  { rows, liveText, cleanPanels, signal: outer }: PlanOptions = {},
): Promise<MergePlan> {
  checkInput(design, records);
  const { catalogEntry: product } = design;
  return together(outer, async (signal) => {
    const [fonts, wasm] = await Promise.all([
      loadFontFiles(product.fonts, { signal }),
      product.fonts.length > 0 && !liveText ? rasteriserWasm(signal) : undefined,
    ]);
    const tools = { fonts, wasm };
    const seams = design.panels.map(({ name, outline }) => ({ name, outline }));
    const read = await Promise.all(
      design.panels.map((panel) => designWorker.run('mergePanel', { panel, seams, tools }, { signal })),
    );
    const panels = read.map(({ art }) => art);
    const fields = distinct(
      read.flatMap((panel) => panel.fields),
      fieldKey,
    );

    const sizes = Object.keys(product.sizes);
    const roster = new Roster(records, { fields, sizes, designSize: design.size }, rows);
    const players: Player[] = [];
    const pause = timeSlices(signal);
    while (players.length < records.length) {
      players.push(roster.player(players.length));
      await pause();
    }

    const drawn = panels.map(({ name, box, bleedOutline }) => {
      return { name, box, bleedOutline, reachesEdges: reachesEdges(design, name) };
    });
    const framing = sizes
      .filter((size) => players.some((player) => player.size === size))
      .map(
        async (size) =>
          [
            size,
            await designWorker.run('mergeFrame', { product, size, panels: drawn, cleanPanels }, { signal }),
          ] as const,
      );
    const checking = async (): Promise<void> => {
      const lines = panels.flatMap(({ slots }) => slots.flatMap((slot) => slot.lines));
      for (let start = 0; start < players.length; start += PLAYERS_PER_CHECK) {
        const job = { players: players.slice(start, start + PLAYERS_PER_CHECK), lines, fonts };
        const { problems, warnings } = await designWorker.run(
          'mergeCheck',
          { ...job, columnOf: roster.columnOf },
          { signal },
        );
        roster.problems.push(...problems);
        roster.warnings.push(...warnings);
      }
    };
    const [frames] = await Promise.all([Promise.all(framing), checking()]);

    const ofDesign = designNotes(design, read);
    return {
      design,
      kit: { panels, frames: new Map(frames) },
      tools,
      players,
      columns: roster.listed,
      problems: byRow([...ofDesign.problems, ...roster.problems]),
      warnings: byRow([...ofDesign.warnings, ...frames.flatMap(([, frame]) => frame.warnings), ...roster.warnings]),
    };
  });
}

/** Whether a panel's artwork is a background. It is not where the panel is empty, or has only a motif such as a crest. */
function reachesEdges({ findings }: Design, name: string): boolean {
  const isBare = ({ code, severity }: Finding): boolean =>
    code === 'empty-panel' || (code === 'short-of-bleed' && severity === 'info');
  return !findings.some((each) => each.panel === name && isBare(each));
}

function designNotes({ findings }: Design, panels: ReadPanel[]): Pick<MergePlan, 'problems' | 'warnings'> {
  const problems = panels.flatMap(({ broken }) => (broken ? warning('broken-placeholder', broken) : []));
  // An error in the design means that something will be missing from every print file, so it is repeated here.
  const lacking = findings.filter(({ severity, code }) => severity === 'error' && code !== 'missing-font');
  const warnings = distinct([...lacking, ...panels.flatMap((panel) => panel.warnings)], ({ message }) => message);
  if (problems.length === 0 && panels.every(({ fields }) => fields.length === 0)) {
    warnings.unshift(warning('no-placeholders', say('noPlaceholders', { example: EXAMPLE })));
  }
  return { problems, warnings };
}
