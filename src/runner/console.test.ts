import { expect, it } from "vitest";
import { QT5, finishedRun, outputOf, positionOf } from "../testing/replay.ts";

it.each([
  ["", ""],
  ["undefined", "undefined"],
  ['"a", 1, true, null', "a 1 true null"],
  ["-0, NaN, 2n ** 64n, Symbol('s')", "-0 NaN 18446744073709551616n Symbol(s)"],
  ['["a", [1]], { a: 1, "b c": {} }', '["a", [1]] {a: 1, "b c": {}}'],
  ["new (class Point { x = 1 })()", "Point {x: 1}"],
  ['new Map([["a", 1]]), new Set([1])', 'Map {"a" => 1} Set {1}'],
  ["Uint8Array.of(1, 2)", "Uint8Array [1, 2]"],
  ["new Date(0), new Date(NaN)", "1970-01-01T00:00:00.000Z Invalid Date"],
  ["/a+/gi", "/a+/gi"],
  ['new RangeError("far"), new (class Mine extends Error {})()', "RangeError: far Mine"],
  ["function named() {}, () => {}", "function named function"],
  ["Object.create(null), Object.create(Map.prototype)", "{} Map"],
  ["{ get x() { return 1; } }", "{x: (getter)}"],
  ["((a) => (a.push(a), a))([])", "[(circular)]"],
  ["((a) => [a, a])([1])", "[[1], [1]]"],
  ["[[[[[[1]]]]]]", "[[[[[[…]]]]]]"],
  ['QHash.from([["oak", 12]], QString, int), QSet.from([2, 1], int)', 'QHash {"oak" => 12} QSet {1, 2}'],
  ['"%s has %d, %i%%", "oak", 1.5, 2.7, "more"', "oak has 1.5, 2% more"],
  ['"%cbold %s %s", "color: red", 1', "bold 1 %s"],
  ['"100%"', "100%"],
])("prints console.log(%s)", async (values, line) => {
  expect(outputOf(await finishedRun(`${QT5}console.log(${values});`))).toEqual([line]);
});

it("cuts long lists and long lines", async () => {
  const [list, line] = outputOf(
    await finishedRun(`console.log(Array(150).fill(0)); console.log("x".repeat(1e6));`),
  );
  expect(list).toMatch(/^\[(0, ){100}… 50 more\]$/);
  expect(line).toBe(`${"x".repeat(10_000)}…`);
});

it("tells errors from other output", async () => {
  const run = await finishedRun(`console.info(1); console.warn(2); console.error(3);
    console.assert(true, 4); console.assert(false, 5);`);
  expect(run.output(run.length, 10).lines).toEqual([
    { text: "1", isError: false },
    { text: "2", isError: true },
    { text: "3", isError: true },
    { text: "Assertion failed: 5", isError: true },
  ]);
});

it("holds the output up to a step, with each value as it was when printed", async () => {
  const run = await finishedRun("const a = [1]; console.log(a); a.push(2); console.log(a);");
  expect(outputOf(run, 0)).toEqual([]);
  expect(outputOf(run, positionOf(run, "a.push"))).toEqual(["[1]"]);
  expect(run.output(run.length, 1)).toEqual({ lines: [{ text: "[1, 2]", isError: false }], total: 2 });
});
