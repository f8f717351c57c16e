// What is Qt 5's own: where items stand, when the table changes size, and what outlives that.
import { expect, test } from "vitest";
import { expectRefusal } from "../testing/expectations.ts";
import { InvalidIteratorError, OutOfRangeError, QHash, QMultiHash, QSet, inspect, int } from "./index.ts";

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

test("a new key goes to its chain's tail, and another value ahead of its key", () => {
  const hash = new QMultiHash(int, int);
  [1, 18, 35, 18].forEach((key, index) => hash.insert(key, index));
  expect(inspect(hash).buckets).toEqual([
    [
      1,
      [
        [1, 0],
        [18, 3],
        [18, 1],
        [35, 2],
      ],
    ],
  ]);
});

test("a table grows when it is full, and shrinks at an eighth", () => {
  const set = new QSet(int);
  const changes: string[] = [];
  function watch(call: () => unknown): void {
    const before = set.capacity();
    call();
    if (set.capacity() !== before) changes.push(`${set.capacity()} at ${set.size()}`);
  }
  for (const key of upTo(70)) watch(() => set.insert(key));
  for (const key of upTo(70)) watch(() => set.remove(key));
  expect(changes).toEqual(["17 at 1", "37 at 18", "67 at 38", "131 at 68", "37 at 16", "17 at 4"]);
});

test("iterators and references outlive growing and shrinking", () => {
  const hash = new QHash(int, int);
  const [entry, at] = [hash.entry(100), hash.insert(200, 0)];
  for (const key of upTo(70)) hash.insert(key, key);
  entry.value = 1;
  for (const key of upTo(70)) hash.remove(key);
  at.setValue(2);
  expect([hash.capacity(), hash.value(100), hash.value(200), entry.value, at.key()]).toEqual([
    17, 1, 2, 1, 200,
  ]);
});

test("erasing the end does nothing", () => {
  const set = QSet.from([1], int);
  expect([set.erase(set.end()).equals(set.end()), set.size()]).toEqual([true, 1]);
});

test("a multi-hash made from a hash shares its block", () => {
  const hash = QHash.from([[1, 1]], int, int);
  expect(QMultiHash.from(hash).isSharedWith(hash)).toBe(true);
});

test("a backward iterator walks a set, and does not pass for a forward one", () => {
  const set = QSet.from([1, 2, 3], int);
  expect(upTo(3).map((steps) => set.rbegin().plus(steps).value())).toEqual([3, 2, 1]);
  expectRefusal(() => set.rend().value(), OutOfRangeError, "at the end");
  expectRefusal(() => set.erase(set.rbegin().next() as never), InvalidIteratorError, "forward iterator", set);
  expectRefusal(() => set.rbegin().equals(set.end()), InvalidIteratorError, "cannot mix");
  expectRefusal(() => set.begin().distanceTo(set.rbegin()), InvalidIteratorError, "cannot mix");
});
