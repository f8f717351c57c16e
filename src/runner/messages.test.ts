import { expect, it } from "vitest";
import { MalformedRunError } from "../timeline/packing.ts";
import { checkMessage } from "./messages.ts";

it.each([
  [null],
  ["done"],
  [{ type: "other" }],
  [{ type: "chunk", words: [1], texts: [] }],
  [{ type: "chunk", words: Int32Array.of(), texts: [{}] }],
  [{ type: "chunk", words: Int32Array.of(), texts: Array(1) }],
  [{ type: "limit", limit: "constructor" }],
  [{ type: "threw", message: {}, site: 0 }],
  [{ type: "threw", message: "", site: "length" }],
  [{ type: "badImport", message: "", index: 0.5 }],
])("refuses %j", (data) => {
  expect(() => checkMessage(data)).toThrow(MalformedRunError);
});

it("cuts a long message, and drops a place that cannot be and fields that it does not know", () => {
  const data = { type: "threw", message: "x".repeat(1e5), site: 1, frame: { line: 0, column: 1 }, extra: 1 };
  expect(checkMessage(data)).toEqual({ type: "threw", message: "x".repeat(2000), site: 1 });
});

it.each([[7, 7], [0], [-1], [1.5], ["7"], [2 ** 28]])(
  "keeps a dead pointer of %j only if it is an address",
  (deadPointer, kept = undefined) => {
    expect(checkMessage({ type: "threw", message: "", site: 0, deadPointer })).toHaveProperty(
      "deadPointer",
      kept,
    );
  },
);

it("keeps a chunk's hint only as a text of bounded length", () => {
  const chunk = { type: "chunk", words: Int32Array.of(), texts: [] };
  expect(checkMessage({ ...chunk, hint: "x".repeat(1e5) })).toEqual({ ...chunk, hint: "x".repeat(2000) });
  expect(checkMessage({ ...chunk, hint: ["x"] })).toStrictEqual(chunk);
});
