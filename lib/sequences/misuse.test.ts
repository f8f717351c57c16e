import { describe, expect, test } from "vitest";
import {
  DisposedError,
  ElementTypeError,
  InvalidArgumentError,
  InvalidIteratorError,
  OutOfRangeError,
  QDataStream,
  QList,
  QQueue,
  QStack,
  QString,
  QVarLengthArray,
  ReadOnlyError,
  ReentrancyError,
  StreamError,
  inspect,
  int,
  qAsConst,
} from "../qt6/index.ts";
import { QValueList, QValueVector } from "../qt3/index.ts";
import { QVector } from "../qt5/index.ts";
import { SEQUENCES } from "../testing/sequence-subjects.ts";

/** Each call must throw, and leave even the sharing as it was. Those of members that the class lacks are skipped. */
function expectRefused(container, error, message: RegExp, calls: [member: string, ...unknown[]][]): void {
  using copy = container.copy();
  const before = inspect(container);
  const known = calls.filter(([member]) => member in container);
  expect(known.length).toBeGreaterThan(0);
  for (const [member, ...parameters] of known) {
    const call = () => container[member](...parameters);
    expect(call, member).toThrow(error);
    expect(call, member).toThrow(message);
    expect(inspect(container), member).toEqual(before);
  }
  expect(copy.equals(container)).toBe(true);
}

const byIndex = (index: unknown): [string, ...unknown[]][] => [
  ["at", index],
  ["entry", index],
  ["replace", index, 1],
  ["removeAt", index],
  ["takeAt", index],
  ["swapItemsAt", 0, index],
];

describe.each(SEQUENCES.filter(({ name }) => name !== "qt5 QLinkedList"))("$name", ({ from }) => {
  test.each([-1, 3, 2 ** 40])("has no index %d", (index) => {
    expectRefused(from([4, 5, 6], int), OutOfRangeError, /out of range.*from 0 to 2/, byIndex(index));
  });

  test.each([0.5, NaN, "1", undefined])("takes no index %s", (index) => {
    expectRefused(from([4, 5, 6], int), InvalidArgumentError, /whole number/, byIndex(index));
  });
});

describe.each(SEQUENCES.filter(({ structure }) => structure === "array"))("$name", ({ from }) => {
  test.each([-2, 1.5, 2 ** 31, Infinity, "3"])("takes no size %s", (size) => {
    expectRefused(from([4], int), InvalidArgumentError, /number of items/, [
      ["reserve", size],
      ["resize", size],
      ["fill", 1, size],
      ["sliced", 0, size],
    ]);
  });
});

describe.each(SEQUENCES)("$name", (subject) => {
  const { from } = subject;

  test("has no first or last item while it is empty", () => {
    const members =
      "first last front back constFirst constLast removeFirst removeLast takeFirst takeLast pop_front pop top head dequeue";
    expectRefused(
      from([], int),
      OutOfRangeError,
      /is empty/,
      members.split(" ").map((member) => [member]),
    );
  });

  test("takes no item of another type", () => {
    const members = [
      "append",
      "prepend",
      "push_back",
      "contains",
      "removeAll",
      "fill",
      "indexOf",
      "find",
      "push",
    ];
    expectRefused(
      from([4], int),
      ElementTypeError,
      /must be an int/,
      members.map((member) => [member, "4"]),
    );
    expect(() => from([1, "2"], int)).toThrow(ElementTypeError);
    expect(() => from(5 as never, int)).toThrow(InvalidArgumentError);
  });

  test("erases no range that runs backward, crosses containers or starts at the end", () => {
    const [list, other] = [from([1, 2, 3], int), from([1, 2, 3], int)];
    expect(() => list.erase(list.end(), list.begin())).toThrow(/runs backward/);
    expect(() => list.erase(list.begin(), other.end())).toThrow(/different containers/);
    expect(() => list.erase(other.begin())).toThrow(InvalidIteratorError);
    expect(() => list.insert(other.begin(), 1)).toThrow(InvalidIteratorError);
    expect(() => list.erase(list.end())).toThrow(OutOfRangeError);
    expect(() => list.erase(0 as never)).toThrow(InvalidArgumentError);
    expect([...list, ...other]).toEqual([1, 2, 3, 1, 2, 3]);
  });

  test("keeps its iterators within the items", () => {
    const list = from([1, 2], int);
    expect(() => list.begin().prev()).toThrow(/before the first/);
    expect(() => list.begin().plus(3)).toThrow(/past the end/);
    expect(() => list.end().value()).toThrow(OutOfRangeError);
    expect(() => list.constBegin().setValue(1)).toThrow(ReadOnlyError);
  });

  test("cannot be changed through a view, which never detaches, nor used once disposed", () => {
    const list = from([1, 2], int);
    const view = qAsConst(list) as typeof list;
    expectRefused(view, ReadOnlyError, /read-only view/, [
      ["append", 1],
      ["pop_back"],
      ["clear"],
      ["entry", 0],
      ["takeFirst"],
      ["resize", 1],
      ["squeeze"],
    ]);
    using copy = list.copy();
    expect([view.first(), view.begin().value()]).toEqual([1, 1]);
    expect(() => view.begin().setValue(5)).toThrow(ReadOnlyError);
    expect(inspect(copy).ref).toBe(subject.isShared ? 2 : undefined);
    list.dispose();
    for (const call of [() => list.append(1), () => list.first(), () => list.begin(), () => [...list]])
      expect(call).toThrow(DisposedError);
  });

  test.each([
    ["cut short", "00000002 00000007 0000"],
    ["of an impossible count", "7fffffff 00000007"],
    ["without a count", "00"],
  ])("reads no stream %s", (_, hex) => {
    const list = from([1, 2], int);
    const before = inspect(list);
    expect(() => new QDataStream(Buffer.from(hex.replaceAll(" ", ""), "hex")).read(list)).toThrow(
      StreamError,
    );
    expect(inspect(list)).toEqual(before);
  });

  test("stays whole when an item's copy throws, or changes the container", () => {
    let onCopy = () => {};
    class Fragile {
      constructor(readonly id = 0) {}
      copy() {
        onCopy();
        return new Fragile(this.id);
      }
    }
    const list = from([new Fragile(1), new Fragile(2)], Fragile);
    const copy = list.copy();
    let copies = 0;
    onCopy = () => {
      if (++copies === 2) throw new Error("no copy");
    };
    expect(() => (subject.isShared ? list.push_back(new Fragile(3)) : list.copy())).toThrow("no copy");
    onCopy = () => list.clear();
    expect(() => (subject.isShared ? list.begin() : copy.assign(list))).toThrow(ReentrancyError);
    onCopy = () => {};
    expect([...list, ...copy].map(({ id }) => id)).toEqual([1, 2, 1, 2]);
    expect(inspect(list).ref).toBe(subject.isShared ? 2 : undefined);
  });
});

test("a predicate that throws or changes the list removes nothing", () => {
  const list = QList.from([1, 2, 3], int);
  const failing = (item: number) => {
    if (item === 3) throw new Error("no answer");
    return true;
  };
  expect(() => list.removeIf(failing)).toThrow("no answer");
  expect(() => list.removeIf(() => list.takeLast() > 0)).toThrow(ReentrancyError);
  expect(() => list.removeIf(3 as never)).toThrow(InvalidArgumentError);
  expect(list.toList()).toEqual([1, 2, 3]);
});

test("a run of items must be there whole, except for mid", () => {
  const list = QList.from([1, 2, 3], int);
  expectRefused(list, OutOfRangeError, /there are only|out of range/, [
    ["remove", 2, 2],
    ["remove", 3],
    ["sliced", 4],
    ["sliced", 1, 3],
    ["first", 4],
    ["last", 4],
    ["insert", 4, 0],
    ["move", 0, 3],
  ]);
  expect(list.mid(1, 30).toList()).toEqual([2, 3]);
});

test("constructors check their sizes and values", () => {
  for (const Class of [QList, QVector, QValueVector]) {
    expect(() => new Class(int, -1)).toThrow(InvalidArgumentError);
    expect(() => new Class(int, 2 ** 31)).toThrow(InvalidArgumentError);
    expect(() => new Class(int, 2, "x")).toThrow(ElementTypeError);
    expect(() => new Class(String)).toThrow(/Use QString/);
    expect([...new Class(2, "x"), ...new Class(QString, 1)]).toEqual(["x", "x", ""]);
  }
  expect(() => new QVarLengthArray(int, 0)).toThrow(/inline capacity/);
});

test("only relatives with the same element type mix", () => {
  const list = QList.from([1], int);
  expect(list.equals(QStack.from([1], int)) && list.equals(QQueue.from([1]))).toBe(true);
  expect(() => list.append(QList.from(["a"], QString) as never)).toThrow(ElementTypeError);
  expect(() => list.append(QList.from([2, "a"]) as never)).toThrow(ElementTypeError);
  expect(() => list.assign(QVector.from([1], int) as never)).toThrow(InvalidArgumentError);
  expect(list.toList()).toEqual([1]);
});

test.each([QValueList, QValueVector])(
  "Qt 3 neither inserts nor erases through an iterator into a shared block",
  (Class) => {
    const list = Class.from([1, 2], int);
    const first = list.begin();
    const copy = list.copy();
    expect(() => list.insert(first, 0)).toThrow(/a copy shares/);
    expect(() => list.erase(first)).toThrow(InvalidIteratorError);
    copy.dispose();
    expect(list.erase(first).value()).toBe(2);
  },
);
