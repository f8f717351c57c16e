// What a row is, and how it is measured. To add rows, put a module into rows/ that exports them as `rows`.
import { deepStrictEqual } from "node:assert";

/**
 * One side of a comparison. It gets the size, prepares what all rounds share, and returns a round, which gives one figure.
 *
 * @typedef {() => number | Promise<number>} Round
 * @typedef {(size: number) => Round | Promise<Round>} Side
 */

/**
 * @typedef {object} Row
 * @property {string} name What is measured.
 * @property {string} against What it is compared with.
 * @property {Side} ours
 * @property {Side} theirs
 * @property {number} [target] The most that ours / theirs may be. A row without one is only reported.
 * @property {string} [unit] Of both figures; "ns" unless given.
 * @property {number[]} [sizes] `SIZES` unless given.
 * @property {number} [rounds] 7, or from a million on 3, unless given.
 */

/**
 * A module in rows/. Each runs in a process of its own, and makes one table.
 *
 * @typedef {{ title: string, rows: Row[], warmUp?: () => void | Promise<void>, tidyUp?: () => Promise<void> }} RowFile
 */

/** @typedef {{ ours: number, theirs: number, ratio: number }} Figures */

export const SIZES = [100_000, 1_000_000];

/** Long rounds vary less, so a large size needs fewer. */
const roundsFor = (/** @type {number} */ size) => (size < 1_000_000 ? 7 : 3);

/** @param {number[]} figures */
export function median(figures) {
  const sorted = figures.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function collectGarbage() {
  if (!globalThis.gc) throw new Error('Start the benchmark with "npm run bench".');
  globalThis.gc();
}

/** The process's CPU time in nanoseconds. Unlike the clock, it stands still while other programs have the core. */
export function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

/**
 * A round that gives the CPU time of `run`, in nanoseconds an item. It fails unless `run` returns `expected`.
 *
 * @template State
 * @param {{ items: number, setUp: () => State, run: (state: State) => unknown, expected: unknown }} work
 * @returns {Round}
 */
export function timed({ items, setUp, run, expected }) {
  return () => {
    const state = setUp();
    // So that neither side pays for the other's garbage.
    collectGarbage();
    const start = cpuTime();
    const result = run(state);
    const time = cpuTime() - start;
    deepStrictEqual(result, expected);
    return time / items;
  };
}

/**
 * The two sides take turns, and swap places each round. The ratio is the median of the rounds' own ratios, so that a
 * slow spell of the machine falls on both sides.
 *
 * @param {Row} row
 * @param {number} size
 * @returns {Promise<Figures>}
 */
export async function measure(row, size, rounds = row.rounds ?? roundsFor(size)) {
  const sides = [await row.ours(size), await row.theirs(size)];
  /** @type {[number[], number[]]} */
  const figures = [[], []];
  // A round that does not count, in which the compiler gets to know both loops.
  for (const round of sides) await round();
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 ? [1, 0] : [0, 1]) figures[side].push(await sides[side]());
  }
  const [ours, theirs] = figures;
  return {
    ours: median(ours),
    theirs: median(theirs),
    ratio: median(ours.map((figure, round) => figure / theirs[round])),
  };
}
