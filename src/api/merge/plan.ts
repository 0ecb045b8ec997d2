import { MAX_FILES } from '../../codecs/zip/writer.js';
import { BobbinError, warning, type Warning } from '../../common/errors.js';
import { together } from '../../common/signals.js';
import { timeSlices } from '../../common/time-slices.js';
import type { Design, Finding } from '../../garment/design/design.js';
import type { ReadArtwork } from '../../garment/print/artwork.js';
import type { MergeProblem, PlanOptions, RosterRecord } from '../../garment/print/options.js';
import type { Kit } from '../../garment/print/order.js';
import { say } from '../../garment/print/phrases.js';
import { EXAMPLE, fieldKey } from '../../garment/print/placeholders.js';
import { type Player, Roster } from '../../garment/print/players.js';
import type { SvgForm } from '../../garment/print/print-files.js';
import { printSettings } from '../../garment/print/settings.js';
import type { FontFiles } from '../../graphics/text/fonts.js';
import { designWorker } from '../design-worker.js';
import { loadFontFiles } from '../fonts.js';

/** Players go to the worker in batches, because copying a very long roster at once would make the page stutter. */
const PLAYERS_PER_CHECK = 1000;
/** In one PDF. */
const MOST_GARMENTS = 20_000;

/** A design and a roster, checked and ready to be made into files. */
export interface MergePlan {
  design: Design;
  panels: ReadArtwork['panels'];
  kit: Kit;
  /** Makes a size's SVG form on first need. */
  svgForm: (size: string) => Promise<SvgForm>;
  hasQuantities: boolean;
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
  // The zip holds a file for each player, players.csv and the job sheet.
  if (records.length > MAX_FILES - 2)
    throw new BobbinError('too-large', say('tooManyPlayers', { limit: MAX_FILES - 2 }));
}

function distinct<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

const byRow = (problems: MergeProblem[]): MergeProblem[] => problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));

/** Does all that is the same for every player, and finds every problem, before any file is made. */
export async function planMerge(
  design: Design,
  records: readonly RosterRecord[],
  options: PlanOptions = {},
): Promise<MergePlan> {
  checkInput(design, records);
  const { rows, signal: outer } = options;
  // The meshes are large, and no worker needs them here.
  const product = { ...design.catalogEntry, views: [] };
  const settings = printSettings(options, product);
  const outlinesAll = settings.format !== 'svg';
  return together(outer, async (signal) => {
    const loadFonts = (): Promise<FontFiles> => loadFontFiles(product.fonts, { signal });
    const read = await designWorker.run(
      'mergeArtwork',
      { panels: design.panels, outlinesAll },
      { signal, onPart: loadFonts },
    );
    const { artwork, panels, personal } = read;
    const fonts = artwork.hasText || outlinesAll ? await loadFonts() : undefined;
    const fields = distinct(read.fields, fieldKey);

    const sizes = Object.keys(product.sizes);
    const roster = new Roster(records, { fields, sizes, designSize: design.size }, rows);
    const players: Player[] = [];
    const pause = timeSlices(signal);
    for (let index = 0; index < records.length; index++) {
      const player = roster.player(index);
      if (player.quantity > 0) players.push(player);
      await pause();
    }

    const garments = players.reduce((sum, { quantity }) => sum + quantity, 0);
    if (garments === 0) throw new BobbinError('empty', say('noPlayers'));
    if (settings.layout !== 'player' && garments > MOST_GARMENTS) {
      throw new BobbinError('too-large', say('tooManyGarments', { limit: MOST_GARMENTS }));
    }

    const drawn = panels.map((panel) => ({ ...panel, reachesEdges: reachesEdges(design, panel.name) }));
    const sizeJob = { product, designSize: design.size, panels: drawn, settings, fonts };
    const opening = sizes
      .filter((size) => players.some((player) => player.size === size))
      .map(async (size) => [size, await designWorker.run('mergeSize', { ...sizeJob, size }, { signal })] as const);
    const checking = async (): Promise<void> => {
      for (let start = 0; fonts && fields.length > 0 && start < players.length; start += PLAYERS_PER_CHECK) {
        const job = { players: players.slice(start, start + PLAYERS_PER_CHECK), personal, fonts, outlinesAll };
        const { problems, warnings } = await designWorker.run(
          'mergeCheck',
          { ...job, columnOf: roster.columnOf },
          { signal },
        );
        roster.problems.push(...problems);
        roster.warnings.push(...warnings);
      }
    };
    const [patterns] = await Promise.all([Promise.all(opening), checking()]);

    const kit = { id: `${Date.now()} ${Math.random()}`, artwork, fonts, product, settings, sizes: new Map(patterns) };
    const ofGrading = product.grading === 'keep-size' ? await designWorker.run('mergeGrading', kit, { signal }) : [];
    const ofDesign = designNotes(design, read);
    const ofPatterns = (kind: 'problems' | 'warnings'): Warning[] =>
      distinct(
        patterns.flatMap(([, pattern]) => pattern[kind]),
        ({ message }) => message,
      );
    return {
      design,
      panels,
      kit,
      svgForm: svgFormMaker(kit, outer),
      players,
      columns: roster.listed,
      hasQuantities: roster.hasQuantities,
      problems: byRow([...ofDesign.problems, ...ofPatterns('problems'), ...roster.problems]),
      warnings: byRow([...ofDesign.warnings, ...ofPatterns('warnings'), ...ofGrading, ...roster.warnings]),
    };
  });
}

function svgFormMaker(kit: Kit, signal?: AbortSignal): MergePlan['svgForm'] {
  const forms = new Map<string, Promise<SvgForm>>();
  return (size) => {
    if (!forms.has(size)) {
      forms.set(size, designWorker.run('mergeForm', { kit, size }, { signal }));
      forms.get(size)!.catch(() => forms.delete(size));
    }
    return forms.get(size)!;
  };
}

/** Whether a panel's artwork is a background. It is not where the panel is empty, or has only a motif such as a crest. */
function reachesEdges({ findings }: Design, name: string): boolean {
  const isBare = ({ code, severity }: Finding): boolean =>
    code === 'empty-panel' || (code === 'short-of-bleed' && severity === 'info');
  return !findings.some((each) => (each.panels ?? [each.panel]).includes(name) && isBare(each));
}

function designNotes({ findings }: Design, read: ReadArtwork): Pick<MergePlan, 'problems' | 'warnings'> {
  const problems = read.broken.map((phrase) => warning('broken-placeholder', phrase));
  // An error in the design means that something will be missing from every print file, so it is repeated here.
  const lacking = findings.filter(({ severity, code }) => severity === 'error' && code !== 'missing-font');
  const warnings = distinct([...lacking, ...read.warnings], ({ message }) => message);
  if (problems.length === 0 && read.fields.length === 0) {
    warnings.unshift(warning('no-placeholders', say('noPlaceholders', { example: EXAMPLE })));
  }
  return { problems, warnings };
}
