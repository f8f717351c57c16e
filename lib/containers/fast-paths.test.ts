// The short cuts that only large or untraced containers take must give what the long way gives.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as qt5 from "../qt5/index.ts";
import * as qt6 from "../qt6/index.ts";
import type { HashLayout } from "../structures/keyed-block.ts";
import type { SpanTable } from "../structures/spans/span-table.ts";
import { range } from "../testing/keys.ts";

const { int, double } = qt6;

test("long chains are walked and erased as a plain array is", () => {
  const turns = fc.array(fc.tuple(fc.nat(3), fc.nat(60)), { minLength: 40, maxLength: 120 });
  fc.assert(
    fc.property(turns, (calls) => {
      const [old, recent] = [new qt5.QMultiHash(int, int), new qt6.QMultiHash(int, int)];
      const values: number[] = [];
      let made = 0;
      const add = (): void => {
        for (const hash of [old, recent]) hash.insert(7, made);
        values.unshift(made++);
      };
      range(0, 40).forEach(add);
      for (const [call, index] of calls) {
        if (call === 0) add();
        else if (call === 1) old.reserve(index * 5);
        else
          for (const value of values.splice(index, 1))
            for (const hash of [old, recent]) hash.remove(7, value);
        const backward = [];
        for (const at = old.constEnd(); !at.equals(old.constBegin());) backward.unshift(at.prev().value());
        expect([backward, old.values(), recent.values()]).toEqual([values, values, values]);
      }
    }),
    { numRuns: 20, seed: 1 },
  );
});

test.each([
  ["Qt 5", () => new qt5.QSet(int)],
  ["Qt 6", () => new qt6.QSet(int)],
])("%s: begin() finds a key that comes in below an emptied front", (_, make) => {
  const set = make();
  for (const key of range(0, 300)) set.insert(key);
  const least = set.constBegin().value();
  const inFirstBucket = () => (qt6.inspect(set) as HashLayout<number[]>).buckets[0][1][0][0];
  for (let left = 100; left > 0; left--) {
    expect(set.constBegin().value()).toBe(inFirstBucket());
    set.remove(inFirstBucket());
  }
  set.insert(least);
  expect(set.constBegin().value()).toBe(least);
});

test("a Qt 6 hash of ints detaches into entries that are taken in bucket order", () => {
  const original = qt6.QSet.from(range(0, 1000), int);
  for (const key of range(0, 100)) original.remove(7 * key);
  const copy = original.copy();
  copy.detach();
  const { buckets } = copy.handle.block as SpanTable;
  for (const span of range(0, buckets.count / 128)) {
    const used = range(128 * span, 128 * span + 128).filter((bucket) => buckets.nodeAt(bucket));
    expect(used.map((bucket) => buckets.offsetAt(bucket))).toEqual(range(0, used.length));
    expect(buckets.entriesOf(span)).toBe([0, 48, 80, 96].find((entries) => entries >= used.length));
    expect(buckets.isFull(span)).toBe(buckets.entriesOf(span) === used.length);
  }
});

test("a container with a block still checks each element, and only a double keeps -0", () => {
  const hash = qt6.QHash.from([[1, 1]], int, qt6.uint);
  const list = qt6.QList.from([1], int);
  list.reserve(9);
  for (const bad of [0.5, 2 ** 32, NaN, "1", undefined] as number[]) {
    const calls = [
      () => hash.insert(bad, 1),
      () => hash.insert(1, bad),
      () => hash.value(bad),
      () => hash.remove(bad),
      () => list.append(bad),
    ];
    for (const call of calls) expect(call).toThrow(qt6.ElementTypeError);
  }
  expect(() => hash.insert(1, -1)).toThrow(qt6.ElementTypeError);
  const map = qt6.QMap.from([[1, 1]], int, double);
  map.insert(-0, -0);
  expect([map.firstKey(), map.value(0)]).toEqual([0, -0]);
});

test("the upper bound of the greatest int is the end", () => {
  const map = qt6.QMap.from([[2 ** 31 - 1, 1]], int, int);
  expect(map.upperBound(2 ** 31 - 1).equals(map.end())).toBe(true);
});

describe("a loop over an array", () => {
  test("takes its copy at the first item, and gives it back at the end", () => {
    const list = qt6.QList.from([1, 2], int);
    const loop = list[Symbol.iterator]();
    list.append(3);
    expect([loop.next().value, list.isDetached()]).toEqual([1, false]);
    expect([[...loop], list.isDetached(), loop.next().done]).toEqual([[2, 3], true, true]);
  });

  test("gives nothing more once it is left", () => {
    const list = qt6.QList.from([1, 2, 3], int);
    const loop = list[Symbol.iterator]();
    for (const item of loop) if (item === 1) break;
    expect([loop.next(), list.isDetached()]).toEqual([{ value: undefined, done: true }, true]);
  });

  test("sees a write through an older iterator", () => {
    const list = qt6.QList.from([1, 2, 3], int);
    const last = list.begin().advance(2);
    expect(Array.from(list, (item) => (last.setValue(9), item))).toEqual([1, 2, 9]);
  });
});
