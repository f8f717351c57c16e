import { describe, expect, test } from "vitest";
import { QVector } from "../qt5/index.ts";
import {
  QDataStream,
  QHash,
  QList,
  QMap,
  QPair,
  QSet,
  QString,
  ReadOnlyError,
  bool,
  double,
  inspect,
  int,
  qFill,
} from "../qt6/index.ts";
import { SEQUENCES } from "../testing/sequence-subjects.ts";

const innerRefs = (rows) => inspect(rows, { deep: true }).items.map(({ ref }) => ref);
const table = (...rows: number[][]) =>
  QList.from(
    rows.map((row) => QList.from(row, int).move()),
    QList.type(int),
  );

describe.each(SEQUENCES)("$name", ({ from, type }) => {
  test("raises each inner ref when it copies its items, and copies no inner block", () => {
    const rows = from([QList.from([1], int).move(), QList.from([2], int).move()], QList.type(int));
    const copy = rows.copy();
    rows.begin();
    expect(innerRefs(rows)).toEqual([2, 2]);
    rows.first().append(7);
    expect(innerRefs(rows)).toEqual([1, 2]);
    expect(inspect(copy).items).toEqual([[1], [2]]);
    copy.dispose();
    expect(innerRefs(rows)).toEqual([1, 1]);
  });

  test("is a value in a map, and goes through a stream inside it", () => {
    const map = new QMap(QString, type(int));
    map.entry("odd").value.push_back(1);
    map.entry("odd").value.push_back(3);
    const restored = new QMap(QString, type(int));
    new QDataStream().write(map).read(restored);
    expect([...restored.value("odd")]).toEqual([1, 3]);
    expect(restored.equals(map)).toBe(true);
  });

  test("holds a snapshot of itself, with types left open", () => {
    const list = from([1]);
    list.push_back(list);
    list.push_back(list);
    expect(inspect(list).items).toEqual([1, [1], [1, [1]]]);
    expect(inspect(list.assign(list.last())).items).toEqual([1, [1]]);
  });
});

test("who counts in an inner ref follows the C++ signature", () => {
  const rows = table([1, 2]);
  const [view, stored] = [rows.at(0), rows.entry(0).value];
  expect(innerRefs(rows)).toEqual([1]);
  expect(() => view.append(3)).toThrow(ReadOnlyError);
  {
    using value = rows.value(0);
    expect(innerRefs(rows)).toEqual([2]);
    value.append(9);
  }
  stored.append(3);
  const taken = rows.takeFirst();
  expect(inspect(taken)).toMatchObject({ ref: 1, items: [1, 2, 3] });
});

test("a container's own item can be passed to the call that destroys it", () => {
  const rows = table([1], [2], [1], [3]);
  expect(rows.removeAll(rows.first())).toBe(2);
  rows.insert(0, 2, rows.last());
  rows.replace(2, rows.at(2));
  expect(inspect(rows).items).toEqual([[3], [3], [2], [3]]);
  qFill(rows, rows.at(2));
  rows.fill(rows.last(), 9);
  expect(innerRefs(rows)).toEqual(new Array(9).fill(9));
});

test("append tells a row from more rows", () => {
  const rows = table([1]);
  rows.append(QList.from([2], int));
  rows.append(table([3], [4]));
  expect(inspect(rows).items).toEqual([[1], [2], [3], [4]]);

  const [flat, open] = [QList.from([1]), new QList<QList<number>>()];
  flat.append(QList.from([2, 3]));
  open.append(flat);
  open.append(flat);
  open.append(open);
  expect(inspect(open).items).toEqual(new Array(4).fill([1, 2, 3]));
});

test("lists are keys, by their items", () => {
  const key = (...items: number[]) => QList.from(items, int);
  const map = QMap.from(
    [
      [key(2), "c"],
      [key(1, 5), "b"],
      [key(1), "a"],
    ],
    QList.type(int),
    QString,
  );
  expect(map.values()).toEqual(["a", "b", "c"]);
  expect(QSet.from([key(1, 2), key(2, 1), key(1, 2)]).size()).toBe(2);
});

test.each([
  ["a list in Qt 6", QList, QList.type(int), QList.from([], int), 2],
  ["a hash in Qt 6", QList, QHash.type(int, int), new QHash(int, int), 2],
  ["a vector in Qt 5", QVector, QVector.type(int), QVector.from([], int), 5],
  ["a pair of bools", QList, QPair.type(bool, bool), new QPair(bool, bool), 8],
  ["a pair of an int and a bool", QList, QPair.type(int, bool), new QPair(int, bool), 2],
  ["a pair of a bool and a double", QList, QPair.type(bool, double), new QPair(bool, double), 3],
])("%s takes the room that it does in C++", (_, Class, type, item, capacity) => {
  const array = new Class(type);
  array.append(item);
  expect(array.capacity()).toBe(capacity);
});
