import { ok } from "node:assert";
import { Tab, closeTabs, startApp, stopApp } from "../playground/browser.js";
import { ARITHMETIC, LIST, MAP, QT5_HASH, QT6_HASH, WORDS, manyLists } from "../playground/snippets.js";

/** @typedef {import("../playground/snippets.js").Workload} Workload */
/** @typedef {import("../harness.js").Side} Side */
/** @typedef {import("../harness.js").Row} Row */

export const title = "The playground, in Chromium";
export const warmUp = startApp;
export const tidyUp = stopApp;

const [MILLION, LIMIT] = [1_000_000, 5_000_000];
const MOVES = 12;
const LESSONS = 4;
const RUNS = 50;

/**
 * A tab with a run of at least so many steps.
 *
 * @param {Workload} workload
 * @param {number} steps
 */
async function tabWith(workload, steps) {
  const turns = steps < LIMIT ? Math.ceil(steps / workload.stepsPerTurn(steps)) : Infinity;
  const tab = await (await Tab.open()).visit(workload.source(turns));
  const recorded = await tab.ask("steps()");
  ok(recorded >= steps, `only ${recorded} of ${steps} steps were recorded`);
  await tab.ask("stopWatching()");
  return tab;
}

/**
 * Our side comes first, and closes the tabs of the row before.
 *
 * @param {Omit<Row, "ours" | "theirs">} row
 * @param {Side} ours
 * @param {Side} theirs
 * @returns {Row}
 */
function rowOf(row, ours, theirs) {
  return { unit: "ms", sizes: [MILLION], ...row, ours: (size) => closeTabs().then(() => ours(size)), theirs };
}

/** @type {(figure: number) => Side} */
const fixed = (figure) => () => () => figure;

/**
 * A figure that is taken once, since it does not vary or takes long.
 *
 * @type {(take: (size: number) => Promise<number>) => Side}
 */
const once = (take) => async (size) => fixed(await take(size))(size);

/**
 * The main thread's CPU time for one move, from the event to the paint.
 *
 * @param {Workload} workload
 * @param {"jump" | "step"} move
 * @param {{ steps?: number, panel?: string }} [options]
 * @returns {Side}
 */
function moving(workload, move, { steps, panel } = {}) {
  return async (size) => {
    const tab = await tabWith(workload, steps ?? size);
    if (panel) await tab.page.getByRole("tab", { name: panel }).click();
    await tab.page.getByText("Counting:").waitFor({ state: "detached" });
    let round = 0;
    return async () => {
      if (move === "step") await tab.ask(`goTo(${0.3 + 0.1 * (round++ % 6)})`);
      const start = await tab.cpuTime();
      await tab.ask(`${move}(${MOVES})`);
      return ((await tab.cpuTime()) - start) / MOVES;
    };
  };
}

/** @param {Workload} workload */
function bytesPerStep(workload) {
  return once(async (size) => {
    const empty = await (await tabWith(workload, 1)).bytes();
    const tab = await tabWith(workload, size);
    await tab.ask(`jump(${MOVES})`);
    return ((await tab.bytes()) - empty) / (await tab.ask("steps()"));
  });
}

/** @type {(expression: string) => Side} */
const onColdLoad = (expression) => () => async () => {
  const tab = await (await Tab.open({ monaco: true })).visit();
  await tab.page.waitForFunction("bench.times.editor");
  const figure = await tab.ask(expression);
  await closeTabs();
  return figure;
};

/**
 * The worst of some lessons, spread over the menu.
 *
 * @param {boolean} still
 */
function frameTime(still) {
  return once(async () => {
    const tab = await (await Tab.open()).visit();
    await tab.ask("stopWatching()");
    const menu = tab.page.getByRole("combobox", { name: "Lesson" });
    const count = await menu.locator("option").count();
    let worst = 0;
    for (let lesson = 0; lesson < (still ? 1 : LESSONS); lesson++) {
      await menu.selectOption({ index: Math.floor(((lesson + 0.25) * count) / LESSONS) });
      await menu.blur();
      await tab.ended();
      await tab.ask("goTo(0.5)");
      worst = Math.max(worst, await tab.ask(`frameTime(5, ${still})`));
    }
    return worst;
  });
}

/** @param {number} runs */
function bytesAfter(runs) {
  return once(async (size) => {
    const tab = await tabWith(QT5_HASH, size);
    for (let run = 0; run < runs; run++) {
      await tab.page.getByRole("button", { name: "Run", exact: true }).dispatchEvent("click");
      await tab.ended();
    }
    return (await tab.bytes()) / 1e6;
  });
}

/** @type {Row[]} */
export const rows = [
  ...[QT5_HASH, QT6_HASH, ARITHMETIC].map((workload) =>
    rowOf(
      {
        name: `from page load to the step limit: ${workload.name}`,
        against: "the backstop",
        target: 1,
        sizes: [LIMIT],
      },
      once(async (size) => (await tabWith(workload, size)).ask("times.ended")),
      fixed(10_000),
    ),
  ),
  ...[QT5_HASH, QT6_HASH, WORDS, LIST, MAP, ARITHMETIC].map((workload) =>
    rowOf(
      {
        name: `memory a step, all that the page keeps: ${workload.name}`,
        against: "40 bytes",
        target: 1,
        unit: "B",
      },
      bytesPerStep(workload),
      fixed(40),
    ),
  ),
  ...[QT5_HASH, QT6_HASH].flatMap((workload) => [
    rowOf(
      { name: `one step, drawn: ${workload.name}`, against: "in 1,000 steps", target: 1.5 },
      moving(workload, "step"),
      moving(workload, "step", { steps: 1000 }),
    ),
    rowOf(
      {
        name: `a jump, drawn: ${workload.name}`,
        against: "in 10,000 steps",
        target: 2,
        sizes: [MILLION, LIMIT],
      },
      moving(workload, "jump"),
      moving(workload, "jump", { steps: 10_000 }),
    ),
  ]),
  ...[LIST, MAP].map((workload) =>
    rowOf(
      {
        name: `a jump, drawn: ${workload.name}`,
        against: "in 10,000 steps",
        target: 2,
        sizes: [MILLION, LIMIT],
      },
      moving(workload, "jump"),
      moving(workload, "jump", { steps: 10_000 }),
    ),
  ),
  rowOf(
    {
      name: `a jump by the clock: ${QT6_HASH.name}`,
      against: "in 10,000 steps",
      unit: "frames",
      sizes: [MILLION, LIMIT],
    },
    once(async (size) => (await tabWith(QT6_HASH, size)).ask(`jump(${3 * MOVES})`)),
    once(async () => (await tabWith(QT6_HASH, 10_000)).ask(`jump(${3 * MOVES})`)),
  ),
  rowOf(
    { name: `one step with the cost panel: ${QT5_HASH.name}`, against: "in 1,000 steps", target: 1.5 },
    moving(QT5_HASH, "step", { panel: "Cost" }),
    moving(QT5_HASH, "step", { panel: "Cost", steps: 1000 }),
  ),
  rowOf(
    { name: "one step among 1,000 lists", against: "among 10", sizes: [20_000] },
    moving(manyLists(1000), "step"),
    moving(manyLists(10), "step"),
  ),
  rowOf(
    { name: "cold load: the first picture", against: "the editor", target: 0.25, sizes: [1], rounds: 3 },
    onColdLoad("times.picture"),
    onColdLoad("times.editor"),
  ),
  rowOf(
    {
      name: "cold load: bytes by the first picture",
      against: "by the editor",
      unit: "kB",
      sizes: [1],
      rounds: 1,
    },
    onColdLoad("bytesBy(bench.times.picture) / 1000"),
    onColdLoad("bytesBy(bench.times.editor) / 1000"),
  ),
  rowOf(
    {
      name: "a frame of animation, in the slowest lesson",
      against: "a still page",
      target: 1.05,
      sizes: [LESSONS],
    },
    frameTime(false),
    frameTime(true),
  ),
  // The first fifty also hold the machine code that the engine compiles as the page warms up.
  ...[5, 5 + RUNS].map((before) =>
    rowOf(
      {
        name: `memory after ${RUNS} more runs`,
        against: `after ${before} runs`,
        target: 1.05,
        unit: "MB",
        sizes: [20_000],
      },
      bytesAfter(before + RUNS),
      bytesAfter(before),
    ),
  ),
];
