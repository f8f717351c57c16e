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
  beginCopy: ["handle", "block", "original"],
  copyNode: ["block", "node", "original", "originalNode"],
  swing: ["handle", "block", "original", "ref"],
  abandonCopy: ["handle", "block"],

  // Any structure.
  visit: ["block", "node"],
  compareValue: ["block", "node", "value", "equal"],
  overwrite: ["block", "node", "old"],
  point: ["pointer", "block", "node"],

  // Chained tables.
  hash: ["block", "key", "hash", "bucket", "again"],
  compare: ["block", "node", "key", "hash", "equal"],
  compareNext: ["block", "node", "key", "equal"],
  miss: ["block", "key", "bucket"],
  link: ["block", "node", "ahead"],
  unlink: ["block", "node"],
  firstBuckets: ["block", "reason"],
  mustRehash: ["block", "reason", "count"],
  newBuckets: ["block"],
  relink: ["block", "node", "from", "depth", "moved"],
  dropBuckets: ["block", "buckets"],
} as const;

export type LibraryStepKind = keyof typeof LIBRARY_STEPS;
export type FieldsOf<Names extends readonly string[]> = Readonly<Record<Names[number], number>>;

/** Why a table changes its number of buckets. */
export const Resize = { grow: 0, shrink: 1, reserve: 2 } as const;
export type Resize = (typeof Resize)[keyof typeof Resize];

/** The costly stretches of a run, which the timeline marks. */
export type Episode = "rehash" | "detach";

export const OPENS: Partial<Record<string, Episode>> = { mustRehash: "rehash", mustDetach: "detach" };
export const CLOSES: ReadonlySet<string> = new Set<LibraryStepKind>(["dropBuckets", "swing", "abandonCopy"]);

/** The steps that count towards each kind of work. */
export const WORK = {
  hashes: ["hash"],
  comparisons: ["compare", "compareNext", "compareValue"],
  moves: ["relink"],
  copies: ["copyNode"],
} as const satisfies Record<string, readonly LibraryStepKind[]>;
