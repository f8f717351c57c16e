import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile } from "./compile.ts";
import { FAILING, FINISHING } from "./testing/corpus.ts";
import { programOf, runInstrumented, runReference } from "./testing/run.ts";

describe("a compiled snippet does what TypeScript's output does", () => {
  it.each(Object.entries(FINISHING))("%s", async (_, source) => {
    const expected = await runReference(source);
    expect(expected.error).toBeUndefined();
    expect(expected.output).not.toEqual([]);
    expect(await runInstrumented(source)).toEqual(expected);
  });

  it.each(Object.entries(FAILING))("fails alike on %s", async (_, source) => {
    const expected = await runReference(source);
    expect(expected.error).toBeDefined();
    expect(await runInstrumented(source)).toEqual(expected);
  });
});

describe("compile", () => {
  it.each([
    "",
    "// nothing",
    "#!/usr/bin/env node\n",
    "type A = 1",
    "let a! = 1",
    "let a: /* \u2028 */ 1 // \u2029 a = 1",
  ])("accepts %j", async (source) => {
    expect(await runInstrumented(source)).toEqual({ output: [] });
  });

  it("keeps the grouping that a cast gave", async () => {
    expect(await runInstrumented("log(1 + 1 as number * 2)")).toEqual({ output: ["4"] });
  });

  it("says which variable cannot be disposed", async () => {
    const { error } = await runInstrumented("using file = {};");
    expect(error).toBe('TypeError: "using" cannot dispose file: it has no [Symbol.dispose]() method');
  });

  it("gives a program that survives being posted", () => {
    const program = programOf(FINISHING.imports);
    expect(JSON.parse(JSON.stringify(program))).toEqual(program);
  });

  it("turns a damaged program into valid JavaScript or a problem in plain words", () => {
    const sources = fc.constantFrom(...Object.values(FINISHING));
    const patches = fc.constantFrom(
      "",
      "",
      "\n",
      "/* ) */",
      ";",
      "(",
      "}",
      "!",
      "?",
      " as T",
      "<T>",
      ",",
      "=",
    );
    const damaged = fc.tuple(sources, fc.nat(), fc.nat(8), patches).map(([source, place, length, patch]) => {
      const at = place % source.length;
      return source.slice(0, at) + patch + source.slice(at + length);
    });
    const isSound = fc.property(damaged, (source) => {
      const compiled = compile(source);
      if ("problem" in compiled) {
        expect(compiled.problem.message).not.toMatch(/could not compile|\(\d+:\d+\)|babel|plugin/i);
      } else {
        expect(
          () => void (0, eval)(`"use strict"; (async function () {${compiled.program.code}\n})`),
        ).not.toThrow();
      }
    });
    fc.assert(isSound, { seed: 1, numRuns: 1000 });
  }, 60_000);
});

describe("imports", () => {
  const importsOf = (source: string): string[] =>
    programOf(source).imports.map(({ module, name, span, moduleSpan }) =>
      [module, name, source.slice(span.from, span.to), source.slice(moduleSpan.from, moduleSpan.to)].join(
        "|",
      ),
    );

  it("lists each name under the name that the module gives it", () => {
    expect(importsOf('import a, { b as c } from "m"; import * as d from "n"; import "o"; a(c, d);')).toEqual([
      'm|default|a|"m"',
      'm|b|b|"m"',
      'n|*|* as d|"n"',
      'o|*|"o"|"o"',
    ]);
  });

  it("leaves out types, and names that are unused or hidden", () => {
    const source = 'import { A, type B, c, d, e } from "m"; let x: A<B, typeof c>; ((d) => d)(x.e);';
    expect(importsOf(source)).toEqual([]);
  });
});
