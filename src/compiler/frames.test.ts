import { describe, expect, it, vi } from "vitest";
import { framesOf, SCRIPT_NAME } from "./frames.ts";

describe("framesOf", () => {
  const expected = [
    { line: 2, column: 7 },
    { line: 9, column: 1 },
  ];

  it("reads V8's format", () => {
    const stack = [
      `Error: see ${SCRIPT_NAME}:1:1`,
      "    at QHash.insert (blob:null/1234:5:6)",
      `    at eval (eval at f (${SCRIPT_NAME}:4:4), <anonymous>:1:1)`,
      `    at new Shop (${SCRIPT_NAME}:3:7)`,
      "    at Array.map (<anonymous>)",
      `    at async ${SCRIPT_NAME}:10:1`,
    ].join("\n");
    expect(framesOf({ stack })).toEqual(expected);
  });

  it("reads Firefox's format", () => {
    const stack = `insert@blob:null/1234:5:6\nShop@${SCRIPT_NAME}:3:7\nasync*@${SCRIPT_NAME}:10:1\n`;
    expect(framesOf({ stack })).toEqual(expected);
  });

  it("finds nothing in other values", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    for (const value of [undefined, null, 1, "text", {}, { stack: 1 }, new Error("elsewhere"), proxy]) {
      expect(framesOf(value)).toEqual([]);
    }
  });

  it.each(["stack", "name", "message"])("does not call a getter for %s", (key) => {
    const get = vi.fn(() => "text");
    class Custom extends Error {}
    const error = new Custom();
    Object.defineProperty(key === "stack" ? error : Custom.prototype, key, { get });
    framesOf(error);
    expect(get).not.toHaveBeenCalled();
  });
});
