import { describe, expect, it } from "vitest";
import { problemOf, runInstrumented } from "../testing/run.ts";

function describeProblem(source: string): string {
  const { message, position } = problemOf(source);
  return `${position.line}:${position.column} ${message}`;
}

describe("syntax errors", () => {
  it.each([
    ["const a = ;", '1:11 Unexpected ";".'],
    ["let a;\r\nlet b;\rf(1 2);", '3:5 Unexpected "2". Expected "," or a closing bracket.'],
    ['f(1 "two");', '1:5 Unexpected string "two". Expected "," or a closing bracket.'],
    ["if a > 1 {}", '1:4 Unexpected "a". Expected "(".'],
    ["f());", '1:4 Unexpected ")".'],
    ["}", '1:1 Unexpected "}".'],
    ["cosnt a = 1;", '1:7 Unexpected "a". The word before it may be misspelt'],
    ["function f() {\n  g();\n\n", "2:7 The snippet ends too early."],
    ["f(1", "1:4 The snippet ends too early. Something is unfinished, or a closing bracket is missing."],
    ["if (a", '1:6 The snippet ends too early. Expected ")".'],
    ['let s = "abc;', "1:9 This string is never closed."],
    ["let s = `abc;", "1:10 This template string is never closed."],
    ["/* abc", "1:1 This comment is never closed."],
    ["let a;\nlet a;", '2:5 "a" is already declared in this scope.'],
    ["function f() { var g; function g() {} }", '1:32 "g" is already declared in this scope.'],
    ['import { a } from "m"; const a = 1;', '1:10 "a" is already declared in this scope.'],
    ["let a, this;", '1:8 "this" cannot be the name of a variable.'],
    ["(a.b) => 1;", "1:2 A variable or a parameter needs a plain name here."],
    ["switch (1) { case 1: using a = b; }", '1:22 A "using" declaration in a "case" needs braces'],
    ["const a;", "1:8 This declaration needs a value."],
    ["return 1;", '1:1 "return" works only inside a function.'],
    ["break;", '1:1 "break" works only inside a loop'],
    ["function f() { await g(); }", '1:16 "await" works only at the top level or inside an async function.'],
    ["let class = 1;", '1:5 "class" is a reserved word'],
    ["f() = 1;", "1:1 Only a variable or a property can be assigned to."],
    ["let a = { b = 1 };", '1:13 Unexpected "=". In an object, write ":"'],
    ["let a = 010;", "1:9 A number cannot start with 0."],
    ["let a = /(/;", "1:9 This regular expression is not valid: unterminated group."],
    ['{ import a from "m"; }', '1:3 "import" and "export" belong at the top level'],
    ["let a = do { 1 };", "1:9 This syntax is not part of standard TypeScript."],
    ["let a = “b”;", "1:9 Unexpected character '“'."],
  ])("%j gives %s", (source, expected) => {
    expect(describeProblem(source).slice(0, expected.length)).toBe(expected);
  });
});

describe("what cannot run", () => {
  it.each([
    ["namespace N { export const a = 1; }", "1:1 A namespace that holds values"],
    ["export namespace A.B { f(); }", "1:8 A namespace that holds values"],
    ["@sealed class A {}", "1:1 Decorators"],
    ["class A { @logged m() {} }", "1:11 Decorators"],
    ["class A { m(@inject a) {} }", "1:13 Decorators"],
    ["class A { accessor a = 1; }", '1:11 "accessor" fields'],
    ['import a = require("m");', '1:1 "import … = require(…)"'],
    ["import a = B.c;", '1:1 "import … ="'],
    ["export = 1;", '1:1 "export ="'],
    ["f(import.meta.url);", '1:3 "import.meta"'],
    ['await import("m");', '1:7 "import(…)"'],
    ['import a from "m" with { type: "json" };', "1:26 Import attributes"],
    ['export * from "m";', "1:1 A snippet cannot re-export"],
    ['export { a } from "m";', "1:1 A snippet cannot re-export"],
  ])("%j gives %s", (source, expected) => {
    expect(describeProblem(source).slice(0, expected.length)).toBe(expected);
  });
});

describe("nesting", () => {
  const shapes: [string, (depth: number) => string][] = [
    ["parentheses", (depth) => `log(${"(".repeat(depth)}1${")".repeat(depth)})`],
    ["blocks", (depth) => `${"{ let a; ".repeat(depth)}log(1)${"}".repeat(depth)}`],
    ["loops", (depth) => `${"for (const a of [1]) ".repeat(depth)}log(1)`],
    ["arrows", (depth) => `${"() => ".repeat(depth)}1; log(1)`],
    ["a sum", (depth) => `log(1${" + 0".repeat(depth)})`],
  ];

  it.each(shapes)("refuses too many %s", (_, nest) => {
    expect(problemOf(nest(500)).message).toMatch(/nested too deeply/);
    expect(problemOf(nest(8000)).message).toMatch(/nested too deeply/);
  });

  it.each(shapes)("runs %s nested nearly to the limit", async (_, nest) => {
    expect(await runInstrumented(nest(190))).toEqual({ output: ["1"] });
  });
});
