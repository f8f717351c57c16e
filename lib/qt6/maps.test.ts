import { describe, expect, test } from "vitest";
import { subjectsOn } from "../testing/editions.ts";
import { callUntyped, expectRefusal, refOf } from "../testing/expectations.ts";
import { Homed, Ticket, range } from "../testing/keys.ts";
import { treeOf } from "../testing/layouts.ts";
import { filled, type Tested } from "../testing/subject.ts";
import {
  ElementTypeError,
  InvalidIteratorError,
  OutOfRangeError,
  QDataStream,
  QHash,
  QMap,
  QMultiMap,
  QPair,
  QSet,
  QString,
  double,
  int,
} from "./index.ts";

describe.each(subjectsOn("tree"))("$name", (subject) => {
  const make = (...keys: number[]) => filled(subject, int, keys);
  const merge = (map: Tested, other: Tested) =>
    subject.kind === "multi" ? map.unite(other) : map.insert(other);

  test("iterators and the end outlive every rotation, and the removal of every other node", () => {
    const map = make(...range(0, 20));
    const [kept, end] = [range(0, 7).map((third) => map.find(3 * third)), map.end()];
    for (const key of range(20, 40)) map.insert(key, key);
    for (const key of range(0, 40)) if (key % 3 !== 0 || key >= 20) map.remove(key);
    expect(kept.map((at) => at.value())).toEqual([0, 3, 6, 9, 12, 15, 18]);
    expect(kept[6].next().equals(end)).toBe(true);
  });

  test("clear keeps the end alive, and is not blamed for an earlier removal", () => {
    const map = make(1, 2);
    const [at, end] = [map.find(1), map.end()];
    map.remove(1);
    map.insert(3, 3);
    map.clear();
    expect([end.equals(map.begin()), refOf(map)]).toEqual([true, 1]);
    expectRefusal(() => at.value(), InvalidIteratorError, "removed from the container");
  });

  test("a merge kills all iterators, unless the other is empty", () => {
    const map = make(1, 2);
    const [at, end] = [map.find(2), map.end()];
    merge(map, make());
    expect(at.value()).toBe(1);
    merge(map, make(3));
    expectRefusal(() => at.value(), InvalidIteratorError, "a merge");
    expectRefusal(() => end.prev(), InvalidIteratorError, "a merge");
  });

  test.each([1, 2])("merges with itself at ref %d", (ref) => {
    const map = make(1, 2);
    const copy = ref > 1 ? map.copy() : make(1, 2);
    merge(map, map);
    expect(map.keys()).toEqual(subject.kind === "multi" ? [1, 1, 2, 2] : [1, 2]);
    expect([copy.keys(), refOf(map), refOf(copy)]).toEqual([[1, 2], 1, 1]);
  });

  test("a removal from a shared map gives the tree of ascending insertion, and the next item", () => {
    const map = make(5, 4, 3, 2, 1, 0).copy();
    expect(map.erase(map.constBegin(), map.constFind(2)).key()).toBe(2);
    const ascending = range(2, 6).map((key): [number, number] => [key, 5 - key]);
    expect(treeOf(map)).toEqual(treeOf(subject.from(ascending, int)));
  });

  test("refuses a range that runs backward, and a range or hint from elsewhere", () => {
    const [map, other] = [make(1, 2, 3).copy(), make(1, 2, 3)];
    const refused: [() => unknown, string][] = [
      [() => map.erase(map.constFind(3), map.constFind(2)), "runs backward"],
      [() => map.erase(map.constEnd(), map.constBegin()), "runs backward"],
      [() => map.erase(map.constBegin(), other.constEnd()), "another container"],
      [() => map.erase(other.constBegin(), other.constEnd()), "another container"],
      [() => map.insert(other.constEnd(), 4, 4), "another container"],
    ];
    for (const [call, message] of refused) expectRefusal(call, InvalidIteratorError, message, map, other);
  });

  test.each(["first", "last", "firstKey", "lastKey"] as const)("%s() needs an item", (member) => {
    for (const map of [make(), make(1)]) {
      map.clear();
      expectRefusal(() => map[member](), OutOfRangeError, `${member}() needs an item`, map);
    }
  });

  test("refuses NaN in every call, before it detaches", () => {
    const map = filled(subject, double, [1, 2]).copy();
    for (const member of "contains count value take remove find lowerBound upperBound equal_range".split(" "))
      expectRefusal(() => callUntyped(map, member, NaN), ElementTypeError, "NaN cannot be a key", map);
    expectRefusal(() => map.insert(NaN, 1), ElementTypeError, "NaN cannot be a key", map);
  });

  test("is unchanged by a stream that holds a key without an order", () => {
    const map = filled(subject, double, [1, 2]);
    const stream = new QDataStream().write(QHash.from([[NaN, 1]], double, int));
    expectRefusal(() => stream.read(map), ElementTypeError, "NaN cannot be a key", map);
  });
});

describe("keys", () => {
  test.each<[unknown, string]>([
    [new Homed(), "Homed needs a method lessThan(other)"],
    [{}, "A plain object needs a method lessThan(other)"],
    [null, "null has none"],
    [new Date(NaN), "An invalid Date"],
    [new QSet(int), "QSet cannot be a key in a map"],
    [new QPair(int, double, 1, NaN), "NaN cannot be a key"],
  ])("without an order are refused, even as the first: %#", (key, message) => {
    const map = new QMap<unknown, number>();
    expectRefusal(() => map.insert(key, 1), ElementTypeError, message, map);
  });

  test("of two kinds cannot share a map, but maps of them can be compared", () => {
    const [tickets, dates] = [new Ticket(1), new Date(1)].map((key) =>
      QMap.from<unknown, number>([[key, 1]]),
    );
    const [numbers, strings] = [1, "1"].map((key) => QMap.from<unknown, number>([[key, 1]]));
    expectRefusal(() => numbers.insert("1", 1), ElementTypeError, "need one order", numbers);
    expectRefusal(() => numbers.insert(strings), ElementTypeError, "need one order", numbers, strings);
    expect([strings, tickets, dates].map((other) => other.equals(numbers))).toEqual([false, false, false]);
  });

  class Word {
    constructor(readonly text = "") {}

    lessThan(other: Word): boolean {
      return this.text.toLowerCase() < other.text.toLowerCase();
    }
  }

  class ExactWord extends Word {
    equals(other: Word): boolean {
      return this.text === other.text;
    }
  }

  test("are compared by equals where they have it, and else by their order", () => {
    const equal = (Key: typeof Word) => {
      const [lower, upper] = ["oak", "OAK"].map((text) => QMap.from([[new Key(text), 1]], Key, int));
      return lower.equals(upper);
    };
    expect([equal(Word), equal(ExactWord)]).toEqual([true, false]);
  });

  test("sort pairs part by part, and strings by code unit", () => {
    const pairs = ["b1", "a2", "B3", "a1"].map((text) => new QPair(QString, int, text[0], Number(text[1])));
    const map = new QMap(QPair.type(QString, int), int);
    for (const pair of pairs) map.insert(pair, 0);
    expect(map.keys().map(({ first, second }) => first + second)).toEqual(["B3", "a1", "a2", "b1"]);
  });
});

test("a hint that the value's own copy removes is refused", () => {
  let onCopy = (): unknown => 0;
  class Meddler {
    copy(): Meddler {
      onCopy();
      return new Meddler();
    }
  }
  const map = new QMap(int, Meddler);
  for (const key of [1, 3, 5]) map.insert(key, new Meddler());
  onCopy = () => map.remove(5);
  expectRefusal(() => map.insert(map.constFind(5), 4, new Meddler()), InvalidIteratorError, "removed");
  expect([map.keys(), map.size()]).toEqual([[1, 3], 2]);
});

test("toStdMap and toStdMultiMap give the items in order, and leave the block shared", () => {
  const items = [..."bab"].map((key, index): [string, number] => [key, index]);
  const [map, multi] = [QMap.from(items, QString, int).copy(), QMultiMap.from(items, QString, int).copy()];
  expect([...map.toStdMap()].join(" ")).toBe("a,1 b,2");
  expect(multi.toStdMultiMap().join(" ")).toBe("a,1 b,2 b,0");
  expect([refOf(map), refOf(multi)]).toEqual([2, 2]);
});
