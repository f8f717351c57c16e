/** The chapter whose runs have far too many steps to go through one by one. */
export const AT_SCALE = "At scale";

/** The chapters in teaching order, each with the names of its files in `snippets/`. */
export const COURSE: Readonly<Record<string, readonly string[]>> = {
  "A first hash": ["collision", "rehash"],
  "Hash tables by hand": [
    "textbook-chaining",
    "textbook-linear",
    "textbook-quadratic",
    "textbook-double",
    "tombstones",
    "load-factor",
  ],
  "Qt's hashes": [
    "chaining-and-probing",
    "backward-shift",
    "probing-rehash",
    "multi-hash",
    "value-lists",
    "own-key",
    "set-algebra",
  ],
  "Arrays and lists": [
    "growth",
    "amortised-cost",
    "prepending",
    "array-and-list",
    "stack-and-queue",
    "inline-array",
    "iterator-styles",
    "sorting",
  ],
  "Balanced trees": ["sorted-input", "tree-removal", "bounds"],
  "Copy-on-write": ["copy-on-write", "foreach", "map-of-lists"],
  "Traps of real Qt programs": [
    "trap-entry",
    "trap-begin",
    "trap-shared-iterator",
    "trap-remove-in-walk",
    "trap-dead-reference",
    "trap-find-end",
    "trap-by-value",
    "trap-order",
  ],
  "Caches, streams and other libraries": ["caches", "bytes", "qt3", "pascal-hash", "pascal-array"],
  [AT_SCALE]: ["hash-at-scale", "appends-at-scale"],
};
