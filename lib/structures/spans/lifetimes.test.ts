import { describe, expect, test } from "vitest";
import { InvalidIteratorError, QHash, QMultiHash, QSet, inspect, int } from "../../qt6/index.ts";
import { expectRefusal } from "../../testing/expectations.ts";
import { Homed, range } from "../../testing/keys.ts";

type Hash = QHash<Homed, number, never> | QMultiHash<Homed, number, never>;

const ALIVE = "alive";
const REHASH = "a rehash";
const REALLOCATION = "reallocated the entries";
const SHIFT = "shifted its item back";
const REMOVAL = "its item was removed";

const [FIRST, WATCHED] = [new Homed(127, 0), new Homed(127, 1)];

function expectFate(read: () => number, fate: string): void {
  if (fate === ALIVE) expect(read()).toBe(7);
  else expectRefusal(read, InvalidIteratorError, fate);
}

function fill(hash: Hash, homes: number[]): void {
  for (const home of homes) hash.insert(new Homed(home), 0);
}

interface Case {
  name: string;
  /** Runs before the watched key goes in. */
  prepare?(hash: Hash): unknown;
  change(hash: Hash): unknown;
  /** Of an iterator and a reference in a QHash, then of those in a QMultiHash. */
  fates: [string, string, string, string];
}

const CASES: Case[] = [
  {
    name: "insertions that fit the span's 48 entries",
    change: (hash) => fill(hash, range(0, 47)),
    fates: [ALIVE, ALIVE, ALIVE, ALIVE],
  },
  ...[48, 80, 96, 112].map((entries): Case => ({
    name: `the insertion that outgrows ${entries} entries`,
    prepare: (hash) => [hash.reserve(128), fill(hash, range(0, entries - 1))],
    change: (hash) => fill(hash, [120]),
    fates: [ALIVE, REALLOCATION, REALLOCATION, ALIVE],
  })),
  {
    name: "the reallocation of another span",
    prepare: (hash) => hash.reserve(128),
    change: (hash) => fill(hash, range(130, 220)),
    fates: [ALIVE, ALIVE, ALIVE, ALIVE],
  },
  {
    name: "growth",
    prepare: (hash) => fill(hash, range(0, 63)),
    change: (hash) => fill(hash, [100]),
    fates: [REHASH, REHASH, REHASH, ALIVE],
  },
  {
    name: "a known key in a half-full table",
    prepare: (hash) => fill(hash, range(0, 63)),
    change: (hash) => fill(hash, [5]),
    fates: [ALIVE, ALIVE, ALIVE, ALIVE],
  },
  { name: "a reserve that fits", change: (hash) => hash.reserve(64), fates: [ALIVE, ALIVE, ALIVE, ALIVE] },
  { name: "squeeze", change: (hash) => hash.squeeze(), fates: [REHASH, REHASH, REHASH, ALIVE] },
  {
    name: "a shift within the span",
    prepare: (hash) => hash.insert(FIRST, 0),
    change: (hash) => hash.remove(FIRST),
    fates: [SHIFT, ALIVE, SHIFT, ALIVE],
  },
  {
    name: "a shift into another span",
    prepare: (hash) => [hash.reserve(128), hash.insert(FIRST, 0)],
    change: (hash) => hash.remove(FIRST),
    fates: [SHIFT, "into another span", SHIFT, ALIVE],
  },
  {
    name: "a hole that it may not fill",
    prepare: (hash) => fill(hash, [126]),
    change: (hash) => hash.remove(new Homed(126)),
    fates: [ALIVE, ALIVE, ALIVE, ALIVE],
  },
  {
    name: "a rehash and then its removal",
    change: (hash) => [hash.squeeze(), hash.remove(WATCHED)],
    fates: [REHASH, REHASH, REHASH, REMOVAL],
  },
  {
    name: "its removal, and the adventures of the key that comes next",
    change(hash) {
      hash.remove(WATCHED);
      hash.insert(FIRST, 0);
      hash.squeeze();
      hash.remove(FIRST);
    },
    fates: [REMOVAL, REMOVAL, REMOVAL, REMOVAL],
  },
  {
    name: "the growth of a copy",
    change: (hash) => fill(hash.copy(), range(0, 100)),
    fates: [ALIVE, ALIVE, ALIVE, ALIVE],
  },
];

describe.each([
  { name: "QHash", make: (): Hash => new QHash(Homed, int), column: 0 },
  { name: "QMultiHash", make: (): Hash => new QMultiHash(Homed, int), column: 2 },
])("an iterator and a reference into a $name", ({ make, column }) => {
  test.each(CASES)("after $name", ({ prepare, change, fates }) => {
    const hash = make();
    prepare?.(hash);
    const at = hash.insert(WATCHED, 7);
    const entry = hash.entry(WATCHED);
    change(hash);
    expectFate(() => at.value(), fates[column]);
    expectFate(() => entry.value, fates[column + 1]);
  });
});

describe("an iterator among a key's values", () => {
  function threeValues() {
    const hash = new QMultiHash(Homed, int);
    const [newest, middle, oldest] = [7, 7, 7]
      .map((value) => hash.insert(WATCHED, value))
      .map((_, rank) => {
        const at = hash.find(WATCHED);
        for (let step = 0; step < rank; step++) at.next();
        return at;
      });
    return { hash, newest, middle, oldest };
  }

  test("dies with the value just ahead of its own", () => {
    const { hash, newest, middle, oldest } = threeValues();
    hash.erase(newest);
    expectFate(() => middle.value(), "freed the link");
    expectFate(() => oldest.value(), ALIVE);
  });

  test("at the newest dies when a newer one arrives, though a reference does not", () => {
    const { hash, newest, middle } = threeValues();
    const entry = hash.entry(WATCHED);
    hash.insert(WATCHED, 8);
    expectFate(() => newest.value(), "a newer value");
    expectFate(() => middle.value(), ALIVE);
    expectFate(() => entry.value, ALIVE);
  });

  test("outlives a reallocation unless it is at the newest", () => {
    const { hash, newest, middle } = threeValues();
    fill(hash, range(0, 48));
    expectFate(() => newest.value(), REALLOCATION);
    expectFate(() => middle.value(), ALIVE);
  });
});

test("the end never dies, and equals every other end", () => {
  const [set, other] = [new QSet(int), QSet.from([1], int)];
  const ends = [set.end(), other.end()];
  for (const item of range(0, 100)) set.insert(item);
  other.dispose();
  expect(ends.map((end) => set.find(-1).equals(end))).toEqual([true, true]);
  expect(set.begin().distanceTo(ends[0])).toBe(100);
});

test("a walk that erases meets a wrapped key twice", () => {
  const keys = [0, 1, 2].map((id) => new Homed(126, id));
  const set = QSet.from(keys, Homed);
  const met: number[] = [];
  set.removeIf(({ id }) => met.push(id) > 0 && id === 0);
  expect(met).toEqual([2, 0, 1, 2]);
  expect(inspect(set).buckets.map(([index]) => index)).toEqual([126, 127]);
});
