import { expectTypeOf, test } from "vitest";
import { QValueList, QValueStack, QValueVector, qHeapSort } from "../qt3/index.ts";
import { QLinkedList, QMutableVectorIterator, QVector } from "../qt5/index.ts";
import {
  QHash,
  QList,
  QListIterator,
  QQueue,
  QStack,
  QString,
  QVarLengthArray,
  inspect,
  int,
  qAsConst,
  qBinaryFind,
  qCopy,
  qCount,
  qFill,
  qFind,
  qLowerBound,
  qMax,
  qSort,
  qSwap,
  type ConstSequenceIterator,
  type SequenceIterator,
} from "../qt6/index.ts";

const list = new QList(int);

test("a missing item is undefined only where the type is left open", () => {
  expectTypeOf(list.value(0)).toEqualTypeOf<number>();
  expectTypeOf(new QVector<string>().value(0)).toEqualTypeOf<string | undefined>();
  expectTypeOf(QQueue.from([1]).value(0, 5)).toEqualTypeOf<number>();
  expectTypeOf(new QVarLengthArray(QString, 4).value(0)).toEqualTypeOf<string>();
  expectTypeOf(list).toExtend<QList<number>>();
  expectTypeOf(new QStack(int)).toExtend<QList<number>>();
});

test("overloads give what their originals do", () => {
  expectTypeOf(list.first()).toEqualTypeOf<number>();
  expectTypeOf(list.first(2)).toEqualTypeOf<QList<number, never>>();
  expectTypeOf(list.move()).toEqualTypeOf<QList<number, never>>();
  expectTypeOf(new QVector(int).insert(0, 1)).toBeVoid();
  expectTypeOf(new QValueList(int).append(1)).toEqualTypeOf<SequenceIterator<number, "stepwise">>();
  expectTypeOf(qAsConst(new QValueList(int)).find(1)).toEqualTypeOf<
    ConstSequenceIterator<number, "stepwise">
  >();
  expectTypeOf(new QValueStack(QString).pop()).toEqualTypeOf<string>();
  expectTypeOf(new QValueVector(int, 3, 7).at(0)).toEqualTypeOf<number>();
  expectTypeOf(new QListIterator(qAsConst(list)).next()).toEqualTypeOf<number>();
  expectTypeOf(new QMutableVectorIterator(new QVector(QString)).value()).toEqualTypeOf<string>();
});

test("nested containers and inspect keep their types", () => {
  const rows = new QList(QList.type(int));
  rows.append(list);
  expectTypeOf(rows.at(0).at(0)).toEqualTypeOf<number>();
  expectTypeOf(new QHash(QString, QList.type(int)).entry("a").value.takeFirst()).toEqualTypeOf<number>();
  expectTypeOf(inspect(list).offset).toEqualTypeOf<number>();
  expectTypeOf(inspect(list).items).toEqualTypeOf<number[]>();
  expectTypeOf(inspect(new QVarLengthArray(int))).not.toHaveProperty("ref");
  expectTypeOf(inspect(new QLinkedList(int))).not.toHaveProperty("capacity");
});

test("algorithms give the iterator that they got", () => {
  expectTypeOf(qFind(list.begin(), list.end(), 1)).toEqualTypeOf<SequenceIterator<number, "random">>();
  expectTypeOf(qFind(list, 1)).toEqualTypeOf<ConstSequenceIterator<number, "random">>();
  expectTypeOf(qLowerBound(list.begin(), list.end(), 1, (a, b) => b < a)).toEqualTypeOf<
    SequenceIterator<number, "random">
  >();
  expectTypeOf(qBinaryFind(qAsConst(list), 1)).toEqualTypeOf<ConstSequenceIterator<number, "random">>();
  expectTypeOf(qCopy(list.cbegin(), list.cend(), new QLinkedList(int).begin())).toEqualTypeOf<
    SequenceIterator<number, "stepwise">
  >();
  expectTypeOf(qMax(list.size(), 2)).toEqualTypeOf<number>();
  qSort(list.rbegin(), list.rend(), (a, b) => a % 2 < b % 2);
  qSort(QList.from(["b", "a"]), (a, b) => a.length < b.length);
  qHeapSort(new QValueList(int));
  qFill(list, 3);
  qSwap(list, new QList(int));
});

test("what C++ would not compile is a type error", () => {
  // @ts-expect-error The item has another type.
  list.append("1");
  // @ts-expect-error A view has no member that writes.
  qAsConst(list).removeFirst();
  // @ts-expect-error A view gives const iterators.
  qAsConst(list).begin().setValue(1);
  // @ts-expect-error So does a Qt 3 view.
  qAsConst(new QValueList(int)).find(1).setValue(1);
  // @ts-expect-error Its `at` is an iterator too.
  qAsConst(new QValueList(int)).at(0).setValue(1);
  // @ts-expect-error A backward iterator is no place to erase at.
  list.erase(list.rbegin());
  // @ts-expect-error A linked list has no random access.
  qSort(new QLinkedList(int));
  // @ts-expect-error A view cannot be sorted.
  qSort(qAsConst(list));
  // @ts-expect-error The sought value has another type.
  qCount(list, "1");
  // @ts-expect-error The target holds another type.
  qCopy(list.begin(), list.end(), new QList(QString).begin());
  // @ts-expect-error The editions do not mix.
  list.assign(new QVector(int));
  // @ts-expect-error Qt 3 has no swap.
  new QValueVector(int).swap(new QValueVector(int));
});
