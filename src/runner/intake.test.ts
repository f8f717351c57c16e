import fc from "fast-check";
import { expect, it } from "vitest";
import { compile } from "../compiler/compile.ts";
import type { Program } from "../compiler/program.ts";
import { MalformedRunError, StepPacker } from "../timeline/packing.ts";
import { Intake } from "./intake.ts";
import { CHUNK_WORDS, LONGEST_TEXT, MESSAGE_LIMIT, STEP_LIMIT, TEXT_LIMIT } from "./limits.ts";
import { outcomeOf } from "./outcome.ts";

function chunk(steps: number, texts: string[] = []) {
  const packer = new StepPacker();
  for (let count = 0; count < steps; count++) packer.step("finish", {});
  return { type: "chunk", words: packer.take(), texts };
}

it.each([
  ["flood", chunk(1), MESSAGE_LIMIT],
  ["more steps", chunk(CHUNK_WORDS), STEP_LIMIT / CHUNK_WORDS],
  ["more text", chunk(1, Array(100).fill("x".repeat(LONGEST_TEXT))), TEXT_LIMIT / LONGEST_TEXT / 100],
  ["no steps", chunk(0), 0],
  ["too large", chunk(2 * CHUNK_WORDS), 0],
  ["too long", chunk(1, ["x".repeat(2 * LONGEST_TEXT)]), 0],
])("admits messages up to the limit, and then says: %s", (reason, message, admitted) => {
  const intake = new Intake();
  for (let count = 0; count < admitted; count++) intake.admit(message);
  expect(() => intake.admit(message)).toThrow(reason);
});

it("passes on nothing that rides along with a chunk", () => {
  const words = new Int32Array(1000).subarray(0, 2);
  const texts = Object.assign(["oak"], { stowaway: 1 });
  const admitted = new Intake().admit({ type: "chunk", words, texts });
  expect(admitted).toStrictEqual({ type: "chunk", words, texts: ["oak"] });
  expect(admitted).toHaveProperty("words.buffer.byteLength", 8);
});

it("turns any damaged message into a sound one, or a typed error", () => {
  const { program } = compile('import { QSet } from "bucketscope/qt5";\nnew QSet();') as { program: Program };
  const sound = fc.constantFrom<object>(
    chunk(3, ["oak"]),
    { type: "done", message: "hint", site: 0 },
    { type: "limit", limit: "steps" },
    { type: "threw", message: "Error", site: 0, frame: { line: 2, column: 1 }, deadPointer: 9 },
    { type: "badImport", message: "none", index: 0, ofModule: true },
  );
  const junk = fc.oneof(
    fc.anything({
      withBigInt: true,
      withTypedArray: true,
      withSparseArray: true,
      withMap: true,
      maxDepth: 1,
    }),
    fc.int32Array({ min: -2, max: 600 }),
    fc.record({ line: fc.integer(), column: fc.integer() }),
    fc.integer(),
  );
  const seen = new Set<string>();
  const property = fc.property(sound, fc.nat(), junk, (original, field, value) => {
    const names = Object.keys(original);
    try {
      const message = new Intake().admit({ ...original, [names[field % names.length]]: value });
      seen.add(message.type);
      if (message.type === "chunk") {
        expect(message.texts.filter((text) => typeof text !== "string")).toEqual([]);
        return;
      }
      const { message: text = "", position = { line: 1 } } = outcomeOf(message, program);
      expect(text).toBeTypeOf("string");
      expect([1, 2]).toContain(position.line);
    } catch (error) {
      if (!(error instanceof MalformedRunError)) throw error;
      seen.add("refused");
    }
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
  expect([...seen]).toEqual(expect.arrayContaining(["chunk", "done", "threw", "badImport", "refused"]));
});
