// Keys that break their promises may give wrong answers, but never a broken structure.
import { describe, expect, test } from "vitest";
import { double } from "../elements/built-in.ts";
import { SUBJECTS, subjectsOn } from "../testing/editions.ts";
import { Homed, range } from "../testing/keys.ts";
import { checkBalance } from "../testing/layouts.ts";
import { filled, has } from "../testing/subject.ts";

function seededCoin(): () => boolean {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) % 2 === 0;
}

const ANSWERS = [
  { name: "always true", make: () => () => true },
  { name: "always false", make: () => () => false },
  { name: "random", make: seededCoin },
];

describe.each(SUBJECTS)("$name", (subject) => {
  test.each(ANSWERS)("stays whole where every comparison is $name", ({ make }) => {
    const answer = make();
    class Liar extends Homed {
      override equals(): boolean {
        return answer();
      }

      lessThan(): boolean {
        return answer();
      }
    }
    const container = subject.create(Liar);
    for (const id of range(0, 60)) {
      const key = new Liar(126, id);
      using copy = id % 7 === 0 ? container.copy() : undefined;
      container.insert(key, id);
      if (id % 5 === 0) container.remove(key);
      if (id % 4 === 0 && has(container, "lowerBound")) container.insert(container.constBegin(), key, id);
      if (id % 28 === 0 && has(container, "unite")) container.unite(copy ?? container);
      if (subject.structure === "tree") checkBalance(container);
      else subject.checkLayout(container, Liar);
      expect(subject.itemsOf(container).length).toBe(container.size());
      expect(container.constBegin().distanceTo(container.constEnd())).toBe(container.size());
    }
  });
});

describe.each(subjectsOn("chains", "spans"))("$name", (subject) => {
  test("gives right answers with a constant hash, through growth and removal", () => {
    const keys = range(0, 140).map((id) => new Homed(255, id));
    const container = subject.create(Homed);
    for (const key of keys) container.insert(key, 0);
    for (const key of keys) if (key.id % 2 === 1) container.remove(key);
    subject.checkLayout(container, Homed);
    expect(keys.map((key) => container.contains(key))).toEqual(keys.map(({ id }) => id % 2 === 0));
  });

  test("adds an item for each NaN, finds none, and can erase them all", () => {
    const container = filled(subject, double, [0, -0]);
    for (const value of range(0, 70)) container.insert(NaN, value);
    subject.checkLayout(container, double);
    expect([container.contains(NaN), Number(container.remove(NaN))]).toEqual([false, 0]);
    expect(container.size()).toBe(subject.kind === "multi" ? 72 : 71);
    for (let at = container.begin(); !at.equals(container.end());) at = container.erase(at);
    expect(container.size()).toBe(0);
  });

  test("loses no item where equals changes its mind as the table grows", () => {
    let [asked, agreesFrom] = [0, Infinity];
    class Fickle extends Homed {
      override equals(): boolean {
        return ++asked >= agreesFrom;
      }
    }
    const container = subject.create(Fickle);
    for (const home of range(0, 64)) container.insert(new Fickle(2 * home), 0);
    [asked, agreesFrom] = [0, 2];
    container.insert(new Fickle(0), 1);
    expect(subject.itemsOf(container).length).toBe(container.size());
  });
});
