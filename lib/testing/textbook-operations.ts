// Random calls on a HashTable, checked against a table that is worked as on paper.
import fc from "fast-check";
import { expect } from "vitest";
import {
  HashTable,
  ProbeCycleError,
  TableFullError,
  inspect,
  type HashTableOptions,
} from "../textbook/index.ts";

type Options = HashTableOptions<number>;
type Item = [key: number, value?: number];
/** A slot is a list of at most one item, or a tombstone. */
type Bucket = Item[] | "DEL";

const mod = (value: number, size: number): number => ((value % size) + size) % size;
const emptyBuckets = (size: number): Bucket[] => Array.from({ length: size }, () => []);
const itemsIn = (bucket: Bucket): Item[] => (bucket === "DEL" ? [] : bucket);

/** Every slot that the key may try, straight from the formula. */
function sequence(options: Options, key: number, size: number): number[] {
  const offset = (i: number): number => {
    if (options.collisions === "double") return i * Number(options.step(key));
    if (options.collisions === "quadratic") return (options.c1 ?? 0) * i + (options.c2 ?? 1) * i * i;
    return options.collisions === "linear" ? i : 0;
  };
  return Array.from({ length: size }, (_, i) => mod(Number(options.hash(key)) + offset(i), size));
}

function place(options: Options, buckets: Bucket[], item: Item): boolean {
  const slots = sequence(options, item[0], buckets.length);
  if (options.collisions === undefined || options.collisions === "chaining") {
    const chain = itemsIn(buckets[slots[0]]);
    buckets[slots[0]] = options.chainAt === "tail" ? [...chain, item] : [item, ...chain];
    return true;
  }
  const free = slots.find((slot) => itemsIn(buckets[slot]).length === 0);
  if (free !== undefined) buckets[free] = [item];
  return free !== undefined;
}

const rule = fc.constantFrom<object>(
  {},
  { chainAt: "tail" },
  { collisions: "linear" },
  { collisions: "quadratic" },
  { collisions: "quadratic", c1: 0.5, c2: 0.5 },
  { collisions: "quadratic", c1: -2, c2: 3 },
  { collisions: "double", step: (key: number) => key % 5 },
  { collisions: "double", step: (key: number) => BigInt(1 + mod(key, 6)) },
);
const growth = fc.constantFrom<object>(
  {},
  {},
  { maxLoad: 0.5, grow: (size: number) => 2 * size },
  { maxLoad: 1, grow: (size: number) => size + 1 },
);
const call = fc.record({
  member: fc.constantFrom("insert", "insert", "insert", "remove", "remove", "rehash"),
  key: fc.integer({ min: -8, max: 12 }),
  value: fc.option(fc.nat(9), { nil: undefined }),
});

export const programs = fc.record({
  options: fc
    .tuple(fc.integer({ min: 1, max: 12 }), rule, growth)
    .map(([size, ...rest]) => Object.assign({ size, hash: (key: number) => 3 * key }, ...rest) as Options),
  calls: fc.array(call, { minLength: 15, maxLength: 50 }),
});

type Program = typeof programs extends fc.Arbitrary<infer Made> ? Made : never;

/** `afterEach` gets the table and the slots in which the model has tombstones. */
export function runProgram(
  { options, calls }: Program,
  afterEach?: (table: HashTable, tombstones: number[]) => void,
): void {
  const table = new HashTable(options);
  const probes = (options.collisions ?? "chaining") !== "chaining";
  let buckets = emptyBuckets(options.size);
  const items = (): Item[] => buckets.flatMap(itemsIn);
  const attempt = (act: () => void, next: Bucket[], added: Item[]): void => {
    if (!added.every((item) => place(options, next, item)))
      return expect(act).toThrow(
        expect.toSatisfy((error) => error instanceof TableFullError || error instanceof ProbeCycleError),
      );
    act();
    buckets = next;
  };

  for (const { member, key, value } of calls) {
    const item: Item = value === undefined ? [key] : [key, value];
    const at = buckets.findIndex((bucket) => itemsIn(bucket).some(([other]) => other === key));
    if (member === "rehash") {
      attempt(() => table.rehash(key + 9), emptyBuckets(key + 9), items());
    } else if (member === "remove") {
      expect(table.remove(key)).toBe(at >= 0);
      if (at >= 0) buckets[at] = probes ? "DEL" : itemsIn(buckets[at]).filter(([other]) => other !== key);
    } else if (at >= 0) {
      table.insert(key, value);
      buckets[at] = itemsIn(buckets[at]).map((old) => (old[0] === key ? item : old));
    } else {
      let size = buckets.length;
      while (options.grow && (items().length + 1) / size > Number(options.maxLoad)) size = options.grow(size);
      if (size === buckets.length) attempt(() => table.insert(key, value), [...buckets], [item]);
      else attempt(() => table.insert(key, value), emptyBuckets(size), [...items(), item]);
    }
    const held = items().find(([other]) => other === key);
    expect([table.contains(key), table.value(key)]).toEqual([held !== undefined, held?.[1]]);
    expect(table.keys()).toEqual(items().map(([other]) => other));
    expect(inspect(table)).toStrictEqual({
      size: table.size(),
      bucketCount: buckets.length,
      buckets: [...buckets.map(itemsIn).entries()].filter(([, chain]) => chain.length > 0),
    });
    expect(table.size()).toBe(items().length);
    afterEach?.(
      table,
      buckets.flatMap((bucket, slot) => (bucket === "DEL" ? slot : [])),
    );
  }
}
