import { describe, expect, it } from "vitest";
import type { Probes } from "../probes.ts";
import { FAILING, FINISHING } from "../testing/corpus.ts";
import { programOf, run, SILENT } from "../testing/run.ts";
import { traceOf } from "../testing/trace.ts";

const traced = async (source: string): Promise<string> => (await traceOf(source)).join(" | ");

async function writesOf(source: string): Promise<string> {
  return (await traceOf(source)).filter((entry) => /^\(?\w+=/.test(entry)).join(" ");
}

describe("the sequence of probes", () => {
  it.each([
    ['import "library"; type A = 1; function f() {} ; {} try { 1; } finally {}', "1;"],
    ["const a = Number(1), b = a;", "const a = Number(1), b = a; | call Number(1) | a=1 | b=1"],
    [
      "log(Number(), new Set)",
      "log(Number(), new Set) | call Number() | call new Set | call log(Number(), new Set)",
    ],
    ["log.no?.(1)", "log.no?.(1)"],
    ["log`${1}`", "log`${1}` | call log`${1}`"],
    ["if (0) 1; else if (2) /* ) */ 3;", "if (0) | if (2) | 3;"],
    ["switch (1) /* { */ { case 1: let a; }", "switch (1) | > | let a; | a=undefined | <"],
    ["do {} while (0);", "while (0) | turn while (0)"],
    ["a: while (1) break a;", "while (1) | turn while (1) | break a;"],
    ["for (const a of [7]);", "for (const a of [7]) | > | a=7 | turn for (const a of [7]) | <"],
    [
      "for (let i = 0; !i; i++);",
      "for (let i = 0; !i; i++) | > | i=0 | turn for (let i = 0; !i; i++) | i=1 | <",
    ],
    ["((a) => a)(1)", "((a) => a)(1) | call ((a) => a)(1) | >anonymous | a=1 | a | <anonymous"],
    ["function* g() { yield; } log(...g())", "log(...g()) | call g() | >g | yield; | <g | call log(...g())"],
    [
      "function f() { throw 1; } try { f(); } catch (e) {}",
      "f(); | call f() | >f | throw 1; | throwing 1 | <f | > | e=1 | <",
    ],
    ["class A { a = 1; f = () => 2; } new A", "class A | new A | call new A | a = 1;"],
    ["enum E { A }", "enum E"],
    [
      "class A extends Object { constructor(a) { super(); } } new A(1)",
      "class A extends Object | new A(1) | call new A(1) | >new A | a=1 | super(); | call super() | this=object | <new A",
    ],
  ])("%s", async (source, expected) => {
    expect(await traced(source)).toBe(expected);
  });

  it("reports each disposal before it runs, and leaves the scope last", async () => {
    const trace = await traceOf(
      "const r = { [Symbol.dispose]() {} }; { using a = r, n = null; } using b = r;",
    );
    expect(trace.slice(2).join(" | ")).toBe(
      "> | using a = r, n = null; | a=object | n=null | dispose } | >anonymous | this=object | <anonymous | < | " +
        "using b = r; | b=object | dispose using b = r; | >anonymous | this=object | <anonymous",
    );
  });
});

describe("writes", () => {
  it.each([
    ["let a = 1; a += 2; a++; --a; a = 0;", "a=1 a=3 a=4 a=3 a=0"],
    ["let [a, { b = 2, ...c }] = [1, {}]; [a, b] = [b, a];", "a=1 b=2 c=object a=2 b=1"],
    ["let a = 1; (a as number) = 2; a!++;", "a=1 a=2 a=3"],
    ["function f(a, [b], c = 3, ...d) {} f(1, [2]);", "a=1 b=2 c=3 d=object"],
    ["let k; for (k in { a: 1 }); for (var v of [1]);", "k=undefined k='a' v=1"],
    ["function f() { let n = 0; return () => n++; } f()();", "n=0 (n=1)"],
    ["let a = 1; { function a() {} a = 2; } class B {} B = 3; log = log;", "a=1"],
    ["({ get a() { return 1; } }).a; (function () { return this; })();", "this=object"],
    ["const q = [[5]]; let i = 0; const [a] = q[i++];", "q=object i=0 i=1 a=5"],
    ["let i = 0; [[]][i++].push(1);", "i=0 i=1"],
    ["let i = 0; [][i++]?.push(1);", "i=0 i=1"],
    ["let i = 0; for (const a of [[]][i++]);", "i=0 i=1"],
    [
      "let f; for (let i = 0; i < 2; i++) { f?.(); f ??= () => (i = 9); }",
      "f=undefined i=0 f=function i=0 i=1 (i=9) f=function i=1 i=2",
    ],
  ])("%s", async (source, expected) => {
    expect(await writesOf(source)).toBe(expected);
  });

  it("go to the scope that declares the variable", async () => {
    const program = programOf("let a = 0; function f() { { let a = 1; var b = 2; } a = 3; } f();");
    const kinds: string[] = [];
    const write = (scope: number): void => void kinds.push(program.scopes[scope].kind);
    await run(program, { ...SILENT, enter: (scope) => scope, leave() {}, write });
    expect(kinds).toEqual(["module", "block", "function", "module"]);
  });
});

describe("over the whole corpus", () => {
  // A stack overflow can strike inside `leave` itself.
  const programs = Object.entries({ ...FINISHING, ...FAILING }).filter(
    ([name]) => name !== "an endless recursion",
  );

  it.each(programs)(
    "%s leaves each frame once, and uses only known slots and sites",
    async (name, source) => {
      const program = programOf(source);
      const open = new Set<{ scope: number }>();
      const faults: string[] = [];
      const check = (holds: boolean, fault: string): void => void (holds || faults.push(fault));
      const probes: Probes<{ scope: number }> = {
        statement: (site) => check(program.sites[site]?.statement === site, "statement"),
        call: (site) => check(program.sites[site]?.kind === "call", "call"),
        comparing: (left, right) => check(left !== right, "comparing"),
        throwing: (site) => check(source.startsWith("throw", program.sites[site]?.from), "throwing"),
        write: ({ scope }, slot) => check(slot in program.scopes[scope].variables, "write"),
        leave: (frame) => check(open.delete(frame), "leave"),
        enter(scope) {
          const frame = { scope };
          open.add(frame);
          return frame;
        },
      };
      await run(program, probes).catch(() => check(name in FAILING, "error"));
      expect(faults).toEqual([]);
      expect([...open]).toEqual([{ scope: 0 }]);
    },
  );
});
