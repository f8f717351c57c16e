import { expect, test, vi } from "vitest";
import { QHash, QMultiHash, QSet, inspect, int } from "../../qt6/index.ts";
import { Homed, range } from "../../testing/keys.ts";
import type { SpanTable } from "./span-table.ts";
import { Buckets } from "./buckets.ts";

function setAt(homes: number[], room = 64): QSet<Homed> {
  const set = new QSet(Homed);
  set.reserve(room);
  homes.forEach((home) => set.insert(new Homed(home)));
  return set;
}

const bucketsOf = (set: QSet<Homed>) => (set.handle.block as SpanTable).buckets;
const offsetsOf = (set: QSet<Homed>, buckets: number[]) =>
  buckets.map((bucket) => bucketsOf(set).offsetAt(bucket));

test("a span allocates its entries when none is free", () => {
  const set = setAt([], 128);
  const sizes = new Map<number, number>();
  for (const home of range(0, 129)) {
    const length = bucketsOf(set).entriesOf(0);
    if (!sizes.has(length)) sizes.set(length, set.size());
    set.insert(new Homed(home));
  }
  expect(Object.fromEntries(sizes)).toEqual({ 0: 0, 48: 1, 80: 49, 96: 81, 112: 97, 128: 113 });
});

test("fresh entries go in order, but freed ones first, the last freed first", () => {
  const set = setAt([50, 10, 30, 20]);
  for (const home of [10, 20]) set.remove(new Homed(home));
  for (const home of [1, 2, 3]) set.insert(new Homed(home));
  expect(offsetsOf(set, [50, 30, 1, 2, 3, 10])).toEqual([0, 2, 3, 1, 4, 0xff]);
});

test("a shift keeps its entry within a span, and between spans takes one and frees one", () => {
  const set = setAt([200, 126], 128);
  for (const id of [1, 2]) set.insert(new Homed(126, id));
  expect(offsetsOf(set, [126, 127, 128])).toEqual([0, 1, 1]);
  set.remove(new Homed(126));
  set.insert(new Homed(210));
  expect(offsetsOf(set, [126, 127, 128, 210])).toEqual([1, 0, 0xff, 1]);
});

test.each(["detach", "squeeze"] as const)("%s fills entries in iteration order", (member) => {
  const copy = setAt([50, 10, 30]).copy();
  copy[member]();
  expect(offsetsOf(copy, [10, 30, 50])).toEqual([0, 1, 2]);
});

test("the 65th and the 129th key grow the table, and further values do not", () => {
  const hash = new QMultiHash(int, int);
  const counts = range(1, 130).map((key) => {
    hash.insert(key, 0);
    hash.insert(key, 1);
    return inspect(hash).bucketCount;
  });
  expect([128, 256, 512].map((count) => counts.indexOf(count) + 1)).toEqual([1, 65, 129]);
  expect(hash.load_factor()).toBe(129 / 512);
});

test("a removal by key does not scan the table for the next item", () => {
  const pairs = range(0, 3).map((key): [number, number] => [key, key]);
  const [hash, multi] = [QHash.from(pairs, int, int), QMultiHash.from(pairs, int, int)];
  const scan = vi.spyOn(Buckets.prototype, "firstNodeFrom");
  const results = [hash.remove(1), hash.take(2), multi.remove(1), multi.remove(2, 2)];
  const scans = scan.mock.calls.length;
  scan.mockRestore();
  expect([results, scans]).toEqual([[true, 2, 1, 1], 0]);
});
