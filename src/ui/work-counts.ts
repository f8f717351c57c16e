import { WORK } from "../../lib/trace/steps.ts";
import { plural } from "../narration/voice.ts";
import type { Playhead, Work } from "../timeline/playhead.ts";

type Counted = Exclude<keyof Work, "allocations" | "visits">;

/** The word after each count: for one, and for any other number. Allocations and visits are left to the cost panel. */
const WORDS: Record<Counted, readonly [string, string]> = {
  hashes: ["hash", "hashes"],
  comparisons: ["comparison", "comparisons"],
  moves: ["moved", "moved"],
  copies: ["copied", "copied"],
  swaps: ["swap", "swaps"],
  links: ["link set", "links set"],
  rotations: ["rotation", "rotations"],
};

/** The work done up to a step, in words. A kind of work that the whole run never does is left out. */
export function workCounts({ run, work }: Playhead): string[] {
  return (Object.keys(WORDS) as Counted[])
    .filter((name) => WORK[name].some((kind) => run.kinds.has(kind)))
    .map((name) => plural(work[name], ...WORDS[name]));
}
