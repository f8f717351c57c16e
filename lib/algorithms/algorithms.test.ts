import { describe, expect, test } from "vitest";
import { QValueList, qHeapSort } from "../qt3/index.ts";
import { QLinkedList, QVector } from "../qt5/index.ts";
import {
  ElementTypeError,
  InvalidArgumentError,
  InvalidIteratorError,
  OutOfRangeError,
  QHash,
  QList,
  QMap,
  QSet,
  QString,
  ReadOnlyError,
  ReentrancyError,
  double,
  inspect,
  int,
  qAsConst,
} from "../qt6/index.ts";
import { Ticket, range } from "../testing/keys.ts";
import {
  qBinaryFind,
  qBound,
  qCopy,
  qCopyBackward,
  qCount,
  qDeleteAll,
  qEqual,
  qFill,
  qFind,
  qLowerBound,
  qMax,
  qMin,
  qSort,
  qStableSort,
  qUpperBound,
} from "./index.ts";

const ascending = (a: number, b: number) => a - b;
const shuffled = (count: number) => range(0, count).map((index) => (index * 37 + 11) % count);

describe.each([qSort, qStableSort])("$name", (sort) => {
  test("takes an order of the caller's", () => {
    const birds = QList.from(["wren", "Heron", "avocet", "Tern"], QString);
    sort(birds.begin(), birds.end(), (a, b) => a.toLowerCase() < b.toLowerCase());
    expect(birds.toList()).toEqual(["avocet", "Heron", "Tern", "wren"]);
  });

  test.each([
    ["sorted", range(0, 2000)],
    ["reversed", range(0, 2000).reverse()],
    ["equal", new Array(2000).fill(1)],
  ])("is not quadratic on %s items", (_, items) => {
    const list = QList.from(items, int);
    let comparisons = 0;
    sort(list, (a, b) => (comparisons++, a < b));
    expect(list.toList()).toEqual(items.toSorted(ascending));
    expect(comparisons).toBeLessThan(2000 * 30);
  });

  test("loses no item to a comparison that contradicts itself, throws or changes the list", () => {
    const list = QList.from(shuffled(50), int);
    let calls = 0;
    sort(list, () => true);
    sort(list, () => ++calls % 3 === 0);
    const failing = (a: number, b: number) => {
      if (++calls % 90 === 0) throw new Error("no order");
      return a < b;
    };
    expect(() => sort(list, failing)).toThrow("no order");
    expect(() => sort(list, () => list.takeLast() > 0)).toThrow(ReentrancyError);
    expect(list.toList().sort(ascending)).toEqual(range(0, 50));
  });

  test("refuses what it cannot sort, before it detaches", () => {
    const list = QList.from([3, 1, "two"]);
    using copy = list.copy();
    expect(() => sort(list)).toThrow(/operands of < need one order/);
    expect(() => sort(list, 1 as never)).toThrow(InvalidArgumentError);
    expect(inspect(copy)).toMatchObject({ ref: 2, items: [3, 1, "two"] });
    const numbers = QList.from([2, 1], int);
    expect(() => sort(numbers, ascending as never)).toThrow(/true or false/);
    expect(() => sort(qAsConst(numbers) as never)).toThrow(ReadOnlyError);
    expect(() => sort(numbers.cbegin() as never, numbers.cend() as never)).toThrow(ReadOnlyError);
    expect(() => sort(numbers.end(), numbers.begin())).toThrow(/runs backward/);
    expect(() => sort(numbers.begin(), list.end() as never)).toThrow(InvalidIteratorError);
    expect(() => sort(new QLinkedList(int) as never)).toThrow(/needs an array, and not a QLinkedList<int>/);
    expect(() => sort([2, 1] as never)).toThrow(/two iterators or a container/);
    expect(() => sort(QList.from([{}, {}]))).toThrow(/lessThan/);
  });
});

test("qStableSort keeps the order of equal items", () => {
  const list = QVector.from(shuffled(200), int);
  qStableSort(list, (a, b) => a % 7 < b % 7);
  expect(list.toList()).toEqual(shuffled(200).sort((a, b) => (a % 7) - (b % 7)));
});

test.each([5, 70])("qHeapSort keeps every item when comparison %d throws", (fatal) => {
  let calls = 0;
  class Touchy extends Ticket {
    override lessThan(other: Ticket): boolean {
      if (++calls === fatal) throw new Error("no order");
      return super.lessThan(other);
    }
  }
  const list = QValueList.from(
    shuffled(20).map((id) => new Touchy(id)),
    Touchy,
  );
  expect(() => qHeapSort(list)).toThrow("no order");
  expect([...list].map(({ id }) => id).sort(ascending)).toEqual(range(0, 20));
});

test("the bounds keep a list sorted, and cut out a run of equal items", () => {
  const sizes = QList.from([36, 38, 38, 38, 44], int);
  for (const size of [40, 35, 46]) sizes.insert(qLowerBound(sizes.begin(), sizes.end(), size), size);
  expect(sizes.toList()).toEqual([35, 36, 38, 38, 38, 40, 44, 46]);
  const [first, last] = [qLowerBound(sizes, 38), qUpperBound(sizes, 38)];
  const run = new QVector(int, first.distanceTo(last));
  qCopy(first, last, run.begin());
  expect(run.toList()).toEqual([38, 38, 38]);
  expect(qBinaryFind(sizes, 38).equals(first) && qBinaryFind(sizes, 39).equals(sizes.cend())).toBe(true);
});

test("copies go between classes, and check the whole target first", () => {
  const tides = QLinkedList.from(["ebb", "flood"], QString);
  const day = new QVector(QString, 3);
  expect(qCopyBackward(tides.begin(), tides.end(), day.end()).equals(day.begin().next())).toBe(true);
  expect(qEqual(tides.begin(), tides.end(), day.begin().next())).toBe(true);
  expect(() => qCopy(tides.begin(), tides.end(), day.end().prev())).toThrow(/needs 2 items to overwrite/);
  const mixed = QList.from(["slack", 4]);
  expect(() => qCopy(mixed.begin(), mixed.end(), day.begin() as never)).toThrow(ElementTypeError);
  expect(() => qCopy(tides.begin(), tides.end(), day.cbegin() as never)).toThrow(ReadOnlyError);
  expect(() => qEqual(day.begin().next(), day.end(), QList.from(["ebb"]).begin())).toThrow(OutOfRangeError);
  expect(day.toList()).toEqual(["", "ebb", "flood"]);
});

test("the scanning algorithms work on hashes, maps and sets too", () => {
  const stock = QMap.from(
    [
      ["ash", 2],
      ["elm", 5],
      ["yew", 2],
    ],
    QString,
    int,
  );
  expect([qCount(stock, 2), qFind(stock, 5).key(), qCount(stock.keyBegin(), stock.keyEnd(), "yew")]).toEqual([
    2,
    "elm",
    1,
  ]);
  const hash = QHash.from(stock);
  qFill(hash, 0);
  expect(hash.values()).toEqual([0, 0, 0]);
  const set = QSet.from([1, 2], int);
  expect([qFind(set, 2).value(), qFind(set, 3).equals(set.cend())]).toEqual([2, true]);
  expect(() => qFill(set as never, 0)).toThrow(ReadOnlyError);
  expect(() => qCount(stock.keyValueBegin(), stock.keyValueEnd(), ["ash", 2])).toThrow(InvalidArgumentError);
});

test("qDeleteAll disposes the objects, and leaves the pointers", () => {
  const closed: string[] = [];
  const files = QList.from<object | null>([
    { dispose: () => closed.push("log") },
    null,
    {},
    { [Symbol.dispose]: () => closed.push("lock") },
  ]);
  qDeleteAll(files);
  expect([closed, files.size()]).toEqual([["log", "lock"], 4]);
  expect(() => qDeleteAll(QList.from([1], int) as never)).toThrow(/needs pointers/);
});

test("qMin, qMax and qBound go by <", () => {
  expect([qMin("oak", "elm"), qMax(3n, 8n), qBound(16, 31.5, 28)]).toEqual(["elm", 8n, 28]);
  expect(qMax(new Ticket(2), new Ticket(1)).id).toBe(2);
  expect(() => qMin<unknown>(1, "2")).toThrow(ElementTypeError);
  expect(() => qMin(undefined, undefined)).toThrow(ElementTypeError);
});

test("a NaN has no place in the order, but is not lost", () => {
  const list = QList.from([2, NaN, 1, 3], double);
  qSort(list);
  expect(list.toList().sort()).toEqual([1, 2, 3, NaN]);
});
