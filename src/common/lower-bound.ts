/** The first index in an ascending list whose item is not below `wanted`. */
export function lowerBound<Item>(items: ArrayLike<Item>, wanted: number, of: (item: Item) => number = Number): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (of(items[middle]!) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}
