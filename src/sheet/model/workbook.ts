import { BobbinError, type Warning } from '../../common/errors.js';
import { asRows, packRows, type RowInput } from './pack-rows.js';
import { say } from './phrases.js';
import { Sheet } from './sheet.js';
import { type Feature, sheetData, type SourceFacts, type WorkbookData } from './sheet-data.js';

export interface AppendOptions {
  /** Where the name is taken, count on from its trailing number (`Sheet2`, `Sheet3`, …) instead of refusing. */
  rename?: boolean;
}

export class Workbook implements SourceFacts {
  format = 'xlsx';
  warnings: Warning[] = [];
  /** What the file had that is not kept here. */
  dropped: Feature[] = [];
  encoding?: string;
  delimiter?: string;
  vba?: Uint8Array;
  codeName?: string;
  readonly sheets: Sheet[];

  constructor(data?: Partial<WorkbookData>) {
    Object.assign(this, data);
    this.sheets = data?.sheets?.map((sheet) => new Sheet(sheet)) ?? [];
  }

  /** The workbook as plain data: `new Workbook(data)` in another worker gives the same workbook. */
  get data(): WorkbookData {
    return { ...this, sheets: this.sheets.map((sheet) => sheet.data) };
  }

  get sheetNames(): string[] {
    return this.sheets.map((sheet) => sheet.name);
  }

  /** The sheet of that name, in any letter case. */
  sheet(name: string): Sheet | undefined {
    const lower = String(name).toLowerCase();
    const { sheets } = this;
    return sheets.find((sheet) => sheet.name === name) ?? sheets.find((sheet) => sheet.name.toLowerCase() === lower);
  }

  appendSheet(name: string, rows: Iterable<RowInput> = [], { rename = false }: AppendOptions = {}): Sheet {
    if (typeof name !== 'string' || name === '') throw new BobbinError('invalid-config', say('badSheetName'));
    if (this.sheet(name) && !rename) throw new BobbinError('invalid-config', say('sheetNameTaken', { name }));
    const sheet = new Sheet(sheetData(freeName(this, name), { blocks: [...packRows(asRows(rows))] }));
    this.sheets.push(sheet);
    return sheet;
  }

  /** The new sheet keeps the old one's name, place and visibility. */
  replaceSheet(name: string, rows: Iterable<RowInput>): Sheet {
    const old = existingSheet(this, name);
    const { hidden, veryHidden, codeName } = old.data;
    const sheet = new Sheet(sheetData(old.name, { hidden, veryHidden, codeName, blocks: [...packRows(asRows(rows))] }));
    this.sheets[this.sheets.indexOf(old)] = sheet;
    return sheet;
  }

  removeSheet(name: string): void {
    this.sheets.splice(this.sheets.indexOf(existingSheet(this, name)), 1);
  }
}

// These are no `#` methods, which would throw when a workbook is used through a Proxy.
function existingSheet(workbook: Workbook, name: string): Sheet {
  const sheet = workbook.sheet(name);
  if (sheet) return sheet;
  throw new BobbinError('invalid-config', say('noSuchSheet', { name, names: workbook.sheetNames.join(', ') }));
}

function freeName(workbook: Workbook, wanted: string): string {
  const digits = /\d{0,15}$/.exec(wanted)![0];
  const stem = wanted.slice(0, wanted.length - digits.length);
  let [name, count] = [wanted, Number(digits || 1)];
  while (workbook.sheet(name)) name = stem + String(++count).padStart(digits.length, '0');
  return name;
}
