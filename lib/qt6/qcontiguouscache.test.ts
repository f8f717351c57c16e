import fc from "fast-check";
import { expect, it } from "vitest";
import { RING_CALLS, runRingCalls } from "../testing/cache-operations.ts";
import {
  ElementTypeError,
  InvalidArgumentError,
  OutOfRangeError,
  QContiguousCache,
  QHash,
  QList,
  QSet,
  QString,
  ReadOnlyError,
  inspect,
  int,
  qAsConst,
} from "./index.ts";

/** Holds 20, 30 and 40, at the indexes 2 to 4. */
function filled() {
  const ring = new QContiguousCache(int, 3);
  for (const item of [0, 10, 20, 30, 40]) ring.append(item);
  return ring;
}

it("agrees with plain arrays on random calls", () => {
  fc.assert(
    fc.property(RING_CALLS, (program) => runRingCalls(program)),
    { seed: 1, numRuns: 150 },
  );
});

it("serves a scrolling view, which fetches only the rows that come into sight", () => {
  const rows = new QContiguousCache(QString, 4);
  const fetched = [];
  for (const row of [0, 1, 2, 3, 4, 2, 1, 0, 5e12, 5e12 + 1]) {
    if (!rows.containsIndex(row)) {
      fetched.push(row);
      rows.insert(row, `row ${row}`);
    }
    expect(rows.at(row)).toBe(`row ${row}`);
  }
  expect(fetched).toEqual([0, 1, 2, 3, 4, 0, 5e12, 5e12 + 1]);
  expect([rows.count(), rows.available(), rows.isFull()]).toEqual([2, 2, false]);
});

it.each([
  ["append", true],
  ["prepend", true],
  ["insert", true],
  ["entry", true],
  ["first", true],
  ["last", true],
  ["removeFirst", true],
  ["removeLast", true],
  ["normalizeIndexes", true],
  ["detach", true],
  ["clear", true],
  ["at", false],
  ["setCapacity", false],
  ["containsIndex", false],
])("%s(3) detaches: %s", (member, detaches) => {
  const ring = filled();
  const copy = ring.copy();
  ring[member](3, 1);
  expect(ring.isDetached()).toBe(detaches);
  expect(copy.equals(filled())).toBe(true);
});

it("does not detach through a read-only view", () => {
  const ring = filled().copy();
  expect([qAsConst(ring).first(), qAsConst(ring).last(), inspect(ring).ref]).toEqual([20, 40, 2]);
});

it("keeps its items when it is moved, and the result is taken over", () => {
  const [ring, target] = [filled(), new QContiguousCache(int)];
  target.assign(ring.move());
  expect(inspect(ring)).toEqual({ ref: 2, size: 3, capacity: 3, items: [20, 30, 40] });
  expect(target.isSharedWith(ring)).toBe(true);
});

it("is assigned from one with open types, with its indexes", () => {
  const [open, typed] = [new QContiguousCache<number>(3), new QContiguousCache(int)];
  for (const item of [0, 10, 20, 30, 40]) open.append(item);
  expect(typed.assign(open).equals(filled())).toBe(true);
  open.append(0.5);
  expect(() => typed.assign(open)).toThrow(ElementTypeError);
  expect(typed.equals(filled())).toBe(true);
});

it("holds containers, and lies in them", () => {
  const list = QList.from([1], int);
  const ring = new QContiguousCache(QList.type(int), 2);
  const refs = [list, list, ring, new QList(int), new QList(int)].map((item) => {
    ring.append(item === ring ? ring.first() : item);
    return inspect(list).ref;
  });
  expect(refs).toEqual([2, 3, 3, 2, 1]);

  const logs = new QHash(QString, QContiguousCache.type(int));
  logs.insert("a", filled());
  logs.entry("a").value.append(50);
  expect(inspect(logs.entry("a").value).items).toEqual([30, 40, 50]);
  expect(logs.entry("b").value.capacity()).toBe(0);
});

it.each([
  ["overwriting", (ring) => ring.append(1), /removed/],
  ["clear", (ring) => ring.clear(), /removed/],
  ["setCapacity", (ring) => ring.setCapacity(9), /setCapacity/],
])("kills a reference by %s", (_, call, cause) => {
  const ring = filled();
  const reference = ring.entry(2);
  ring.removeLast();
  ring.append(1);
  ring.insert(2, 21);
  expect(reference.value).toBe(21);
  call(ring);
  expect(() => reference.value).toThrow(cause);
});

it.each([
  ["an index that is not held", (ring) => ring.at(1), OutOfRangeError, /holds the indexes 2 to 4/],
  ["a negative index", (ring) => ring.insert(-1, 0), OutOfRangeError, /-1 is out of range/],
  ["an absurd index", (ring) => ring.entry(1e300), OutOfRangeError, /out of range/],
  ["an index that is not whole", (ring) => ring.at(2.5), InvalidArgumentError, /whole number/],
  ["a value of another type", (ring) => ring.insert(99, "x"), ElementTypeError, /value of QContiguousCache/],
  ["a negative capacity", (ring) => ring.setCapacity(-1), InvalidArgumentError, /capacity/],
  ["an absurd capacity", () => new QContiguousCache(int, 2 ** 40), InvalidArgumentError, /capacity/],
  ["the first item of none", () => new QContiguousCache(int, 2).first(), OutOfRangeError, /is empty/],
  ["an entry without slots", () => new QContiguousCache(int).entry(0), OutOfRangeError, /capacity is 0/],
  ["another class", (ring) => ring.swap(new QList(int)), InvalidArgumentError, /another QContiguousCache/],
  ["use as a key", (ring) => new QSet().insert(ring), ElementTypeError, /no hash/],
  ["a write to a view", (ring) => qAsConst(ring).removeFirst(), ReadOnlyError, /read-only/],
])("refuses %s, and stays shared", (_, call, type, cause) => {
  const ring = filled().copy();
  expect(() => call(ring)).toThrow(type);
  expect(() => call(ring)).toThrow(cause);
  expect(inspect(ring)).toEqual({ ref: 2, size: 3, capacity: 3, items: [20, 30, 40] });
});

it("refuses every index while the first is negative, and names the cure", () => {
  const ring = new QContiguousCache(int, 3);
  ring.append(1);
  ring.prepend(2);
  expect(ring.areIndexesValid()).toBe(false);
  expect(() => ring.at(0)).toThrow(/normalizeIndexes/);
  ring.normalizeIndexes();
  expect([ring.areIndexesValid(), ring.at(2), ring.at(3)]).toEqual([true, 2, 1]);
});

it.each([
  ["append", (ring, item) => ring.append(item), 3],
  ["a far insert", (ring, item) => ring.insert(50, item), 3],
  ["setCapacity", (ring) => ring.setCapacity(5), 4],
  ["takeFirst", (ring) => ring.takeFirst(), 3],
])("keeps its items whichever copy of %s throws", (_, call, copies) => {
  let left = Infinity;
  class Line {
    constructor(public text = "") {}
    copy() {
      if (--left === 0) throw new Error("broken");
      return new Line(this.text);
    }
  }
  for (let failing = 1; failing <= copies; failing++) {
    const ring = new QContiguousCache(Line, 2);
    for (const text of "abc") ring.append(new Line(text));
    const shared = ring.copy();
    left = failing;
    expect(() => call(ring, new Line())).toThrow("broken");
    for (const each of [ring, shared])
      expect(inspect(each)).toMatchObject({ capacity: 2, items: [{ text: "b" }, { text: "c" }] });
  }
});
