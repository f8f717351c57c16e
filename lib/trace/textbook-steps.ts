/**
 * The steps of a textbook table: see `textbook-cells.ts`. `key` is a label, and `turn` the i of a probe, from 0.
 * With chaining it makes the steps of any chained table, and `hashAgain`.
 */
export const TEXTBOOK_STEPS = {
  /** A rehash of chains has hashed `node`, which is about to be relinked from bucket `from` to `bucket`. */
  hashAgain: ["block", "node", "from", "depth", "bucket"],

  firstSlots: ["block"],
  /** A search begins at `slot`. `node` is the item that a rehash is placing, or 0. */
  hashToSlot: ["block", "node", "key", "slot"],
  /** Double hashing needs the key's step, since its first probe has not settled the matter. */
  hashToStep: ["block", "key"],
  /** A probe compares the key with that of `node`. */
  probeKey: ["block", "node", "key", "slot", "turn", "equal"],
  /** A probe needs no comparison. `holds` is a `Holds`. */
  probeSlot: ["block", "key", "slot", "turn", "holds"],
  /** So many probes have met neither the key nor an empty slot, and there are no others. `end` is a `DeadEnd`. */
  endProbes: ["block", "key", "probes", "end"],
  /** `reused` is 1 where the slot held a tombstone. */
  fillSlot: ["block", "node", "slot", "probes", "reused"],
  leaveTombstone: ["block", "node", "slot"],
  /** `reason` is a `Resize`. Nothing has changed yet. */
  mustRehashSlots: ["block", "reason", "count"],
  newSlots: ["block"],
  /** The `moved`th key has gone from the old slot `from` to the new `slot`. */
  moveToSlot: ["block", "node", "from", "slot", "moved"],
  dropSlots: ["block", "slots"],
  /** A rehash has failed. The new `slots` are freed, and every key is where it was. */
  abandonSlots: ["block", "slots"],
} as const;
