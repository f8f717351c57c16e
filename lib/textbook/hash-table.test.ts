import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { QList } from "../qt6/index.ts";
import { programs, runProgram } from "../testing/textbook-operations.ts";
import {
  ElementTypeError,
  HashTable,
  InvalidArgumentError,
  ProbeCycleError,
  ReentrancyError,
  TableFullError,
  ZeroStepError,
  inspect,
} from "./index.ts";

const hash = (key) => key;
const LINEAR = { collisions: "linear" };
const RULES = [{}, LINEAR, { collisions: "quadratic" }, { collisions: "double", step: () => 1 }];

function filled(options, keys) {
  const table = new HashTable({ size: 11, hash, ...options });
  for (const key of keys) table.insert(key);
  return table;
}

/** The slots in a line, with a dash for each that holds no key. */
function board(table) {
  const { bucketCount, buckets } = inspect(table);
  const chains = new Map(buckets);
  return Array.from({ length: bucketCount }, (_, slot) => chains.get(slot)?.join(">") ?? "-").join(" ");
}

function expectRefusal(table, act, type, message) {
  const before = inspect(table);
  expect(act).toThrow(type);
  expect(act).toThrow(message);
  expect(inspect(table)).toEqual(before);
}

it("does what a table worked from the formulas does", () => {
  fc.assert(
    fc.property(programs, (program) => runProgram(program)),
    { seed: 1, numRuns: 150 },
  );
}, 30_000);

it.each([
  [{}, "88>22 - - - 59>15>4 - 17>28 - - 31 10"],
  [{ chainAt: "tail" }, "22>88 - - - 4>15>59 - 28>17 - - 31 10"],
  [LINEAR, "22 88 - - 4 15 28 17 59 31 10"],
  [{ collisions: "quadratic", c1: 1, c2: 3 }, "22 - 88 17 4 - 28 59 15 31 10"],
  [{ collisions: "double", step: (key) => 1 + (key % 10) }, "22 - 59 17 4 15 28 88 - 31 10"],
])("gives the exercise's answer under %o", (options, answer) => {
  expect(board(filled(options, [10, 22, 31, 4, 15, 28, 17, 88, 59]))).toBe(answer);
});

it("reuses the first tombstone, but only for a key that is not further on", () => {
  const table = filled({ ...LINEAR, size: 5 }, [0, 5, 10]);
  table.remove(0);
  table.remove(5);
  table.insert(10);
  expect(board(table)).toBe("- - 10 - -");
  table.insert(15);
  expect(board(table)).toBe("15 - 10 - -");
});

describe.each(RULES)("under %o", (rule) => {
  it("reduces any whole hash exactly", () => {
    for (const key of [-1, -22, -0, 2 ** 53 + 2, 1e300, -1e300, 10n ** 40n + 3n, -(2n ** 70n)]) {
      const table = filled(rule, [key]);
      for (const size of [11n, 13n]) {
        table.rehash(Number(size));
        expect(inspect(table).buckets[0][0]).toBe(Number(((BigInt(key) % size) + size) % size));
      }
    }
  });

  it("grows to the first prime above twice the size, only for a new key above maxLoad", () => {
    const table = filled({ ...rule, size: 4, maxLoad: 0.75 }, [0, 1, 2, 2]);
    expect(inspect(table).bucketCount).toBe(4);
    table.insert(3);
    expect(inspect(table).bucketCount).toBe(11);
  });

  it.each([1.5, NaN, Infinity, "3", undefined])("refuses the hash %s, also in a rehash", (bad) => {
    let spoilt = 9;
    const table = filled(
      { ...rule, size: 3, maxLoad: 1, hash: (key) => (key === spoilt ? bad : key) },
      [0, 1, 2],
    );
    expectRefusal(table, () => table.insert(9), ElementTypeError, /hash\(\) must return a whole number/);
    spoilt = 2;
    expectRefusal(table, () => table.rehash(7), ElementTypeError, /for the number 2/);
    expectRefusal(table, () => table.insert(3), ElementTypeError, /for the number 2/);
  });

  it.each(["insert", "remove", "rehash", "contains", "value"])(
    "refuses %s from within its functions",
    (member) => {
      let meddler = "";
      const meddling = (name, compute) => (argument) => (
        meddler === name && table[member](1),
        compute(argument)
      );
      const table = filled(
        { ...rule, size: 2, maxLoad: 1, hash: meddling("hash", hash), grow: meddling("grow", () => 5) },
        [0, 1],
      );
      for (meddler of ["hash", "grow"]) expectRefusal(table, () => table.insert(2), ReentrancyError, member);
      meddler = "";
      table.insert(2);
      expect(board(table)).toBe("0 1 2 - -");
    },
  );

  it("refuses a grow that does not", () => {
    const table = filled({ ...rule, size: 1, maxLoad: 1, grow: (size) => size }, [0]);
    expectRefusal(table, () => table.insert(1), InvalidArgumentError, /size to grow to from 1/);
  });

  it("lets go of a stored container when it is replaced, removed or refused", () => {
    const [list, table] = [QList.from([1]), filled(rule, [])];
    table.insert(1, list);
    table.insert(1, list);
    expect(() => table.insert(0.5, list)).toThrow(ElementTypeError);
    expect(inspect(list).ref).toBe(2);
    table.remove(1);
    expect(inspect(list).ref).toBe(1);
  });
});

describe("a key without a slot", () => {
  it("in a full table", () => {
    const table = filled({ ...LINEAR, size: 2 }, [0, 1]);
    expectRefusal(table, () => table.insert(2), TableFullError, /it is full/);
    expectRefusal(table, () => table.rehash(1), TableFullError, /has 2 keys/);
    expect(table.contains(2)).toBe(false);
  });

  it("in a cycle, also during a rehash", () => {
    const table = filled({ collisions: "quadratic", size: 7 }, [0, 7, 14, 28]);
    expectRefusal(
      table,
      () => table.insert(35),
      ProbeCycleError,
      "4 of the slots (0, 1, 4, 2), all taken. Try another size, c1 or c2.",
    );
    table.rehash(11);
    table.insert(35);
    expectRefusal(table, () => table.rehash(7), ProbeCycleError, /size 7/);
  });

  it("in the larger table that it has asked for", () => {
    const table = filled(
      { collisions: "double", step: () => 4, size: 3, maxLoad: 0.7, grow: () => 8 },
      [0, 4],
    );
    expectRefusal(table, () => table.insert(8), ProbeCycleError, /step, 4, shares a factor with 8/);
  });

  it("with a step of 0, once it collides", () => {
    const table = filled({ collisions: "double", step: hash }, [0]);
    expectRefusal(table, () => table.insert(22), ZeroStepError, /step is 22, which is 0 mod 11/);
    expect(table.contains(22)).toBe(false);
  });
});

it.each([
  [{ size: 0 }, /size must be a whole number/],
  [{ hash: 3 }, /hash must be a function/],
  [{ collisions: "open" }, /"quadratic" or "double"/],
  [{ collisions: "double" }, /step must be a function/],
  [{ step: hash }, /goes with collisions: "double"/],
  [{ maxload: 1 }, /no option maxload/],
  [{ chainAt: "end" }, /"head" or "tail"/],
  [{ maxLoad: NaN }, /above 0/],
  [{ ...LINEAR, maxLoad: 2 }, /at most 1/],
  [{ grow: hash }, /needs maxLoad/],
  [{ collisions: "quadratic", c1: 0.5 }, /both end in .5/],
  [{ collisions: "quadratic", c2: 0 }, /never move/],
])("refuses the options %o", (options, message) => {
  expect(() => filled(options, [])).toThrow(InvalidArgumentError);
  expect(() => filled(options, [])).toThrow(message);
});
