import { putAt } from "../timeline/memory.ts";

/** How many chunks may go out in a burst, and how long it takes to earn another. */
const BURST = 300;
const MILLISECONDS_PER_CHUNK = 15;
/** How many statements get a chunk of their own when they first run. */
const MOST_NEW_SITES = 2000;
const UNCLOCKED_STATEMENTS = 16;

// Taken before the snippet can replace it.
const now = Date.now;

/**
 * Decides when steps are sent. Those that wait are lost if the next statement hangs, but a message for each
 * would flood the page. So only a fast loop over statements that have run before is sent in batches.
 */
export class Pace {
  readonly #seen: (true | undefined)[] = [];
  #seenCount = 0;
  /** How many more statements go by before the clock is read. */
  #unclocked = 0;
  #credit = BURST;
  #earnedAt = now();

  /** `site` is the statement that is about to run, if any. */
  isDue(site?: number): boolean {
    if (site !== undefined) {
      if (this.#seen[site] === undefined && this.#seenCount < MOST_NEW_SITES) {
        this.#seenCount++;
        this.#unclocked = 0;
        return putAt(this.#seen, site, true);
      }
      if (this.#unclocked-- > 0) return false;
    }
    const time = now();
    // Reading the clock takes as long as recording a step. Where it has not moved and nothing is due, it is read less often.
    this.#unclocked = time === this.#earnedAt && this.#credit < 1 ? UNCLOCKED_STATEMENTS : 0;
    if (time > this.#earnedAt) this.#credit += (time - this.#earnedAt) / MILLISECONDS_PER_CHUNK;
    if (this.#credit > BURST) this.#credit = BURST;
    this.#earnedAt = time;
    if (this.#credit < 1) return false;
    this.#credit--;
    return true;
  }
}
