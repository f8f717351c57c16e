import { describe, expect, test } from "vitest";
import * as qt5 from "../qt5/index.ts";
import { subjectsOn } from "../testing/editions.ts";
import { expectRefusal, refOf } from "../testing/expectations.ts";
import { filled } from "../testing/subject.ts";
import {
  ElementTypeError,
  InvalidArgumentError,
  QHash,
  QMap,
  QMultiHash,
  QSet,
  QString,
  ReadOnlyError,
  ReentrancyError,
  double,
  erase_if,
  int,
  qAsConst,
  qSwap,
} from "./index.ts";

describe.each(subjectsOn("spans", "tree"))("$name", (subject) => {
  const make = () => filled(subject, int, [10, 20, 30]);

  test("erase_if passes the value and the key, or a set's item, and detaches", () => {
    const original = make();
    const copy = original.copy();
    const wanted = subject.kind === "set" ? "20" : "1,20";
    expect(erase_if(copy, (...item) => item.join() === wanted)).toBe(1);
    expect([copy.contains(20), original.contains(20), refOf(copy)]).toEqual([false, true, 1]);
  });

  test("a predicate may read its container, but not change it", () => {
    const container = make();
    const changes = [() => container.clear(), () => container.insert(4, 4), () => container.dispose()];
    for (const change of changes) {
      const call = () => container.removeIf(() => change() !== null);
      expectRefusal(call, ReentrancyError, "a predicate", container);
    }
    expect(container.removeIf(() => container.size() > 1)).toBe(2);
  });

  test("a predicate that throws leaves the items that it has not condemned", () => {
    const container = make();
    const call = () =>
      container.removeIf(() => {
        if (container.size() < 3) throw new RangeError("mine");
        return true;
      });
    expect(call).toThrow("mine");
    subject.checkLayout(container, int);
    expect(container.removeIf(() => true)).toBe(2);
  });

  test.each(["clear", "remove"] as const)(
    "a predicate may %s the item that holds its container",
    (member) => {
      const [bystander, items] = [make(), make()];
      const outer = new QMap<number, typeof items>();
      outer.insert(1, items);
      outer.insert(2, bystander);
      const inner = outer.first();
      expectRefusal(() => inner.removeIf(() => outer[member](1) === null), ReentrancyError, "destroyed");
      outer.clear();
      expect([refOf(bystander), refOf(items), items.size()]).toEqual([1, 1, 3]);
      expect(() => inner.size()).toThrow("the removal of the item that held it");
    },
  );

  test("qSwap exchanges blocks without detaching", () => {
    const [full, empty] = [make().copy(), subject.create(int)];
    qSwap(full, empty);
    expect([full.size(), empty.size(), refOf(empty)]).toEqual([0, 3, 2]);
  });
});

describe("qSwap of references", () => {
  test("exchanges values across containers, and leaves nested refcounts right", () => {
    const set = QSet.from([1], int);
    const [hash, map] = [QHash.from([[1, set]], int, QSet.type(int)), new QMap(int, QSet.type(int))];
    qSwap(hash.entry(1), map.entry(1));
    expect([hash.entry(1).value.size(), map.first().size(), refOf(set)]).toEqual([0, 1, 2]);
  });

  test("changes neither where one value does not fit", () => {
    const [whole, real] = [QMap.from([[1, 1]], int, int), QMap.from([[1, 0.5]], int, double)];
    expectRefusal(() => qSwap(whole.entry(1), real.entry(1)), ElementTypeError, "0.5", whole, real);
  });

  test("changes neither, and keeps no copy, where a value's copy meddles", () => {
    let onCopy = (): unknown => 0;
    const meddler = { equals: () => true, copy: () => (onCopy(), meddler) };
    const set = QSet.from([1], int);
    const [first, second] = [meddler, set].map((value) => QMap.from<number, unknown>([[1, value]]));
    const [a, b] = [first.entry(1), second.entry(1)];
    for (const victim of [first, second]) {
      onCopy = () => victim.remove(1);
      expect(() => qSwap(a, b)).toThrow(ReentrancyError);
      expect([first.size(), second.size(), refOf(set)]).toEqual([1, 1, 2]);
    }
  });
});

describe("QMultiHash.unite of a QHash", () => {
  test("checks the types before it inserts anything", () => {
    const multi = QMultiHash.from([[1, 1]], int, int);
    const open = QHash.from<number, number>([0, 1, 2, 3].map((key) => [key, key === 1 ? 0.5 : key]));
    expectRefusal(() => multi.unite(open), ElementTypeError, "0.5", multi);
    expectRefusal(
      () => multi.unite(new QHash(QString, int) as never),
      ElementTypeError,
      "same element types",
    );
    expect(multi.unite(QHash.from([[1, 2]])).values(1)).toEqual([2, 1]);
  });
});

test("a view names the member that it refuses", () => {
  const view = qAsConst(new QMultiHash(int, int)) as QMultiHash<number, number, never>;
  expectRefusal(() => view.emplace(1, 1), ReadOnlyError, "emplace()");
  expectRefusal(() => view.emplaceReplace(1, 1), ReadOnlyError, "emplaceReplace()");
  expectRefusal(() => erase_if(view, () => true), ReadOnlyError, "removeIf()");
});

test("a container of another edition is named as that", () => {
  const [old, set] = [qt5.QSet.from([1], int) as never, QSet.from([1], int)];
  const [setSubject] = subjectsOn("spans").filter(({ kind }) => kind === "set");
  const calls = [
    () => set.unite(old),
    () => qSwap(set, old),
    () => erase_if(old, 0),
    () => setSubject.reader(old),
  ];
  for (const call of calls) expectRefusal(call, InvalidArgumentError, "another edition", set);
  expectRefusal(() => new QMap(int, QSet.type(int)).insert(1, old), ElementTypeError, "another edition");
});
