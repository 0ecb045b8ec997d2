import type { PhraseValues } from './phrase.js';

/** What can be wrong with the shape of any JSON. Each kind of document has its own words for these. */
export type ShapeComplaint = 'missing' | 'empty' | 'notObject' | 'notList' | 'notText' | 'notNumber';

/** A value in untrusted JSON that knows its own path, so that every complaint names the field. */
export abstract class JsonField {
  constructor(
    readonly value: unknown,
    readonly path = '',
  ) {}

  abstract fail(complaint: ShapeComplaint, values?: PhraseValues): never;

  get(key: string): this {
    const object = this.object();
    return this.child(Object.hasOwn(object, key) ? object[key] : undefined, this.path ? `${this.path}.${key}` : key);
  }

  /** A CMS writes a field that was left blank as `null`. */
  optional<Value>(read: (field: this) => Value): Value | undefined {
    return this.value == null ? undefined : read(this);
  }

  object(): Record<string, unknown> {
    const { value } = this;
    if (typeof value !== 'object' || !value || Array.isArray(value)) this.#wrong('notObject');
    return value as Record<string, unknown>;
  }

  list<Value>(read: (field: this) => Value): Value[] {
    if (!Array.isArray(this.value)) this.#wrong('notList');
    return Array.from(this.value, (item, index) => read(this.child(item, `${this.path}[${index}]`)));
  }

  string(): string {
    return typeof this.value === 'string' ? this.value : this.#wrong('notText');
  }

  filled(): string {
    return this.string().trim() ? this.string() : this.fail('empty');
  }

  number(): number {
    return Number.isFinite(this.value) ? (this.value as number) : this.#wrong('notNumber');
  }

  protected child(value: unknown, path: string): this {
    return new (this.constructor as new (value: unknown, path: string) => this)(value, path);
  }

  #wrong(complaint: ShapeComplaint): never {
    return this.fail(this.value === undefined ? 'missing' : complaint);
  }
}
