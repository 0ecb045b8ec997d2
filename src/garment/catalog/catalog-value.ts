import { resolveAddress } from '../../common/addresses.js';
import { BobbinError } from '../../common/errors.js';
import { JsonField } from '../../common/json-field.js';
import type { PhraseValues } from '../../common/phrase.js';
import { say } from './phrases.js';

type Complaint = keyof typeof say.patterns;

/** A value in a catalogue. */
export class CatalogValue extends JsonField {
  fail(complaint: Complaint, values: PhraseValues = {}): never {
    throw new BobbinError('invalid-config', say(complaint, { field: this.path, ...values }));
  }

  /** An object with at least one named entry. */
  map<Value>(read: (field: CatalogValue, name: string) => Value): Record<string, Value> {
    const names = Object.keys(this.object());
    if (names.length === 0) this.fail('empty');
    if (names.some((name) => !name.trim())) this.fail('blankName');
    return Object.fromEntries(names.map((name) => [name, read(this.get(name), name)]));
  }

  amount(): number {
    return this.number() >= 0 ? this.number() : this.fail('negative');
  }

  positive(): number {
    return this.number() > 0 ? this.number() : this.fail('notPositive');
  }

  boolean(): boolean {
    return typeof this.value === 'boolean' ? this.value : this.fail('notBoolean');
  }

  oneOf<Word extends string>(words: readonly Word[]): Word {
    return words.find((word) => word === this.value) ?? this.fail('notOneOf', { choices: words.join(', ') });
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
}

/** Another letter case, separator or letter order, or one letter more or less. */
function isSlipOf(written: string, name: string): boolean {
  const letters = (text: string): string[] => [...text.toLowerCase().replace(/[\s_-]/g, '')].sort();
  const [shorter = [], longer = []] = [letters(written), letters(name)].sort((a, b) => a.length - b.length);
  const without = (index: number): string => longer.filter((_, at) => at !== index).join('');
  return [-1, ...longer.keys()].some((index) => without(index) === shorter.join(''));
}
