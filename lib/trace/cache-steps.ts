/** The steps of the two caches: see `cache-cells.ts`. Keys, costs and indexes are labels. */
export const CACHE_STEPS = {
  // QCache. It also uses `visit` and `overwrite`.
  /** The hash table gives the key's entry, or 0. */
  lookUpEntry: ["block", "node", "key"],
  /** An insertion asks whether `cost` more will fit. `node` is the key's old entry, or 0. */
  weighEntry: ["block", "node", "key", "cost"],
  /** `cost` alone is above the limit. `node` is the key's old entry, which goes next, or 0. */
  refuseEntry: ["block", "node", "key", "cost"],
  /** The least recently used entry has gone, to make room for `key` and `cost`. Both are 0 under a lowered limit. */
  evictEntry: ["block", "node", "key", "cost"],
  addEntry: ["block", "node"],
  /** A replaced entry had the cost `old`. */
  repriceEntry: ["block", "node", "old"],
  /** An entry is in front. `passed` was just ahead of it, or is 0 if it was in front already. */
  promoteEntry: ["block", "node", "passed"],
  removeEntry: ["block", "node"],
  limitCost: ["block", "old"],
  emptyCache: ["block", "size"],

  // QContiguousCache. `end` is a `RingEnd`. It also uses `overwrite`, `compareValue`, and `copyNode` to detach or resize.
  /** An item is found by arithmetic. */
  reachSlot: ["block", "node"],
  /** An item is to be added at `end`, in the slot that `node` has. Nothing has changed yet. */
  ringIsFull: ["block", "node", "end"],
  /** A new item is at `end`. `replaced` had its slot until now, or is 0. */
  putInRing: ["block", "node", "end", "replaced"],
  dropFromRing: ["block", "node", "end"],
  /** `index` is neither held nor next to an end. Nothing has changed yet. */
  mustRestartRing: ["block", "index"],
  /** `size` items are gone, and the next will get the block's `firstIndex`. */
  emptyRing: ["block", "size"],
  /** `old` was the first index. */
  renumberRing: ["block", "old"],
  /** A block of `capacity` slots is about to take the place of this one. */
  mustResizeRing: ["block", "capacity"],
  /** An insertion does nothing, as the capacity is 0. */
  ringHasNoSlots: ["block"],
} as const;
