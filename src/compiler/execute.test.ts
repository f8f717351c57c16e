import { describe, expect, it } from "vitest";
import { execute } from "./execute.ts";
import { programOf, runInstrumented, SILENT } from "./testing/run.ts";

describe("execute", () => {
  it("runs in strict mode, with top-level await", async () => {
    expect(await runInstrumented("log(this, await Promise.resolve(1)); undeclared = 1;")).toEqual({
      output: ["undefined 1"],
      error: "ReferenceError: undeclared is not defined",
    });
  });

  it("lets the snippet use and shadow the globals", async () => {
    const seen: unknown[] = [];
    const { code } = programOf("const console = 1; report(console, Proxy);");
    const globals = { console: 0, Proxy: 2, report: (...values: unknown[]) => seen.push(...values) };
    await execute(code, SILENT, { require: () => ({}), globals });
    expect(seen).toEqual([1, 2]);
  });

  it("shows the snippet no names but its globals", async () => {
    const { output } = await runInstrumented(
      "log(typeof require, typeof exports, typeof probes, typeof code)",
    );
    expect(output).toEqual(["undefined undefined undefined undefined"]);
  });

  it("leaves every name to the snippet", async () => {
    const { output } = await runInstrumented(String.raw`
      import { twice } from "library";
      const require = 1, exports = 2, $_ = 3, $_frame0 = 4, \u0024\u{5F}_ = 5, Symbol = 6;
      { using nothing = null; log(twice(require), exports, $_, $_frame0, \u0024\u{5F}_, Symbol); }`);
    expect(output).toEqual(["2 2 3 4 5 6"]);
  });

  it("links imports before the first statement", async () => {
    expect(await runInstrumented('log(answer); import { answer } from "library"')).toEqual({
      output: ["42"],
    });
    expect(await runInstrumented('log(1); import "other"')).toEqual({
      output: [],
      error: "Error: No module other",
    });
  });

  it("names an import as the snippet does", async () => {
    const { error } = await runInstrumented('import { answer } from "library"; answer();');
    expect(error).toBe("TypeError: answer is not a function");
  });

  it("lets a probe end an endless loop by throwing", async () => {
    let steps = 0;
    const statement = (): void => {
      if (++steps >= 100) throw new Error("limit");
    };
    const running = execute(
      programOf("for (;;) {}").code,
      { ...SILENT, statement },
      { require() {}, globals: {} },
    );
    await expect(running).rejects.toThrow("limit");
    expect(steps).toBe(100);
  });
});
