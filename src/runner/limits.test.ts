import { describe, expect, it } from "vitest";
import { record } from "../testing/record.ts";
import { QT5, finishedRun, outputOf } from "../testing/replay.ts";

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
