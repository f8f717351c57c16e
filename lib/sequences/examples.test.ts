// The kinds of use that the originals' manuals walk through.
import { describe, expect, test } from "vitest";
import * as qt3 from "../qt3/index.ts";
import { QLinkedList, QMutableLinkedListIterator, QVector } from "../qt5/index.ts";
import {
  QList,
  QListIterator,
  QMutableListIterator,
  QQueue,
  QStack,
  QString,
  erase_if,
  inspect,
  int,
  qAsConst,
} from "../qt6/index.ts";

class Plant {
  constructor(
    public name = "",
    public height = 0,
  ) {}
}

describe("Qt 5 and Qt 6", () => {
  test("a stack gives its items back reversed, and a queue in order", () => {
    const [stack, queue] = [new QStack(QString), new QQueue(QString)];
    for (const step of ["dig", "sow", "water"]) {
      stack.push(step);
      queue.enqueue(step);
    }
    expect([stack.top(), queue.head()]).toEqual(["water", "dig"]);
    expect([stack.pop(), stack.pop(), queue.dequeue(), queue.dequeue()]).toEqual([
      "water",
      "sow",
      "dig",
      "sow",
    ]);
  });

  test("iterators change items forward, and read them backward", () => {
    const herbs = QList.from(["dill", "sage", "mint"], QString);
    for (const at = herbs.begin(); !at.equals(herbs.end()); at.next()) at.setValue(at.value().toUpperCase());
    const backward: string[] = [];
    for (const at = qAsConst(herbs).rbegin(); !at.equals(herbs.crend()); at.next()) backward.push(at.value());
    expect(backward).toEqual(["MINT", "SAGE", "DILL"]);
  });

  test("a Java-style iterator walks the list as it was", () => {
    const beds = QList.from([4, 7, 9], int);
    using reader = new QListIterator(beds);
    beds.clear();
    reader.toBack();
    expect([reader.previous(), reader.peekPrevious(), reader.findPrevious(4), reader.hasPrevious()]).toEqual([
      9,
      7,
      true,
      false,
    ]);
  });

  test.each([
    [QList, QMutableListIterator],
    [QLinkedList, QMutableLinkedListIterator],
  ])("a mutable one drops and caps items as it goes", (Class, Editor) => {
    const readings = Class.from([12, -1, 140, -3, 55], int);
    for (const editor = new Editor(readings); editor.hasNext();) {
      if (editor.next() < 0) editor.remove();
      else editor.setValue(Math.min(editor.value(), 100));
    }
    expect([...readings]).toEqual([12, 100, 55]);
  });

  test("erasing in a loop goes on from what erase returns", () => {
    const years = QVector.from([1996, 1997, 2000, 2001], int);
    for (let at = years.begin(); !at.equals(years.end());)
      at = at.value() % 4 === 0 ? years.erase(at) : at.next();
    expect(years.toList()).toEqual([1997, 2001]);
    expect(erase_if(QList.from(years), (year) => year > 2000)).toBe(1);
  });

  test("reserve spares the reallocations of a long run of appends", () => {
    const capacitiesAfter = (reserved: number) => {
      const list = new QList(int);
      list.reserve(reserved);
      return new Set(Array.from({ length: 100 }, (_, item) => (list.append(item), list.capacity())));
    };
    expect([...capacitiesAfter(0)]).toEqual([4, 12, 28, 60, 124]);
    expect([...capacitiesAfter(100)]).toEqual([100]);
  });

  test("fill stays inside a block whose free slots are in front", () => {
    const list = QList.from([1, 2, 3, 4], int);
    list.remove(0, 3);
    expect(inspect(list.fill(8, 4))).toEqual({
      ref: 1,
      size: 4,
      capacity: 4,
      offset: 0,
      items: [8, 8, 8, 8],
    });
  });
});

describe("Qt 3", () => {
  test.each([qt3.QValueList, qt3.QValueVector])("holds copies of what it is given", (Class) => {
    const garden = new Class(Plant);
    const fern = new Plant("fern", 30);
    garden.append(fern);
    fern.height = 45;
    expect(garden.first().height).toBe(30);
    garden.first().height = 31;
    expect([...garden]).toEqual([new Plant("fern", 31)]);
  });

  test("a vector made with a size appends after its defaults", () => {
    const depths = new qt3.QValueVector(int, 2);
    for (const depth of [6, -2]) depths.push_back(depth);
    qt3.qHeapSort(depths);
    expect([...depths]).toEqual([-2, 0, 0, 6]);
    expect(depths.begin().distanceTo(qt3.qFind(depths.begin(), depths.end(), 6))).toBe(3);
  });

  test("the item before the end is the last", () => {
    const stack = qt3.QValueStack.from(["root", "stem"], QString);
    stack.push("leaf");
    expect(stack.end().prev().equals(stack.fromLast())).toBe(true);
    expect([stack.pop(), stack.top(), stack.findIndex("leaf")]).toEqual(["leaf", "stem", -1]);
  });
});
