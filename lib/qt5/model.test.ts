import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { KEY_KINDS, intKeys } from "../testing/keys.ts";
import { QT5_SUBJECTS } from "../testing/qt5-subjects.ts";
import { operations, runOperations } from "../testing/random-operations.ts";
import { inspect, qSetGlobalQHashSeed } from "./index.ts";

afterEach(() => qSetGlobalQHashSeed(0));

describe.each(QT5_SUBJECTS)("$name agrees with a plain array", (subject) => {
  test.each(KEY_KINDS)("with keys of $name", (keys) => {
    const property = fc.property(operations(), fc.constantFrom(0, 0x7654321), (program, seed) => {
      qSetGlobalQHashSeed(seed);
      runOperations(subject, keys, program);
    });
    fc.assert(property, { seed: 5, numRuns: 25 });
  });

  test("on programs that reach growth, shrinking and three sharers", () => {
    const seen = new Set<string>();
    const bucketCounts = new WeakMap<object, number>();
    for (const program of fc.sample(operations(), { seed: 5, numRuns: 15 })) {
      runOperations(subject, intKeys, program, (containers) => {
        for (const container of containers) {
          const { ref, bucketCount } = inspect(container);
          seen.add(`ref ${ref}`).add(`${bucketCounts.get(container)} to ${bucketCount}`);
          bucketCounts.set(container, bucketCount);
        }
      });
    }
    expect([...seen]).toEqual(expect.arrayContaining(["ref 3", "17 to 37", "37 to 67", "37 to 17"]));
  });
});
