import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { COST_CALLS, runCostCalls } from "../testing/cache-operations.ts";
import {
  DisposedError,
  ElementTypeError,
  InvalidArgumentError,
  QCache,
  QDataStream,
  QHash,
  QList,
  QString,
  ReadOnlyError,
  ReentrancyError,
  inspect,
  int,
  qAsConst,
  qSwap,
} from "./index.ts";

function filled() {
  const cache = new QCache(QString, int, 6);
  ["ash", "elm", "oak"].forEach((key, nth) => cache.insert(key, nth, 2));
  return cache;
}

it("agrees with a plain array on random calls", () => {
  fc.assert(
    fc.property(COST_CALLS, (program) => runCostCalls(program)),
    { seed: 1, numRuns: 150 },
  );
});

it("lists its keys as a QHash with the same history does", () => {
  const [cache, hash] = [new QCache(int, int, 150), new QHash(int, int)];
  for (let key = 0; key < 400; key++) {
    hash.remove(key - 150);
    hash.insert(key, 0);
    cache.insert(key, 0);
  }
  expect(cache.keys()).toEqual(hash.keys());
});

it("counts a key's old entry while it makes room for the new one", () => {
  const cache = filled();
  cache.insert("oak", 9, 2);
  expect(inspect(cache).items).toEqual([
    ["oak", 9, 2],
    ["elm", 1, 2],
  ]);
});

it("takes open types, and costs beyond 32 bits", () => {
  const cache = new QCache<string, number[]>(2 ** 40);
  const pointer = [1];
  cache.insert("big", pointer, 2 ** 39 + 1);
  expect(cache.object("big")).toBe(pointer);
  cache.insert("bigger", [], 2 ** 39);
  expect([cache.keys(), cache.totalCost(), new QCache().maxCost()]).toEqual([["bigger"], 2 ** 39, 100]);
});

it("stores a container as a shared copy, and lets go of it however the entry leaves", () => {
  const list = QList.from([1], int);
  const cache = new QCache(QList.type(int), QList.type(int), 3);
  const refAfter = (call: () => unknown) => (call(), inspect(list).ref);
  const ways = [
    () => cache.remove(list),
    () => cache.take(list).dispose(),
    () => cache.insert(list, list, 4),
    () => cache.insert(QList.from([2], int), new QList(int), 3),
    () => cache.clear(),
    () => cache.dispose(),
  ];
  for (const leave of ways) {
    expect(refAfter(() => cache.insert(list, list))).toBe(3);
    expect(refAfter(() => cache.insert(list, list))).toBe(3);
    expect(refAfter(leave)).toBe(1);
  }
});

it("lends the stored object itself", () => {
  const cache = new QCache(int, QList.type(int));
  cache.insert(1, new QList(int));
  cache.object(1).append(5);
  expect(inspect(cache).items).toEqual([[1, [5], 1]]);
  expect(() => qAsConst(cache).object(1).append(6)).toThrow(ReadOnlyError);
});

it.each([
  ["a key of another type", (cache) => cache.insert(1, 1), ElementTypeError, /key of QCache/],
  ["a value of another type", (cache) => cache.insert("ash", "x", 99), ElementTypeError, /value of QCache/],
  ["a look-up by another type", (cache) => cache.object(1), ElementTypeError, /key of QCache/],
  ["a negative cost", (cache) => cache.insert("a", 1, -1), InvalidArgumentError, /cost .* -1/],
  ["a cost that is not whole", (cache) => cache.insert("a", 1, 0.5), InvalidArgumentError, /cost .* 0.5/],
  ["a limit of NaN", (cache) => cache.setMaxCost(NaN), InvalidArgumentError, /limit .* NaN/],
  ["a negative first limit", () => new QCache(int, int, -1), InvalidArgumentError, /maxCost/],
  ["one type alone", () => new QCache(int, 5), ElementTypeError, /element type/],
  ["a copy", (cache) => cache.copy(), InvalidArgumentError, /cannot be copied/],
  ["a place in a list", (cache) => new QList().append(cache), InvalidArgumentError, /cannot be copied/],
  ["a swap", (cache) => qSwap(cache, filled()), InvalidArgumentError, /cannot be swapped/],
  ["a stream", (cache) => new QDataStream().write(cache), ElementTypeError, /no stream format/],
  ["a write to a view", (cache) => qAsConst(cache).clear(), ReadOnlyError, /read-only/],
])("refuses %s, and stays as it was", (_, call, type, cause) => {
  const cache = filled();
  expect(() => call(cache)).toThrow(type);
  expect(() => call(cache)).toThrow(cause);
  expect(inspect(cache)).toEqual(inspect(filled()));
});

it("cannot be used once it is disposed", () => {
  const cache = filled();
  cache.dispose();
  for (const member of ["object", "contains", "take", "keys", "maxCost", "clear"])
    expect(() => cache[member]("ash")).toThrow(DisposedError);
});

describe("with a class of the user's", () => {
  let onCall = () => {};
  class Tile {
    constructor(public id = 0) {}
    hash() {
      onCall();
      return 7;
    }
    equals(other: Tile) {
      onCall();
      return this.id === other.id;
    }
    copy() {
      onCall();
      return new Tile(this.id);
    }
  }

  function tiles() {
    onCall = () => {};
    const cache = new QCache(Tile, Tile, 3);
    for (const id of [1, 2, 3]) cache.insert(new Tile(id), new Tile(-id));
    return cache;
  }

  it.each([
    ["an evicting insert", (cache) => cache.insert(new Tile(4), new Tile(), 2)],
    ["a replacing insert", (cache) => cache.insert(new Tile(3), new Tile())],
    ["take", (cache) => cache.take(new Tile(2))],
  ])("is unchanged whichever callback of %s throws", (_, call) => {
    let calls = 0;
    const [counted, before] = [tiles(), inspect(tiles())];
    onCall = () => void calls++;
    call(counted);
    expect(calls).toBeGreaterThan(2);
    for (let failing = 1; failing <= calls; failing++) {
      const cache = tiles();
      let made = 0;
      onCall = () => {
        if (++made === failing) throw new Error("broken");
      };
      expect(() => call(cache)).toThrow("broken");
      expect(inspect(cache)).toEqual(before);
    }
  });

  it("refuses a change from within a callback", () => {
    const cache = tiles();
    onCall = () => cache.clear();
    expect(() => cache.contains(new Tile(1))).toThrow(ReentrancyError);
    expect(() => cache.insert(new Tile(5), new Tile())).toThrow(ReentrancyError);
    expect(cache.size()).toBe(3);
  });
});
