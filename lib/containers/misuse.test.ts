import { describe, expect, test } from "vitest";
import { QString, int } from "../elements/built-in.ts";
import { DisposedError, ElementTypeError, InvalidArgumentError, ReadOnlyError } from "../errors.ts";
import { QDataStream } from "../streams/data-stream.ts";
import { SUBJECTS } from "../testing/editions.ts";
import { callUntyped, expectRefusal, refOf } from "../testing/expectations.ts";
import { filled, has, type Tested } from "../testing/subject.ts";
import { qAsConst } from "./const-view.ts";
import { inspect } from "./inspect.ts";

const names = (text: string) => text.split(" ");

const WITH_OPERAND = names("assign swap equals isSharedWith unite plus subtract intersect intersects");
const WITH_KEY = names(
  "contains find constFind remove take entry value key equal_range lowerBound upperBound",
);
const WITH_ITEM = names("insert insertMulti replace emplace emplaceReplace");
const WITH_NOTHING = names(
  "size count isEmpty empty copy move clear detach isDetached capacity squeeze keys uniqueKeys values toList " +
    "begin end cbegin cend constBegin constEnd rbegin rend crbegin crend keyBegin keyEnd " +
    "keyValueBegin keyValueEnd constKeyValueBegin constKeyValueEnd asKeyValueRange " +
    "bucket_count load_factor max_load_factor first last firstKey lastKey toStdMap toStdMultiMap",
);
const MUTATORS = names(
  "assign swap move clear detach reserve squeeze insert insertMulti replace entry remove take erase " +
    "unite subtract intersect emplace emplaceReplace removeIf",
);

/** A right call of every member that `container` has. */
function everyCall(container: Tested, operand: Tested): [string, unknown[]][] {
  const calls: [string[], unknown[]][] = [
    [WITH_OPERAND, [operand]],
    [WITH_KEY, [1]],
    [WITH_ITEM, [1, 1]],
    [WITH_NOTHING, []],
    [["reserve"], [100]],
    [["removeIf"], [() => true]],
    [["erase"], [container.constBegin()]],
  ];
  return calls.flatMap(([members, parameters]) =>
    members
      .filter((member) => member in container)
      .map((member): [string, unknown[]] => [member, parameters]),
  );
}

describe.each(SUBJECTS)("$name", (subject) => {
  const make = (...keys: number[]) => filled(subject, int, keys);

  describe("once disposed", () => {
    test.each([[[]], [[1, 2]]])("refuses every member, beside an operand of %j", (keys) => {
      const [container, operand] = [make(1, 2), make(...keys)];
      const calls = everyCall(container, operand);
      container.dispose();
      for (const [member, parameters] of calls)
        expectRefusal(
          () => callUntyped(container, member, ...parameters),
          DisposedError,
          "dispose()",
          operand,
        );
    });

    test("is refused by whatever takes a container", () => {
      const [disposed, live] = [make(), make(1)];
      disposed.dispose();
      const uses = [
        () => disposed[Symbol.iterator](),
        () => inspect(disposed),
        () => qAsConst(disposed),
        () => subject.reader(disposed),
        () => subject.editor(disposed),
        () => new QDataStream().write(disposed),
        () => new QDataStream().read(disposed),
        ...WITH_OPERAND.filter((member) => member in live).map(
          (member) => () => callUntyped(live, member, disposed),
        ),
      ];
      if (subject.kind === "set") uses.push(() => disposed.contains(make()));
      for (const use of uses) expectRefusal(use, DisposedError, subject.className, live);
    });

    test("can be disposed again, and lets go only once", () => {
      const original = make(1);
      const copy = original.copy();
      copy.dispose();
      copy.dispose();
      expect(refOf(original)).toBe(1);
    });
  });

  describe("through qAsConst", () => {
    test("refuses every change, and no other member detaches", () => {
      const container = make(1, 2);
      const copy = container.copy();
      const view = qAsConst(container);
      for (const [member, parameters] of everyCall(container, make(2, 3))) {
        const call = () => callUntyped(view, member, ...parameters);
        if (MUTATORS.includes(member))
          expectRefusal(call, ReadOnlyError, `${member}() would change`, container);
        else call();
        expect(container.isSharedWith(copy), member).toBe(true);
      }
    });

    test("cannot be changed by what it is passed to", () => {
      const container = make(1);
      const view = qAsConst(container) as unknown as Tested;
      const stream = new QDataStream().write(make(2));
      expectRefusal(() => stream.read(view), ReadOnlyError, "read() would change", container);
      expectRefusal(() => make(2).swap(view), ReadOnlyError, "swap() would change", container);
      expectRefusal(() => subject.editor(view), ReadOnlyError, "read-only view", container);
    });

    test("is not counted, follows its container, and gives a copy that can be written", () => {
      const container = make(1);
      const view = qAsConst(container);
      container.insert(2, 2);
      expect([refOf(container), view.size()]).toEqual([1, 2]);
      view.copy().insert(3, 3);
      expect(container.size()).toBe(2);
    });
  });

  describe("given the wrong thing", () => {
    test("refuses a key of the wrong type before it detaches", () => {
      const container = make(1).copy();
      for (const member of [...WITH_KEY, ...WITH_ITEM].filter((name) => name in container)) {
        const parameters = WITH_ITEM.includes(member) ? ["one", 1] : ["one"];
        const call = () => callUntyped(container, member, ...parameters);
        expectRefusal(call, ElementTypeError, /must be an int .* but got the string "one"/, container);
      }
    });

    if (subject.kind !== "set")
      test("refuses a value of the wrong type", () => {
        const container = make(1);
        const at = container.begin();
        container.copy();
        const writes = [
          () => container.insert(2, 0.5),
          () => container.value(1, 0.5),
          () => at.setValue(0.5),
        ];
        for (const write of writes)
          expectRefusal(write, ElementTypeError, /A value of .* the number 0.5/, container);
      });

    test("refuses an operand of another class or element type", () => {
      const [container, strings] = [make(1), filled(subject, QString, ["one"])];
      for (const member of WITH_OPERAND.filter((name) => name in container)) {
        expectRefusal(() => callUntyped(container, member, [1]), InvalidArgumentError, "an array", container);
        if (member === "isSharedWith") continue;
        expectRefusal(
          () => callUntyped(container, member, strings),
          ElementTypeError,
          "same element types",
          container,
          strings,
        );
      }
    });

    if (has(make(), "reserve"))
      test.each([-1, 1.5, NaN, 2 ** 40])("refuses reserve(%d)", (count) => {
        const container = make(1).copy();
        expectRefusal(() => container.reserve(count), InvalidArgumentError, "size to reserve", container);
      });
  });
});
