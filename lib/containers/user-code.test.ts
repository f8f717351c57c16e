// A key's own `hash`, `equals` and `copy` run in the middle of a call, and may do anything.
import { afterEach, describe, expect, test } from "vitest";
import { int } from "../elements/built-in.ts";
import { ContainerError, InvalidIteratorError, ReentrancyError } from "../errors.ts";
import { EDITIONS, SUBJECTS } from "../testing/editions.ts";
import { expectRefusal, refOf } from "../testing/expectations.ts";
import { filled, has, type Tested } from "../testing/subject.ts";
import { inspect } from "./inspect.ts";

type Method = "hash" | "equals" | "lessThan" | "copy";
let onCall: ((method: Method) => void) | undefined;
afterEach(() => (onCall = undefined));

class Spy {
  constructor(readonly id = 0) {}

  hash(): number {
    onCall?.("hash");
    return this.id % 2;
  }

  equals(other: Spy): boolean {
    onCall?.("equals");
    return this.id === other.id;
  }

  lessThan(other: Spy): boolean {
    onCall?.("lessThan");
    return this.id < other.id;
  }

  copy(): Spy {
    onCall?.("copy");
    return new Spy(this.id);
  }
}

/** Does `act` in the `nth` call of the user's code during `work`, or of `only` that method. Returns what is thrown. */
function interrupt(work: () => unknown, nth: number, act: () => void, only?: Method) {
  let calls = 0;
  onCall = (method) => {
    if ((only ?? method) !== method || ++calls < nth) return;
    onCall = undefined;
    act();
  };
  try {
    work();
    return { reached: calls >= nth, thrown: undefined };
  } catch (thrown) {
    return { reached: calls >= nth, thrown };
  } finally {
    onCall = undefined;
  }
}

/** Each call's name, what it does, and the member without which it is left out, if that is another. */
const CALLS: [string, (container: Tested, operand: Tested) => unknown, (keyof Tested)?][] = [
  ["insert(other)", (container, operand) => container.insert(operand), "entry"],
  ["insert(hint)", (container) => container.insert(container.constEnd(), new Spy(0), 0), "lowerBound"],
  ["lowerBound", (container) => container.lowerBound(new Spy(3))],
  [
    "erase(range)",
    (container) => container.erase(container.constBegin(), container.constFind(new Spy(3))),
    "lowerBound",
  ],
  ["insert", (container) => container.insert(new Spy(9), 9)],
  ["entry", (container) => container.entry(new Spy(9))],
  ["remove", (container) => container.remove(new Spy(3))],
  ["take", (container) => container.take(new Spy(3))],
  ["contains", (container) => container.contains(new Spy(3))],
  ["detach", (container) => container.detach()],
  ["equals", (container, operand) => container.equals(operand)],
  ["unite", (container, operand) => container.unite(operand)],
  ["plus", (container, operand) => container.plus(operand).dispose()],
  ["subtract", (container, operand) => container.subtract(operand)],
  ["intersect", (container, operand) => container.intersect(operand)],
  ["intersects", (container, operand) => container.intersects(operand)],
];

describe.each(SUBJECTS)("$name", (subject) => {
  const make = (...ids: number[]) =>
    filled(
      subject,
      Spy,
      ids.map((id) => new Spy(id)),
    );
  const idsOf = (container: Tested) =>
    subject
      .itemsOf(container)
      .map(([key]) => (key as Spy).id)
      .sort();
  const calls = CALLS.filter(
    ([name, , member = name as keyof Tested]) =>
      has(make(), member) && (name !== "insert(other)" || subject.kind === "unique"),
  );

  function expectWhole(container: Tested): void {
    subject.checkLayout(container, Spy);
    expect(idsOf(container)).toHaveLength(container.size());
    for (const id of idsOf(container)) expect(container.contains(new Spy(id))).toBe(true);
  }

  test.each(calls)("%s is safe wherever the user's code throws", (member, call) => {
    const failure = new RangeError("mine");
    for (let nth = 1; ; nth++) {
      const [container, operand] = [make(1, 2, 3, 4), member === "equals" ? make(4, 3, 2, 1) : make(5, 3, 6)];
      const copy = container.copy();
      const { reached, thrown } = interrupt(
        () => call(container, operand),
        nth,
        () => {
          throw failure;
        },
      );
      if (!reached) return expect(nth).toBeGreaterThan(1);
      expect(thrown).toBe(failure);
      expectWhole(container);
      const goesOneByOne =
        subject.structure !== "tree" && ["unite", "subtract", "insert(other)"].includes(member);
      if (!goesOneByOne) expect(idsOf(container)).toEqual([1, 2, 3, 4]);
      expect(idsOf(copy)).toEqual([1, 2, 3, 4]);
      expect([refOf(copy), refOf(operand)]).toEqual([copy.isSharedWith(container) ? 2 : 1, 1]);
    }
  });

  describe.each(["container", "operand"] as const)("with the %s cleared from inside", (victim) => {
    test.each(calls)("%s is refused or ends with whole tables", (member, call) => {
      for (let nth = 1; ; nth++) {
        const both = {
          container: make(1, 2, 3, 4),
          operand: member === "equals" ? make(4, 3, 2, 1) : make(5, 3, 6),
        };
        if (member === "detach" || subject.structure === "tree") both.container.copy();
        const work = () => call(both.container, both.operand);
        const { reached, thrown } = interrupt(work, nth, () => both[victim].clear());
        if (!reached) return expect(nth).toBeGreaterThan(1);
        if (thrown)
          expect(thrown).toBeInstanceOf(member === "insert(hint)" ? ContainerError : ReentrancyError);
        Object.values(both).forEach(expectWhole);
      }
    });
  });

  const searching: Method[] = subject.structure === "tree" ? ["lessThan"] : ["hash", "equals"];

  test.each(searching)("%s may read its container, but not change it", (method) => {
    const container = make(1, 3);
    const at = container.begin();
    const changes = [
      () => container.insert(new Spy(7), 7),
      () => container.dispose(),
      () => container.erase(at),
    ];
    if (subject.kind !== "set") changes.push(() => at.setValue(7));
    const during = (act: () => void) => interrupt(() => container.contains(new Spy(3)), 1, act, method);
    for (const change of changes) {
      const rethrow = () => {
        throw during(change).thrown;
      };
      expectRefusal(rethrow, ReentrancyError, "in the middle of a call", container);
    }
    expect(during(() => container.contains(new Spy(1)))).toEqual({ reached: true, thrown: undefined });
  });

  test("a copy that inspect calls may not change the container", () => {
    const container = make(1, 2);
    expect(
      interrupt(
        () => inspect(container),
        1,
        () => container.clear(),
      ).thrown,
    ).toBeInstanceOf(ReentrancyError);
    expect(idsOf(container)).toEqual([1, 2]);
  });
});

test.each(EDITIONS)("$name: a value whose copy removes the item is not written", ({ QHash }) => {
  const hash = QHash.from([[1, new Spy(1)]], int, Spy);
  const at = hash.begin();
  const { thrown } = interrupt(
    () => at.setValue(new Spy(2)),
    1,
    () => hash.remove(1),
  );
  expect(thrown).toBeInstanceOf(InvalidIteratorError);
  expect(hash.size()).toBe(0);
});
