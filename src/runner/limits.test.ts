import { describe, expect, it } from "vitest";
import { compile } from "../compiler/compile.ts";
import { record } from "../testing/record.ts";
import { QT5, QT6, finishedRun, outputOf } from "../testing/replay.ts";
import { LONGEST_TEXT, SOURCE_LIMIT } from "./limits.ts";

describe("the step limit", () => {
  it.each([
    ["an empty loop", "for (;;) {}"],
    ["a loop without a body", "while (true);"],
    ["a loop that catches everything", "for (;;) try { for (;;) {} } catch {}"],
    ["a loop that goes on in finally", "for (;;) try { throw 1; } finally { continue; }"],
    ["a loop that waits", "for (;;) await null;"],
    ["an endless generator", "function* all() { for (;;) yield 1; } [...all()];"],
    ["an interval", "setInterval(() => { for (let i = 0; i < 100; i++); });"],
    ["a growing container", `${QT5}using set = new QSet(int); for (let i = 0; ; i++) set.insert(i);`],
    ["one long call", `${QT5}QSet.from(Array(5000).keys(), int);`],
  ])("stops %s, and keeps exactly that many steps", async (_, source) => {
    const { run, outcome } = await record(source, 500);
    expect(outcome).toEqual({ state: "stopped", message: expect.stringMatching(/endless loop/) });
    expect(run.length).toBe(500);
  });

  it("lets a run of exactly that length finish", async () => {
    const source = "console.log(1); console.log(2);";
    const { length } = await finishedRun(source);
    expect((await record(source, length)).outcome.state).toBe("done");
    const { run, outcome } = await record(source, length - 1);
    expect([outcome.state, outputOf(run)]).toEqual(["stopped", ["1", "2"]]);
  });
});

it("stops at a table too large to draw", async () => {
  const { run, outcome } = await record(`${QT5}console.log("a"); new QSet(int).reserve(8_000_000);`);
  expect(outcome).toEqual({ state: "stopped", message: expect.stringMatching(/size limit/) });
  expect(outputOf(run)).toEqual(["a"]);
});

it("stops at too much text", async () => {
  const { outcome } = await record(
    `const line = "x".repeat(9000); for (let i = 0; ; i++) console.log(i, line);`,
  );
  expect(outcome).toEqual({ state: "stopped", message: expect.stringMatching(/million characters/) });
});

it("counts the source in bytes, and compiles one of exactly the limit", () => {
  const source = `//${"é".repeat(SOURCE_LIMIT / 2 - 1)}`;
  expect(compile(source)).toHaveProperty("program");
  expect(compile(`${source} `)).toMatchObject({ problem: { message: expect.stringContaining("200 kB") } });
});

it.each([
  [QT5, 4_000_000, 5_000_000],
  [QT6, 1_000_000, 1_100_000],
])("lets a hash reserve as much as the manual says (case %#)", async (imports, fits, tooMany) => {
  const reserving = (count: number) => record(`${imports}new QSet(int).reserve(${count});`);
  expect((await reserving(fits)).outcome.state).toBe("done");
  expect((await reserving(tooMany)).outcome.message).toMatch(/size limit/);
});

it("stops at too many large tables", async () => {
  const { outcome } = await record(`${QT5}for (;;) new QSet(int).reserve(4_000_000);`);
  expect(outcome).toEqual({ state: "stopped", message: expect.stringMatching(/memory limit/) });
});

it("cuts long keys, names and lines", async () => {
  const run = await finishedRun(`${QT5}const long = "x".repeat(1e6);
    const holder = { [long]: QSet.from([long], QString) };
    const ${"y".repeat(20_000)} = new QSet(int);
    console.log(long);`);
  expect(Math.max(...run.texts.map(({ length }) => length))).toBe(LONGEST_TEXT + 1);
  expect(outputOf(run)).toEqual([`${"x".repeat(LONGEST_TEXT)}…`]);
});

it("shows only the newest of many long lines", async () => {
  const run = await finishedRun(`for (let i = 100; i < 200; i++) console.log(i, "x".repeat(9996));`);
  const { lines, total } = run.output(run.length, 1000);
  expect([total, lines.length, lines.at(-1)?.text.slice(0, 3)]).toEqual([100, 20, "199"]);
});
