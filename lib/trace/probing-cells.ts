import { BLOCK, NODE, extend, record, type Address } from "./cells.ts";

export const SPAN_SIZE = 128;

/**
 * A probing table. `keys` counts the buckets in use. During a rehash `oldBuckets` is the table that is being
 * emptied, and during an erasure `hole` is the empty bucket plus 1.
 */
export const PROBING = extend(BLOCK, "buckets", "oldBuckets", "keys", "hole");

/**
 * A table. A `SLOT` for each bucket follows, and then for each span the number of entries that it has allocated.
 * `census` leads to its `PLACES_IN_USE`.
 */
export const TABLE = record("count", "census");
export const SLOT = record("node", "offset");

/** `older` leads to a key's next value. All of a key's values have its place. */
export const PROBED_NODE = extend(NODE, "home", "older", "buckets", "bucket");

export function slotOf(table: Address, bucket: number): Address {
  return table + TABLE.cells + SLOT.cells * bucket;
}

export function allocationOf(table: Address, count: number, span: number): Address {
  return slotOf(table, count) + span;
}
