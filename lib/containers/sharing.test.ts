import { describe, expect, test } from "vitest";
import { int } from "../elements/built-in.ts";
import { SUBJECTS } from "../testing/editions.ts";
import { refOf } from "../testing/expectations.ts";
import { filled, has } from "../testing/subject.ts";

describe.each(SUBJECTS)("$name", (subject) => {
  const make = () => filled(subject, int, [1, 2, 3]);

  test("using releases a copy at the end of its block, and on a throw", () => {
    const container = make();
    expect(() => {
      using copy = container.copy();
      using _reader = subject.reader(copy);
      expect(refOf(container)).toBe(3);
      throw new RangeError("out");
    }).toThrow("out");
    expect(refOf(container)).toBe(1);
  });

  test("assign takes over the result of move, which then does not count", () => {
    const [source, target] = [make(), make()];
    target.assign(source.move());
    expect([refOf(source), refOf(target), target.size()]).toEqual([0, 1, 3]);
  });

  const exits: Record<string, (items: Iterable<unknown>, inside: () => void) => unknown> = {
    "the end"(items, inside) {
      for (const _ of items) inside();
    },
    break(items, inside) {
      for (const _ of items) {
        inside();
        break;
      }
    },
    return(items, inside) {
      for (const _ of items) return inside();
    },
    throw(items, inside) {
      expect(() => {
        for (const _ of items) {
          inside();
          throw new RangeError("out");
        }
      }).toThrow("out");
    },
  };

  test.each(Object.keys(exits))("for...of holds a copy, and releases it on %s", (exit) => {
    const container = make();
    const ranges = has(container, "asKeyValueRange") ? [container, container.asKeyValueRange()] : [container];
    for (const range of ranges) {
      const inside = new Set<number>();
      exits[exit](range, () => inside.add(refOf(container)));
      expect([...inside, refOf(container)]).toEqual([2, 1]);
    }
  });

  test.each(["clear", "dispose"] as const)("for...of outlives %s()", (member) => {
    const container = make();
    let seen = 0;
    for (const _ of container) if (seen++ === 0) container[member]();
    expect(seen).toBe(3);
  });

  if (subject.kind !== "set")
    test("a write through an iterator taken before a copy changes both", () => {
      const container = make();
      const at = container.find(2);
      const copy = container.copy();
      at.setValue(50);
      expect([container.value(2), copy.value(2), refOf(copy)]).toEqual([50, 50, 2]);
    });

  if (subject.kind !== "set")
    test("such an iterator stays with the copy when its container detaches", () => {
      const container = make();
      const at = container.find(2);
      const copy = container.copy();
      container.detach();
      at.setValue(50);
      expect([container.value(2), copy.value(2)]).toEqual([1, 50]);
    });
});
