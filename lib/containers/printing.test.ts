import { inspect } from "node:util";
import { expect, test } from "vitest";
import { TArrayList, TList, TMultiArray, TMultiHash, hashInteger } from "../pascal/index.ts";
import { QValueList } from "../qt3/index.ts";
import { QHash as QHash5, QLinkedList } from "../qt5/index.ts";
import {
  QCache,
  QContiguousCache,
  QList,
  QListIterator,
  QMap,
  QPair,
  QSet,
  QString,
  int,
} from "../qt6/index.ts";
import { refOf } from "../testing/expectations.ts";
import { HashTable } from "../textbook/index.ts";

function after<C>(container: C, change: (container: C) => unknown): C {
  change(container);
  return container;
}

const numbers = (count: number) => QList.from(Array(count).keys(), int);

test.each<[string, unknown]>([
  ["QList {0, 1, 2}", numbers(3)],
  ["QList {}", new QList(int)],
  ["QList (disposed)", after(numbers(3), (list) => list.dispose())],
  ["QSet {1}", QSet.from([1], int)],
  ['QHash {"a" => 1}', QHash5.from([["a", 1]], QString, int)],
  ["QMap {1 => QList {0, 1}}", QMap.from([[1, numbers(2)]], int, QList.type(int))],
  ["QLinkedList {{ x: 1 }}", QLinkedList.from([{ x: 1 }])],
  ["QValueList {1}", QValueList.from([1], int)],
  ["QCache {1 => 2}", after(new QCache(int, int), (cache) => cache.insert(1, 2))],
  ["QContiguousCache {7}", after(new QContiguousCache(int, 3), (cache) => cache.append(7))],
  ['QPair(1, "a")', new QPair(int, QString, 1, "a")],
  ["TList {1}", after(new TList(int), (list) => list.append(1))],
  ["TArrayList {1}", after(new TArrayList(int), (list) => list.append(1))],
  ["TMultiArray {}", new TMultiArray(int)],
  ["TMultiHash {1 => TList {2}}", after(new TMultiHash(int, int, hashInteger), (hash) => hash.insert(1, 2))],
  ["HashTable {4}", after(new HashTable({ size: 3, hash: (key) => key }), (table) => table.insert(4))],
  ["SequenceIterator", numbers(1).begin()],
  ["QListIterator", new QListIterator(numbers(1))],
  ["Reference", numbers(1).entry(0)],
])("Node prints %s", (text, value) => {
  expect(inspect(value)).toBe(text);
});

test("it keeps to Node's limits", () => {
  expect(inspect(numbers(1000))).toMatch(/^QList \{0, 1, .*, 99, … 900 more\}$/);
  expect(inspect(numbers(3), { maxArrayLength: 0 })).toBe("QList {… 3 more}");
  expect(inspect(numbers(101), { maxArrayLength: null })).toMatch(/100\}$/);
  expect(inspect(QList.from(["abc"]), { maxStringLength: 2 })).toBe('QList {"ab…"}');
  expect(inspect([numbers(1)], { depth: 0 })).toBe("[ QList {…} ]");
});

test("a cycle ends, even with no limit of depth", () => {
  const list = new QList<object>();
  list.append([list]);
  expect(inspect(list, { depth: null })).toBe("QList {[ QList {(circular)} ]}");
});

test("printing does not detach", () => {
  const copy = numbers(2).copy();
  inspect(copy);
  expect(refOf(copy)).toBe(2);
});
