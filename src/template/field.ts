import { resolveAddress } from '../common/addresses.js';
import { BobbinError } from '../common/errors.js';
import type { PhraseValues } from '../common/phrase.js';
import { sayOfCatalog } from './phrases.js';

type Complaint = keyof typeof sayOfCatalog.patterns;

/** A value in untrusted JSON that knows its own path, so that every complaint names the field. */
export class Field {
  constructor(
    readonly value: unknown,
    readonly path = '',
  ) {}

  fail(complaint: Complaint, values: PhraseValues = {}): never {
    throw new BobbinError('invalid-config', sayOfCatalog(complaint, { field: this.path, ...values }));
  }

  get(key: string): Field {
    const object = this.object();
    return new Field(Object.hasOwn(object, key) ? object[key] : undefined, this.path ? `${this.path}.${key}` : key);
  }

  /** A CMS writes a field that was left blank as `null`. */
  optional<Value>(read: (field: Field) => Value): Value | undefined {
    return this.value == null ? undefined : read(this);
  }

  object(): Record<string, unknown> {
    const { value } = this;
    if (typeof value !== 'object' || !value || Array.isArray(value)) this.wrong('notObject');
    return value as Record<string, unknown>;
  }

  /** An object with at least one named entry. */
  map<Value>(read: (field: Field, name: string) => Value): Record<string, Value> {
    const names = Object.keys(this.object());
    if (names.length === 0) this.fail('empty');
    if (names.some((name) => !name.trim())) this.fail('blankName');
    return Object.fromEntries(names.map((name) => [name, read(this.get(name), name)]));
  }

  list<Value>(read: (field: Field) => Value): Value[] {
    if (!Array.isArray(this.value)) this.wrong('notList');
    return Array.from(this.value, (item, index) => read(new Field(item, `${this.path}[${index}]`)));
  }

  string(): string {
    return typeof this.value === 'string' ? this.value : this.wrong('notText');
  }

  filled(): string {
    return this.string().trim() ? this.string() : this.fail('empty');
  }

  number(): number {
    return Number.isFinite(this.value) ? (this.value as number) : this.wrong('notNumber');
  }

  amount(): number {
    return this.number() >= 0 ? this.number() : this.fail('negative');
  }

  address(base: string): string {
    return resolveAddress(this.filled(), base);
  }

  /** Fields of the author's own are welcome, but a misspelt `remove` would hand out the factory's data in silence. */
  refuseMisspelt(known: string[]): void {
    const object = this.object();
    for (const key of Object.keys(object).filter((each) => !known.includes(each))) {
      const meant = known.find((name) => !(name in object) && isSlipOf(key, name));
      if (meant) this.get(key).fail('misspelt', { meant });
    }
  }

  private wrong(complaint: Complaint): never {
    return this.fail(this.value === undefined ? 'missing' : complaint);
  }
}

/** Another letter case, separator or letter order, or one letter more or less. */
function isSlipOf(written: string, name: string): boolean {
  const letters = (text: string): string[] => [...text.toLowerCase().replace(/[\s_-]/g, '')].sort();
  const [shorter = [], longer = []] = [letters(written), letters(name)].sort((a, b) => a.length - b.length);
  const without = (index: number): string => longer.filter((_, at) => at !== index).join('');
  return [-1, ...longer.keys()].some((index) => without(index) === shorter.join(''));
}
