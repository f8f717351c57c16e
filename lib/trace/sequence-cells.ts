// What arrays and linked lists have in common: the marks of an algorithm that is running on them.
// In both, an item's label is its node's `value`, and `key` is 0.
import { BLOCK, NODE, extend, record } from "./cells.ts";

/**
 * An index counts items from the first, not slots. All of these cells are 0 between algorithms.
 * - `algorithm`: the `Algorithm` that is running.
 * - `from`, `to`: the indexes of the range that it was given; `to` is just past it.
 * - `partFrom`, `partTo`: the part of that range which it is working on, or where a binary search may still end.
 * - `split`: in a merge or a rotation, the index at which the second run starts, plus 1.
 * - `pivot`: the node of a quicksort's pivot.
 * - `low`, `high`: the indexes of a partition's two scans, plus 1.
 * - `heap`: the `HEAP` of a heap sort.
 */
export const SEQUENCE = extend(
  BLOCK,
  "algorithm",
  "from",
  "to",
  "partFrom",
  "partTo",
  "split",
  "pivot",
  "low",
  "high",
  "heap",
);

/** A binary min-heap beside the container. `capacity` cells follow, each a `HEAP_NODE` or 0. Place i has the children 2i + 1 and 2i + 2. */
export const HEAP = record("capacity", "size");

/** The heap's copy of an item, at `place` in it. */
export const HEAP_NODE = extend(NODE, "place");

export const Algorithm = {
  qSort: 1,
  qStableSort: 2,
  qHeapSort: 3,
  qFind: 4,
  qCount: 5,
  qBinaryFind: 6,
  qLowerBound: 7,
  qUpperBound: 8,
  qCopy: 9,
  qCopyBackward: 10,
  qFill: 11,
  qEqual: 12,
  qDeleteAll: 13,
  pascalListSort: 20,
  pascalArraySort: 21,
} as const;
export type Algorithm = (typeof Algorithm)[keyof typeof Algorithm];

/** What is about to happen to the part between `partFrom` and `partTo`. */
export const Part = {
  /** Quicksort orders its first, middle and last item, and divides the rest around their median. */
  partition: 0,
  /** Merge sort joins the sorted runs on either side of `split`. */
  merge: 1,
  /** The items on either side of `split` change places, by three reversals. */
  rotate: 2,
  /** A binary search looks at its middle. Once it is empty, it is the answer. */
  search: 3,
} as const;
export type Part = (typeof Part)[keyof typeof Part];
