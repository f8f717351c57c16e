/** How many of these ascending numbers are at most `limit`. */
export function countUpTo(ascending: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The same for items that ascend by `keyOf`. */
export function countUpToBy<T>(ascending: readonly T[], limit: number, keyOf: (item: T) => number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(ascending[middle]) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
