import { BLOCK, NODE, extend, record } from "./cells.ts";

/** A chained table. During a rehash, `oldBuckets` is the array that is being emptied. Only a textbook table has `rules`. */
export const CHAINED = extend(BLOCK, "buckets", "oldBuckets", "rules");

/** A bucket array. The head of each chain follows these cells. `census` leads to its `CHAIN_LENGTHS`. */
export const BUCKETS = record("count", "census");

export const CHAIN_NODE = extend(NODE, "hash", "next", "buckets", "bucket");
