import { BobbinError, type Warning, warning } from '../../../common/errors.js';
import { cellName, columnName } from '../../model/addresses.js';
import { say as saySheet } from '../../model/phrases.js';
import { Sheet } from '../../model/sheet.js';
import type { Workbook } from '../../model/workbook.js';
import { type Format, FORMATS } from '../formats.js';
import type { ContentOptions } from './options.js';
import { say } from './phrases.js';
import { legalSheetNames } from './sheet-names.js';

/** What of a workbook goes into a file, and what is known to be lost before any cell is looked at. */
export interface Plan {
  format: Format;
  sheets: Sheet[];
  vba?: Uint8Array;
  warnings: Warning[];
}

export function planFile(workbook: Workbook, format: Format, options: ContentOptions): Plan {
  const warnings: Warning[] = [];
  const chosen = chooseSheets(workbook, format, options.sheet, warnings);
  const facts = FORMATS[format];
  const given = chosen.map(({ name }) => name);
  const names = facts.sheets ? legalSheetNames(given) : given;
  const allHidden = chosen.every(({ hidden }) => hidden);

  const sheets = chosen.map((sheet, index) => {
    checkSize(sheet, format);
    const name = names[index]!;
    const hidden = sheet.hidden && Boolean(facts.hiddenSheets) && !(allHidden && index === 0);
    const merges = sheet.merges.filter(({ rowSpan, columnSpan }) => rowSpan * columnSpan > 1);
    if (name !== sheet.name) {
      warnings.push(warning('sheet-renamed', say('sheetRenamed', { name: sheet.name, newName: name, format })));
    }
    if (sheet.hidden && !hidden && options.sheet === undefined) {
      warnings.push(warning('sheet-shown', say('sheetShown', { sheet: name, format })));
    }
    if (merges[0] && !facts.merges) {
      const cell = cellName(merges[0].row, merges[0].column);
      warnings.push(warning('merges-lost', say('mergesLost', { sheet: name, cell, format })));
    }
    const hiddenColumn = sheet.columnWidths.indexOf(0);
    if (hiddenColumn >= 0 && hiddenColumn < sheet.columnCount && !facts.columnWidths) {
      warnings.push(
        warning('columns-shown', say('columnsShown', { sheet: name, column: columnName(hiddenColumn), format })),
      );
    }
    const plain = options.cellStyles === false && { columnWidths: [], formats: sheet.formats.map(() => 'General') };
    // The list of blocks is copied, so that an edit while the file is being written cannot reach it.
    const blocks = [...sheet.data.blocks];
    return new Sheet({ ...sheet.data, name, hidden, blocks, merges: facts.merges ? merges : [], ...plain });
  });

  const vba = options.bookVBA && facts.macros ? workbook.vba : undefined;
  for (const feature of new Set([...workbook.dropped, ...(workbook.vba ? (['macros'] as const) : [])])) {
    if (feature !== 'macros' || !vba) warnings.push(warning(`${feature}-dropped`, say(feature)));
  }
  return { format, sheets, vba, warnings };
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
