// Costs and indexes may need more than a cell's 32 bits, so each is written as the label of its number.
import { BLOCK, NODE, extend, type Address } from "./cells.ts";

/** A QCache. `maxCost` and `totalCost` are labels. `newest` and `oldest` are the ends of its order of use, or 0. */
export const COST_CACHE = extend(BLOCK, "maxCost", "totalCost", "newest", "oldest");

/** An entry. `cost` is a label. One that has left keeps the links that it had last. */
export const COST_NODE = extend(NODE, "cost", "newer", "older");

/**
 * A QContiguousCache. Its items fill the slots from `start` on, round the ring, and have the indexes from the label
 * `firstIndex` on. `capacity` cells follow, each a `RING_NODE` or 0.
 */
export const RING = extend(BLOCK, "capacity", "start", "firstIndex");

/** An item. Its label is its `value`, and `key` is 0. One that has left keeps its `slot`. */
export const RING_NODE = extend(NODE, "slot");

/** The cell that holds the node in a slot. */
export function ringSlot(block: Address, slot: number): Address {
  return block + RING.cells + slot;
}

/** The slot of an index, which may be negative. */
export function slotOfIndex(index: number, capacity: number): number {
  return capacity && ((index % capacity) + capacity) % capacity;
}

export const RingEnd = { first: 0, last: 1 } as const;
export type RingEnd = (typeof RingEnd)[keyof typeof RingEnd];
