import { describe, expect, test } from "vitest";
import { QPair } from "../containers/pair.ts";
import { ElementTypeError, InvalidArgumentError, ReadOnlyError } from "../errors.ts";
import { EDITIONS } from "../testing/editions.ts";
import { expectRefusal } from "../testing/expectations.ts";
import { Ticket } from "../testing/keys.ts";
import { QByteArray, QString, bool, double, int, qint64, uint } from "./built-in.ts";
import type { TypeSpec } from "./element-type.ts";

describe.each(EDITIONS)("$name", ({ QHash, QSet, qHash }) => {
  describe("built-in types", () => {
    test.each<[TypeSpec<unknown>, unknown, unknown[], unknown[]]>([
      [int, 0, [-(2 ** 31), 2 ** 31 - 1], [2 ** 31, 0.5, NaN, "1", 1n]],
      [uint, 0, [0, 2 ** 32 - 1], [-1, 2 ** 32, 0.5]],
      [double, 0, [0.5, Infinity], ["1", 1n]],
      [qint64, 0n, [-(2n ** 63n), 2n ** 63n - 1n], [2n ** 63n, 1]],
      [bool, false, [true, false], [0, "true"]],
      [QString, "", ["", "\ud83d"], [1, new String("a")]],
      [QByteArray, new Uint8Array(), [new Uint8Array(), Uint8Array.of(0)], [[0], "a"]],
    ])("$name has its default, and holds what fits", (type, zero, fitting, unfitting) => {
      const hash = QHash.from(
        fitting.map((item) => [item, item]),
        type,
        type,
      );
      expect(fitting.map((key) => hash.value(key))).toEqual(fitting);
      for (const wrong of [...unfitting, null, undefined])
        expectRefusal(() => hash.insert(wrong, zero), ElementTypeError, type.name, hash);
      expect([new QHash(int, type).value(1), new QHash(int, type).entry(1).value]).toEqual([zero, zero]);
    });

    test("0 and -0 are one key, and NaN equals none", () => {
      expect(QSet.from([-0, 0], double).values()).toEqual([-0]);
      expect(QSet.from([-0], int).values()).toEqual([0]);
      for (const set of [QSet.from([NaN, NaN], double), QSet.from([NaN, NaN])])
        expect([set.size(), set.contains(NaN), set.remove(NaN)]).toEqual([2, false, false]);
    });

    test("bytes go in and come out by value", () => {
      const bytes = Uint8Array.of(1);
      const set = QSet.from([bytes], QByteArray);
      for (const handed of [bytes, ...set, ...set.values(), set.begin().value()]) handed[0] = 9;
      expect(set.contains(Uint8Array.of(1))).toBe(true);
    });

    test.each([
      [String, "Use QString"],
      [Number, "Use int"],
      [Array, "pointer"],
      [Object, "pointer"],
      [QSet, "QSet.type"],
      ["int", "the string"],
    ])("%o is no element type", (type, hint) =>
      expectRefusal(() => new QSet(type as never), ElementTypeError, hint),
    );

    test("from takes only an iterable of pairs", () => {
      expectRefusal(() => QHash.from({ a: 1 } as never), InvalidArgumentError, "a plain object");
      expectRefusal(() => QHash.from([1] as never), InvalidArgumentError, "[key, value] pair");
      expect(QHash.from(new Map([["a", 1]]), QString, int).value("a")).toBe(1);
    });
  });

  describe("types left open", () => {
    test("a missing value is undefined", () => {
      const hash = new QHash<string, number>();
      expect([hash.value("a"), hash.key(1), hash.take("a"), hash.entry("a").value]).toEqual(
        Array(4).fill(undefined),
      );
    });

    test("primitives of different types are different keys", () => {
      const keys = [1, "1", 1n, true, 1.5, null, undefined, Symbol("one")];
      expect(new Set(QSet.from([...keys, ...keys]))).toEqual(new Set(keys));
      expect(QSet.from([...keys, ...keys]).size()).toBe(keys.length);
    });

    test.each<[string, (id: number) => object, (key: never) => unknown]>([
      ["a Date", (id) => new Date(id), (date: Date) => date.setTime(9)],
      ["a URL", (id) => new URL(`file:///${id}`), (url: URL) => (url.pathname = "9")],
      ["bytes", (id) => Uint8Array.of(id), (bytes: Uint8Array) => bytes.fill(9)],
      ["an object with equals", (id) => new Ticket(id), (ticket: Ticket) => (ticket.id = 9)],
      ["a pair", (id) => new QPair(int, int, id, id), (pair: QPair<number, number>) => (pair.first = 9)],
    ])("%s goes by value", (_, make, change) => {
      const key = make(1);
      const set = QSet.from([key, make(1), make(2)]);
      change(key as never);
      expect([set.size(), set.contains(make(1)), set.contains(key)]).toEqual([2, true, false]);
    });

    test.each([() => ({}), () => [], () => () => 0, () => Object.create(null)])(
      "any other object is a pointer",
      (make) => {
        const [first, second]: unknown[] = [make(), make()];
        const set = QSet.from([first]);
        expect([set.contains(first), set.contains(second), set.values()[0] === first]).toEqual([
          true,
          false,
          true,
        ]);
        expect(qHash(first)).toBe(qHash(first));
      },
    );

    test("equals gets only objects of its own kind", () => {
      const hash = QHash.from<number, unknown>([[1, new Ticket(5)]]);
      for (const stranger of [{ id: 5 }, Object.create(null), { constructor: 5 }])
        expect(hash.keys(stranger)).toEqual([]);
      expect(hash.keys(new (class extends Ticket {})(5))).toEqual([1]);
    });

    test("an open container and a typed one work together where the items fit", () => {
      const typed = QSet.from([1], int);
      expect(typed.unite(QSet.from([2])).equals(QSet.from([2, 1]))).toBe(true);
      expectRefusal(() => typed.unite(QSet.from([3, 0.5])), ElementTypeError, "0.5", typed);
    });
  });

  describe("a class of the user's", () => {
    test("is copied field by field, and default-constructed", () => {
      const ticket = new Ticket(1);
      const hash = QHash.from([[1, ticket]], int, Ticket);
      for (const handed of [ticket, hash.value(1), hash.constBegin().value(), ...hash]) handed.id = 9;
      expect([hash.value(1), hash.value(2)]).toStrictEqual([new Ticket(1), new Ticket(0)]);
    });

    test("is changed in place through a reference, in one container only", () => {
      const hash = QHash.from([[1, new Ticket(1)]], int, Ticket);
      const copy = hash.copy();
      hash.entry(1).value.id = 2;
      expect([hash.value(1).id, copy.value(1).id]).toEqual([2, 1]);
    });

    class Plain {
      id = 0;
    }
    class Unequal extends Plain {
      hash = () => 0;
    }
    class Fractional extends Ticket {
      override hash = () => 0.5;
    }
    class Secret extends Ticket {
      #code = 1;
      code = () => this.#code;
    }
    class Sloppy extends Ticket {
      copy = () => ({ id: this.id });
    }
    class Path extends Array<number> {}

    test.each<[new () => object, string]>([
      [Plain, "Plain needs a method hash(seed)"],
      [Unequal, "Unequal needs a method equals(other)"],
      [Fractional, "Fractional.hash() must return a whole number"],
      [Secret, "Secret needs a method copy(), since its #private"],
      [Sloppy, "Sloppy.copy() must return the copy, of the same class"],
      [Path, "Path needs a method copy(), since the built-in Array"],
      [WeakMap, "WeakMap needs a method copy()"],
    ])("%o is told what it lacks", (Class, message) => {
      expectRefusal(() => QSet.from([new Class(), new Class()], Class), ElementTypeError, message);
    });

    test("a Date's default is the same on every run, and a URL has none", () => {
      expect(new QHash(int, Date).value(1)).toEqual(new Date(0));
      const links = new QHash(int, URL);
      expectRefusal(() => links.value(1), ElementTypeError, "URL has no default", links);
    });
  });

  describe("QPair", () => {
    test("has defaults, checks its parts and is copied whole", () => {
      const pair = new QPair(int, QString);
      const copy = pair.copy();
      pair.second = "b";
      expect([pair.first, pair.second, copy.second, pair.equals(copy)]).toEqual([0, "b", "", false]);
      expectRefusal(() => (pair.first = 0.5), ElementTypeError, "QPair<int, QString>");
      expectRefusal(
        () => pair.equals(new QPair(int, int) as never),
        InvalidArgumentError,
        "got a QPair<int, int>",
      );
    });

    test("cannot be changed as a key, but can as a value", () => {
      const type = QPair.type(int, int);
      const hash = QHash.from([[new QPair(int, int, 1, 2), new QPair(int, int, 3, 4)]], type, type);
      expectRefusal(() => (hash.begin().key().first = 9), ReadOnlyError, "read-only", hash);
      hash.begin().value().first = 9;
      expect(hash.value(new QPair(int, int, 1, 2)).first).toBe(9);
    });
  });
});
