import { afterEach, expect, test } from "vitest";
import { expectRefusal } from "../testing/expectations.ts";
import {
  ElementTypeError,
  InvalidArgumentError,
  QByteArray,
  QHash,
  QPair,
  QSet,
  QString,
  bool,
  double,
  inspect,
  int,
  qGlobalQHashSeed,
  qHash,
  qHashBits,
  qHashRange,
  qHashRangeCommutative,
  qSetGlobalQHashSeed,
  qint64,
  uint,
  type TypeSpec,
} from "./index.ts";

afterEach(() => qSetGlobalQHashSeed(0));

const GOLDEN = 0x9e3779b9;

test.each<[TypeSpec<unknown>, unknown, number, number]>([
  [int, -1, 1, 0xfffffffe],
  [uint, 0xf0000000, 1, 0xf0000001],
  [bool, true, 2, 3],
  [qint64, 2n ** 32n + 1n, 0, 3],
  [qint64, -1n, 5, 5],
  [double, -0, 7, 7],
  [double, 1, 0, 0xf0 * 31 + 0x3f],
  [double, NaN, 0, 0xf8 * 31 + 0x7f],
  [QString, "ab", 1, (31 + 97) * 31 + 98],
  [QByteArray, Uint8Array.of(1, 255), 0, 31 + 255],
  [QPair.type(int, int), new QPair(int, int, 1, 2), 0, 0x10002],
  [QSet.type(int), QSet.from([1, 2], int), 4, 7],
])("qHash of a $name (case %#)", (type, key, seed, hash) => {
  expect(qHash(key, seed, type)).toBe(hash);
});

test("without a type, a key goes by its runtime type", () => {
  expect([1, 0.5, 2 ** 31, "ab", new Date(5), new URL("file:///a")].map((key) => qHash(key))).toEqual([
    1,
    qHash(0.5, 0, double),
    qHash(2 ** 31, 0, double),
    3105,
    5,
    qHash("file:///a"),
  ]);
  expect(qHash({ equals: () => true, hash: (seed: number) => seed - 3 }, 2)).toBe(0xffffffff);
  expect(qHashBits(Uint8Array.of(1, 2), 1)).toBe((31 + 1) * 31 + 2);
});

test("a range is hashed by its container's element type", () => {
  const hash = QHash.from([[5, 1]], int, double);
  expect(qHashRange(hash.keyBegin(), hash.keyEnd())).toBe(5 + GOLDEN);
  expect(qHashRangeCommutative(hash.begin(), hash.end(), 2)).toBe(2 + qHash(1, 0, double));
  expectRefusal(() => qHashRange(hash.keyValueBegin(), hash.keyValueEnd()), InvalidArgumentError, "pairs");
});

test("a wrong key or seed is refused", () => {
  expectRefusal(() => qHash(-1, 0, uint), ElementTypeError, "must be a uint");
  expectRefusal(() => qHash(1, 0.5), InvalidArgumentError, "seed");
  for (const seed of [-1, 2 ** 31, 0.5])
    expectRefusal(() => qSetGlobalQHashSeed(seed), InvalidArgumentError, "seed");
  expect(qGlobalQHashSeed()).toBe(0);
});

test("a block keeps the seed that it was allocated with, through a detach and a rehash", () => {
  const set = new QSet(int);
  qSetGlobalQHashSeed(6);
  set.insert(1);
  qSetGlobalQHashSeed(8);
  set.copy();
  set.reserve(30);
  set.insert(2);
  expect(inspect(set).buckets).toEqual([
    [2 ^ 6, [[2]]],
    [1 ^ 6, [[1]]],
  ]);
  set.clear();
  set.insert(1);
  expect(inspect(set).buckets).toEqual([[1 ^ 8, [[1]]]]);
});
