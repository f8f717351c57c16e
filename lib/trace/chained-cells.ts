import { BLOCK, NODE, extend, record } from "./cells.ts";

/** A chained table. During a rehash, `oldBuckets` is the array that is being emptied. Only a textbook table has `rules`. */
export const CHAINED = extend(BLOCK, "buckets", "oldBuckets", "rules");

/** A bucket array. The head of each chain follows these cells. */
export const BUCKETS = record("count");

export const CHAIN_NODE = extend(NODE, "hash", "next", "buckets", "bucket");
