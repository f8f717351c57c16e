/** How many chunks may go out in a burst, and how long it takes to earn another. */
const BURST = 300;
const MILLISECONDS_PER_CHUNK = 15;
/** How many statements get a chunk of their own when they first run. */
const MOST_NEW_SITES = 2000;

// Taken before the snippet can replace it.
const now = Date.now;

/**
 * Decides when steps are sent. Those that wait are lost if the next statement hangs, but a message for each
 * would flood the page. So only a fast loop over statements that have run before is sent in batches.
 */
export class Pace {
  readonly #seen = new Set<number>();
  #credit = BURST;
  #earnedAt = now();

  /** `site` is the statement that is about to run, if any. */
  isDue(site?: number): boolean {
    if (site !== undefined && this.#seen.size < MOST_NEW_SITES && !this.#seen.has(site)) {
      this.#seen.add(site);
      return true;
    }
    const time = now();
    if (time > this.#earnedAt) this.#credit += (time - this.#earnedAt) / MILLISECONDS_PER_CHUNK;
    if (this.#credit > BURST) this.#credit = BURST;
    this.#earnedAt = time;
    if (this.#credit < 1) return false;
    this.#credit--;
    return true;
  }
}
