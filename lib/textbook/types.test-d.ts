import { expectTypeOf, test } from "vitest";
import { HashTable, inspect } from "./index.ts";

test("keys are numbers unless the hash function says otherwise", () => {
  const numbers = new HashTable({
    size: 11,
    hash: (key) => key,
    collisions: "double",
    step: (key) => 1 + (key % 10),
  });
  expectTypeOf(numbers.keys()).toEqualTypeOf<number[]>();
  expectTypeOf(new HashTable({ size: 7, hash: (word: string) => word.length }).keys()).toEqualTypeOf<
    string[]
  >();
  const ages = new HashTable<string, number>({ size: 7, hash: (name) => BigInt(name.length) });
  expectTypeOf(ages.value("Ada")).toEqualTypeOf<number | undefined>();
  expectTypeOf(inspect(ages).buckets[0][1][0][0]).toBeString();
});

test("each rule has its own options", () => {
  // @ts-expect-error Double hashing needs a step.
  new HashTable({ size: 7, hash: (key) => key, collisions: "double" });
  // @ts-expect-error Only chains have a head.
  new HashTable({ size: 7, hash: (key) => key, collisions: "linear", chainAt: "head" });
});
