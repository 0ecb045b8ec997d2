import { BobbinError, warning, type Warning } from '../../../common/errors.js';
import { JsonField } from '../../../common/json-field.js';
import type { PhraseValues } from '../../../common/phrase.js';
import { editDistance } from '../columns/near-miss.js';
import { foldHeading } from '../fold.js';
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

  /** A text that is only shown. One in another shape, such as an object with a text for each language, is left out. */
  note(key: string): string | undefined {
    const { value } = this.get(key);
    return typeof value === 'string' && value ? value : undefined;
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

  /** The keys that say something, and are neither among `known` nor marked as the author's own. */
  otherKeys(known: readonly string[]): string[] {
    const saysNothing = (value: unknown): boolean => value == null || (Array.isArray(value) && value.length === 0);
    return Object.entries(this.object()).flatMap(([key, value]) =>
      saysNothing(value) || known.includes(key) || OWN_KEY.test(key) ? [] : key,
    );
  }

  /**
   * The standard lets anyone add keys. But a rule that is misspelt or misplaced would let bad rows through in silence, so a
   * key like one of `rules`, or one of `misplaced`, is refused.
   */
  refuseNearMisses(rules: readonly string[], misplaced: readonly string[] = []): void {
    for (const key of this.otherKeys(rules)) {
      const isLike = (rule: string): boolean => {
        const [one, other] = [foldHeading(key), foldHeading(rule)];
        return (
          one === other ||
          (rule.length > 4
            ? editDistance(one, other) <= (rule.length > 8 ? 2 : 1)
            : other.startsWith(one) && one.length === 3)
        );
      };
      const meant = key === 'alias' ? 'aliases' : rules.find(isLike);
      if (meant) this.get(key).fail('nearMiss', { meant });
      if (misplaced.includes(key)) this.get(key).fail('unsupported');
    }
  }

  /** The warning for a rule here that cannot be checked. */
  unchecked(): Warning {
    return warning('unchecked-rule', sayOfSchema('unchecked', { part: this.path }));
  }
}
