/**
 * Whether a column is written in one way (`true`) or the other, by the kinds of `Field` in it that can be read in only
 * one. `fallback` counts where it has neither. Where it has both, nothing says how to read the rest.
 */
export function settleColumn(
  kinds: ReadonlyMap<number, string>,
  one: number,
  other: number,
  fallback?: boolean,
): boolean | undefined {
  if (kinds.has(one)) return kinds.has(other) ? undefined : true;
  return kinds.has(other) ? false : fallback;
}
