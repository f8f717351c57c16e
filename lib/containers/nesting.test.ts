import { describe, expect, test } from "vitest";
import { QString, int } from "../elements/built-in.ts";
import { DisposedError, ElementTypeError, InvalidArgumentError, ReadOnlyError } from "../errors.ts";
import { QDataStream } from "../streams/data-stream.ts";
import { EDITIONS } from "../testing/editions.ts";
import { expectRefusal, refOf } from "../testing/expectations.ts";
import { qAsConst } from "./const-view.ts";
import { inspect } from "./inspect.ts";
import { QPair } from "./pair.ts";

describe.each(EDITIONS)("containers in containers, $name", ({ QHash, QMultiHash, QSet }) => {
  const setOf = (...items: number[]) => QSet.from(items, int);

  describe.each([
    ["given", () => new QHash(QString, QSet.type(int))],
    ["left open", () => new QHash<string, ReturnType<typeof setOf>>() as never],
  ])("with types %s", (_, create) => {
    function nested() {
      const [outer, inner] = [create(), setOf(1)];
      outer.insert("a", inner);
      return { outer, inner };
    }

    test("a container is stored as a shared copy, and released with its item", () => {
      const releases: ((outer: ReturnType<typeof create>) => unknown)[] = [
        (outer) => outer.remove("a"),
        (outer) => outer.insert("a", setOf(2)),
        (outer) => outer.begin().setValue(setOf(2)),
        (outer) => outer.take("a").dispose(),
        (outer) => outer.dispose(),
      ];
      for (const release of releases) {
        const { outer, inner } = nested();
        expect(refOf(inner)).toBe(2);
        release(outer);
        expect(refOf(inner)).toBe(1);
      }
    });

    test("a value counts until it is disposed, and writing to it leaves the stored one alone", () => {
      const { outer, inner } = nested();
      const [value, listed] = [outer.value("a"), ...outer.values()];
      expect(refOf(inner)).toBe(4);
      listed.dispose();
      value.insert(2);
      expect([refOf(inner), outer.entry("a").value.values()]).toEqual([2, [1]]);
    });

    test("a reference is the stored container, and dies with its item", () => {
      const { outer, inner } = nested();
      const stored = outer.entry("a").value;
      expect([refOf(inner), outer.begin().value() === stored]).toEqual([2, true]);
      stored.insert(2);
      expect([refOf(inner), outer.value("a").size()]).toEqual([1, 2]);
      expectRefusal(() => stored.dispose(), InvalidArgumentError, "item of another container", outer);
      outer.remove("a");
      expectRefusal(() => stored.size(), DisposedError, "removal of the item");
    });

    test("a const reference is a read-only view, which copy() keeps", () => {
      const { outer, inner } = nested();
      const views = [...outer, outer.constBegin().value(), [...outer.asKeyValueRange()][0][1]];
      expect(refOf(inner)).toBe(2);
      for (const view of views) expectRefusal(() => view.insert(2), ReadOnlyError, "read-only view", outer);
      const kept = views[0].copy();
      outer.clear();
      expect([kept.values(), refOf(inner)]).toEqual([[1], 2]);
    });

    test("the result of move() is taken over, unless it has been used or is passed as a view", () => {
      const outer = create();
      const [used, viewed] = [setOf(2).move(), setOf(3).move()];
      used.size();
      outer.insert("a", setOf(1).move());
      outer.insert("b", used);
      outer.insert("c", qAsConst(viewed) as never);
      expect(["a", "b", "c"].map((key) => refOf(outer.entry(key).value))).toEqual([1, 2, 2]);
    });

    test("a refused insert takes nothing over", () => {
      const [outer, moved] = [create(), setOf(1).move()];
      outer.dispose();
      expectRefusal(() => outer.insert("a", moved), DisposedError, "disposed");
      expect(moved.values()).toEqual([1]);
    });

    test("copying the outer one shares one level, and its detach the next", () => {
      const { outer, inner } = nested();
      const copy = outer.copy();
      expect(refOf(inner)).toBe(2);
      copy.detach();
      expect(refOf(inner)).toBe(3);
    });

    test("inspect shows it as its items, or deep as a record", () => {
      const { outer, inner } = nested();
      expect(inspect(outer).buckets[0][1]).toEqual([["a", [1]]]);
      expect(inspect(outer, { deep: true }).buckets[0][1]).toEqual([["a", inspect(inner)]]);
    });
  });

  test("from and keys count as insert and value do", () => {
    const [key, value] = [setOf(1), setOf(2)];
    const type = QSet.type(int);
    const hash = QHash.from(
      [
        [key, value],
        [key, value],
        [setOf(3), setOf(4).move()],
      ],
      type,
      type,
    );
    expect([refOf(key), refOf(value), refOf(hash.entry(setOf(3)).value)]).toEqual([2, 2, 1]);
    hash.keys();
    expect(refOf(key)).toBe(3);
    QMultiHash.from(hash.asKeyValueRange(), type, type);
    expect([refOf(key), refOf(value)]).toEqual([4, 3]);
  });

  test("a from or a pair that fails holds on to nothing", () => {
    const [inner, disposed] = [setOf(1), setOf(2)];
    const type = QSet.type(int);
    disposed.dispose();
    const failures = [
      () => QSet.from([inner, disposed], type),
      () =>
        QHash.from(
          [
            [1, inner],
            [2, disposed],
          ],
          int,
          type,
        ),
      () => new QPair(type, type, inner, disposed),
    ];
    for (const fail of failures) expectRefusal(fail, DisposedError, "disposed", inner);
  });

  test("a stream leaves each stored container one owner", () => {
    const type = QPair.type(int, QSet.type(int));
    const source = QHash.from(
      [[setOf(1), new QPair(int, QSet.type(int), 2, setOf(3))]],
      QSet.type(int),
      type,
    );
    const target = new QHash(QSet.type(int), type);
    new QDataStream().write(source).read(target);
    expect(target.equals(source)).toBe(true);
    expect([refOf(target.begin().key()), refOf(target.begin().value().second)]).toEqual([1, 1]);
  });

  test("a container of other element types is named as what it is", () => {
    const outer = new QHash(int, QSet.type(int));
    expectRefusal(
      () => outer.insert(1, new QSet(QString) as never),
      ElementTypeError,
      "a QSet<int>, but got a QSet<QString>",
    );
    expectRefusal(() => outer.insert(1, new QSet<number>()), ElementTypeError, "types are left open", outer);
  });

  test("contains tells a set that is an item from a subset", () => {
    for (const sets of [QSet.from([setOf(1, 2)], QSet.type(int)), QSet.from([setOf(1, 2)])]) {
      expect([setOf(2, 1), setOf(1), setOf()].map((set) => sets.contains(set))).toEqual([true, false, false]);
      expect(sets.contains(sets.copy())).toBe(true);
    }
  });

  describe("a tree of open hashes", () => {
    function tree() {
      const root = new QHash<string, unknown>();
      root.insert(
        "child",
        QHash.from<string, unknown>([
          ["child", 1],
          ["leaf", 2],
        ]).move(),
      );
      return { root, child: root.entry("child").value as typeof root };
    }

    test.each(["assign", "insert"] as const)("can %s its own child", (member) => {
      const { root, child } = tree();
      root[member](child);
      expect([root.value("child"), root.value("leaf"), refOf(root)]).toEqual([1, 2, 1]);
    });

    test("that is written into itself is refused by inspect", () => {
      const { root } = tree();
      root.entry("self").value = root;
      for (const deep of [false, true])
        expectRefusal(() => inspect(root, { deep }), InvalidArgumentError, "contains itself");
    });
  });
});
