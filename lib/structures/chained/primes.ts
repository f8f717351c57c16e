import type { ChainPolicy } from "./policy.ts";

export const LEAST_BITS = 4;
export const MOST_BITS = 26;

/** How far above each power of two, from 2^4 on, Qt 5's bucket count lies. */
const OFFSETS = [1, 5, 3, 3, 1, 9, 7, 5, 3, 17, 27, 3, 1, 29, 3, 21, 7, 17, 15, 9, 43, 35, 15];

/** The number of buckets in a table of so many bits: 17, 37, 67, 131, … */
export function primeFor(bits: number): number {
  return 2 ** bits + OFFSETS[bits - LEAST_BITS];
}

/** Qt 5 grows at one node a bucket, shrinks at an eighth of that, and links at the tail. A level is a number of bits. */
export const QT5_CHAINS: ChainPolicy = {
  leastLevel: LEAST_BITS,
  mostLevel: MOST_BITS,
  linksAtHead: false,
  bucketsAt: primeFor,
  isFull: (size, buckets) => size >= buckets,
  isSparse: (size, buckets) => size <= buckets >> 3,
};
