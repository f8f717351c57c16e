import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { qSetGlobalQHashSeed } from "../hashing/seed.ts";
import { SUBJECTS, subjectsOn } from "../testing/editions.ts";
import { KEY_KINDS, intKeys, wrappingKeys } from "../testing/keys.ts";
import { operations, operationsAroundGrowth, runOperations } from "../testing/random-operations.ts";
import { inspect } from "./inspect.ts";

afterEach(() => qSetGlobalQHashSeed(0));

describe.each(SUBJECTS)("$name agrees with a plain array", (subject) => {
  test.each(KEY_KINDS)("with keys of $name", (keys) => {
    const property = fc.property(operations(), fc.constantFrom(0, 0x7654321), (program, seed) => {
      qSetGlobalQHashSeed(seed);
      runOperations(subject, keys, program);
    });
    fc.assert(property, { seed: 5, numRuns: 10 });
  });

  test.each([intKeys, wrappingKeys])("past 64 and 128 keys of $name", (keys) => {
    const property = fc.property(operationsAroundGrowth(), (program) =>
      runOperations(subject, keys, program),
    );
    fc.assert(property, { seed: 6, numRuns: 2 });
  });
});

describe.each(subjectsOn("chains").filter(({ kind }) => kind === "unique"))("$name", (subject) => {
  test("meets growth, shrinking and three sharers in such programs", () => {
    const seen = new Set<string>();
    const bucketCounts = new WeakMap<object, number>();
    for (const program of fc.sample(operations(), { seed: 5, numRuns: 25 })) {
      runOperations(subject, intKeys, program, (containers) => {
        for (const container of containers) {
          const { ref, bucketCount } = inspect(container);
          const before = bucketCounts.get(container) ?? 0;
          seen.add(`ref ${ref}`);
          if (before > 0 && bucketCount > before) seen.add("growth");
          if (bucketCount > 0 && bucketCount < before) seen.add("shrinking");
          bucketCounts.set(container, bucketCount);
        }
      });
    }
    expect([...seen]).toEqual(expect.arrayContaining(["ref 3", "growth", "shrinking"]));
  });
});
