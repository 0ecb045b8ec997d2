import { warning } from '../../common/errors.js';
import { safeFileStem } from '../../common/file-name.js';
import type { Phrase, PhraseValues } from '../../common/phrase.js';
import { sizeFinder } from '../../sheet/import/garment-sizes.js';
import type { Notation } from '../../sheet/import/schema/schema.js';
import { valueText } from '../../sheet/import/values/value-text.js';
import { shownText } from '../../sheet/model/record-keys.js';
import type { MergeProblem, RosterRecord } from './options.js';
import { say } from './phrases.js';
import { fieldKey, type Values } from './placeholders.js';

export interface Player {
  row: number;
  /** Names the row in a message. */
  place: Phrase;
  size: string;
  /** How many garments. With 0, the player is left out. */
  quantity: number;
  values: Values;
  /** The values of the roster's `listed` columns. */
  listed: string[];
  /** The file's name, less its extension. */
  stem: string;
}

export interface RosterRules {
  /** The names in the design's placeholders, each once. */
  fields: readonly string[];
  sizes: readonly string[];
  designSize: string;
}

const TELLING_COLUMNS = ['Name', 'First name', 'Last name', 'Surname', 'Full name', 'Player', 'Player name', 'Number'];
const QUANTITY_COLUMNS = ['Quantity', 'Qty', 'Copies'];
/** More than this of one player's garment is a slip, such as a telephone number in the wrong column. */
const MAX_QUANTITY = 10_000;

const NAME_PART_LENGTH = 40;
const PLAIN: Notation = { type: 'string', bareNumber: true, trueValues: [], falseValues: [] };

export function playerProblem(
  { row, place }: Pick<Player, 'row' | 'place'>,
  code: string,
  name: Parameters<typeof say>[0],
  values: PhraseValues & { field: string },
): MergeProblem {
  return { ...warning(code, say(name, { ...values, place })), row, field: values.field };
}

/** One line, as a shirt has room for. */
function textOf(value: unknown): string {
  const text = typeof value === 'bigint' ? String(value) : valueText(value ?? null, PLAIN);
  return (text ?? '')
    .replace(/[ \p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
    .trim()
    .normalize();
}

/** Turns records into players, one at a time, and notes what is wrong with them. */
export class Roster {
  readonly problems: MergeProblem[] = [];
  readonly warnings: MergeProblem[] = [];
  /** The columns that tell whose a file is. The others, such as an address, are none of the printer's business. */
  readonly listed: string[];
  /** The roster's column for each placeholder's key. */
  readonly columnOf = new Map<string, string>();
  /** The keys that stand for each column. */
  readonly #spellings = new Map<string, string[]>();
  readonly #records: readonly RosterRecord[];
  readonly #rows?: readonly number[];
  readonly #rules: RosterRules;
  readonly #sizeColumn?: string;
  readonly #quantityColumn?: string;
  readonly #findSize: (text: string) => string | undefined;

  constructor(records: readonly RosterRecord[], rules: RosterRules, rows?: readonly number[]) {
    this.#records = records;
    this.#rows = rows;
    this.#rules = rules;
    this.#findSize = sizeFinder(rules.sizes);
    const columns = this.#findColumns();
    const isAlike = (name: string) => (column: string) => fieldKey(column) === fieldKey(name);
    // Under a header of two rows, a record also answers to the lower title, unseen by `Object.keys`.
    const subtitles = Object.getOwnPropertyNames(records[0]).filter(
      (key) => !columns.has(key) && !Object.keys(records[0]!).includes(key),
    );
    for (const subtitle of subtitles) this.#spellings.set(subtitle, [subtitle]);
    const alike = (name: string): string[] => {
      const found = [...columns].filter(isAlike(name));
      return found.length > 0 ? found : subtitles.filter(isAlike(name));
    };
    const find = (name: string, placeholder: string): string | undefined => {
      const found = columns.has(name) ? [name] : alike(name);
      const rivals = say('rivalColumns', { columns: found.join(', '), placeholder });
      if (found.length > 1) this.problems.push({ ...warning('ambiguous-column', rivals), field: name });
      return found[0];
    };

    for (const field of rules.fields) {
      const placeholder = `{{${field}}}`;
      const column = find(field, placeholder);
      const values = { field, placeholder, columns: [...columns].join(', ') };
      if (column !== undefined) this.columnOf.set(fieldKey(field), column);
      else this.problems.push(playerProblem(this.#whereIs(0), 'missing-column', 'noColumn', values));
    }
    this.#sizeColumn = find('Size', 'Size');
    if (this.#sizeColumn === undefined && rules.sizes.length > 1) {
      this.warnings.push(warning('no-size-column', say('noSizeColumn', { size: rules.designSize })));
    }
    const quantities = QUANTITY_COLUMNS.flatMap(alike);
    this.#quantityColumn = quantities[0];
    if (quantities.length > 1) {
      const rivals = say('rivalColumns', { columns: quantities.join(', '), placeholder: 'Quantity' });
      this.problems.push({ ...warning('ambiguous-column', rivals), field: 'Quantity' });
    }
    const telling = new Set([...this.columnOf.values(), ...TELLING_COLUMNS.flatMap(alike)]);
    const others = [...columns].filter((column) => column !== this.#sizeColumn && column !== this.#quantityColumn);
    const listed = others.filter((column) => telling.has(column));
    this.listed = listed.length > 0 ? listed : others.slice(0, 1);
  }

  get hasQuantities(): boolean {
    return this.#quantityColumn !== undefined;
  }

  player(index: number): Player {
    const record = this.#records[index]!;
    const where = this.#whereIs(index);
    const cell = (column: string): unknown => {
      const key = this.#spellings.get(column)?.find((spelling) => Object.hasOwn(record, spelling));
      return key === undefined
        ? null
        : column === this.#quantityColumn
          ? record[key]
          : (shownText(record, key) ?? record[key]);
    };
    const values = new Map<string, string>();
    const quantity = this.#quantityOf(cell, where);
    if (quantity === 0) return { ...where, size: '', quantity, values, listed: [], stem: '' };
    for (const [key, field] of this.columnOf) {
      const value = textOf(cell(field));
      values.set(key, value);
      if (Object.hasOwn(Object(cell(field)) as object, 'error')) {
        this.problems.push(playerProblem(where, 'error-cell', 'errorCell', { field, value }));
      } else if (!value) this.warnings.push(playerProblem(where, 'empty-value', 'emptyValue', { field }));
    }

    const { sizes, designSize } = this.#rules;
    const field = this.#sizeColumn;
    const written = field === undefined ? designSize : textOf(cell(field));
    const size = this.#findSize(written);
    if (size === undefined) {
      const details = { field: field ?? 'Size', value: written, sizes: sizes.join(', ') };
      this.problems.push(playerProblem(where, 'unknown-size', written ? 'unknownSize' : 'emptySize', details));
    }

    const listed = this.listed.map((column) => textOf(cell(column)));
    // The count makes each name unique, also where a file system ignores case, and keeps the roster's order.
    const count = String(index + 1).padStart(Math.max(2, String(this.#records.length).length), '0');
    const words = [...listed, size ?? ''].map((text) => safeFileStem(text.slice(0, NAME_PART_LENGTH), ''));
    const copies = quantity > 1 ? [`x${quantity}`] : [];
    const stem = [count, ...words, ...copies].join('-').replace(/[^\p{L}\p{N}\p{M}]+/gu, '-');
    return { ...where, size: size ?? written, quantity, values, listed, stem: safeFileStem(stem.replace(/-$/, '')) };
  }

  #quantityOf(cell: (column: string) => unknown, where: Pick<Player, 'row' | 'place'>): number {
    const field = this.#quantityColumn;
    if (field === undefined) return 1;
    const value = textOf(cell(field));
    // `1.000` may mean one or a thousand.
    const quantity = /^\d+([.,]00?)?$/.test(value.normalize('NFKC')) ? parseInt(value.normalize('NFKC')) : NaN;
    if (!value) this.warnings.push(playerProblem(where, 'empty-quantity', 'emptyQuantity', { field }));
    else if (quantity === 0) this.warnings.push(playerProblem(where, 'zero-quantity', 'zeroQuantity', { field }));
    else if (!(quantity <= MAX_QUANTITY)) {
      this.problems.push(playerProblem(where, 'bad-quantity', 'badQuantity', { field, value, limit: MAX_QUANTITY }));
    }
    return quantity <= MAX_QUANTITY ? quantity : 1;
  }

  /** Records from several lists may spell one column `Name` here and `name` there. Keys that share a record are two. */
  #findColumns(): Set<string> {
    const keys = new Set<string>();
    for (const record of this.#records) for (const key of Object.keys(record)) keys.add(key);
    const byFold = new Map<string, string[]>();
    for (const key of keys) byFold.set(fieldKey(key), [...(byFold.get(fieldKey(key)) ?? []), key]);
    for (const alike of byFold.values()) {
      const hasSeveral = (record: RosterRecord): boolean =>
        alike.filter((key) => Object.hasOwn(record, key)).length > 1;
      if (alike.length > 1 && this.#records.some(hasSeveral)) for (const key of alike) this.#spellings.set(key, [key]);
      else this.#spellings.set(alike[0]!, alike);
    }
    return new Set([...keys].filter((key) => this.#spellings.has(key)));
  }

  /** Bare records are taken to have stood below one header row. */
  #whereIs(index: number): Pick<Player, 'row' | 'place'> {
    const known = this.#rows?.[index];
    const row = known ?? index + 2;
    return { row, place: say(known ? 'row' : 'rowOfRecord', { row: String(row), record: String(index + 1) }) };
  }
}
