import { BobbinError } from '../../../common/errors.js';
import { JsonField } from '../../../common/json-field.js';
import type { PhraseValues } from '../../../common/phrase.js';
import { sayOfSchema } from '../phrases.js';

/** Notes of the author's own, such as `x-owner` or `dc:source`, and keys like `$schema`. */
const OWN_KEY = /^(x-|[$_@])|:/;

/** A place in a schema's JSON. */
export class SchemaPart extends JsonField {
  fail(complaint: keyof typeof sayOfSchema.patterns, values: PhraseValues = {}): never {
    throw new BobbinError('invalid-config', sayOfSchema(complaint, { part: this.path, ...values }));
  }

  /** The same value under a path that a person can find, such as `Size` for `fields[2]`. */
  renamed(path: string): this {
    return this.child(this.value, path);
  }

  /** An object that may be left out. */
  section(key: string): this {
    const part = this.get(key);
    return this.child(part.value ?? {}, part.path);
  }

  text(key: string): string | undefined {
    return this.get(key).optional((part) => part.string()) || undefined;
  }

  texts(key: string): string[] | undefined {
    return this.get(key).optional((part) => part.list((item) => item.filled()));
  }

  flag(key: string): boolean | undefined {
    return this.get(key).optional((part) => (typeof part.value === 'boolean' ? part.value : part.fail('notFlag')));
  }

  count(key: string): number | undefined {
    return this.get(key).optional((part) =>
      Number.isInteger(part.value) && part.number() >= 0 ? part.number() : part.fail('notCount'),
    );
  }

  filledList<Value>(read: (part: this) => Value): Value[] {
    const values = this.list(read);
    return values.length > 0 ? values : this.fail('empty');
  }

  oneOf<Name extends string>(names: readonly Name[]): Name {
    const name = this.string() as Name;
    return names.includes(name) ? name : this.fail('unsupportedValue', { value: name, known: names.join(', ') });
  }

  /** A rule that was ignored would let bad rows through in silence, so any key that is not understood is refused. */
  allowOnly(rules: readonly string[], notes: readonly string[] = []): void {
    for (const [key, value] of Object.entries(this.object())) {
      const saysNothing = value == null || (Array.isArray(value) && value.length === 0);
      if (saysNothing || rules.includes(key) || notes.includes(key) || OWN_KEY.test(key)) continue;
      this.get(key).fail('unsupported', { known: rules.join(', ') });
    }
  }
}
