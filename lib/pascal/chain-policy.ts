import type { ChainPolicy } from "../structures/chained/policy.ts";

const BUCKET_COUNTS = [
  193, 389, 769, 1543, 3079, 6151, 12289, 24593, 49157, 98317, 196613, 393241, 786433, 1572869, 3145739,
  6291469, 12582917, 25165843, 50331653, 100663319, 201326611, 402653189, 805306457, 1610612741,
];

/** A TMultiHash grows when it is a third full, never shrinks, and links at the head. */
export const PASCAL_CHAINS: ChainPolicy = {
  leastLevel: 1,
  mostLevel: BUCKET_COUNTS.length,
  linksAtHead: true,
  bucketsAt: (level) => BUCKET_COUNTS[level - 1],
  isFull: (size, buckets) => 3 * size >= buckets,
  isSparse: () => false,
};
