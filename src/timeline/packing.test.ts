import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ADDRESS_SPACE, Memory } from "./memory.ts";
import { Chunk, MalformedRunError, StepPacker, labelText, numberLabel, textLabel } from "./packing.ts";
import { Run } from "./run.ts";
import { STEP_FIELDS, type StepKind } from "./step.ts";

const addresses = fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: ADDRESS_SPACE - 1 }));
const entries = fc.constantFrom(...(Object.keys(STEP_FIELDS) as StepKind[])).chain((kind) =>
  fc.record({
    kind: fc.constant(kind),
    fields: fc.record(Object.fromEntries(STEP_FIELDS[kind].map((name) => [name, fc.integer()]))),
    writes: fc.array(fc.tuple(addresses, fc.integer()), { maxLength: 4 }),
    endsCall: fc.boolean(),
    startsChunk: fc.boolean(),
  }),
);

function packedStatement(address: number, site = 0) {
  const packer = new StepPacker();
  packer.write(address, 5);
  packer.step("statement", { site });
  return packer.take();
}

describe("packed steps", () => {
  it("come back with their fields and writes, wherever the chunks are cut, and can be undone", () => {
    const property = fc.property(fc.array(entries), (steps) => {
      const packer = new StepPacker();
      const chunks: Chunk[] = [];
      const cells = new Map<number, number>();
      for (const { kind, fields, writes, endsCall, startsChunk } of steps) {
        for (const [address, change] of writes) {
          packer.write(address, change);
          cells.set(address, (cells.get(address) ?? 0) ^ change);
        }
        if (startsChunk) chunks.push(new Chunk(packer.take()));
        packer.step(kind, fields as never);
        if (endsCall) packer.endCall();
      }
      chunks.push(new Chunk(packer.take()));

      const unpacked = chunks.flatMap((chunk) =>
        Array.from({ length: chunk.length }, (_, index) => [chunk.stepAt(index), chunk.endsCall(index)]),
      );
      expect(unpacked).toEqual(steps.map(({ kind, fields, endsCall }) => [{ kind, ...fields }, endsCall]));
      const memory = new Memory();
      const flipAll = () => {
        for (const chunk of chunks) chunk.flip(0, chunk.length, memory);
        return Array.from(cells.keys(), (address) => memory.read(address));
      };
      expect(flipAll()).toEqual([...cells.values()]);
      expect(flipAll().filter(Boolean)).toEqual([]);
    });
    fc.assert(property, { seed: 1 });
  });

  it("can hold a step with very many writes", () => {
    const packer = new StepPacker();
    for (let address = 1; address <= 200_000; address++) packer.write(address, address);
    packer.step("finish", {});
    const memory = new Memory();
    new Chunk(packer.take()).flip(0, 1, memory);
    expect([memory.read(1), memory.read(200_000)]).toEqual([1, 200_000]);
  });
});

describe("a malformed chunk", () => {
  it.each([
    ["an unknown kind of step", Int32Array.of(0xff)],
    ["a missing field", packedStatement(1).slice(0, -1)],
    ["missing writes", packedStatement(1).slice(0, 1)],
    ["a write to cell 0", packedStatement(0)],
    ["a write before the scene", packedStatement(-1)],
    ["a write beyond the scene", packedStatement(ADDRESS_SPACE)],
  ])("is refused for %s", (_, words) => {
    expect(() => new Chunk(words)).toThrow(MalformedRunError);
  });

  it("is refused for a statement that the snippet does not have", () => {
    const run = new Run("", {
      code: "",
      maps: [],
      sites: [],
      scopes: [],
      variables: [],
      imports: [],
      suspects: {},
    });
    expect(() => run.append({ words: packedStatement(1, 3), texts: [] })).toThrow(MalformedRunError);
    expect(run.length).toBe(0);
  });

  it("is either refused or readable, whatever its words", () => {
    const words = fc.array(fc.oneof(fc.nat(40), fc.nat(1100), fc.integer()), { maxLength: 8 });
    const property = fc.property(words, (values) => {
      let chunk: Chunk;
      try {
        chunk = new Chunk(Int32Array.from(values));
      } catch (error) {
        expect(error).toBeInstanceOf(MalformedRunError);
        return;
      }
      for (let index = 0; index < chunk.length; index++)
        expect(Object.values(chunk.stepAt(index))).not.toContain(undefined);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe("labels", () => {
  it.each([0, 1, -1, 2 ** 30 - 1, -(2 ** 30)])("hold %d themselves", (value) => {
    expect(labelText(numberLabel(value) ?? 0, [])).toBe(String(value));
  });

  it.each([-0, 0.5, 2 ** 30, NaN, Infinity])("leave %d to the table of texts", (value) => {
    expect(numberLabel(value)).toBeUndefined();
  });

  it("count into the texts, and are empty outside them", () => {
    const labels = [textLabel(0), textLabel(1), textLabel(2), 0];
    expect(labels.map((label) => labelText(label, ["a", "b"]))).toEqual(["a", "b", "", ""]);
  });
});
