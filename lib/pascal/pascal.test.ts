import { describe, expect, it } from "vitest";
import * as pascal from "./index.ts";

const { TArrayList, TList, TMultiArray, TMultiHash, QString, inspect, int } = pascal;
const { hashInteger, hashPointer, hashString, hashStringNoCase } = pascal;

class Touchy {
  static onUse = (_n: number): void => {};
  constructor(readonly n = 0) {}
  equals(other: Touchy) {
    Touchy.onUse(this.n);
    return this.n === other.n;
  }
  lessThan(other: Touchy) {
    Touchy.onUse(this.n);
    return this.n < other.n;
  }
}

describe("the manual's examples", () => {
  it("fill, search, walk and empty a multi-hash", () => {
    const platforms = new TMultiHash(int, QString, hashInteger);
    for (const town of ["Ely", "Rye"]) platforms.insert(4, town);
    expect([platforms.numEntries(), [...platforms.search(4)]]).toEqual([1, ["Ely", "Rye"]]);
    expect([[...platforms.searchDefault(9, "closed")], platforms.searchOptional(9)]).toEqual([
      ["closed"],
      undefined,
    ]);
    const first = platforms.firstEntry();
    expect([first.next().hasValue(), first.key(), first.value().nthEntry(1).value()]).toEqual([
      false,
      4,
      "Rye",
    ]);
    const list = first.value();
    expect([platforms.remove(4), platforms.isEmpty(), list.append("Wem"), list.length()]).toEqual([
      true,
      true,
      true,
      3,
    ]);
  });

  it("fill, walk and empty a multi-array", () => {
    const weeks = new TMultiArray(int);
    expect([weeks.append(), weeks.prepend(), weeks.insert(1), weeks.insert(9)]).toEqual([
      true,
      true,
      true,
      false,
    ]);
    weeks.value(2).append(31);
    const last = weeks.lastEntry();
    expect([last.value().value(0), last.prev().index(), last.next().indexOptional()]).toEqual([
      31,
      1,
      undefined,
    ]);
    expect([weeks.removeRange(0, 5), weeks.remove(0), last.hasValue()]).toEqual([false, true, false]);
    weeks.clear();
    expect(inspect(weeks)).toEqual({ size: 0, capacity: 16, items: [] });
  });
});

it("hashes strings by their bytes, and pointers by identity", () => {
  const djb2 = (text: string) =>
    new TextEncoder().encode(text).reduce((sum, byte) => (sum * 33 + byte) % 2 ** 32, 5381);
  for (const text of ["", "é木😀", "a\ud800"]) expect(hashString(text)).toBe(djb2(text));
  expect(hashStringNoCase("ÉlM")).toBe(djb2("Élm"));
  const thing = {};
  expect([hashPointer(thing), hashPointer(null)]).toEqual([hashPointer(thing), 0]);
  expect(hashPointer({})).not.toBe(hashPointer(thing));
});

describe("bad input", () => {
  const table = new TMultiHash(int, int, (key) => (key === 13 ? 0.5 : key));
  const rows = new TMultiArray(int, 1);
  const mixed = new TList<unknown>();
  table.insert(1, 2);
  rows.append(1);
  for (const item of [2, 1, "a"]) mixed.append(item);
  const state = () => [inspect(table), inspect(rows, { deep: true }), inspect(mixed)];

  it.each<[string, RegExp, () => unknown]>([
    ["InvalidArgumentError", /hash function/, () => new TMultiHash(int, int, undefined as never)],
    ["ElementTypeError", /whole number/, () => table.insert(13, 1)],
    ["ElementTypeError", /A value/, () => table.insert(5, "x" as never)],
    ["ElementTypeError", /A key/, () => table.search("x" as never)],
    ["ElementTypeError", /a string/, () => hashString(5 as never)],
    ["ElementTypeError", /one order/, () => mixed.sort()],
    ["EKeyNotExistsException", /number 7/, () => table.search(7)],
    ["EKeyNotExistsException", /past the last/, () => table.firstEntry().next().key()],
    ["EValueNotExistsException", /no node/, () => table.search(1).nthEntry(1).insertNext(3)],
    ["InvalidArgumentError", /length/, () => rows.append(-1)],
    ["InvalidArgumentError", /length/, () => rows.prepend(2 ** 40)],
    ["InvalidArgumentError", /whole number/, () => rows.remove(0.5)],
    ["EIndexOutOfRangeException", /0 to 0/, () => rows.value(1)],
    ["EIndexOutOfRangeException", /empty/, () => rows.value(0).setValue(0, 1)],
  ])("is a %s that says %s, and changes nothing", (name, cause, call) => {
    const before = state();
    expect(call).toThrow(expect.objectContaining({ name, message: expect.stringMatching(cause) }));
    expect(state()).toEqual(before);
  });
});

it("refuses an iterator whose node is gone", () => {
  const table = new TMultiHash<string, number>(hashString);
  table.insert("a", 1);
  const [entry, item] = [table.firstEntry(), table.search("a").firstEntry()];
  table.search("a").clear();
  table.search("a").append(2);
  table.remove("a");
  expect(() => item.value()).toThrow(pascal.InvalidIteratorError);
  expect(() => entry.next()).toThrow(pascal.InvalidIteratorError);
});

it.each([new TList(Touchy), new TArrayList(Touchy)])(
  "stays whole when a comparison throws or meddles",
  (items) => {
    for (const n of [4, 1, 3, 5, 2]) items.append(new Touchy(n));
    Touchy.onUse = (n) => {
      if (n === 5) throw new Error("no");
    };
    expect(() => items.sort()).toThrow("no");
    Touchy.onUse = () => items.clear();
    expect(() => items.sort()).toThrow(pascal.ReentrancyError);
    Touchy.onUse = () => {};
    items.sort();
    expect(Array.from(items, ({ n }) => n)).toEqual([1, 2, 3, 4, 5]);
  },
);
