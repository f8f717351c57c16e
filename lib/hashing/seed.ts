import { requireWholeNumber } from "../arguments.ts";

let globalSeed = 0;

/** The seed that new hash tables take. It is 0 until it is set, so a run gives the same picture everywhere. O(1). */
export function qGlobalQHashSeed(): number {
  return globalSeed;
}

/** Sets the seed, from 0 to 2^31 - 1, for blocks allocated from now on. A block keeps the seed that it was born with. O(1). */
export function qSetGlobalQHashSeed(seed: number): void {
  globalSeed = requireWholeNumber(seed, "The hash seed", 0, 2 ** 31 - 1);
}
