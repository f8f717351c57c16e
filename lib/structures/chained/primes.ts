export const LEAST_BITS = 4;
export const MOST_BITS = 26;

/** How far above each power of two, from 2^4 on, Qt 5's bucket count lies. */
const OFFSETS = [1, 5, 3, 3, 1, 9, 7, 5, 3, 17, 27, 3, 1, 29, 3, 21, 7, 17, 15, 9, 43, 35, 15];

/** The number of buckets in a table of so many bits: 17, 37, 67, 131, … */
export function primeFor(bits: number): number {
  return 2 ** bits + OFFSETS[bits - LEAST_BITS];
}

/** The fewest bits, from `least` on, that give `count` buckets or more. */
export function bitsToHold(count: number, least: number): number {
  let bits = least;
  while (bits < MOST_BITS && primeFor(bits) < count) bits++;
  return bits;
}
