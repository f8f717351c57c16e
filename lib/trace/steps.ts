/**
 * Every step that the library reports, with the names of its fields. A field is a 32-bit number: an address,
 * a label or a figure. What the step changed is not here, but in the cells that were written before it.
 */
export const LIBRARY_STEPS = {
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
export type Episode = "rehash" | "detach" | "rotation";

export const OPENS: Partial<Record<string, Episode>> = {
  mustRehash: "rehash",
  mustResize: "rehash",
  mustDetach: "detach",
  rotate: "rotation",
};
export const CLOSES: Partial<Record<string, Episode>> = {
  dropBuckets: "rehash",
  dropTable: "rehash",
  swing: "detach",
  abandonCopy: "detach",
  rotate: "rotation",
};

/** The steps that count towards each kind of work. Qt 6 stores no hash, so it hashes each key that it may move. */
export const WORK = {
  hashes: ["hash", "home", "reinsert", "shiftBack", "stay"],
  comparisons: ["compare", "compareNext", "compareValue", "probe", "descend", "checkCandidate"],
  moves: ["relink", "reinsert", "shiftBack"],
  copies: ["copyNode"],
  rotations: ["rotate"],
} as const satisfies Record<string, readonly LibraryStepKind[]>;
