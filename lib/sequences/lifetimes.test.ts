import { describe, expect, test } from "vitest";
import { QValueVector } from "../qt3/index.ts";
import { QVector } from "../qt5/index.ts";
import { QList, QMutableListIterator, int } from "../qt6/index.ts";
import { ARRAYS, SEQUENCES } from "../testing/sequence-subjects.ts";

describe.each(ARRAYS)("a pointer into a $name", ({ from }) => {
  const roomy = () => {
    const array = from([10, 20, 30, 40], int);
    array.reserve(8);
    return array;
  };

  test("outlives an append that fits, but not a reallocation", () => {
    const array = roomy();
    const [second, entry] = [array.begin().next(), array.entry(2)];
    while (array.size() < array.capacity()) array.append(0);
    expect([second.value(), entry.value]).toEqual([20, 30]);
    array.append(0);
    expect(() => second.value()).toThrow(/iterator is dead: a reallocation/);
    expect(() => (entry.value = 1)).toThrow(/reference is dead: a reallocation/);
  });

  test("dies with its item, or when a removal shifts that", () => {
    const array = roomy();
    const [before, removed, behind, end] = [0, 1, 2, 4].map((index) => array.begin().plus(index));
    array.erase(removed);
    expect(before.value()).toBe(10);
    expect(() => removed.value()).toThrow(/was removed/);
    expect(() => behind.value()).toThrow(/shifted/);
    expect(() => end.equals(array.end())).toThrow(/moved the end/);
  });

  test("stays on its slot past the last item", () => {
    const array = roomy();
    const end = array.end();
    array.append(50);
    expect([end.value(), end.distanceTo(array.end())]).toEqual([50, 1]);
  });

  test("measures distances in both directions", () => {
    const array = roomy();
    expect([array.begin().distanceTo(array.end()), array.end().distanceTo(array.begin())]).toEqual([4, -4]);
  });
});

test("an insertion kills the pointers behind it, and in Qt 3 all of them", () => {
  const [vector, old] = [QVector.from([1, 2, 3], int), QValueVector.from([1, 2, 3], int)];
  for (const array of [vector, old]) array.reserve(9);
  const [kept, shifted, oldFirst] = [vector.begin(), vector.begin().plus(2), old.begin()];
  vector.insert(1, 0);
  old.insert(old.begin().next(), 0);
  expect(kept.value()).toBe(1);
  expect(() => shifted.value()).toThrow(/an insertion shifted/);
  expect(() => oldFirst.value()).toThrow(/an insertion shifted/);
});

test("changes at the front of a QList move nothing, until it slides", () => {
  const list = QList.from([1, 2, 3, 4, 5, 6], int);
  const last = list.end().prev();
  list.remove(0, 4);
  list.prepend(0);
  expect(last.value()).toBe(6);
  list.append(7);
  expect(list.capacity()).toBe(6);
  expect(() => last.value()).toThrow(/slid/);
});

test("swapping and moving items leaves pointers on their slots", () => {
  const list = QList.from([1, 2, 3], int);
  const first = list.begin();
  list.swapItemsAt(0, 2);
  expect(first.value()).toBe(3);
  list.move(0, 2);
  expect(first.value()).toBe(2);
});

test("a Java-style iterator outlives the reallocations that it causes, and no others", () => {
  const list = QList.from([1, 2], int);
  const editor = new QMutableListIterator(list);
  editor.insert(0);
  expect(editor.next()).toBe(1);
  list.reserve(100);
  expect(() => editor.next()).toThrow(/a reallocation/);
});

test.each(SEQUENCES.filter(({ structure }) => structure === "linked"))(
  "a pointer into a $name lasts as long as its node",
  ({ from }) => {
    const list = from([1, 2, 3], int);
    const [first, second, end] = [list.begin(), list.begin().next(), list.end()];
    list.erase(first);
    list.prepend(0);
    list.append(4);
    expect([second.value(), second.distanceTo(end)]).toEqual([2, 3]);
    expect(() => first.value()).toThrow(/was removed/);
    list.clear();
    expect(() => second.value()).toThrow(/dead/);
  },
);
