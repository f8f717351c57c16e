import { CACHE_STEPS } from "./cache-steps.ts";
import { PASCAL_STEPS } from "./pascal-steps.ts";
import { TEXTBOOK_STEPS } from "./textbook-steps.ts";

/**
 * How an array came by a capacity. `reason` is a `Need` and `rule` a `Growth`. It has `size` items in `had` slots, and
 * `adding` more are to come (in a shrinking Qt 6 `resize`, fewer). `need` slots are asked for: in Qt 6 that is size +
 * adding + `spared`, the free slots at the other end. `header`, `itemBytes` and `bytes` are 0 unless the rule uses
 * them. The new storage has `capacity` slots, and the old first item goes to `offset`.
 */
const CAPACITY_SUM = [
  "reason",
  "rule",
  "size",
  "had",
  "adding",
  "spared",
  "need",
  "header",
  "itemBytes",
  "bytes",
  "capacity",
  "offset",
] as const;

/**
 * Every step that the library reports, with the names of its fields. A field is a 32-bit number: an address,
 * a label or a figure. What the step changed is not here, but in the cells that were written before it.
 */
export const LIBRARY_STEPS = {
  ...CACHE_STEPS,
  ...PASCAL_STEPS,
  ...TEXTBOOK_STEPS,

  // Implicit sharing. `ref` is the count after the step.
  create: ["handle"],
  allocate: ["handle", "block"],
  share: ["handle", "block", "source", "ref"],
  release: ["handle", "block", "ref"],
  free: ["block", "size"],
  move: ["handle", "block", "source"],
  swap: ["handle", "source"],
  mustDetach: ["handle", "block", "ref"],
  beginCopy: ["handle", "block", "original", "copying"],
  copyNode: ["block", "node", "original", "originalNode", "placedAnew"],
  swing: ["handle", "block", "original", "ref"],
  abandonCopy: ["handle", "block"],

  // Any structure.
  visit: ["block", "node"],
  /** The first item, or with `last` the last one, is reached without a walk. */
  reachEnd: ["block", "node", "last"],
  compareValue: ["block", "node", "value", "equal"],
  compareNext: ["block", "node", "key", "equal"],
  overwrite: ["block", "node", "old"],
  point: ["pointer", "block", "node"],

  // Chained tables.
  hash: ["block", "key", "hash", "bucket", "again"],
  compare: ["block", "node", "key", "hash", "equal"],
  miss: ["block", "key", "bucket"],
  link: ["block", "node", "ahead"],
  unlink: ["block", "node"],
  firstBuckets: ["block", "reason"],
  mustRehash: ["block", "reason", "count"],
  newBuckets: ["block"],
  relink: ["block", "node", "from", "depth", "moved"],
  dropBuckets: ["block", "buckets"],

  // Probing tables.
  home: ["block", "key", "home", "high", "low", "again"],
  probe: ["block", "key", "home", "node", "equal"],
  wrap: ["block", "key", "home"],
  freeBucket: ["block", "key", "home", "bucket"],
  growSpan: ["block", "bucket", "had"],
  place: ["block", "node"],
  addValue: ["block", "node"],
  olderValue: ["block", "node"],
  dropValue: ["block", "node"],
  openHole: ["block", "node"],
  shiftBack: ["block", "node", "from"],
  stay: ["block", "node"],
  closeHole: ["block", "hole", "bucket"],
  mustResize: ["block", "reason", "count"],
  newTable: ["block"],
  reinsert: ["block", "node", "from", "moved"],
  dropTable: ["block", "buckets"],

  // Red-black trees.
  descend: ["block", "node", "key", "bound", "side", "candidate"],
  checkCandidate: ["block", "node", "key", "equal"],
  bound: ["block", "node", "key", "bound"],
  checkHint: ["block", "node", "key", "fits"],
  attach: ["block", "node"],
  diagnose: ["block", "node", "parent", "relative", "repair"],
  recolour: ["block", "node", "second", "third", "repair"],
  rotate: ["block", "node", "lowered", "crossing", "side", "repair"],
  findSuccessor: ["block", "node", "removed"],
  cutOut: ["block", "node", "heir", "lostBlack"],
  leaveOut: ["block", "node"],
  emptyTree: ["block", "size"],

  // Arrays: see array-cells.ts. `from` is the slot that the node has left. A detach copies by `copyNode`.
  /** The item at `index` is found by arithmetic, in the slot offset + index. */
  reachItem: ["block", "node", "index"],
  /** A new item is in its slot. `atFront` is 1 where it took a free slot in front, and lowered the offset. */
  putItem: ["block", "node", "index", "atFront"],
  /** An item is destroyed; its node still names the slot. `atFront` is 1 where that raised the offset. */
  dropItem: ["block", "node", "atFront"],
  /** `reason` is a `Shift`. */
  shiftItem: ["block", "node", "from", "reason"],
  /** One end lacks room for `adding` items, so all slide within the storage: the offset goes from `from` to `to`. */
  mustSlide: ["block", "atFront", "adding", "from", "to"],
  /** `move(from, to)` takes the item out of its slot, and puts it down once the others have made way. */
  liftItem: ["block", "node", "from"],
  landItem: ["block", "node"],
  /** The block's `reserved` cell has changed, and nothing else. */
  markReserved: ["block", "reserved"],
  /** The capacity of the block that the handle is about to get: its first (`block` is 0), or one to detach into. */
  chooseCapacity: ["handle", "block", ...CAPACITY_SUM],
  /** An unshared block is about to get new storage. Nothing has changed yet. */
  mustReallocate: ["block", ...CAPACITY_SUM],
  newStorage: ["block"],
  /** An item goes from the old storage to the new. It is the `moved`th to do so. */
  moveItem: ["block", "node", "from", "moved"],
  dropStorage: ["block", "storage"],

  // Linked lists: see linked-cells.ts. A walk is a `visit` for each node, and `copyNode` links its node at once.
  /** A loose node without links. It will go between `previous` and `next`, which are given as links are. */
  newNode: ["block", "node", "previous", "next"],
  /**
   * One `link` (a `Link`) of `node` leads to `target` instead of `old`, as part of a `Wiring` around the node `loose`.
   * In a list without a sentinel, node 0 is the list itself: its next is `first`, and its previous `last`.
   */
  setLink: ["block", "node", "link", "target", "old", "wiring", "loose"],
  /** A node is destroyed. `clearing` is 1 where the whole list goes, and no link was rewired for it. */
  freeNode: ["block", "node", "clearing"],

  // Algorithms: see sequence-cells.ts. They also use `visit`, `compareValue` and `overwrite`, and on a hash or a map only those.
  /** The range is marked. `value` is the label of what is sought or filled in, or 0. */
  beginAlgorithm: ["block", "algorithm", "value"],
  /** The marks are gone. `result` is the index found (-1 for a miss), the count, 1 or 0 for qEqual, or else the range's length. `failed` is 1 after an error. */
  endAlgorithm: ["block", "algorithm", "result", "failed"],
  /** `partFrom`, `partTo` and `split` mark new work, which `part` (a `Part`) names. */
  choosePart: ["block", "part"],
  /** The median of three is the pivot. */
  choosePivot: ["block", "node"],
  /** The pivot is where it will stay. */
  settlePivot: ["block", "node"],
  /** Asks whether `node` goes before `other`. */
  compareItems: ["block", "node", "other", "less"],
  /** A binary search asks whether `node` goes before the label `value`, or with `valueFirst` the reverse. */
  compareBound: ["block", "node", "value", "valueFirst", "less"],
  /** Two items of an array have changed slots. `swapItemsAt` reports this too. */
  swapItems: ["block", "node", "other"],
  /** A copy of the item `original` is the heap's last node. */
  addToHeap: ["block", "node", "original"],
  /** As `compareItems` and `swapItems`, for two nodes of the heap. */
  compareInHeap: ["block", "node", "other", "less"],
  swapInHeap: ["block", "node", "other"],
  /** The root `node`, just written over the item `target`, has left the heap. `heir` was last and is the root now, or 0. */
  takeFromHeap: ["block", "node", "target", "heir"],

  // Streams: see stream-cells.ts.
  /** `group` holds the bytes that it was given, or is 0. */
  openStream: ["block", "group"],
  writeBytes: ["block", "group"],
  readBytes: ["block", "group"],
  /** A read has failed, and the read offset is back at `offset`. */
  abandonRead: ["block", "offset"],
} as const;

export type LibraryStepKind = keyof typeof LIBRARY_STEPS;
export type FieldsOf<Names extends readonly string[]> = Readonly<Record<Names[number], number>>;

/** Why a table changes its number of buckets. */
export const Resize = { grow: 0, shrink: 1, reserve: 2 } as const;
export type Resize = (typeof Resize)[keyof typeof Resize];

/** How a new block is filled: as an exact copy, at another size, without some items, or from two blocks. */
export const Copying = { exact: 0, resized: 1, without: 2, merged: 3 } as const;
export type Copying = (typeof Copying)[keyof typeof Copying];

/** The stretches of a run that the timeline marks. */
export type Episode = "rehash" | "detach" | "rotation" | "reallocation" | "algorithm";

export const OPENS: Partial<Record<string, Episode>> = {
  mustRehash: "rehash",
  mustResize: "rehash",
  mustRehashSlots: "rehash",
  mustDetach: "detach",
  mustReallocate: "reallocation",
  beginAlgorithm: "algorithm",
  rotate: "rotation",
};
export const CLOSES: Partial<Record<string, Episode>> = {
  dropBuckets: "rehash",
  dropTable: "rehash",
  dropSlots: "rehash",
  abandonSlots: "rehash",
  dropStorage: "reallocation",
  endAlgorithm: "algorithm",
  swing: "detach",
  abandonCopy: "detach",
  rotate: "rotation",
};

/** The steps that count towards each kind of work. Qt 6 stores no hash, so it hashes each key that it may move. */
export const WORK = {
  hashes: ["hash", "home", "reinsert", "shiftBack", "stay", "hashToSlot", "hashToStep", "hashAgain"],
  comparisons: [
    "compare",
    "compareNext",
    "compareValue",
    "probe",
    "probeKey",
    "descend",
    "checkCandidate",
    "compareItems",
    "compareBound",
    "compareInHeap",
  ],
  moves: ["relink", "reinsert", "shiftBack", "shiftItem", "moveItem", "landItem", "moveToSlot"],
  copies: ["copyNode", "addToHeap"],
  allocations: [
    "allocate",
    "beginCopy",
    "firstBuckets",
    "newBuckets",
    "newTable",
    "growSpan",
    "newStorage",
    "link",
    "addValue",
    "attach",
    "newNode",
    "firstSlots",
    "newSlots",
  ],
  visits: ["visit"],
  swaps: ["swapItems", "swapInHeap"],
  links: ["setLink"],
  rotations: ["rotate"],
} as const satisfies Record<string, readonly LibraryStepKind[]>;
