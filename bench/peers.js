import sortedBtree from "sorted-btree";

/** The package is CommonJS, so Node hands over its whole `exports` as the default. */
export const BTree = /** @type {{ default: typeof sortedBtree }} */ (/** @type {unknown} */ (sortedBtree))
  .default;

/**
 * The order that both sorted peers are given. It is js-sdsl's default, and quicker than sorted-btree's.
 *
 * @template T
 * @param {T} a
 * @param {T} b
 */
export function compare(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
