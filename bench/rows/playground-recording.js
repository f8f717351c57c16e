import { strictEqual } from "node:assert";
import { setImmediate } from "node:timers/promises";
import { collectGarbage, cpuTime, timed } from "../harness.js";
import { parts } from "../playground/load-parts.js";
import { batchesOf, post, programOf, record } from "../playground/recording.js";
import { ARITHMETIC, LIST, MAP, QT5_HASH, QT6_HASH, WORDS, manyLists } from "../playground/snippets.js";

/** @typedef {import("../playground/snippets.js").Workload} Workload */
/** @typedef {import("../harness.js").Side} Side */

export const title = "Recording, in Node: CPU time and memory a step";

const WORKLOADS = [QT5_HASH, QT6_HASH, WORDS, LIST, MAP, ARITHMETIC];
const MOVES = 200;
const MILLION = { sizes: [1_000_000], rounds: 3 };

/**
 * @param {Workload} workload
 * @param {number} steps
 * @param {import("../../src/timeline/run.ts").Observer} [survey]
 */
async function runOf(workload, steps, survey) {
  const run = new parts.Run(workload.source(), programOf(workload.source()), survey);
  await record(run.program, steps, (chunk) => run.append(chunk));
  strictEqual(run.length, steps);
  run.close();
  return run;
}

export async function warmUp() {
  for (const workload of WORKLOADS) await runOf(workload, 20_000, new parts.Survey());
}

/**
 * @param {(steps: number) => Promise<unknown>} work
 * @returns {Side}
 */
function timeOf(work) {
  return (steps) => async () => {
    collectGarbage();
    const start = cpuTime();
    await work(steps);
    return (cpuTime() - start) / steps;
  };
}

/** @param {Workload} workload */
const recorded = (workload) => timeOf((steps) => record(programOf(workload.source()), steps, () => {}));

/** @param {Workload} workload */
const takenIn = (workload) => timeOf((steps) => runOf(workload, steps, new parts.Survey()));

/**
 * @param {Workload} workload
 * @returns {Side}
 */
function posted(workload) {
  return async (steps) => {
    const batches = await batchesOf(programOf(workload.source()), steps);
    return timed({ items: steps, setUp: () => batches, run: post, expected: steps });
  };
}

/**
 * Moves a playhead and finds the caption and the work figures, but draws nothing.
 *
 * @param {"step" | "jump"} move
 * @param {number} [length] Of the run, unless it is the row's size.
 * @returns {Side}
 */
function told(move, length) {
  return async (size) => {
    const run = await runOf(QT6_HASH, length ?? size);
    const playhead = new parts.Playhead(run);
    const setUp = () => playhead.seek(run.length >> 1);
    const moveAbout = () => {
      let captions = 0;
      for (let turn = 1; turn <= MOVES; turn++) {
        const next = playhead.position + (turn <= MOVES / 2 ? 1 : -1);
        playhead.seek(move === "step" ? next : Math.ceil(((turn * 0.618034) % 1) * run.length));
        if (parts.narrate(playhead, playhead.scene.cast()).title && playhead.work.hashes >= 0) captions++;
      }
      return captions;
    };
    return timed({ items: MOVES, setUp, run: moveAbout, expected: MOVES });
  };
}

async function bytesInUse() {
  // The recorder's last timer holds on to its copy of the scene, and buffers are freed a little after a collection.
  await new Promise((later) => setTimeout(later, 30));
  collectGarbage();
  await setImmediate();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** @typedef {"record" | "survey" | "playhead" | "ledger"} Part */

/**
 * What each part adds to the ones before it, in bytes a step.
 *
 * @param {Workload} workload
 * @param {number} steps
 * @returns {Promise<Record<Part, number>>}
 */
async function weigh(workload, steps) {
  const before = await bytesInUse();
  const bare = await runOf(workload, steps);
  const one = await bytesInUse();
  const run = await runOf(workload, steps, new parts.Survey());
  const two = await bytesInUse();
  // The worst case: every cell has been looked at, at a step just before the last rehash may have touched it.
  const playhead = new parts.Playhead(run);
  playhead.seek(Math.round(steps * 0.7));
  for (let address = 0; address < 2 ** 24; address += 64) playhead.scene.read(address);
  const three = await bytesInUse();
  parts.accountsOf(run);
  const four = await bytesInUse();
  strictEqual(bare.length, playhead.run.length);
  return {
    record: (one - before) / steps,
    survey: (two - one - (one - before)) / steps,
    playhead: (three - two) / steps,
    ledger: (four - three) / steps,
  };
}

/** @type {[Part, string][]} */
const PARTS = [
  ["record", "steps, writes and labels"],
  ["survey", "the stage's survey"],
  ["playhead", "the scene on screen, read whole"],
  ["ledger", "the cost panel, once opened"],
];

/**
 * @param {Workload} workload
 * @returns {import("../harness.js").Row[]}
 */
function memoryRows(workload) {
  /** @type {Map<number, Record<Part, number>>} */
  const weighed = new Map();
  return PARTS.map(([part, name]) => ({
    name: `memory, ${workload.name}: ${name}`,
    against: "40 bytes",
    unit: "B",
    sizes: [1_000_000],
    rounds: 1,
    async ours(steps) {
      const bytes = weighed.get(steps) ?? (await weigh(workload, steps));
      weighed.set(steps, bytes);
      return () => bytes[part];
    },
    theirs: () => () => 40,
  }));
}

/** @type {import("../harness.js").Row[]} */
export const rows = [
  ...[QT5_HASH, QT6_HASH, LIST, ARITHMETIC].map((workload) => ({
    name: `run, record, post and check: ${workload.name}`,
    against: "posting objects",
    target: 0.1,
    ours: recorded(workload),
    theirs: posted(workload),
    ...MILLION,
  })),
  ...[QT5_HASH, QT6_HASH].map((workload) => ({
    name: `the same, then store and survey: ${workload.name}`,
    against: "posting objects",
    ours: takenIn(workload),
    theirs: posted(workload),
    ...MILLION,
  })),
  {
    name: "the same: appends to 1,000 lists",
    against: "to one list",
    ours: takenIn(manyLists(1000)),
    theirs: takenIn(manyLists(1)),
    sizes: [100_000],
    rounds: 3,
  },
  {
    name: `one step, told but not drawn: ${QT6_HASH.name}`,
    against: "in 1,000 steps",
    ours: told("step"),
    theirs: told("step", 1000),
    sizes: [1_000_000],
  },
  {
    name: `a jump, told but not drawn: ${QT6_HASH.name}`,
    against: "in 10,000 steps",
    ours: told("jump"),
    theirs: told("jump", 10_000),
    sizes: [1_000_000, 5_000_000],
  },
  ...[QT5_HASH, QT6_HASH].flatMap(memoryRows),
];
