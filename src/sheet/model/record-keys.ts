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
