import { expect, it } from "vitest";
import { record } from "../testing/record.ts";
import { QT5, finishedRun, outputOf, playheadAt, positionOf } from "../testing/replay.ts";

it.each([
  ["a top-level await", "console.log(await new Promise((done) => setTimeout(done, 1, 'a')));", ["a"]],
  [
    "promises and then timers",
    "setTimeout(() => console.log('c')); Promise.resolve().then(() => console.log('b')); console.log('a');",
    ["a", "b", "c"],
  ],
  ["a timer set by a timer", "setTimeout(() => setTimeout(() => console.log('a'), 1));", ["a"]],
  [
    "a function that nobody awaits",
    "(async () => { for (const x of 'ab') { await new Promise((done) => setTimeout(done)); console.log(x); } })();",
    ["a", "b"],
  ],
  [
    "an interval until it is cleared",
    "let n = 0; const id = setInterval(() => { console.log(++n); if (n === 3) clearInterval(id); });",
    ["1", "2", "3"],
  ],
  ["no timer that was cleared", "clearTimeout(setTimeout(() => console.log('a'), 1e6));", []],
])("waits for %s", async (_, source, output) => {
  expect(outputOf(await finishedRun(source))).toEqual(output);
});

it("fails at the place of an error in a timer, whatever timers are left", async () => {
  const { outcome } = await record(
    "setInterval(() => {}, 1e6);\nsetTimeout(() => {\n  throw new Error('late');\n});",
  );
  expect(outcome).toMatchObject({ state: "failed", message: "Error: late", position: { line: 3 } });
});

it("is back in the waiting statement when its call goes on", async () => {
  const run = await finishedRun(`${QT5}const set = new QSet(int);
    async function one() { await null; return 1; }
    set.insert(await one());
    debugger;`);
  const { statement, call } = playheadAt(run, positionOf(run, "debugger") - 1);
  expect([statement?.start.line, call?.start.line]).toEqual([3, 3]);
});

it("folds unnamed containers away after functions that ran side by side", async () => {
  const run = await finishedRun(`${QT5}
    async function pause() { await null; }
    await Promise.all([pause(), pause()]);
    new QSet(int).insert(1);
    debugger;`);
  expect(playheadAt(run, positionOf(run, "debugger")).scene.cast().handles).toEqual([]);
});

it("keeps a statement's unnamed container in view after functions that ran side by side", async () => {
  const run = await finishedRun(`${QT5}
    async function pause() { await null; }
    function one() { debugger; return 1; }
    await Promise.all([pause(), pause()]);
    new QSet(int).insert(one());`);
  expect(playheadAt(run, positionOf(run, "debugger")).scene.cast().handles).toHaveLength(1);
});
