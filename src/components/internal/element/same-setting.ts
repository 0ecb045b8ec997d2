/** Compares by content, and functions by their text. A framework may pass an equal object on each render. */
export function sameSetting(one: unknown, other: unknown): boolean {
  const describe = (setting: unknown): unknown =>
    setting instanceof Blob
      ? setting
      : JSON.stringify(setting || null, (_, part: unknown) => (typeof part === 'function' ? String(part) : part));
  return one === other || describe(one) === describe(other);
}
