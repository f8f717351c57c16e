import { describe, expect, it } from "vitest";
import { programOf } from "../testing/run.ts";

/** The names that the first site with this text mentions. */
function mentionsOf(source: string, text: string): string[] | undefined {
  const { sites, variables } = programOf(source);
  const site = sites.find(({ from, to }) => source.slice(from, to) === text);
  return site?.mentions.map((id) => variables[id].name);
}

describe("sites", () => {
  it("give offsets, lines and columns in the original text", () => {
    const [, statement, call] = programOf("let a: number;\r\n  f<string>(\na);").sites;
    const start = { line: 2, column: 3 };
    expect(statement).toEqual({
      kind: "statement",
      statement: 1,
      mentions: [0],
      from: 18,
      to: 32,
      start,
      end: { line: 3, column: 4 },
    });
    expect(call).toEqual({
      kind: "call",
      statement: 1,
      mentions: [],
      from: 18,
      to: 31,
      start,
      end: { line: 3, column: 3 },
    });
  });

  it("tie each call to the statement or turn that holds it", () => {
    const source = "for (a(); b(); ) c(() => d()); function f(x = e()) {}";
    const { sites } = programOf(source);
    const holders = sites.filter(({ kind }) => kind === "call").map(({ statement }) => sites[statement]);
    expect(holders.map(({ kind, from, to }) => `${kind} ${source.slice(from, to)}`)).toEqual([
      "statement for (a(); b(); )",
      "turn for (a(); b(); )",
      "statement c(() => d());",
      "statement d()",
      "statement x = e()",
    ]);
  });
});

describe("mentions", () => {
  it.each([
    ["let a, b, c; a.b = { c: a };", "a.b = { c: a };", ["a"]],
    ["let a; const b = { a };", "const b = { a };", ["b", "a"]],
    ["let a, b; if (a) b++;", "if (a)", ["a"]],
    ["let a, b; for (const x of a) b++;", "for (const x of a)", ["x", "a"]],
    ["let a, b; a.map((x) => b + x);", "a.map((x) => b + x);", ["a", "b"]],
    ["(a) => (b) => a + b", "(b) => a + b", ["a"]],
    ["let a; function f() {} f(1 as typeof a);", "f(1 as typeof a);", []],
    ["class A { m(a) { return () => this.b(a); } }", "return () => this.b(a);", ["this", "a"]],
    ["class A { m() { function f() { this.a; } } }", "this.a;", []],
    ["class A extends B { m() { super.m(); } }", "super.m();", ["this"]],
    ["{ using a = null; }", "}", ["a"]],
  ])("in %s, of %s", (source, text, expected) => {
    expect(mentionsOf(source, text)).toEqual(expected);
  });
});

describe("scopes", () => {
  it("name each function, and list its variables", () => {
    const { scopes, variables } = programOf(`
      const a = 1, fill = (n) => { var b; { let c; } {} };
      class Shop { constructor(public d) {} add() {} get size() {} #hide() {} sell = () => {}; }
      [].map(function () {}); a.draw = () => {}; ({ pick() {} });`);
    const described = scopes.map(
      ({ kind, name, variables: ids }) => `${kind} ${name}: ${ids.map((id) => variables[id].name).join()}`,
    );
    expect(described).toEqual([
      "module : a,fill",
      "function fill: n,b",
      "block : c",
      "function new Shop: this,d",
      "function Shop.add: this",
      "function Shop.size: this",
      "function Shop.#hide: this",
      "function Shop.sell: ",
      "function anonymous: ",
      "function draw: ",
      "function pick: this",
    ]);
  });
});
