import { describe, expect, test } from "vitest";
import { qAsConst } from "../containers/const-view.ts";
import { int } from "../elements/built-in.ts";
import {
  DisposedError,
  ElementTypeError,
  InvalidArgumentError,
  InvalidIteratorError,
  OutOfRangeError,
  ReadOnlyError,
} from "../errors.ts";
import { SUBJECTS } from "../testing/editions.ts";
import { callUntyped, expectRefusal, refOf } from "../testing/expectations.ts";
import { filled, has, type Tested } from "../testing/subject.ts";

describe.each(SUBJECTS)("$name", (subject) => {
  const make = () => filled(subject, int, [1, 2, 3]);
  const isSet = subject.kind === "set";

  describe("an STL-style iterator", () => {
    const deaths: [string, (container: Tested) => unknown, RegExp][] = [
      ["remove", (container) => container.remove(2), /remov/],
      [
        "remove and a new item in its place",
        (container) => [container.remove(2), container.insert(2, 2)],
        /remov/,
      ],
      ["clear", (container) => container.clear(), /by clear\(\)/],
      ["assign", (container) => container.assign(make()), /freed by assign\(\)/],
      ["dispose", (container) => container.move().dispose(), /freed by dispose\(\)/],
    ];

    test.each(deaths)("dies of %s, and says so", (_, kill, cause) => {
      const container = make();
      const at = container.find(2);
      kill(container);
      const uses: (() => unknown)[] = [
        () => at.value(),
        () => at.next(),
        () => at.clone(),
        () => at.equals(at),
        () => at.distanceTo(at),
        () => container.erase(at),
      ];
      if (!isSet)
        uses.push(
          () => at.setValue(5),
          () => at.key(),
        );
      for (const use of uses) expectRefusal(use, InvalidIteratorError, cause, container);
    });

    if (has(make(), "entry"))
      test.each(deaths)("and an entry reference dies of %s", (_, kill, cause) => {
        const container = make();
        const entry = container.entry(2);
        kill(container);
        expectRefusal(() => entry.value, InvalidIteratorError, cause, container);
        expectRefusal(() => (entry.value = 5), InvalidIteratorError, "This reference is dead", container);
      });

    test("follows its block through swap and move", () => {
      const [container, other] = [make(), make()];
      const at = container.find(2);
      container.swap(other);
      const moved = other.move();
      moved.erase(at);
      expect([moved.contains(2), container.contains(2)]).toEqual([false, true]);
    });

    test("has nothing at the end, and stays in its range", () => {
      for (const container of [make(), subject.create(int)]) {
        const end = container.constEnd();
        expectRefusal(() => end.value(), OutOfRangeError, "at the end", container);
        expectRefusal(() => end.next(), OutOfRangeError, "past the end", container);
        if (!subject.bidirectional) continue;
        const begin = container.constBegin();
        expectRefusal(() => begin.prev(), OutOfRangeError, "before the first");
        expectRefusal(() => begin.advance(4), OutOfRangeError, "past the end");
        expect(begin.distanceTo(end)).toBe(container.size());
      }
    });

    test("belongs to one block", () => {
      const [container, other] = [make(), make()];
      expectRefusal(
        () => container.erase(other.begin()),
        InvalidIteratorError,
        "another container",
        container,
        other,
      );
      expectRefusal(
        () => container.begin().distanceTo(other.end()),
        InvalidIteratorError,
        "different containers",
      );
      expectRefusal(
        () => container.end().distanceTo(container.begin()),
        InvalidIteratorError,
        "runs backward",
      );
      expectRefusal(
        () => callUntyped(container, "erase", 1),
        InvalidArgumentError,
        "the number 1",
        container,
      );
    });

    test("that cannot write says why", () => {
      const container = make();
      const makers = ["constBegin", "keyBegin", "keyValueBegin", "constKeyValueBegin", "rbegin"];
      const iterators = [
        qAsConst(container).begin(),
        ...makers
          .filter((member) => member in container)
          .map((member) => callUntyped(container, member) as object),
      ];
      for (const at of iterators)
        expectRefusal(
          () => callUntyped(at, "setValue", 5),
          ReadOnlyError,
          /const iterator|keys|pairs/,
          container,
        );
    });
  });

  describe("a Java-style iterator", () => {
    test("has nothing past either end, and no item before its first jump", () => {
      for (const it of [subject.reader(make()), subject.editor(make())]) {
        if ("value" in it) expectRefusal(() => it.value(), OutOfRangeError, "no current item");
        if (subject.bidirectional) expectRefusal(() => it.previous(), OutOfRangeError, "hasPrevious()");
        it.toBack();
        expectRefusal(() => it.next(), OutOfRangeError, "hasNext()");
        expectRefusal(() => it.peekNext(), OutOfRangeError, "hasNext()");
      }
    });

    test("finds a value, and ends at the back where there is none", () => {
      const it = subject.reader(make());
      expect([it.findNext(2), it.findNext(2), it.hasNext()]).toEqual([true, false, false]);
      expectRefusal(() => it.findNext("two"), ElementTypeError, "must be an int");
    });

    test("that reads cannot write, and holds one copy until it is disposed", () => {
      const [container, other] = [make(), make()];
      const it = subject.reader(container);
      it.next();
      expectRefusal(() => it.remove(), ReadOnlyError, "QMutable", container);
      expectRefusal(() => it.setValue(5), ReadOnlyError, "setValue()", container);
      expectRefusal(() => callUntyped(it, "assign", []), InvalidArgumentError, "an array", container);
      it.assign(other);
      expect([refOf(container), refOf(other)]).toEqual([1, 2]);
      it.dispose();
      expect(refOf(other)).toBe(1);
      for (const member of ["hasNext", "next", "peekNext", "toFront", "toBack"] as const)
        expectRefusal(() => it[member](), DisposedError, "disposed");
    });

    test("that edits detaches before it removes from a container that was copied", () => {
      const container = make();
      const it = subject.editor(container);
      it.next();
      const copy = container.copy();
      it.remove();
      it.remove();
      expect([container.size(), copy.size(), it.hasNext()]).toEqual([2, 3, true]);
    });

    test("that edits dies when its container changes under it", () => {
      const container = make();
      const it = subject.editor(container);
      it.next();
      if (isSet) expectRefusal(() => it.setValue(5), ReadOnlyError, "keys", container);
      container.clear();
      expectRefusal(() => it.next(), InvalidIteratorError, "clear()");
      container.dispose();
      expectRefusal(() => it.hasNext(), DisposedError, "disposed");
    });
  });
});
