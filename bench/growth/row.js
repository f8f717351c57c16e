import { timed } from "../harness.js";
import { intKeys } from "../keys.js";

/** Room for a logarithm, the caches and noise. One order more than documented would give 10 times the ratio. */
const SLACK = 3;

/**
 * Compares the time an item in one container with that in ten of a tenth of the size. `work` returns how many items it met.
 *
 * @template C
 * @param {string} name
 * @param {(keys: number[]) => C} make
 * @param {(container: C, size: number) => number} work
 * @param {"O(1)" | "O(n)"} order For one item, as documented. O(log n) counts as O(1).
 * @returns {import("../harness.js").Row}
 */
export function growth(name, make, work, order = "O(1)") {
  /** @type {(count: number, size: number) => import("../harness.js").Round} */
  const round = (count, size) =>
    timed({
      items: count * size,
      setUp: () => Array.from({ length: count }, () => make(intKeys(size).keys)),
      run: (containers) => containers.map((container) => work(container, size)),
      expected: Array(count).fill(size),
    });
  return {
    name: order === "O(1)" ? name : `${name}, which is O(n)`,
    against: "a tenth of the size",
    target: order === "O(1)" ? SLACK : 10 * SLACK,
    sizes: [order === "O(1)" ? 30_000 : 3_000],
    rounds: 3,
    ours: (size) => round(1, size),
    theirs: (size) => round(10, Math.ceil(size / 10)),
  };
}

/**
 * @template C
 * @param {() => C} make
 * @param {(container: C, key: number) => unknown} add
 * @returns {(keys: number[]) => C}
 */
export function filling(make, add) {
  return (keys) => {
    const container = make();
    for (const key of keys) add(container, key);
    return container;
  };
}

/**
 * Runs `step` while `more` holds, and returns how often.
 *
 * @param {() => boolean} more
 * @param {() => unknown} step
 */
export function repeat(more, step) {
  let count = 0;
  for (; more(); count++) step();
  return count;
}

/**
 * The count that several walks agree on. One of them that was quadratic would outweigh the rest.
 *
 * @param {number[]} counts
 */
export function agreed(...counts) {
  return counts.every((count) => count === counts[0]) ? counts[0] : NaN;
}
