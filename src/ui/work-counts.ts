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

/** The footer is narrow. The cost panel has the exact counts. */
const ROUNDED_FROM = 10_000;
const COMPACT = new Intl.NumberFormat("en", { notation: "compact" });

/** The work done up to a step, in words. A kind of work that the whole run never does is left out. */
export function workCounts({ run, work }: Playhead): string[] {
  return (Object.keys(WORDS) as Counted[])
    .filter((name) => WORK[name].some((kind) => run.kinds.has(kind)))
    .map((name) =>
      work[name] < ROUNDED_FROM
        ? plural(work[name], ...WORDS[name])
        : `${COMPACT.format(work[name])} ${WORDS[name][1]}`,
    );
}
