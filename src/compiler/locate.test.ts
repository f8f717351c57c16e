import { describe, expect, it } from "vitest";
import { framesOf } from "./frames.ts";
import { locate } from "./locate.ts";
import { programOf, run, SILENT } from "./testing/run.ts";

/** Where the snippet's error was raised and called from, as "line:column". */
async function placesOf(source: string): Promise<string[]> {
  const program = programOf(source);
  const error = await run(program, SILENT).catch((thrown: unknown) => thrown);
  return framesOf(error).map((frame) => Object.values(locate(program, frame) ?? {}).join(":"));
}

describe("locate", () => {
  it.each([
    ["const a: number = 1; const b: string = null.x;", ["1:45"]],
    ["const s = `${1}`; let b: number = null.x;", ["1:40"]],
    ["const h = {};\n\n  h.foo(1);", ["3:5"]],
    ["missing;", ["1:1"]],
    ["let a = 1;\r\nlet b;\ra = b.c;", ["3:7"]],
    ['"\u2028😀"; null.x;', ["1:13"]],
    ["function f<T>(a: T) {\n  throw new Error();\n}\nlog(1, f(2));", ["2:9", "4:8"]],
    ["await 0;\n[1].map((a: any) => a.b.c);", ["2:25", "2:5"]],
    ["enum E {\n  A,\n  B = null.x,\n}", ["3:12"]],
  ])("finds the error in %j", async (source, expected) => {
    expect(await placesOf(source)).toEqual(expected);
  });

  it("puts an error from inside added code on the line that it serves", async () => {
    expect(await placesOf("1;\nusing a = {};\n2;")).toEqual([expect.stringMatching(/^2:/)]);
  });

  it("gives nothing for a place outside the snippet", () => {
    const program = programOf("1;");
    for (const line of [-1, 0, 1, 1.5, 99, NaN]) expect(locate(program, { line, column: 1 })).toBeUndefined();
    expect(locate(program, { line: 2, column: 0 })).toBeUndefined();
  });
});
