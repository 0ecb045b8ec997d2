/**
 * JavaScript lists an object's whole-number keys first, so the columns `Style, 40, 38` would become `38, 40, Style`. A
 * record with such keys carries their true order under this symbol, unseen by `Object.keys` and `JSON.stringify`.
 */
export const KEY_ORDER = Symbol.for('bobbin.key-order');

/** A record's keys in the order of its columns, and then any that were added. */
export function keysOf(record: object): string[] {
  const own = Object.keys(record);
  const order = (record as { [KEY_ORDER]?: readonly string[] })[KEY_ORDER];
  return order ? [...new Set([...order.filter((key) => Object.hasOwn(record, key)), ...own])] : own;
}

/** `JSON.stringify`, with the keys in the order of the columns. */
export function recordJson(record: object): string {
  return KEY_ORDER in record
    ? `{${keysOf(record)
        .map((key) => `${JSON.stringify(key)}:${JSON.stringify(record[key as never])}`)
        .join(',')}}`
    : JSON.stringify(record);
}

/** A record's way back to its cells' own texts, such as `07` for the number 7. It is unseen like `KEY_ORDER`. */
const AS_SHOWN = Symbol.for('bobbin.as-shown');

type Shown = Record<string, [value: unknown, text: string | undefined]>;

export function noteShown(record: Record<string, unknown>, key: string, text: string | undefined, alias = key): void {
  if (!(AS_SHOWN in record))
    Object.defineProperty(record, AS_SHOWN, { value: Object.create(null), configurable: true });
  const shown = (record as { [AS_SHOWN]?: Shown })[AS_SHOWN]!;
  shown[key] = shown[alias] = [record[key], text];
}

/** How the sheet shows a record's value, where that is not its plain spelling and the value has not been changed since. */
export function shownText(record: object, key: string): string | undefined {
  const [value, text] = (record as { [AS_SHOWN]?: Shown })[AS_SHOWN]?.[key] ?? [];
  return value === record[key as never] ? text : undefined;
}
