import { BobbinError, warning, type Warning } from '../../../common/errors.js';
import type { PhraseValues } from '../../../common/phrase.js';
import { cellName, columnName } from '../../model/addresses.js';
import { say as saySheet } from '../../model/phrases.js';
import type { SheetData } from '../../model/sheet-data.js';
import { Sheet } from '../../model/sheet.js';
import type { Workbook } from '../../model/workbook.js';
import { type Format, FORMATS } from '../formats.js';
import type { ContentOptions } from './options.js';
import { say } from './phrases.js';
import { legalSheetNames } from './sheet-names.js';
import { soundFormat } from './sound-format.js';
import { soundMerges } from './sound-merges.js';

/** What of a workbook goes into a file, and what is known to be lost before any cell is looked at. */
export interface Plan {
  format: Format;
  sheets: Sheet[];
  vba?: Uint8Array;
  codeName?: string;
  warnings: Warning[];
}

export function planFile(workbook: Workbook, format: Format, options: ContentOptions): Plan {
  const warnings: Warning[] = [];
  const chosen = chooseSheets(workbook, format, options.sheet, warnings);
  const facts = FORMATS[format];
  const given = chosen.map(({ name }) => name);
  const names = facts.sheets ? legalSheetNames(given) : given;
  const allHidden = chosen.every(({ hidden }) => hidden);

  const vba = options.bookVBA && facts.macros ? workbook.vba : undefined;
  const codeNames = vba ? codeNamesOf(chosen) : [];
  const sheets = chosen.map((sheet, index) => {
    checkSize(sheet, format);
    const name = names[index]!;
    const warn: Warn = (code, phrase, values) =>
      warnings.push(warning(code, say(phrase, { sheet: name, format, ...values })));
    const hidden = sheet.hidden && Boolean(facts.hiddenSheets) && !(allHidden && index === 0);
    if (name !== sheet.name) warn('sheet-renamed', 'sheetRenamed', { name: sheet.name, newName: name });
    if (sheet.hidden && !hidden && options.sheet === undefined) warn('sheet-shown', 'sheetShown');
    if (hidden && sheet.data.veryHidden && !facts.veryHiddenSheets) warn('sheet-shown', 'sheetListed');
    const plain = options.cellStyles === false && { columnWidths: [], formats: sheet.formats.map(() => 'General') };
    // The list of blocks is copied, so that an edit while the file is being written cannot reach it.
    const blocks = [...sheet.data.blocks];
    const layout = plannedLayout(sheet, format, warn);
    return new Sheet({ ...sheet.data, name, hidden, codeName: codeNames[index], blocks, ...layout, ...plain });
  });

  for (const feature of new Set([...workbook.dropped, ...(workbook.vba ? (['macros'] as const) : [])])) {
    if (feature !== 'macros' || !vba) warnings.push(warning(`${feature}-dropped`, say(feature)));
  }
  return { format, sheets, vba, codeName: vba && (workbook.codeName ?? 'ThisWorkbook'), warnings };
}

type Warn = (code: string, phrase: Parameters<typeof say>[0], values?: PhraseValues) => void;

function plannedLayout(sheet: Sheet, format: Format, warn: Warn): Pick<SheetData, 'merges' | 'hiddenRows' | 'formats'> {
  const facts = FORMATS[format];
  const { kept, refused } = soundMerges(sheet.merges, format);
  const lost = facts.merges ? refused[0] : kept[0];
  if (lost)
    warn('merges-lost', facts.merges ? 'mergesOverlap' : 'mergesLost', { cell: cellName(lost.row, lost.column) });

  const hiddenColumn = sheet.columnWidths.indexOf(0);
  if (hiddenColumn >= 0 && hiddenColumn < sheet.columnCount && !facts.columnWidths) {
    warn('columns-shown', 'columnsShown', { column: columnName(hiddenColumn) });
  }
  const hiddenRows = [...new Set(sheet.hiddenRows)]
    .filter((row) => row < sheet.rowCount)
    .sort((one, other) => one - other);
  if (hiddenRows.length > 0 && !facts.hiddenRows) warn('hidden-rows', 'rowsShown', { row: String(hiddenRows[0]! + 1) });

  const formats = facts.numberFormats ? sheet.formats.map(soundFormat) : [...sheet.formats];
  const unescaped = (code: string): string => code.replaceAll('\\', '');
  const mended = sheet.formats.findIndex((code, index) => unescaped(code) !== unescaped(formats[index]!));
  if (mended >= 0)
    warn('format-changed', 'formatMended', {
      before: sheet.formats[mended]!.slice(0, 40),
      after: formats[mended]!.slice(0, 40),
    });
  return { merges: facts.merges ? kept : [], hiddenRows, formats };
}

/** Macros know a sheet by this name, so each keeps its own, and a new one takes one that is free. */
function codeNamesOf(sheets: Sheet[]): string[] {
  const taken = new Set(sheets.map(({ data }) => data.codeName?.toLowerCase()));
  let count = 0;
  return sheets.map(({ data: { codeName } }) => {
    if (codeName) return codeName;
    while (taken.has(`sheet${++count}`));
    return `Sheet${count}`;
  });
}

function chooseSheets(
  workbook: Workbook,
  format: Format,
  wanted: ContentOptions['sheet'],
  warnings: Warning[],
): Sheet[] {
  const { sheets, sheetNames } = workbook;
  if (!sheets[0]) throw new BobbinError('empty', say('noSheets'));
  if (wanted !== undefined) {
    const sheet = typeof wanted === 'number' ? sheets[wanted] : workbook.sheet(wanted);
    if (sheet) return [sheet];
    const phrase = saySheet('noSuchSheet', { name: String(wanted), names: sheetNames.join(', ') });
    throw new BobbinError('invalid-config', phrase);
  }
  const most = FORMATS[format].sheets;
  const shown = sheets.filter(({ hidden }) => !hidden);
  const chosen = most ? sheets.slice(0, most) : [shown.find(({ rowCount }) => rowCount > 0) ?? shown[0] ?? sheets[0]];
  const left = sheets.filter((sheet) => !chosen.includes(sheet)).map(({ name }) => `“${name}”`);
  if (left.length > 0) {
    const phrase = say('sheetsLeftOut', { format, count: left.length, names: left.join(', ') });
    warnings.push(warning('sheets-dropped', phrase));
  }
  return chosen;
}

/** Part of a table is easily taken for the whole, so this is an error and not a warning. */
function checkSize({ name: sheet, rowCount, columnCount }: Sheet, format: Format): void {
  const { rows = Infinity, columns = Infinity } = FORMATS[format];
  if (rowCount > rows) {
    throw new BobbinError('too-large', say('tooManyRows', { sheet, format, count: rowCount, limit: rows }));
  }
  if (columnCount > columns) {
    throw new BobbinError('too-large', say('tooManyColumns', { sheet, format, count: columnCount, limit: columns }));
  }
}

/** For a format that spends room on empty cells too. */
export function checkArea({ name: sheet, rowCount, columnCount }: Sheet, format: Format, limit: number): void {
  const count = rowCount * columnCount;
  if (count > limit) throw new BobbinError('too-large', say('tooManyCells', { sheet, format, count, limit }));
}
